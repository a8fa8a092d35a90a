package dev.resight.report.plot;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.report.outline.Digits;
import dev.resight.report.outline.EstimateTables;
import dev.resight.report.outline.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Plots of covariate curves and of profile likelihoods. */
public final class CurvePlots {
  private static final int CURVES_IN_A_PLOT = 4;
  private final Fit fit;
  private final Places places;

  /** Takes the fit whose curves are plotted. */
  public CurvePlots(Fit fit) {
    this.fit = fit;
    places = new Places(fit.study());
  }

  /**
   * Returns the real parameters against their covariates, a few to a plot so that the bands can be
   * told apart.
   */
  public List<Plot> curves() {
    List<Plot> plots = new ArrayList<>();
    for (List<Curve> curves :
        EstimatePlots.grouped(
                fit.curves().stream(), curve -> List.of(curve.parameter(), curve.variable()))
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
   * marked. Unless profiles were asked for, they have too few points to draw.
   */
  public List<Plot> profiles() {
    if (!fit.provenance().options().containsKey("profile")) {
      return List.of();
    }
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
}
