package dev.resight.engine.inference;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.engine.design.Design;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.work.Workers;
import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The estimates at one maximum, with their errors, intervals and warnings. */
public final class Inference {
  private static final int MOST_PLOTTED = 12;

  private final Cost cost;
  private final Design design;
  private final Minimum minimum;
  private final double[] point;
  private final FitOptions options;
  private final Map<String, double[]> limits;
  private final Information information;
  private final Estimator estimator;
  private final Listing listing;
  private final Derivation derivation;
  private final Findings findings;

  /** The reals, and then the derived quantities. */
  private final List<Estimate> estimates = new ArrayList<>();

  private final List<Curve> profiles = new ArrayList<>();

  private final List<Estimate> unprofiled = new ArrayList<>();

  public Inference(Cost cost, Minimum minimum, FitOptions options) {
    this.cost = cost;
    this.minimum = minimum;
    this.options = options;
    design = cost.design;
    point = minimum.point().x();
    limits = cost.bindingLimits(point);
    information = new Information(minimum, limits.values(), options.cHat());
    estimator = new Estimator(information, point, options);
    listing = new Listing(design);
    derivation = new Derivation(cost, point);
    findings = new Findings(cost, point);
    for (Listing.Entry entry : listing.entries) {
      estimates.add(estimator.real(entry, quantity(entry)));
    }
    boolean bounded =
        estimates.stream().anyMatch(real -> real.status() == Estimate.Status.BOUNDARY);
    double[][] gradients = derivation.gradients(point);
    List<Map<String, String>> places = derivation.places();
    for (int i = 0; i < gradients.length; i++) {
      estimates.add(
          estimator.derived(derivation.items.get(i), places.get(i), gradients[i], bounded));
    }
    withhold();
  }

  /** Refuses a name that predictions cannot use. */
  public static void checkCovariate(Study study, String name) {
    Predictions.columns(study, name);
  }

  private Quantity quantity(Listing.Entry entry) {
    return new RealQuantity(
        design,
        entry.real(),
        entry.chosen().isEmpty() ? design.features.centre() : design.features.at(entry.chosen()),
        point);
  }

  private double[] gradient(int row) {
    return new Point(quantity(listing.entries.get(row)), point).gradient();
  }

  private void blank(int row) {
    estimates.set(row, Estimator.absent(estimates.get(row)));
  }

  private boolean countsAnimals(int row) {
    return estimates.get(row).range() == Range.ABUNDANCE
        || (row < listing.entries.size()
            && listing.entries.get(row).real().parameter.countsAnimals());
  }

  private BitSet groups(int row) {
    if (row < listing.entries.size()) {
      return listing.entries.get(row).groups();
    }
    BitSet one = new BitSet();
    one.set(derivation.items.get(row - listing.entries.size()).group());
    return one;
  }

  /**
   * Where a group has no estimate of abundance at all, whatever ran to an edge with it is an
   * artefact too.
   */
  private void withhold() {
    BitSet lost = new BitSet();
    BitSet found = new BitSet();
    for (int row = 0; row < estimates.size(); row++) {
      if (countsAnimals(row) && estimates.get(row).status() != Estimate.Status.FIXED) {
        // An error many times the estimate means a plateau that only rounding keeps from being
        // flat.
        boolean plateau =
            estimates.get(row).standardError().orElse(0)
                > 30 * Math.max(1, estimates.get(row).value().orElse(0));
        if (plateau || groups(row).intersects(findings.withheld)) {
          blank(row);
        }
        (estimates.get(row).value().isPresent() ? found : lost).or(groups(row));
      }
    }
    lost.andNot(found);
    for (int row = 0; row < estimates.size(); row++) {
      if (estimates.get(row).status() == Estimate.Status.BOUNDARY && groups(row).intersects(lost)) {
        blank(row);
      }
    }
  }

  /**
   * Gives profile intervals to the estimates at a boundary, or if asked to every real and
   * abundance. Returns a better point if one was met on the way.
   */
  public Optional<double[]> profile(Workers workers) {
    int[] rows =
        IntStream.range(0, estimates.size())
            .filter(row -> row < listing.entries.size() || countsAnimals(row))
            .filter(
                row ->
                    estimates.get(row).status() == Estimate.Status.BOUNDARY
                        || (options.profile() && estimates.get(row).standardError().orElse(0) > 0))
            .toArray();
    if (rows.length == 0 || !minimum.converged()) {
      return Optional.empty();
    }
    double[][] inverse = minimum.curvature().safeInverse(minimum.point().gradient(), 0.02);
    Loosening edges = new Loosening(cost.copy(workers.serial()), point);
    Profile[] found = new Profile[rows.length];
    List<Optional<Interval>> intervals =
        new ArrayList<>(Collections.nCopies(rows.length, Optional.empty()));
    IntPredicate plotted =
        row ->
            options.profile()
                && (rows.length <= MOST_PLOTTED || estimates.get(row).range() == Range.ABUNDANCE);
    workers.run(
        "Profiles",
        rows.length,
        i -> {
          int row = rows[i];
          boolean real = row < listing.entries.size();
          Cost own = cost.copy(workers.serial());
          Quantity quantity =
              real
                  ? quantity(listing.entries.get(row))
                  : derivation.abundance(row - listing.entries.size(), own);
          found[i] =
              new Profile(
                  own,
                  quantity,
                  minimum.point(),
                  inverse,
                  estimator.workingError(estimates.get(row), quantity),
                  options.cHat(),
                  edges);
          intervals.set(
              i,
              found[i].interval(
                  options.level(),
                  real ? listing.entries.get(row).start() : estimates.get(row).minimum() + 3,
                  plotted.test(row)));
        });
    for (int i = 0; i < rows.length; i++) {
      Estimate estimate = estimates.get(rows[i]);
      if (intervals.get(i).isEmpty()) {
        unprofiled.add(estimate);
        continue;
      }
      boolean anything =
          estimate.range() == Range.PROBABILITY
              && intervals.get(i).get().upper() - intervals.get(i).get().lower() == 1;
      if (found[i].isFlat() || (anything && estimate.status() == Estimate.Status.BOUNDARY)) {
        blank(rows[i]);
        continue;
      }
      estimates.set(rows[i], estimate.toBuilder().interval(intervals.get(i).get()).build());
      if (plotted.test(rows[i])) {
        Map<Double, Double> curve = found[i].curve();
        profiles.add(
            Curve.builder(estimate.parameter())
                .at(estimate.at())
                .variable(estimate.parameter())
                .x(curve.keySet().stream().mapToDouble(x -> x).toArray())
                .y(curve.values().stream().mapToDouble(y -> y).toArray())
                .build());
      }
    }
    return Arrays.stream(found).flatMap(profile -> profile.better().stream()).findFirst();
  }

  /**
   * Counts the identifiable parameters, and withholds the confounded reals. A flat direction at the
   * maximum is a boundary, which counts, unless the scores at an interior point lack it too.
   */
  public int parameterCount(Supplier<List<double[]>> lacking) {
    // Under the sine link a boundary is curved, even that of a confounded product.
    int curved = information.rank();
    for (int row = 0; row < listing.entries.size(); row++) {
      if (estimates.get(row).status() == Estimate.Status.BOUNDARY
          && information.determines(gradient(row))) {
        curved--;
      }
    }
    if (curved == point.length) {
      return curved;
    }
    double[][] directions = lacking.get().toArray(new double[0][]);
    if (point.length - directions.length < curved) {
      return curved;
    }
    // The search may have stopped where a ridge meets an edge, and the reals on it then look
    // determined.
    for (int row = 0; row < listing.entries.size(); row++) {
      double[] gradient = gradient(row);
      if (Vectors.norm(Vectors.times(directions, gradient)) > 1e-3 * Vectors.norm(gradient)) {
        boolean hidden = countsAnimals(row) && estimates.get(row).value().isPresent();
        blank(row);
        for (int other = listing.entries.size(); hidden && other < estimates.size(); other++) {
          if (countsAnimals(other) && groups(other).intersects(groups(row))) {
            blank(other);
          }
        }
      }
    }
    return point.length - directions.length;
  }

  /** Sets a fit's estimates, and returns their warnings. */
  public List<Warning> describe(Fit.Builder fit, int parameterCount) {
    List<Estimate> betas = betas();
    double[][] loadings = betas.stream().map(Estimate::loadings).toArray(double[][]::new);
    double[][] covariance = new double[betas.size()][betas.size()];
    for (int i = 0; i < loadings.length; i++) {
      for (int j = 0; j < loadings.length; j++) {
        covariance[i][j] =
            betas.get(i).value().isPresent() && betas.get(j).value().isPresent()
                ? Vectors.dot(loadings[i], loadings[j])
                : Double.NaN;
      }
    }
    List<Estimate> reals = estimates.subList(0, listing.entries.size());
    Predictions predictions =
        new Predictions(
            design,
            listing,
            (entry, features) ->
                estimator.real(entry, new RealQuantity(design, entry.real(), features, point)));
    fit.betas(betas)
        .covariance(covariance)
        .reals(reals)
        .cells(listing.cells)
        .profiles(profiles)
        .curves(predictions.curves())
        .derived(
            Densities.added(design.study, reals, estimates.subList(reals.size(), estimates.size())))
        .predictions(options.predictions().stream().map(predictions::at).toList());
    List<Estimate> abundances =
        IntStream.range(0, estimates.size())
            .filter(this::countsAnimals)
            .mapToObj(estimates::get)
            .toList();
    List<Warning> warnings =
        findings.warnings(estimates, abundances, limits.keySet(), point.length - parameterCount);
    if (!unprofiled.isEmpty()) {
      warnings.add(
          Warning.of(
              "profile-failed",
              "No profile interval could be found for "
                  + Findings.names(unprofiled)
                  + "; any interval shown for them is the usual one."));
    }
    predictions.extrapolation(options.predictions()).ifPresent(warnings::add);
    return warnings;
  }

  private List<Estimate> betas() {
    double[] beta = design.basis.beta(point);
    List<Estimate> betas = new ArrayList<>();
    for (int column : design.basis.kept()) {
      betas.add(
          estimator.beta(
              design.layout.columnNames().get(column),
              beta[column],
              design.basis.betaGradient(column)));
    }
    return betas;
  }
}
