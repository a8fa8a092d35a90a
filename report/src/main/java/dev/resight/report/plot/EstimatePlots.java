package dev.resight.report.plot;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.report.outline.Digits;
import dev.resight.report.outline.EstimateTables;
import dev.resight.report.outline.Places;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plots of estimates with their intervals. */
public final class EstimatePlots {
  /** The design variables that run along the x axis; all others are told apart by colour. */
  private static final List<String> ALONG = List.of("session", "time");

  private static final int COLOURS = 8;
  private final Fit fit;
  private final Places places;

  /** Takes the fit whose groups and level the plots use. */
  public EstimatePlots(Fit fit) {
    this.fit = fit;
    places = new Places(fit.study());
  }

  /**
   * Returns a plot for each abundance or density. Abundances that have one value each share a plot,
   * and a map stands for a density that has.
   */
  public List<Plot> headline(List<Estimate> estimates, String whose) {
    List<Plot> plots = new ArrayList<>();
    List<Estimate> lone = new ArrayList<>();
    for (List<Estimate> rows : byName(estimates.stream().filter(EstimateTables::isHeadline))) {
      Estimate first = rows.get(0);
      boolean alone = rows.size() == 1 && first.at().isEmpty();
      if (alone && first.range() == Range.ABUNDANCE) {
        lone.add(first);
      } else if (!alone || fit.surface().isEmpty()) {
        plots.add(intervals(rows, whose));
      }
    }
    if (!lone.isEmpty()) {
      List<String> names = lone.stream().map(Estimate::parameter).toList();
      plots.add(
          0,
          new Plot(
              Plot.Kind.INTERVALS,
              "Abundance" + withIntervals(lone) + whose,
              "",
              "animals",
              List.of(bars("", names, lone))));
    }
    return plots;
  }

  /** Returns a plot for each other quantity that has several values to compare. */
  public List<Plot> others(List<Estimate> estimates) {
    return byName(estimates.stream().filter(row -> !EstimateTables.isHeadline(row))).stream()
        .filter(EstimatePlots::varies)
        .map(rows -> intervals(rows, ""))
        .toList();
  }

  private static Collection<List<Estimate>> byName(Stream<Estimate> estimates) {
    return grouped(
            estimates.filter(row -> Double.isFinite(row.value().orElse(Double.NaN))),
            Estimate::parameter)
        .values();
  }

  /** Returns whether values that were not fixed differ by more than rounding error. */
  private static boolean varies(List<Estimate> rows) {
    return rows.stream()
            .filter(row -> row.status() != Estimate.Status.FIXED)
            .map(row -> (float) row.value().orElse(0))
            .distinct()
            .count()
        > 1;
  }

  private String withIntervals(List<Estimate> rows) {
    return rows.stream().anyMatch(row -> row.interval().isPresent())
        ? ", with " + Digits.level(fit.level()) + (rows.size() == 1 ? " interval" : " intervals")
        : "";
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

    return new Plot(
        Plot.Kind.INTERVALS,
        name
            + (variables.isEmpty() ? "" : " by " + String.join(" and ", variables))
            + withIntervals(rows)
            + whose,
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

  static <K, T> Map<K, List<T>> grouped(Stream<T> items, Function<T, K> key) {
    return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
