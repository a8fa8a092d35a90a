package dev.resight.engine.selection;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Prediction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what to average: real parameters are matched by cell, derived ones by name and place. */
final class Averaging {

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

  private void match(List<CellIndex> indices) {
    String parameter = indices.get(0).parameter();
    List<Match> own = new ArrayList<>();
    new MatchedCells(indices, designed(indices.get(0)))
        .combinations()
        .forEach(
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

  List<Estimate> estimates() {
    List<Estimate> averaged = new ArrayList<>();
    reals.forEach(match -> averaged.add(average(match.parameter(), match.at(), match.parts())));
    List<Map<String, Estimate>> derived = fits.stream().map(fit -> byLabel(fit.derived())).toList();
    Map<String, Boolean> matched = new HashMap<>();
    for (Estimate estimate : fits.get(0).derived()) {
      List<Estimate> parts =
          derived.stream()
              .flatMap(own -> Optional.ofNullable(own.get(estimate.label())).stream())
              .toList();
      if (parts.size() == fits.size()
          && matched.computeIfAbsent(estimate.parameter(), this::isPlacedAlike)) {
        averaged.add(average(estimate.parameter(), estimate.at(), parts));
      }
    }
    return averaged;
  }

  /**
   * Returns whether a derived quantity's places mean the same in every fit. One that lacks a
   * variable of the others stands for whatever they leave, so then the fits must agree on them all.
   */
  private boolean isPlacedAlike(String name) {
    Set<Set<Map<String, String>>> layouts = new HashSet<>();
    boolean regular = true;
    for (Fit fit : fits) {
      List<Map<String, String>> places =
          fit.derived().stream()
              .filter(row -> row.parameter().equals(name))
              .map(Estimate::at)
              .toList();
      Set<Map<String, String>> distinct = new HashSet<>(places);
      if (distinct.size() < places.size()) {
        return false;
      }
      layouts.add(distinct);
      regular &= places.stream().map(Map::keySet).distinct().count() == 1;
    }
    return regular || layouts.size() == 1;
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
    return new Average(fits, parts).named(parameter, at);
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
