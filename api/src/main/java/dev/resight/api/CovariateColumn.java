package dev.resight.api;

import dev.resight.api.text.Labels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A covariate while a study is being built. Records that are never set are gaps. */
final class CovariateColumn {
  private final String name;
  private final Map<String, Integer> codes = new HashMap<>();
  private double[] values = {};
  private boolean numeric;

  CovariateColumn(String name) {
    this.name = name;
  }

  void set(int record, double value) {
    numeric |= !Double.isNaN(value);
    store(record, value);
  }

  void set(int record, String level) {
    store(
        record,
        level.isEmpty() ? Double.NaN : codes.computeIfAbsent(level, unused -> codes.size()));
  }

  private void store(int record, double value) {
    if (record >= values.length) {
      values = padded(record + 16 + record / 2);
    }
    values[record] = value;
  }

  private double[] padded(int length) {
    double[] longer = Arrays.copyOf(values, length);
    Arrays.fill(longer, Math.min(values.length, length), length, Double.NaN);
    return longer;
  }

  Covariate build(int records, Map<String, String> references, Problems problems) {
    double[] built = padded(records);
    List<String> levels = Labels.sorted(codes.keySet(), references.getOrDefault(name, ""));
    if (numeric && !levels.isEmpty()) {
      problems.add(
          "covariate " + name,
          "It holds both numbers and text, such as " + levels.get(0) + ".",
          "Give numbers only, or text only.");
    } else if (!levels.isEmpty()) {
      int[] position = new int[levels.size()];
      for (int i = 0; i < position.length; i++) {
        position[Objects.requireNonNull(codes.get(levels.get(i)))] = i;
      }
      for (int i = 0; i < records; i++) {
        built[i] = Double.isNaN(built[i]) ? Double.NaN : position[(int) built[i]];
      }
    }
    return new Covariate(name, levels, built);
  }
}
