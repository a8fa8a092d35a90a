package dev.resight.engine.inference;

import dev.resight.api.Covariate;
import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Prediction;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/**
 * Real parameters at covariate values other than the means: those asked for, and curves over each
 * covariate's range.
 */
final class Predictions {
  private static final int POINTS = 25;
  private static final int MOST_CURVES = 8;

  /** Of the columns that are one covariate on each occasion; a season of nests has hundreds. */
  private static final int MOST_OF_A_RUN = 40;

  private final Design design;
  private final Listing listing;
  private final BiFunction<Listing.Entry, double[], Estimate> estimator;

  /** {@code estimator} estimates a row for an animal with given features. */
  Predictions(
      Design design, Listing listing, BiFunction<Listing.Entry, double[], Estimate> estimator) {
    this.design = design;
    this.listing = listing;
    this.estimator = estimator;
  }

  /** Returns the numeric covariates that a name stands for: itself, or one for each occasion. */
  static List<String> columns(Study study, String name) {
    List<String> numeric =
        study.covariates().stream()
            .filter(covariate -> !covariate.isFactor())
            .map(Covariate::name)
            .toList();
    if (numeric.contains(name)) {
      return List.of(name);
    }
    List<String> found =
        numeric.stream()
            .filter(
                column -> Labels.key(column).matches(Pattern.quote(Labels.key(name)) + "[0-9.]*"))
            .toList();
    if (found.isEmpty()) {
      throw new InputException(
          "prediction",
          "There is no numeric covariate named " + name + ".",
          Labels.suggest(name, numeric));
    }
    return found;
  }

  Prediction at(Map<String, Double> covariates) {
    Map<String, Double> values = new HashMap<>();
    covariates.forEach(
        (name, value) -> columns(design.study, name).forEach(column -> values.put(column, value)));
    List<Estimate> estimates = new ArrayList<>();
    for (Listing.Entry entry : listing.entries) {
      if (reads(entry).stream().anyMatch(values::containsKey)) {
        estimates.add(at(entry, values));
      }
    }
    return Prediction.of(covariates, estimates);
  }

  private Estimate at(Listing.Entry entry, Map<String, Double> values) {
    Map<String, Double> chosen = new HashMap<>(values);
    chosen.putAll(entry.chosen());
    return estimator.apply(entry, design.features.at(chosen));
  }

  /** Returns the numeric covariates that a row depends on. */
  private Set<String> reads(Listing.Entry entry) {
    Set<String> names = new LinkedHashSet<>();
    for (Real real :
        entry.real().set.isEmpty() ? List.of(entry.real()) : design.layout.set(entry.real())) {
      for (int feature : real.row.features) {
        names.addAll(design.features.expression(feature).variables());
      }
    }
    names.removeAll(entry.chosen().keySet());
    return names;
  }

  /** Returns a warning if any value lies outside those in the data. */
  Optional<Warning> extrapolation(List<Map<String, Double>> asked) {
    Set<String> outside = new LinkedHashSet<>();
    for (Map<String, Double> covariates : asked) {
      covariates.forEach(
          (name, value) -> {
            List<double[]> ranges = columns(design.study, name).stream().map(this::range).toList();
            if (ranges.stream().allMatch(range -> value < range[0])
                || ranges.stream().allMatch(range -> value > range[1])) {
              outside.add(name + "=" + Labels.number(value));
            }
          });
    }
    return outside.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "extrapolation",
                "No animal in the data is as extreme as "
                    + String.join(", ", outside)
                    + ", so predictions there rest on the model alone."));
  }

  private double[] range(String name) {
    Covariate covariate = design.study.covariate(name).orElseThrow();
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int record = 0; record < design.study.size(); record++) {
      double value = covariate.value(record);
      range[0] = value < range[0] ? value : range[0];
      range[1] = value > range[1] ? value : range[1];
    }
    return range;
  }

  List<Curve> curves() {
    List<Curve> curves = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    Map<String, double[]> ranges = new HashMap<>();
    for (Listing.Entry entry :
        design.features.size() > 1 ? listing.entries : List.<Listing.Entry>of()) {
      for (String name : reads(entry)) {
        if (counts.merge(entry.name() + " " + name, 1, Integer::sum) <= MOST_CURVES
            && counts.merge(entry.name() + ":" + name.replaceFirst("[0-9.]+$", ""), 1, Integer::sum)
                <= MOST_OF_A_RUN) {
          curve(entry, name, ranges.computeIfAbsent(name, this::range)).ifPresent(curves::add);
        }
      }
    }
    return curves;
  }

  private Optional<Curve> curve(Listing.Entry entry, String name, double[] range) {
    double[][] points = new double[4][POINTS];
    for (int i = 0; i < POINTS; i++) {
      points[0][i] = range[0] + (range[1] - range[0]) * i / (POINTS - 1);
      Estimate estimate = at(entry, Map.of(name, points[0][i]));
      if (estimate.interval().isEmpty() || !(range[1] > range[0])) {
        return Optional.empty();
      }
      points[1][i] = estimate.value().orElseThrow();
      points[2][i] = estimate.interval().get().lower();
      points[3][i] = estimate.interval().get().upper();
    }
    return Optional.of(
        Curve.builder(entry.name())
            .at(entry.at())
            .variable(name)
            .x(points[0])
            .y(points[1])
            .lower(points[2])
            .upper(points[3])
            .build());
  }
}
