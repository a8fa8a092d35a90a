package dev.resight.spi;

import dev.resight.api.Link;
import dev.resight.api.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The declaration of a parameter. Immutable; its name identifies it within a data type. */
public final class Parameter {
  private final String name;
  private final Range range;
  private final String meaning;
  private Link link;
  private String formula = "~1";
  private List<String> variables = List.of();
  private List<String> aliases = List.of();
  private String partner = "";
  private String covariateRemedy = "";
  private boolean optional;
  private boolean countsAnimals;

  private Parameter(String name, Range range, String meaning) {
    this.name = name;
    this.range = range;
    this.meaning = meaning;
    link =
        switch (range) {
          case PROBABILITY -> Link.LOGIT;
          case UNBOUNDED -> Link.IDENTITY;
          case POSITIVE, ABUNDANCE, DENSITY -> Link.LOG;
        };
  }

  /** Declares one with the formula {@code ~1} and its range's link: logit, log or identity. */
  public static Parameter of(String name, Range range, String meaning) {
    return new Parameter(name, range, meaning);
  }

  private Parameter changed(Consumer<Parameter> change) {
    Parameter copy = new Parameter(name, range, meaning);
    copy.link = link;
    copy.formula = formula;
    copy.variables = variables;
    copy.aliases = aliases;
    copy.partner = partner;
    copy.covariateRemedy = covariateRemedy;
    copy.optional = optional;
    copy.countsAnimals = countsAnimals;
    change.accept(copy);
    return copy;
  }

  /**
   * Returns it with another default link. Under mlogit, its cells in a group are one set, unless
   * {@link Cells#withSets} divides them.
   */
  public Parameter withLink(Link link) {
    return changed(copy -> copy.link = link);
  }

  /** Returns it with another default formula, such as {@code ~mixture}. */
  public Parameter withFormula(String formula) {
    return changed(copy -> copy.formula = formula);
  }

  /** Returns it with a value of its own for each cell by default. */
  public Parameter withFreeCells() {
    return withFormula("");
  }

  /** Returns it with the design variables that its help lists; {@code group} is added. */
  public Parameter withVariables(String... names) {
    return changed(copy -> copy.variables = List.of(names));
  }

  /** Returns it with other names, such as Program MARK's. */
  public Parameter withAliases(String... names) {
    return changed(copy -> copy.aliases = List.of(names));
  }

  /** Returns it taking a partner's betas and fixed values until it has a formula of its own. */
  public Parameter sharing(Parameter other) {
    return changed(copy -> copy.partner = other.name);
  }

  /** Returns it off until a model names it. */
  public Parameter asOptional() {
    return changed(copy -> copy.optional = true);
  }

  /** Returns it refusing individual covariates, with this remedy. */
  public Parameter withoutCovariates(String remedy) {
    return changed(copy -> copy.covariateRemedy = remedy);
  }

  /**
   * Returns it as a number of animals: free in each cell, with no covariates, and making abundance
   * unidentified if it is.
   */
  public Parameter countingAnimals() {
    return withFreeCells()
        .withoutCovariates("A number of animals belongs to the population; use design variables.")
        .changed(copy -> copy.countsAnimals = true);
  }

  /** Returns its name in the model language. */
  public String name() {
    return name;
  }

  /** Returns whether another is the same parameter, perhaps adapted. */
  public boolean is(Parameter other) {
    return name.equals(other.name);
  }

  /** Returns the values it can take. */
  public Range range() {
    return range;
  }

  /** Returns what it is. */
  public String meaning() {
    return meaning;
  }

  /** Returns its default link. */
  public Link link() {
    return link;
  }

  /** Returns its default formula; absent if each cell is free. */
  public Optional<String> formula() {
    return nonEmpty(formula);
  }

  /** Returns the design variables that its help lists. */
  public List<String> variables() {
    return variables;
  }

  /** Returns its other names. */
  public List<String> aliases() {
    return aliases;
  }

  /** Returns the name of the parameter that it shares with by default. */
  public Optional<String> partner() {
    return nonEmpty(partner);
  }

  /** Returns the remedy for an individual covariate in its formula; absent if it takes them. */
  public Optional<String> covariateRemedy() {
    return nonEmpty(covariateRemedy);
  }

  /** Returns whether it is off until it is named. */
  public boolean isOptional() {
    return optional;
  }

  /** Returns whether it is a number of animals. */
  public boolean countsAnimals() {
    return countsAnimals;
  }

  private static Optional<String> nonEmpty(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  @Override
  public String toString() {
    return name;
  }
}
