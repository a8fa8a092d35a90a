package dev.resight.model.smr.simulation;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.model.smr.design.Parameters;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A parameter's true values by occasion and sex, as a scenario gives them. */
final class Truth {
  static final List<String> SEXES = List.of("F", "M");
  private final Parameter parameter;
  private final double[][] values;

  /** Reads the values; with one occasion or one sex, that variable is left out. */
  Truth(Scenario scenario, int position, int occasions, int sexes) {
    parameter = Parameters.all().get(position);
    values = new double[occasions][sexes];
    for (int occasion = 0; occasion < occasions; occasion++) {
      for (int sex = 0; sex < sexes; sex++) {
        Map<String, String> at = at(occasion, occasions > 1, sex, sexes > 1);
        values[occasion][sex] =
            position == Parameters.IDENTIFICATION
                ? scenario.find(parameter, at).orElse(1)
                : scenario.value(parameter, at);
        if (values[occasion][sex] == 0
            && (position == Parameters.SIGMA || position == Parameters.MARKING_SPREAD)) {
          throw new InputException("scenario", parameter + " is 0.", "Give a distance above 0.");
        }
      }
    }
  }

  private static Map<String, String> at(int occasion, boolean byTime, int sex, boolean bySex) {
    Map<String, String> at = new LinkedHashMap<>();
    if (byTime) {
      at.put("time", Integer.toString(occasion + 1));
    }
    if (bySex) {
      at.put("sex", SEXES.get(sex));
    }
    return at;
  }

  double of(int occasion, int sex) {
    return values[Math.min(occasion, values.length - 1)][Math.min(sex, values[0].length - 1)];
  }

  DoubleStream all() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream);
  }

  /** Returns the values, placed by the variables with which they differ. */
  List<Estimate> estimates() {
    boolean byTime = Arrays.stream(values).anyMatch(row -> !Arrays.equals(row, values[0]));
    boolean bySex = Arrays.stream(values).anyMatch(row -> row[0] != row[row.length - 1]);
    List<Estimate> estimates = new ArrayList<>();
    for (int occasion = 0; occasion < (byTime ? values.length : 1); occasion++) {
      for (int sex = 0; sex < (bySex ? values[0].length : 1); sex++) {
        estimates.add(
            Estimate.builder(parameter.name(), parameter.range())
                .at(at(occasion, byTime, sex, bySex))
                .value(values[occasion][sex])
                .build());
      }
    }
    return estimates;
  }
}
