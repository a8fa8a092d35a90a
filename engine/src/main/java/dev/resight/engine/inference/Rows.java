package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.engine.design.Design;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.identifiability.Confounding;
import dev.resight.engine.profile.Quantity;
import dev.resight.engine.search.Edges;
import dev.resight.engine.search.Margins;
import dev.resight.engine.search.Search;
import dev.resight.optim.search.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A fit's reals and then its derived quantities, each with its estimate as it now stands. */
final class Rows {
  /**
   * An abundance whose standard error is this many times its estimate lies on a plateau that only
   * rounding keeps from being flat.
   */
  static final double PLATEAU = 30;

  final List<Estimate> estimates = new ArrayList<>();

  /** The rows that are withheld because the design confounds them. */
  final BitSet confounded = new BitSet();

  final Listing listing;
  final Estimator estimator;
  private final Cost cost;
  private final Design design;
  private final Edges edges;
  private final double[] point;
  private final Derivation derivation;

  Rows(Cost cost, Search search, Estimator estimator, Map<String, Double> covariates) {
    this.cost = cost;
    this.estimator = estimator;
    point = search.minimum().point().x();
    edges = search.edges();
    design = cost.design;
    listing = new Listing(design, covariates);
    derivation = new Derivation(cost, point);
    for (int row = 0; row < reals(); row++) {
      estimates.add(estimator.real(listing.entries.get(row), quantity(row, cost), false));
    }
    boolean bounded = with(Estimate.Status.BOUNDARY).findAny().isPresent();
    IntFunction<double[]> gradients = derivation.gradients(point);
    List<Map<String, String>> places = derivation.places();
    for (int i = 0; i < places.size(); i++) {
      estimates.add(
          estimator.derived(derivation.items.get(i), places.get(i), gradients.apply(i), bounded));
    }
    markFixed(search.start());
  }

  /**
   * A derived quantity that is at its edge at an interior point too was put there by fixed values,
   * not by the data. An abundance may be there through rounding, so it is left to its profile.
   */
  private void markFixed(double[] interior) {
    int[] atEdge =
        with(Estimate.Status.BOUNDARY)
            .filter(row -> row >= reals() && !countsAnimals(row))
            .toArray();
    double[] inside = atEdge.length == 0 ? new double[0] : derivation.values(interior);
    for (int row : atEdge) {
      double value = derivation.items.get(row - reals()).value();
      if (inside[row - reals()] == value) {
        estimates.set(row, Estimator.fixed(estimates.get(row).toBuilder(), value));
      }
    }
  }

  int reals() {
    return listing.entries.size();
  }

  IntStream all() {
    return IntStream.range(0, estimates.size());
  }

  IntStream with(Estimate.Status status) {
    return all().filter(row -> estimates.get(row).status() == status);
  }

  boolean countsAnimals(int row) {
    return estimates.get(row).range() == Range.ABUNDANCE
        || (row < reals() && listing.entries.get(row).real().parameter.countsAnimals());
  }

  BitSet groups(int row) {
    if (row < reals()) {
      return listing.entries.get(row).groups();
    }
    BitSet one = new BitSet();
    one.set(derivation.items.get(row - reals()).group());
    return one;
  }

  /** Returns a real or a derived abundance, for any thread's cost. */
  Quantity quantity(int row, Cost own) {
    if (row >= reals()) {
      return derivation.abundance(row - reals(), own);
    }
    return new RealQuantity(design, listing.entries.get(row).real(), features(row), point);
  }

  private double[] features(int row) {
    Map<String, Double> chosen = listing.entries.get(row).chosen();
    return chosen.isEmpty() ? design.features.centre() : design.features.at(chosen);
  }

  Margins margins(int row) {
    double known = estimates.get(row).minimum();
    return row < reals()
        ? edges.margins(listing.entries.get(row).real())
        : new Margins(Range.ABUNDANCE, known, known + 10);
  }

  /** Returns every row's value at some point. */
  double[] values(double[] at) {
    double[] derived = derivation.values(at);
    double[] beta = design.basis.beta(at);
    return all()
        .mapToDouble(
            row ->
                row >= reals()
                    ? derived[row - reals()]
                    : design.share(listing.entries.get(row).real(), beta, features(row)))
        .toArray();
  }

  void withhold(int row) {
    estimates.set(row, Estimator.absent(estimates.get(row)));
  }

  /** Estimates again a row that has turned out not to be at an edge. */
  void placeInside(int row) {
    if (row < reals()) {
      estimates.set(row, estimator.real(listing.entries.get(row), quantity(row, cost), true));
    } else {
      withhold(row);
    }
  }

  /**
   * Withholds what is confounded. Where the directions are only suspects, those along which the
   * data have determined a real are cleared first.
   */
  void withhold(Confounding confounding) {
    if (confounding.size() == 0) {
      return;
    }
    IntFunction<double[]> derived = derivation.centralGradients(confounding.point());
    IntFunction<double[]> gradient =
        row ->
            row < reals()
                ? new Point(quantity(row, cost), confounding.point()).gradient()
                : derived.apply(row - reals());
    for (int row = 0; row < reals() && !confounding.isComplete(); row++) {
      if (estimates.get(row).value().isPresent()
          && estimates.get(row).status() != Estimate.Status.FIXED) {
        confounding.clear(gradient.apply(row));
      }
    }
    for (int row = 0; row < estimates.size(); row++) {
      if ((row >= reals() || !listing.entries.get(row).real().isFixed())
          && confounding.moves(gradient.apply(row))) {
        confounded.set(row);
        withhold(row);
      }
    }
  }

  /**
   * Withholds the abundances of some groups, and those on a plateau. Where a group is left with
   * none, whatever ran to an edge with it is an artefact too.
   */
  void withholdAbundance(BitSet groups) {
    BitSet lost = new BitSet();
    BitSet found = new BitSet();
    for (int row = 0; row < estimates.size(); row++) {
      if (countsAnimals(row) && estimates.get(row).status() != Estimate.Status.FIXED) {
        if (isOnPlateau(estimates.get(row)) || groups(row).intersects(groups)) {
          withhold(row);
        }
        (estimates.get(row).value().isPresent() ? found : lost).or(groups(row));
      }
    }
    lost.andNot(found);
    with(Estimate.Status.BOUNDARY)
        .filter(row -> groups(row).intersects(lost))
        .forEach(this::withhold);
  }

  static boolean isOnPlateau(Estimate abundance) {
    return abundance.standardError().orElse(0) > PLATEAU * Math.max(1, abundance.value().orElse(0));
  }
}
