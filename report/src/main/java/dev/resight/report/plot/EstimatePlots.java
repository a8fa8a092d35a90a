package dev.resight.report.plot;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.report.outline.Digits;
import dev.resight.report.outline.EstimateTables;
import dev.resight.report.outline.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plots of estimates with their intervals, of covariate curves and of profile likelihoods. */
public final class EstimatePlots {
  /** The design variables that run along the x axis; all others are told apart by colour. */
  private static final List<String> ALONG = List.of("session", "time");

  private static final int COLOURS = 8;
  private static final int CURVES_IN_A_PLOT = 4;
  private final Fit fit;
  private final Places places;

  /** Takes the fit whose groups and level the plots use. */
  public EstimatePlots(Fit fit) {
    this.fit = fit;
    places = new Places(fit.study());
  }

  /** Returns a plot for each abundance or density. */
  public List<Plot> headline(List<Estimate> estimates, String whose) {
    return intervals(estimates.stream().filter(EstimateTables::isHeadline), 1, whose);
  }

  /** Returns a plot for each other quantity that has several values to compare. */
  public List<Plot> others(List<Estimate> estimates) {
    return intervals(estimates.stream().filter(row -> !EstimateTables.isHeadline(row)), 2, "");
  }

  private List<Plot> intervals(Stream<Estimate> estimates, int fewestValues, String whose) {
    return grouped(
            estimates.filter(row -> Double.isFinite(row.value().orElse(Double.NaN))),
            Estimate::parameter)
        .values()
        .stream()
        .filter(rows -> distinctValues(rows) >= fewestValues)
        .map(rows -> intervals(rows, whose))
        .toList();
  }

  /** Counts values that differ by more than rounding error, leaving out fixed ones; at least 1. */
  private static long distinctValues(List<Estimate> rows) {
    return Math.max(
        1,
        rows.stream()
            .filter(row -> row.status() != Estimate.Status.FIXED)
            .map(row -> (float) row.value().orElse(0))
            .distinct()
            .count());
  }

  private Plot intervals(List<Estimate> rows, String whose) {
    List<String> variables = telling(rows);
    List<String> timing = ALONG.stream().filter(variables::contains).toList();
    List<String> rest = variables.stream().filter(variable -> !timing.contains(variable)).toList();
    boolean coloured =
        !timing.isEmpty()
            && rows.stream().map(row -> levels(row, rest)).distinct().count() <= COLOURS;
    List<String> along = coloured ? timing : variables;
    List<Series> series = new ArrayList<>();
    grouped(rows.stream(), row -> coloured ? colour(row, rest) : "")
        .forEach(
            (name, points) ->
                series.add(
                    bars(name, points.stream().map(row -> levels(row, along)).toList(), points)));
    String name = rows.get(0).parameter();
    String bars =
        rows.stream().anyMatch(row -> row.interval().isPresent())
            ? ", with "
                + Digits.level(fit.level())
                + (rows.size() == 1 ? " interval" : " intervals")
            : "";
    return new Plot(
        Plot.Kind.INTERVALS,
        name + (variables.isEmpty() ? "" : " by " + String.join(" and ", variables)) + bars + whose,
        String.join(", ", along),
        name,
        series);
  }

  /**
   * Returns a plot of one average beside its estimates in other fits, which are given by their
   * labels on the axis.
   */
  public Plot acrossModels(Estimate average, Map<String, Fit> models) {
    Map<String, Estimate> points = new LinkedHashMap<>(Map.of("average", average));
    models.forEach(
        (label, model) ->
            model.estimates(average.parameter()).stream()
                .filter(row -> row.value().isPresent() && row.at().equals(average.at()))
                .findFirst()
                .ifPresent(row -> points.put(label, row)));
    String label = places.label(average.parameter(), average.at());
    return new Plot(
        Plot.Kind.INTERVALS,
        label + " by model, best first, with " + Digits.level(fit.level()) + " intervals",
        "model",
        label,
        List.of(bars("", List.copyOf(points.keySet()), List.copyOf(points.values()))));
  }

  private static Series bars(String name, List<String> labels, List<Estimate> points) {
    return new Series(name, labels)
        .with("y", column(points, row -> row.value().orElse(Double.NaN)))
        .with(
            "lower", column(points, row -> row.interval().map(Interval::lower).orElse(Double.NaN)))
        .with(
            "upper", column(points, row -> row.interval().map(Interval::upper).orElse(Double.NaN)));
  }

  /**
   * Returns the variables that all the rows have, if those tell them apart, and otherwise every
   * variable.
   */
  private List<String> telling(List<Estimate> rows) {
    List<String> every =
        rows.stream().flatMap(row -> places.shown(row.at()).keySet().stream()).distinct().toList();
    List<String> shared =
        every.stream()
            .filter(variable -> rows.stream().allMatch(row -> row.at().containsKey(variable)))
            .toList();
    return rows.stream().map(row -> levels(row, shared)).distinct().count() == rows.size()
        ? shared
        : every;
  }

  private static String colour(Estimate row, List<String> variables) {
    Map<String, String> at = new LinkedHashMap<>(row.at());
    at.keySet().retainAll(variables);
    return Places.words(at);
  }

  private static String levels(Estimate row, List<String> variables) {
    return variables.stream()
        .map(variable -> row.at().getOrDefault(variable, Places.SEVERAL))
        .collect(Collectors.joining(", "));
  }

  private static double[] column(List<Estimate> rows, ToDoubleFunction<Estimate> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  /**
   * Returns the real parameters against their covariates, a few to a plot so that the bands can be
   * told apart.
   */
  public List<Plot> curves() {
    List<Plot> plots = new ArrayList<>();
    for (List<Curve> curves :
        grouped(fit.curves().stream(), curve -> List.of(curve.parameter(), curve.variable()))
            .values()) {
      Curve first = curves.get(0);
      String caption =
          first.parameter()
              + " against "
              + first.variable()
              + (first.lower().length == 0 ? "" : ", with " + Digits.level(fit.level()) + " bands");
      for (int from = 0; from < curves.size(); from += CURVES_IN_A_PLOT) {
        plots.add(
            new Plot(
                Plot.Kind.LINES,
                caption,
                first.variable(),
                first.parameter(),
                curves.stream()
                    .skip(from)
                    .limit(CURVES_IN_A_PLOT)
                    .map(curve -> line(Places.words(places.shown(curve.at())), curve))
                    .toList()));
      }
    }
    return plots;
  }

  /**
   * Returns each profile likelihood, those of abundance first, with the ends of its interval
   * marked.
   */
  public List<Plot> profiles() {
    Map<String, Estimate> estimates = new HashMap<>();
    EstimateTables.all(fit)
        .forEach(row -> estimates.put(places.label(row.parameter(), row.at()), row));
    List<Plot> first = new ArrayList<>();
    List<Plot> later = new ArrayList<>();
    for (Curve curve : fit.profiles()) {
      String label = places.label(curve.parameter(), curve.at());
      Optional<Estimate> estimate = Optional.ofNullable(estimates.get(label));
      List<Double> ends =
          estimate
              .flatMap(Estimate::interval)
              .filter(interval -> interval.method().equals("profile"))
              .stream()
              .flatMap(interval -> Stream.of(interval.lower(), interval.upper()))
              .filter(Double::isFinite)
              .toList();
      String caption =
          "Profile of "
              + label
              + (ends.isEmpty()
                  ? ""
                  : "; dashes mark the " + Digits.level(fit.level()) + " interval");
      (estimate.filter(EstimateTables::isHeadline).isPresent() ? first : later)
          .add(
              new Plot(
                  Plot.Kind.LINES,
                  caption,
                  label,
                  "rise in -2 log L",
                  List.of(line("", curve)),
                  ends));
    }
    first.addAll(later);
    return first;
  }

  private static Series line(String name, Curve curve) {
    return new Series(name)
        .exact("x", curve.x())
        .with("y", curve.y())
        .with("lower", curve.lower())
        .with("upper", curve.upper());
  }

  private static <K, T> Map<K, List<T>> grouped(Stream<T> items, Function<T, K> key) {
    return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
