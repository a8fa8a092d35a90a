package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.optim.matrix.Vectors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Density beside each abundance, where the study has an area. */
public final class Densities {
  private Densities() {}

  /** Returns derived estimates with the densities of all the abundances after them. */
  public static List<Estimate> added(Study study, List<Estimate> reals, List<Estimate> derived) {
    if (study.area().isEmpty()) {
      return derived;
    }
    double area = study.area().getAsDouble();
    List<Estimate> abundances =
        Stream.concat(reals.stream(), derived.stream())
            .filter(estimate -> estimate.range() == Range.ABUNDANCE)
            .toList();
    boolean several = abundances.stream().map(Estimate::parameter).distinct().count() > 1;
    List<Estimate> all = new ArrayList<>(derived);
    for (Estimate abundance : abundances) {
      Map<String, String> at =
          new LinkedHashMap<>(several ? Map.of("of", abundance.parameter()) : Map.of());
      at.putAll(abundance.at());
      Estimate.Builder density =
          Estimate.builder("density", Range.DENSITY)
              .at(at)
              .status(abundance.status())
              .minimum(abundance.minimum() / area)
              .loadings(Vectors.scaled(1 / area, abundance.loadings()));
      abundance.value().ifPresent(value -> density.value(value / area));
      abundance.standardError().ifPresent(error -> density.standardError(error / area));
      abundance
          .interval()
          .ifPresent(
              ends ->
                  density.interval(
                      Interval.of(ends.lower() / area, ends.upper() / area, ends.method())));
      all.add(density.build());
    }
    return all;
  }
}
