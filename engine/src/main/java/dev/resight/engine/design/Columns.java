package dev.resight.engine.design;

import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.engine.language.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The betas and the animals' features of a design, while it is built. */
final class Columns {
  final List<String> names = new ArrayList<>();
  final List<Expression> features = new ArrayList<>(List.of(Expression.ONE));
  final List<String> notes = new ArrayList<>();
  private final Map<Expression, Integer> positions = new HashMap<>();

  int add(String name) {
    if (names.size() == Limits.BETAS) {
      throw tooMany();
    }
    names.add(name);
    return names.size() - 1;
  }

  static InputException tooMany() {
    return new InputException(
        "model",
        "It has more than " + Limits.BETAS + " betas, which is the limit.",
        "Use fewer interactions, or factors with fewer levels.");
  }

  /** Adds an entry to a row, unless it is zero. */
  void enter(Row.Builder row, int column, double coefficient, Expression feature) {
    if (feature.isConstant()) {
      if (coefficient * feature.value() != 0) {
        row.add(column, coefficient * feature.value(), 0);
      }
    } else if (coefficient != 0) {
      row.add(
          column,
          coefficient,
          positions.computeIfAbsent(
              feature,
              added -> {
                features.add(added);
                return features.size() - 1;
              }));
    }
  }
}
