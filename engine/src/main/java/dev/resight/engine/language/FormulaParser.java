package dev.resight.engine.language;

import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Parses R's formula operators. A term is a set of variables, by their order of appearance; the
 * empty one is the intercept.
 */
final class FormulaParser {
  private static final String REMEDY = "Write a formula as in R, such as ~time + sex or ~1.";

  private final Cursor cursor;
  private final List<Formula.Variable> variables = new ArrayList<>();
  private boolean intercept = true;

  private FormulaParser(Cursor cursor) {
    this.cursor = cursor;
  }

  static Formula parse(Cursor cursor) {
    int start = cursor.position();
    cursor.expect("~", REMEDY);
    FormulaParser parser = new FormulaParser(cursor);
    List<List<Formula.Variable>> terms = new ArrayList<>();
    for (BitSet set : parser.sum()) {
      List<Formula.Variable> term = new ArrayList<>();
      for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
        term.add(parser.variables.get(i));
      }
      if (!term.isEmpty()) {
        terms.add(term);
      }
    }
    terms.sort((a, b) -> a.size() - b.size());
    if (terms.isEmpty() && !parser.intercept) {
      throw cursor.fault(
          "The formula has no terms.", "Write ~1 for a constant, or fix the parameter with =.");
    }
    return new Formula(cursor.since(start), parser.intercept, terms);
  }

  private Set<BitSet> sum() {
    Set<BitSet> terms = new LinkedHashSet<>();
    do {
      boolean removing = cursor.accept("-");
      if (cursor.seesNumber()) {
        double number = cursor.number();
        if (number != 0 && number != 1) {
          throw cursor.fault(
              "A formula cannot hold the number " + Labels.number(number) + ".",
              "Put arithmetic inside I().");
        }
        intercept = (number == 1) != removing;
      } else if (removing) {
        terms.removeAll(crossed());
      } else {
        terms.addAll(crossed());
      }
      limit(terms);
    } while (cursor.accept("+") || cursor.sees("-"));
    return terms;
  }

  private Set<BitSet> crossed() {
    Set<BitSet> terms = interaction();
    while (cursor.accept("*")) {
      terms = cross(terms, interaction());
    }
    return terms;
  }

  private Set<BitSet> interaction() {
    Set<BitSet> terms = power();
    while (cursor.accept(":")) {
      terms = interact(terms, power());
    }
    return terms;
  }

  private Set<BitSet> power() {
    Set<BitSet> base = atom();
    if (!cursor.accept("^")) {
      return base;
    }
    double order = cursor.number();
    if (order < 1 || order != Math.rint(order) || (base.size() == 1 && order > 1)) {
      throw cursor.fault(
          "In a formula ^ crosses terms, as in (a + b)^2, and is no power.",
          "For a square write I(x^2).");
    }
    Set<BitSet> terms = base;
    for (int i = 1; i < Math.min(order, Math.min(base.size(), 12)); i++) {
      terms = cross(terms, base);
    }
    return terms;
  }

  private Set<BitSet> atom() {
    if (cursor.accept("(")) {
      Set<BitSet> inner = cursor.nested(this::sum);
      cursor.expect(")", REMEDY);
      return inner;
    }
    int start = cursor.position();
    String name = cursor.name(REMEDY);
    Formula.Variable variable = new Formula.Variable(name, Expression.variable(name), false);
    if (cursor.accept("(")) {
      boolean factor = name.equals("factor") || name.equals("as.factor");
      ExpressionParser arithmetic = new ExpressionParser(cursor);
      Expression expression = factor ? arithmetic.closed() : arithmetic.call(name);
      variable = new Formula.Variable(cursor.since(start).replace(" ", ""), expression, factor);
    }
    int position = 0;
    while (position < variables.size()
        && !variables.get(position).label().equals(variable.label())) {
      position++;
    }
    if (position == variables.size()) {
      variables.add(variable);
      limit(variables);
    }
    BitSet term = new BitSet();
    term.set(position);
    return new LinkedHashSet<>(List.of(term));
  }

  private Set<BitSet> cross(Set<BitSet> left, Set<BitSet> right) {
    Set<BitSet> terms = new LinkedHashSet<>(left);
    terms.addAll(right);
    terms.addAll(interact(left, right));
    return terms;
  }

  private Set<BitSet> interact(Set<BitSet> left, Set<BitSet> right) {
    Set<BitSet> terms = new LinkedHashSet<>();
    for (BitSet first : left) {
      for (BitSet second : right) {
        BitSet both = (BitSet) first.clone();
        both.or(second);
        terms.add(both);
      }
      limit(terms);
    }
    return terms;
  }

  private void limit(Collection<?> terms) {
    if (terms.size() > Limits.BETAS) {
      throw cursor.fault(
          "The formula has more than " + Limits.BETAS + " terms, which is the limit on betas.",
          "Fit a smaller model.");
    }
  }
}
