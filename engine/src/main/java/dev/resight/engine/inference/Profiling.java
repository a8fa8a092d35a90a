package dev.resight.engine.inference;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.FitOptions;
import dev.resight.api.Range;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.profile.Profile;
import dev.resight.engine.profile.Quantity;
import dev.resight.engine.profile.Surface;
import dev.resight.engine.search.Search;
import dev.resight.engine.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which estimates get a profile, and acts on what the profiles show. Those that seem to be
 * at a boundary always get one, which settles whether they are. So do the abundances whose usual
 * interval takes as known something that is not.
 */
final class Profiling {
  /**
   * An abundance is profiled if the boundary estimates, each at the end of its own interval,
   * together move it by this share of its usual interval. Less would widen that by under 5%.
   */
  static final double SHIFT = 0.3;

  /**
   * Along a ridge, what moves by this many standard errors is on it; the rest moves under 0.015.
   */
  static final double ON_RIDGE = 0.05;

  /**
   * Beside confounded reals at an edge, what moves by this many standard errors within an
   * abundance's profile interval is on a tilted ridge: its usual interval was that of the ridge's
   * end.
   */
  static final double ON_TILTED_RIDGE = 10;

  private static final int MOST_PLOTTED = 12;

  final List<Curve> curves = new ArrayList<>();
  final List<Estimate> failed = new ArrayList<>();

  private final Rows rows;
  private final Cost cost;
  private final Search search;

  /** By lane, as needed. */
  private final @Nullable Surface[] surfaces;

  private final FitOptions options;
  private final Workers workers;
  private final double[] point;

  private Optional<double[]> better = Optional.empty();

  Profiling(Rows rows, Cost cost, Search search, FitOptions options, Workers workers) {
    this.rows = rows;
    this.cost = cost;
    this.options = options;
    this.workers = workers;
    point = search.minimum().point().x();
    this.search = search;
    surfaces = new Surface[workers.lanes()];
  }

  /**
   * Runs them, and returns a point better than the maximum if one was met.
   *
   * @param limited whether any of the kernels' limits binds
   */
  Optional<double[]> run(boolean limited) {
    double[] shifts = new double[rows.estimates.size()];
    Map<Integer, Profile> atEdges = profile(rows.with(Estimate.Status.BOUNDARY));
    atEdges.forEach((row, profile) -> settle(row, profile, shifts));
    BitSet suspect = besideConfoundedEdges();
    Map<Integer, Profile> inside =
        profile(
            rows.with(Estimate.Status.ESTIMATED)
                .filter(row -> rows.estimates.get(row).standardError().orElse(0) > 0)
                .filter(
                    row ->
                        options.profile()
                            || (rows.countsAnimals(row)
                                && (limited
                                    || isShifted(shifts[row])
                                    || rows.groups(row).intersects(suspect)))));
    inside.forEach(
        (row, profile) -> {
          if (rows.countsAnimals(row) && rows.groups(row).intersects(suspect)) {
            profile.ends().forEach(end -> withholdIfTilted(row, end));
          }
        });
    inside.forEach(
        (row, profile) -> {
          if (rows.countsAnimals(row) && profile.isLevelAbove()) {
            rows.withhold(row);
          }
        });
    rows.withholdAbundance(new BitSet());
    inside.forEach(this::adopt);
    return better;
  }

  /**
   * Gives profile intervals to the estimated reals of some rows of an explicit design matrix, and
   * returns a point better than the maximum if one was met.
   *
   * @param again whether those that have one need another
   */
  Optional<double[]> run(Set<Integer> indices, boolean again) {
    profile(
            rows.all()
                .filter(
                    row -> {
                      Estimate real = rows.estimates.get(row);
                      boolean done =
                          real.interval()
                              .filter(ends -> ends.method().equals("profile"))
                              .isPresent();
                      return indices.contains(real.index().orElse(0))
                          && (done ? again : real.standardError().orElse(0) > 0);
                    }))
        .forEach(this::adopt);
    return better;
  }

  static boolean isShifted(double squaredShares) {
    return squaredShares > SHIFT * SHIFT;
  }

  private Map<Integer, Profile> profile(IntStream wanted) {
    int[] chosen =
        wanted
            .filter(row -> (row < rows.reals() || rows.countsAnimals(row)) && better.isEmpty())
            .toArray();
    Profile[] profiles = new Profile[chosen.length];
    if (chosen.length > 0) {
      workers.run(
          "Profiles",
          chosen.length,
          !cost.isLarge(),
          (i, lane) -> profiles[i] = profile(chosen[i], chosen.length, surface(lane)));
    }
    Map<Integer, Profile> found = new TreeMap<>();
    for (int i = 0; i < chosen.length; i++) {
      found.put(chosen[i], profiles[i]);
      better = better.or(profiles[i]::better);
    }
    return found;
  }

  /**
   * The profiles of a large study take turns, and share out their passes; others run side by side.
   */
  private Surface surface(int lane) {
    Surface surface = surfaces[lane];
    if (surface == null) {
      Cost own = cost.isLarge() ? cost.fork() : cost.copy(workers.serial());

      surface = new Surface(own, search, options.cHat());
      surfaces[lane] = surface;
    }
    return surface;
  }

  private Profile profile(int row, int among, Surface surface) {
    Cost own = surface.fork();
    Quantity quantity = rows.quantity(row, own);
    Estimate estimate = rows.estimates.get(row);
    Profile profile =
        new Profile(
            own,
            quantity,
            surface,
            rows.margins(row),
            rows.estimator.workingError(estimate, quantity),
            options.level());
    if (options.profile() && (among <= MOST_PLOTTED || estimate.range() == Range.ABUNDANCE)) {
      profile.fill();
    }
    return profile;
  }

  /**
   * Settles what an estimate that seemed to be at a boundary is, and adds how it moves the others.
   */
  private void settle(int row, Profile profile, double[] shifts) {
    if (!profile.reachesEdge()) {
      rows.placeInside(row);
    } else if (profile.ridge().isPresent()) {
      rows.withhold(row);
      moved(profile.ridge().get(), ON_RIDGE).forEach(rows::withhold);
    } else {
      adopt(row, profile);
      for (double[] end : profile.ends()) {
        double[] values = rows.values(end);
        rows.all()
            .forEach(
                other ->
                    shifts[other] += Math.pow(share(rows.estimates.get(other), values[other]), 2));
      }
    }
  }

  /** Returns how far a value is from an estimate toward the end of its usual interval. */
  private static double share(Estimate estimate, double value) {
    double from = estimate.value().orElse(value);
    return estimate
        .interval()
        .filter(ends -> value != from)
        .map(ends -> (value - from) / ((value > from ? ends.upper() : ends.lower()) - from))
        .orElse(0.0);
  }

  private IntStream moved(double[] to, double errors) {
    double[] values = rows.values(to);
    return rows.with(Estimate.Status.ESTIMATED)
        .filter(row -> hasMoved(rows.estimates.get(row), values[row], errors));
  }

  static boolean hasMoved(Estimate estimate, double value, double errors) {
    return Math.abs(value - estimate.value().orElse(value))
        > errors * estimate.standardError().orElse(0);
  }

  /** Returns the groups in which a confounded real lies near an edge. */
  private BitSet besideConfoundedEdges() {
    BitSet groups = new BitSet();
    if (!rows.confounded.isEmpty() && rows.all().anyMatch(rows::countsAnimals)) {
      double[] values = rows.values(point);
      rows.confounded.stream()
          .filter(row -> row < rows.reals() && rows.margins(row).side(values[row]) != 0)
          .forEach(row -> groups.or(rows.groups(row)));
    }
    return groups;
  }

  private void withholdIfTilted(int abundance, double[] end) {
    int[] moved = moved(end, ON_TILTED_RIDGE).toArray();
    if (Arrays.stream(moved).anyMatch(row -> row == abundance)) {
      for (int row : moved) {
        rows.confounded.set(row);
        rows.withhold(row);
      }
    }
  }

  private void adopt(int row, Profile profile) {
    Estimate estimate = rows.estimates.get(row);
    if (estimate.value().isEmpty()) {
      return;
    }
    if (profile.interval().isEmpty()) {
      failed.add(estimate);
      return;
    }
    rows.estimates.set(row, estimate.toBuilder().interval(profile.interval().get()).build());
    Map<Double, Double> curve = profile.curve();
    curves.add(
        Curve.builder(estimate.parameter())
            .at(estimate.at())
            .variable(estimate.parameter())
            .x(curve.keySet().stream().mapToDouble(x -> x).toArray())
            .y(curve.values().stream().mapToDouble(y -> y).toArray())
            .build());
  }
}
