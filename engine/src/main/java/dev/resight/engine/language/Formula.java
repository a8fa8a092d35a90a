package dev.resight.engine.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An R formula, expanded.
 *
 * @param terms the interactions by rising order; each lists its variables in order of first
 *     appearance
 */
public record Formula(String text, boolean intercept, List<List<Formula.Variable>> terms) {
  /** Parses a whole formula, such as {@code ~time + sex}. */
  public static Formula parse(String text) {
    Cursor cursor = new Cursor(text, "formula");
    Formula formula = FormulaParser.parse(cursor);
    if (!cursor.atEnd()) {
      throw cursor.error("the end", "Join terms with +.");
    }
    return formula;
  }

  /** Returns the names that it reads. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (List<Variable> term : terms) {
      for (Variable variable : term) {
        names.addAll(variable.expression().variables());
      }
    }
    return names;
  }

  /**
   * One variable of a term.
   *
   * @param label its name in a beta's name
   * @param factor whether it was wrapped in {@code factor()}
   */
  public record Variable(String label, Expression expression, boolean factor) {}
}
