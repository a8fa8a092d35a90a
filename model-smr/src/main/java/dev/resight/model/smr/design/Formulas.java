package dev.resight.model.smr.design;

import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.survey.Choices.Marking;
import dev.resight.model.smr.survey.Survey;
import dev.resight.spi.DesignMatrix;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sampling;
import dev.resight.spi.posterior.Prior;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies the model's formulas to a survey, and refuses those that the likelihood cannot hold. */
final class Formulas {
  private final Survey survey;
  private final Sampling sampling;
  private final Problems problems;
  private final List<Parameter> parameters = Parameters.all();
  private final List<Set<String>> used = new ArrayList<>();
  private final Classes classes;

  Formulas(Survey survey, Sampling sampling, Problems problems) {
    this.survey = survey;
    this.sampling = sampling;
    this.problems = problems;
    for (int index = 0; index < parameters.size(); index++) {
      used.add(isOn(index) ? variables(index) : Set.of());
    }
    problems.throwIfAny();
    classes =
        new Classes(
            survey.marked(),
            used.stream().flatMap(Set::stream).collect(Collectors.toSet()),
            problems);
  }

  Classes classes() {
    return classes;
  }

  /** Returns whether a parameter is part of this model. */
  boolean isOn(int index) {
    Marking marking = survey.choices().marking();
    return switch (index) {
      case Parameters.IDENTIFICATION ->
          Survey.total(survey.unidentified()) > 0
              || sampling.options().mentions(parameters.get(index));
      case Parameters.MARKING_BASELINE -> marking == Marking.TRAPS;
      case Parameters.THETA -> marking == Marking.AREA || marking == Marking.NORMAL;
      case Parameters.MARKING_SPREAD -> marking == Marking.NORMAL;
      default -> true;
    };
  }

  private Set<String> variables(int index) {
    Parameter parameter = parameters.get(index);
    Set<String> allowed = new LinkedHashSet<>();
    boolean telemetry =
        IntStream.range(0, survey.marked().size())
            .anyMatch(animal -> survey.fixes(animal).count() > 0);
    boolean sharedSigma =
        index == Parameters.SIGMA && (telemetry || isOn(Parameters.MARKING_BASELINE));
    if (index <= Parameters.IDENTIFICATION && !sharedSigma) {
      allowed.addAll(List.of("time", "Time"));
    }
    if (index <= Parameters.SIGMA && !sharedSigma) {
      allowed.add("trap");
      allowed.addAll(survey.traps().covariates().keySet());
    }
    if (index <= Parameters.SIGMA || index == Parameters.MARKING_BASELINE) {
      allowed.addAll(survey.marked().covariates().keySet());
    }
    Set<String> found = new TreeSet<>();
    for (String name : new TreeSet<>(sampling.variables(parameter))) {
      found.add(name);
      boolean ofTraps = survey.traps().covariates().containsKey(name);
      boolean ofAnimals = survey.marked().covariates().containsKey(name);
      if (!allowed.contains(name)) {
        problems.add(
            "formula of " + parameter,
            "It cannot use "
                + name
                + (sharedSigma
                    ? ": with telemetry or marking=traps, sigma can depend only on an animal's"
                        + " class."
                    : "."),
            Labels.suggest(name, allowed));
      } else if ((ofTraps && ofAnimals)
          || ((ofTraps || ofAnimals) && List.of("time", "Time", "trap").contains(name))) {
        problems.add(
            "formula of " + parameter,
            "The name " + name + " means two things.",
            "Rename the column in table " + (ofAnimals ? "marked." : "traps."));
      }
    }
    return found;
  }

  /** Returns a parameter's predictor; one that is off is fixed at 1. */
  Predictor predictor(int index, Priors priors) {
    Parameter parameter = parameters.get(index);
    Variables variables = new Variables(used.get(index), survey, classes, problems);
    if (!isOn(index)) {
      if (sampling.options().mentions(parameter)) {
        problems.add(
            "model",
            "It names " + parameter + ", which this model of marking does not have.",
            "Leave it out, or choose another: " + parameter + " is " + parameter.meaning() + ".");
      }
      return new Predictor(parameter, variables, Predictor.fixedAt(cell -> 1), Prior.flat(), 1);
    }
    DesignMatrix design = sampling.design(parameter, variables.toCells());
    boolean free = !design.columns().isEmpty();
    if (free && design.link() != parameter.link()) {
      problems.add(
          "formula of " + parameter,
          "The link is " + design.link().name().toLowerCase(Locale.ROOT) + ".",
          "Leave it out: this parameter takes only the "
              + parameter.link().name().toLowerCase(Locale.ROOT)
              + " link.");
    }
    if (index != Parameters.BASELINE
        && IntStream.range(0, variables.size())
            .anyMatch(cell -> design.fixed(cell).orElse(1) <= 0)) {
      problems.add("model", "It fixes " + parameter + " at 0.", "Give a value above 0.");
    }
    boolean identification = index == Parameters.IDENTIFICATION;
    if (identification && free && !survey.countsUnidentified()) {
      problems.add(
          "formula of c",
          "There is no table unidentified from which to estimate c.",
          "Add the table, fix c at a known value, or leave c out.");
    }
    if (identification) {
      refuseUnidentified(variables, design);
    }
    // A scale far beyond the state space changes no rate, so a flat prior on it needs an end.
    double limit =
        parameter.range() == Range.PROBABILITY
            ? 1
            : index == Parameters.SIGMA || index == Parameters.MARKING_SPREAD
                ? survey.space().diagonal()
                : Double.POSITIVE_INFINITY;
    boolean takesPrior = free && !(identification && survey.choices().binomial());
    return new Predictor(
        parameter,
        variables,
        design,
        takesPrior ? priors.take(parameter.name(), limit) : Prior.flat(),
        limit);
  }

  private void refuseUnidentified(Variables variables, DesignMatrix design) {
    survey.unidentified().stream()
        .filter(
            count ->
                count.count() > 0
                    && design.fixed(variables.cellOfOccasion(count.occasion())).orElse(0) == 1)
        .forEach(
            count ->
                problems.add(
                    count.place(),
                    "The count is "
                        + count.count()
                        + ", but the model fixes c at 1, so that every mark is identified.",
                    "Let c be estimated, or remove the table."));
  }
}
