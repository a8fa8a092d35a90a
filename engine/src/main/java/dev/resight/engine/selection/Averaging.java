package dev.resight.engine.selection;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Prediction;
import dev.resight.api.Range;
import dev.resight.spi.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Model averages with Burnham and Anderson's (2004) unconditional variance. Real parameters are
 * matched by cell, derived ones by name and place.
 */
final class Averaging {
  /** Models with this little weight in all may lack an estimate without costing the average. */
  private static final double NEGLIGIBLE = 1e-3;

  private final List<Fit> fits;
  private final List<Match> reals = new ArrayList<>();

  /** Takes fits that have weights. */
  Averaging(List<Fit> fits) {
    this.fits = fits;
    for (CellIndex index : fits.get(0).cells()) {
      List<CellIndex> indices =
          fits.stream()
              .flatMap(
                  fit ->
                      fit.cells().stream()
                          .filter(
                              other ->
                                  other.parameter().equals(index.parameter())
                                      && designed(other).equals(designed(index))))
              .toList();
      if (indices.size() == fits.size()) {
        match(indices);
      }
    }
  }

  private static List<String> designed(CellIndex index) {
    return index.variables().stream()
        .filter(variable -> !index.covariates().contains(variable))
        .toList();
  }

  /** Finds each distinct combination of the fits' rows that some cell has. */
  private void match(List<CellIndex> indices) {
    String parameter = indices.get(0).parameter();
    List<Map<List<String>, Integer>> rows = new ArrayList<>();
    Set<Map<String, String>> cells = new LinkedHashSet<>();
    Map<String, Set<String>> factors = new LinkedHashMap<>();
    for (CellIndex index : indices) {
      Map<List<String>, Integer> own = new HashMap<>();
      String[][] levels = index.levels();
      int[] positions = index.reals();
      for (int cell = 0; cell < levels.length; cell++) {
        own.put(List.of(levels[cell]), positions[cell]);
        Map<String, String> at = new LinkedHashMap<>();
        for (int v = 0; v < levels[cell].length; v++) {
          String variable = index.variables().get(v);
          if (index.covariates().contains(variable)) {
            factors.computeIfAbsent(variable, unused -> new LinkedHashSet<>()).add(levels[cell][v]);
          } else {
            at.put(variable, levels[cell][v]);
          }
        }
        if (rows.isEmpty()) {
          cells.add(at);
        }
      }
      rows.add(own);
    }
    Map<List<Integer>, Map<String, String>> combinations = new LinkedHashMap<>();
    for (Map<String, String> cell : crossed(cells, factors)) {
      List<Integer> combination = new ArrayList<>();
      for (int i = 0; i < indices.size(); i++) {
        combination.add(
            rows.get(i)
                .getOrDefault(indices.get(i).variables().stream().map(cell::get).toList(), -1));
      }
      if (!combination.contains(-1)) {
        combinations
            .computeIfAbsent(combination, unused -> new LinkedHashMap<>(cell))
            .entrySet()
            .retainAll(cell.entrySet());
      }
    }
    List<Match> own = new ArrayList<>();
    combinations.forEach(
        (combination, constant) -> {
          List<Estimate> parts =
              IntStream.range(0, fits.size())
                  .mapToObj(i -> fits.get(i).reals().get(combination.get(i)))
                  .toList();
          Map<String, String> at = new LinkedHashMap<>();
          parts.forEach(part -> at.putAll(part.at()));
          if (parts.stream().anyMatch(part -> part.parameter().equals(parameter))) {
            own.add(new Match(parameter, at, constant, parts));
          }
        });
    if (own.stream().map(Match::at).distinct().count() < own.size()) {
      own.forEach(match -> match.at().putAll(match.constant()));
    }
    reals.addAll(own);
  }

  private static Collection<Map<String, String>> crossed(
      Collection<Map<String, String>> cells, Map<String, Set<String>> factors) {
    Collection<Map<String, String>> crossed = cells;
    for (Map.Entry<String, Set<String>> factor : factors.entrySet()) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> cell : crossed) {
        for (String level : factor.getValue()) {
          Map<String, String> both = new LinkedHashMap<>(cell);
          both.put(factor.getKey(), level);
          longer.add(both);
        }
      }
      crossed = longer;
    }
    return crossed;
  }

  List<Estimate> estimates() {
    List<Estimate> averaged = new ArrayList<>();
    reals.forEach(match -> averaged.add(average(match.parameter(), match.at(), match.parts())));
    List<Map<String, Estimate>> derived = fits.stream().map(fit -> byLabel(fit.derived())).toList();
    for (Estimate estimate : fits.get(0).derived()) {
      List<Estimate> parts =
          derived.stream()
              .flatMap(own -> Optional.ofNullable(own.get(estimate.label())).stream())
              .toList();
      if (parts.size() == fits.size()) {
        averaged.add(average(estimate.parameter(), estimate.at(), parts));
      }
    }
    return averaged;
  }

  private static Map<String, Estimate> byLabel(List<Estimate> estimates) {
    return estimates.stream()
        .collect(Collectors.toMap(Averaging::key, estimate -> estimate, (first, second) -> first));
  }

  private static String key(Estimate estimate) {
    return estimate.label()
        + (estimate.index().isPresent() ? " " + estimate.index().getAsInt() : "");
  }

  /**
   * Averages the predictions that every fit made. A model without the covariate predicts its one
   * estimate.
   */
  List<Prediction> predictions() {
    List<Prediction> averaged = new ArrayList<>();
    for (Prediction asked : fits.get(0).predictions()) {
      List<Map<String, Estimate>> made =
          fits.stream()
              .flatMap(
                  fit ->
                      fit.predictions().stream()
                          .filter(own -> own.covariates().equals(asked.covariates()))
                          .limit(1))
              .map(own -> byLabel(own.estimates()))
              .toList();
      if (made.size() < fits.size()) {
        continue;
      }
      List<Estimate> estimates = new ArrayList<>();
      for (Match match : reals) {
        List<Estimate> parts =
            IntStream.range(0, fits.size())
                .mapToObj(
                    i -> made.get(i).getOrDefault(key(match.parts().get(i)), match.parts().get(i)))
                .toList();
        if (IntStream.range(0, fits.size())
            .anyMatch(i -> made.get(i).containsKey(key(match.parts().get(i))))) {
          estimates.add(average(match.parameter(), match.at(), parts));
        }
      }
      averaged.add(Prediction.of(asked.covariates(), estimates));
    }
    return averaged;
  }

  private Estimate average(String parameter, Map<String, String> at, List<Estimate> parts) {
    Range range = parts.get(0).range();
    double minimum = parts.stream().mapToDouble(Estimate::minimum).min().orElse(0);
    Estimate.Builder average = Estimate.builder(parameter, range).at(at).minimum(minimum);
    double[] weights = new double[parts.size()];
    Arrays.setAll(
        weights, i -> parts.get(i).value().isPresent() ? fits.get(i).weight().orElse(0) : 0);
    double total = Arrays.stream(weights).sum();
    if (total < 1 - NEGLIGIBLE) {
      return average.status(Estimate.Status.NOT_ESTIMABLE).build();
    }
    double mean =
        IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * parts.get(i).value().orElse(0))
                .sum()
            / total;
    if (parts.stream()
        .allMatch(
            part ->
                part.status() != Estimate.Status.ESTIMATED
                    && part.value().equals(parts.get(0).value()))) {
      return agreed(average, parts);
    }
    double variance = 0;
    DoubleStream.Builder loadings = DoubleStream.builder();
    for (int i = 0; i < weights.length; i++) {
      double root = Math.sqrt(weights[i] / total);
      double departure = parts.get(i).value().orElse(mean) - mean;
      variance +=
          root == 0 ? 0 : root * root * (Math.pow(error(parts.get(i)), 2) + departure * departure);
      Arrays.stream(Arrays.copyOf(parts.get(i).loadings(), fits.get(i).betas().size()))
          .forEach(loading -> loadings.add(root * loading));
      loadings.add(root * departure);
    }
    if (Double.isFinite(variance)) {
      average.standardError(Math.sqrt(variance)).loadings(loadings.build().toArray());
      Intervals.of(
              range, mean, Math.sqrt(variance), mean > minimum ? minimum : 0, fits.get(0).level())
          .ifPresent(average::interval);
    }
    return average.value(mean).build();
  }

  /** Every model has it fixed or at the same boundary; the interval is the widest of theirs. */
  private static Estimate agreed(Estimate.Builder average, List<Estimate> parts) {
    parts.stream()
        .flatMap(part -> part.interval().stream())
        .max(Comparator.comparingDouble(ends -> ends.upper() - ends.lower()))
        .ifPresent(average::interval);
    return average
        .value(parts.get(0).value().orElseThrow())
        .status(
            parts.stream().allMatch(part -> part.status() == Estimate.Status.FIXED)
                ? Estimate.Status.FIXED
                : Estimate.Status.BOUNDARY)
        .build();
  }

  /**
   * An estimate at a boundary has no standard error; the one that would give its profile interval
   * stands in.
   */
  private double error(Estimate estimate) {
    return estimate
        .standardError()
        .orElseGet(
            () ->
                estimate
                    .interval()
                    .map(ends -> (ends.upper() - ends.lower()) / Intervals.z(fits.get(0).level()))
                    .orElse(0.0));
  }

  /**
   * One average: its name and place, all that its cells have in common, and each fit's estimate of
   * it.
   */
  private record Match(
      String parameter,
      Map<String, String> at,
      Map<String, String> constant,
      List<Estimate> parts) {}
}
