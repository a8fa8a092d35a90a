package dev.resight.engine.search;

import dev.resight.api.InputException;
import dev.resight.api.Warning;
import dev.resight.engine.design.CellTable;
import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.QuasiNewton;
import dev.resight.optim.search.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the best maximum that it can. Every declared start is explored; if they disagree, more are
 * tried. A maximum with a flat direction may be a false one on a saturated link, so it is tried
 * again from inside.
 */
public final class Search {
  private static final double ROUGH = 1e-5;
  private static final double FINE = 1e-9;
  private static final double DISTINCT = 0.005;
  private static final double QUADRATURE_ERROR = 2e-4;
  private static final int FINEST = 4;

  private final Cost cost;
  private final Starts starts;
  private final double[] first;

  private Minimum best;
  private boolean restarted;
  private double worstStart = Double.NEGATIVE_INFINITY;
  private double quadratureError;
  private double checkedAt = Double.NaN;

  private Search(Cost cost, Starts starts, double[] first, List<double[]> others) {
    this.cost = cost;
    this.starts = starts;
    this.first = first;
    Descent leader = explore(first);
    for (double[] start : others) {
      leader = better(leader, start);
    }
    boolean mixed = starts.count() > 1 && worstStart > leader.point.value() + DISTINCT;
    for (int i = 0; mixed && i < 4; i++) {
      leader = better(leader, Starts.shaken(starts.point(i % starts.count()), 1, i + 1));
    }
    best = confirm(leader);
  }

  /**
   * Searches; absent if the likelihood is finite at no start.
   *
   * @param hint betas to try as one more start, or none
   * @param ordered whether exchangeable classes are put in their usual order
   * @throws InputException if a record is impossible or has a gap that is read
   */
  public static Optional<Search> of(Cost cost, double[] hint, boolean ordered) {
    Starts starts = new Starts(cost.design);
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < starts.count(); k++) {
      points.add(starts.point(k));
    }
    if (hint.length == cost.design.basis.width()) {
      points.add(cost.design.basis.point(hint));
    }
    double[] usual = points.get(0);
    while (!points.isEmpty() && !new Point(cost, points.get(0)).isFinite()) {
      points.remove(0);
    }
    for (int i = 0; points.isEmpty() && i < 12; i++) {
      double[] other = i < 4 ? starts.generous(Math.pow(2, i)) : Starts.shaken(usual, 1, i);
      if (new Point(cost, other).isFinite()) {
        points.add(other);
      }
    }
    if (points.isEmpty()) {
      Audit.impossible(cost, usual);
      return Optional.empty();
    }
    Audit.gaps(cost, points.get(0));
    Search search = new Search(cost, starts, points.get(0), points.subList(1, points.size()));
    search.retry();
    if (ordered) {
      search.relabel();
    }
    return Optional.of(search);
  }

  private Descent better(Descent leader, double[] start) {
    int refinement = cost.refinement();
    Descent other = explore(start);
    if (cost.refinement() != refinement || cost.isPenalised()) {
      leader.point = new Point(cost, leader.point.x());
    }
    if (other.point.isFinite()) {
      worstStart = Math.max(worstStart, Math.max(other.point.value(), leader.point.value()));
    }
    restarted |= other.point.value() < leader.point.value() - DISTINCT;
    return other.point.value() < leader.point.value() - 10 * ROUGH ? other : leader;
  }

  private Descent explore(double[] start) {
    Point point = new Point(cost, start);
    Spectrum curvature =
        new Spectrum(
            !point.isFinite()
                ? new double[start.length][start.length]
                : Scores.information(cost, start)
                    .orElseGet(() -> Differences.forwardHessian(cost, point)));
    Descent descent =
        new Descent(point, new QuasiNewton(curvature.safeInverse(point.gradient(), 0.1)));
    if (point.isFinite()) {
      settle(descent, cost.isPenalised() ? FINE : ROUGH);
    }
    return descent;
  }

  /** Descends until neither the limits nor the quadrature ask for more. */
  private void settle(Descent descent, double tolerance) {
    for (int round = 0; round < 40; round++) {
      descent.point = descent.steps.descend(cost, descent.point, tolerance, 100 + 3 * first.length);
      if (!adjusted(descent.point)) {
        return;
      }
      descent.point = new Point(cost, descent.point.x());
    }
  }

  private boolean adjusted(Point point) {
    if (cost.tighten(point.x())) {
      return true;
    }
    if (Math.abs(point.value() - checkedAt) < DISTINCT || !cost.integrates()) {
      return false;
    }
    quadratureError = cost.quadratureError(point.x(), logLikelihood(point));
    if (quadratureError <= QUADRATURE_ERROR || cost.refinement() == FINEST) {
      checkedAt = point.value();
      return false;
    }
    cost.refine(cost.refinement() + 1);
    return true;
  }

  private Minimum confirm(Descent descent) {
    settle(descent, FINE);
    Minimum minimum = Minimum.from(cost, descent.point, !cost.design.likelihood.hasGradient());
    for (int round = 0; round < 8 && adjusted(minimum.point()); round++) {
      minimum =
          Minimum.from(
              cost, new Point(cost, minimum.point().x()), !cost.design.likelihood.hasGradient());
    }
    return minimum;
  }

  private void retry() {
    for (int i = 0; i < 3 && !best.converged(); i++) {
      restarted = true;
      challenge(Starts.shaken(first, 0.7, 20 + i), false);
    }
    for (int i = 0; i < 4 && isAtEdge(); i++) {
      if (!challenge(starts.released(best.point().x()), true)) {
        break;
      }
    }
  }

  private boolean isAtEdge() {
    return best.curvature().least() < best.flatness() || edges(best.point().x()) > 0;
  }

  private int edges(double[] point) {
    return new Edges(cost.design).count(point);
  }

  /**
   * Searches from another start, and returns whether it did clearly better. Of equal maxima, the
   * one with fewer reals at an edge shows a ridge for what it is.
   */
  private boolean challenge(double[] start, boolean preferInterior) {
    int refinement = cost.refinement();
    Descent other = explore(start);
    if (cost.refinement() != refinement || cost.isPenalised()) {
      best =
          confirm(
              new Descent(
                  new Point(cost, best.point().x()),
                  new QuasiNewton(best.curvature().safeInverse(best.point().gradient(), 0.1))));
    }
    if (!(other.point.value() < best.point().value() + 0.5)) {
      return false;
    }
    Minimum rival = confirm(other);
    double gain = best.point().value() - rival.point().value();
    boolean tie =
        Math.abs(gain) < 1e-5
            && rival.converged()
            && (!best.converged()
                || (preferInterior && edges(rival.point().x()) < edges(best.point().x())));
    if (gain > 1e-5 || tie) {
      best = rival;
    }
    restarted |= gain > DISTINCT;
    return gain > DISTINCT;
  }

  /**
   * Goes on from a point that something else has found to be better, or as good and further from
   * the edges, and returns whether the maximum moved.
   */
  public boolean resume(double[] point) {
    Minimum before = best;
    if (challenge(point, true)) {
      retry();
    }
    return !Arrays.equals(best.point().x(), before.point().x());
  }

  private void relabel() {
    double[][] reals = new double[cost.groups()][];
    boolean changed = false;
    for (int group = 0; group < reals.length; group++) {
      reals[group] =
          cost.group(group).at(cost.design.basis.beta(best.point().x())).values().clone();
      changed |= cost.group(group).kernel.relabel(reals[group]);
    }
    if (changed) {
      Map<CellTable, int[]> slots = new HashMap<>();
      Descent swapped =
          explore(
              starts.project(
                  (cells, cell) ->
                      reals[cells.group][
                          slots
                              .computeIfAbsent(
                                  cells, own -> cost.design.slots.get(own.group).of(own.parameter))[
                              cell]]));
      if (swapped.point.value() < best.point().value() + 0.5) {
        Minimum rival = confirm(swapped);
        best =
            rival.converged() && rival.point().value() < best.point().value() + 1e-5 ? rival : best;
      }
    }
  }

  private double logLikelihood(Point point) {
    return cost.isPenalised() ? cost.logLikelihood(point.x()) : -point.value();
  }

  public double logLikelihood() {
    return logLikelihood(best.point());
  }

  public Minimum minimum() {
    return best;
  }

  /** Returns an interior point at which the likelihood is finite. */
  public double[] start() {
    return first;
  }

  /** Returns whether the first search failed or was bettered. */
  public boolean restarted() {
    return restarted;
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!best.converged()) {
      warnings.add(
          Warning.of(
              "not-converged",
              "The search stopped before it reached a maximum, so do not rely on these numbers. Try"
                  + " a simpler model."));
    }
    if (worstStart > best.point().value() + 10 * DISTINCT && starts.count() > 1) {
      warnings.add(
          Warning.of(
              "local-maxima",
              String.format(
                  Locale.ROOT,
                  "Searches from different starts ended at different maxima, up to %.2f apart in -2"
                      + " log L. The best is reported; a better one may exist.",
                  2 * (worstStart - best.point().value()))));
    }
    if (quadratureError > 10 * QUADRATURE_ERROR) {
      warnings.add(
          Warning.of(
              "quadrature",
              String.format(
                  Locale.ROOT,
                  "A random effect is too wide to integrate accurately: -2 log L may be off by"
                      + " %.3f. Treat its standard deviation with suspicion.",
                  2 * quadratureError)));
    }
    return List.copyOf(warnings);
  }

  /** A search in progress, with the curvature that it has learnt. */
  private static final class Descent {
    final QuasiNewton steps;
    Point point;

    Descent(Point point, QuasiNewton steps) {
      this.point = point;
      this.steps = steps;
    }
  }
}
