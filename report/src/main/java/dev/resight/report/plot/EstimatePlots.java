package dev.resight.report.plot;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.report.estimates.Answer;
import dev.resight.report.estimates.Digits;
import dev.resight.report.estimates.EqualRows;
import dev.resight.report.estimates.Glossary;
import dev.resight.report.estimates.Models;
import dev.resight.report.estimates.Places;
import dev.resight.report.estimates.Rows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Plots of estimates with their intervals. A value that is not fit to quote gets no point. */
public final class EstimatePlots {
  /** The design variables that run along the x axis; all others are told apart by colour. */
  private static final List<String> ALONG = List.of("session", "time");

  private static final int COLOURS = 8;
  private static final int MOST_MODELS = 10;
  private static final int MOST_STRIPS = 16;

  private final Fit fit;
  private final Glossary glossary;

  /** Takes the fit whose groups, words and level the plots use. */
  public EstimatePlots(Fit fit) {
    this.fit = fit;
    glossary = new Glossary(fit);
  }

  /** Returns the plot of an answer's rows, unless none has a value. */
  public List<Plot> answer(Answer answer, List<Estimate> rows, String whose) {
    List<Estimate> shown = shown(rows);
    return shown.stream().allMatch(row -> row.status() == Estimate.Status.FIXED)
        ? List.of()
        : List.of(intervals(shown, Glossary.capital(answer.words()), whose));
  }

  /** Returns a plot for each quantity that has several values to compare. */
  public List<Plot> others(List<Estimate> estimates) {
    return Rows.grouped(shown(estimates).stream(), Estimate::parameter).values().stream()
        .filter(
            rows -> rows.stream().filter(row -> row.status() != Estimate.Status.FIXED).count() > 1)
        .map(rows -> intervals(rows, glossary.named(rows.get(0).parameter()), ""))
        .toList();
  }

  private List<Estimate> shown(List<Estimate> rows) {
    return new EqualRows(fit).distinct(rows).stream().filter(row -> !Rows.isWithheld(row)).toList();
  }

  private Plot intervals(List<Estimate> rows, String name, String whose) {
    List<String> variables = EqualRows.variables(rows);
    List<String> timing = ALONG.stream().filter(variables::contains).toList();
    List<String> rest = variables.stream().filter(variable -> !timing.contains(variable)).toList();
    boolean coloured =
        !timing.isEmpty()
            && rows.stream().map(row -> levels(row, rest)).distinct().count() <= COLOURS;
    boolean flat = timing.isEmpty() && rows.size() <= MOST_STRIPS;
    List<String> along = coloured ? timing : variables;
    List<Series> series = new ArrayList<>();
    Rows.grouped(rows.stream(), row -> coloured ? colour(row, rest) : "")
        .forEach(
            (colour, points) ->
                series.add(
                    bars(colour, points.stream().map(row -> levels(row, along)).toList(), points)));
    return new Plot(
        flat ? Plot.Kind.STRIPS : Plot.Kind.INTERVALS,
        name + (variables.isEmpty() ? "" : ", by " + Places.list(variables)) + legend(rows) + whose,
        String.join(", ", along),
        axis(rows.get(0)),
        series,
        List.of(),
        Rows.isHeadline(rows.get(0)) || (flat && rows.get(0).range() != Range.UNBOUNDED));
  }

  /** Returns the plot of an answer's one average, above its estimates in the best models. */
  public List<Plot> acrossModels(Answer answer, Models models) {
    Estimate average = answer.rows().get(0);
    List<String> labels = new ArrayList<>(List.of("average"));
    List<Estimate> points = new ArrayList<>(List.of(average));
    for (int i : models.ranked()) {
      Optional<Estimate> part = models.part(i, average).filter(row -> !Rows.isWithheld(row));
      if (models.weight(i) > 0 && part.isPresent() && points.size() <= MOST_MODELS) {
        labels.add(
            models.name(i)
                + " ("
                + Digits.share(models.weight(i)).replace("under ", "<").replace("over ", ">")
                + ")");
        points.add(part.get());
      }
    }
    return List.of(
        new Plot(
            Plot.Kind.STRIPS,
            Glossary.capital(answer.words())
                + " by model, with each one's weight"
                + legend(points).replace(", with ", " and "),
            "",
            axis(average),
            List.of(bars("", labels, points)),
            List.of(),
            average.range() != Range.UNBOUNDED));
  }

  private String axis(Estimate row) {
    return glossary.unit(row).isEmpty() ? row.parameter() : glossary.unit(row);
  }

  private String legend(List<Estimate> rows) {
    return (rows.stream().anyMatch(row -> row.interval().isPresent())
            ? ", with "
                + Digits.level(fit.level())
                + (rows.size() == 1 ? " interval" : " intervals")
            : "")
        + (rows.stream().allMatch(Rows::isSound)
            ? ""
            : "; an arrow runs off the scale, and a bar with no point is too wide to quote");
  }

  private static Series bars(String name, List<String> labels, List<Estimate> points) {
    return new Series(name, labels)
        .y(column(points, row -> Rows.isSound(row) ? row.value().orElseThrow() : Double.NaN))
        .lower(column(points, row -> row.interval().map(Interval::lower).orElse(Double.NaN)))
        .upper(column(points, row -> row.interval().map(Interval::upper).orElse(Double.NaN)));
  }

  private static String colour(Estimate row, List<String> variables) {
    Map<String, String> at = new LinkedHashMap<>(row.at());
    at.keySet().retainAll(variables);
    return Places.words(at);
  }

  private String levels(Estimate row, List<String> variables) {
    List<String> move = fit.wording().transitions().getOrDefault(row.parameter(), List.of());
    return variables.stream()
        .map(variable -> row.at().getOrDefault(variable, ""))
        .collect(Collectors.joining(variables.equals(move) ? " to " : ", "));
  }

  private static double[] column(List<Estimate> rows, ToDoubleFunction<Estimate> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
