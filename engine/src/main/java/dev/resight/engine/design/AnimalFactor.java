package dev.resight.engine.design;

import dev.resight.api.Covariate;
import dev.resight.api.text.Labels;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A covariate that a formula uses as a factor.
 *
 * @param columns the covariate itself, or one for each occasion if it changes with time
 */
public record AnimalFactor(String name, Set<Covariate> columns) {
  /** Returns a covariate's levels; those of numbers are the values that occur. */
  static List<String> levels(Covariate covariate, int records) {
    if (covariate.isFactor()) {
      return covariate.levels();
    }
    return IntStream.range(0, records)
        .mapToDouble(covariate::value)
        .filter(Double::isFinite)
        .distinct()
        .mapToObj(AnimalFactor::label)
        .toList();
  }

  private static String label(double value) {
    String brief = Labels.number(value);
    return Double.parseDouble(brief) == value ? brief : Double.toString(value);
  }

  /** Returns the value that stands for a level in a covariate. */
  public static double value(Covariate covariate, String level) {
    return covariate.isFactor() ? covariate.levels().indexOf(level) : Double.parseDouble(level);
  }

  /** Returns the levels, in order. */
  public List<String> levels(int records) {
    Set<String> levels = new HashSet<>();
    for (Covariate column : columns) {
      levels.addAll(levels(column, records));
    }
    return Labels.sorted(levels);
  }
}
