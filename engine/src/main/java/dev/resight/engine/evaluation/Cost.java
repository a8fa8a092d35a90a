package dev.resight.engine.evaluation;

import dev.resight.engine.design.Basis;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Pooled;
import dev.resight.engine.design.Real;
import dev.resight.engine.work.Workers;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Objective;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Minus the log-likelihood as a function of the search's coordinates, with the penalties that keep
 * it within its limits. One thread calls it at a time. A large study is cut into pieces that depend
 * on the data alone and are summed in order, so the result is the same on any number of threads.
 */
public final class Cost implements Objective {

  /** A quadrature is fine enough once a finer one changes the log-likelihood by less than this. */
  private static final double QUADRATURE_ERROR = 2e-4;

  private static final int FINEST = 4;

  /** Each piece holds a whole Hessian, so a wider one is left to differences. */
  private static final int MOST_EXACT = 400;

  public final Design design;
  private final Workers workers;
  private final List<List<Span>> pieces;
  private final Limiter limiter;
  private @Nullable GroupLikelihood[][] lanes;
  private int refinement;
  private long passes;
  private double quadratureError;

  public Cost(Design design, Workers workers) {
    this(design, workers, 0, null);
  }

  private Cost(Design design, Workers workers, int refinement, @Nullable Limiter from) {
    this.design = design;
    this.workers = workers;
    this.refinement = refinement;
    pieces = Span.pieces(design.pooled);
    lanes = emptyLanes();
    double[][] multipliers = new double[groups()][];
    Arrays.setAll(
        multipliers,
        group ->
            from == null
                ? new double[group(group).kernel.limits().size()]
                : from.multipliers[group].clone());
    limiter = new Limiter(multipliers);
  }

  private @Nullable GroupLikelihood[][] emptyLanes() {
    return new GroupLikelihood[Math.min(workers.lanes(), pieces.size())][groups()];
  }

  /** Returns an equal one for another thread. */
  public Cost copy(Workers others) {
    return new Cost(design, others, refinement, limiter);
  }

  /** Returns an equal one with the same kernels and threads, to be used in turns with this one. */
  public Cost fork() {
    Cost fork = copy(workers);
    fork.lanes = lanes;
    return fork;
  }

  /** Returns whether a pass is long enough to keep several threads busy. */
  public boolean isLarge() {
    return pieces.size() == Span.MOST_PIECES;
  }

  public int groups() {
    return design.pooled.size();
  }

  /** Returns a group's kernel for the calling thread. */
  public GroupLikelihood group(int group) {
    workers.checkCancelled();
    return group(group, 0);
  }

  /** Returns a kernel for histories that a group might have had; see {@link Pooled#imagined}. */
  public GroupLikelihood imagined(int group, String[] histories, int[] like) {
    return new GroupLikelihood(
        design, group, design.pooled.get(group).imagined(histories, like), refinement);
  }

  public void checkCancelled() {
    workers.checkCancelled();
  }

  private GroupLikelihood group(int group, int lane) {
    GroupLikelihood made = lanes[lane][group];
    if (made == null) {
      made = new GroupLikelihood(design, group, design.pooled.get(group), refinement);
      lanes[lane][group] = made;
    }
    return made;
  }

  @Override
  public double value(double[] point, double[] gradient) {
    return exact((beta, byBeta) -> pass(beta, limiter, byBeta)).value(point, gradient);
  }

  @Override
  public Optional<double[][]> hessian(double[] point) {
    if (point.length > MOST_EXACT
        || isPenalised()
        || !IntStream.range(0, groups()).allMatch(group -> group(group).mayGiveCurvature())) {
      return Optional.empty();
    }
    double[] beta = design.basis.beta(point);
    double[][][] parts = new double[pieces.size()][point.length][point.length];
    AtomicBoolean declined = new AtomicBoolean();
    inLanes(
        pieces.size(),
        (piece, lane) -> {
          for (Span span : pieces.get(piece)) {
            if (!declined.get()
                && !group(span.group(), lane)
                    .curvature(beta, span.from(), span.to(), design.basis, parts[piece])) {
              declined.set(true);
            }
          }
        });
    double[][] hessian = new double[point.length][point.length];
    for (double[][] part : parts) {
      Arrays.setAll(hessian, k -> Vectors.plus(hessian[k], -1, part[k]));
    }
    boolean given =
        !declined.get()
            && Arrays.stream(hessian).allMatch(row -> Double.isFinite(Vectors.norm(row)));
    passes += given ? 1 : 0;
    return given ? Optional.of(hessian) : Optional.empty();
  }

  /** Returns the log-likelihood itself, with no penalty. */
  public double logLikelihood(double[] point) {
    return pass(design.basis.beta(point), null, new double[design.basis.width()]);
  }

  /** Returns the cost of one pooled record or count term; see {@link GroupLikelihood#items}. */
  public Objective item(int group, int item) {
    return item(group, item, 0);
  }

  /** The same, for a task of {@link #inLanes}. */
  public Objective item(int group, int item, int lane) {
    return exact(
        (beta, byBeta) -> {
          workers.checkCancelled();
          return group(group, lane).item(beta, item, byBeta);
        });
  }

  /**
   * Negates a function of the betas and makes it one of the coordinates, by differences if the
   * kernels give no gradient.
   */
  private Objective exact(Objective ofBeta) {
    Basis basis = design.basis;
    if (!design.likelihood.hasGradient()) {
      return Differences.withGradient(
          point -> -ofBeta.value(basis.beta(point), new double[basis.width()]));
    }
    return (point, gradient) -> {
      double[] byBeta = new double[basis.width()];
      double value = ofBeta.value(basis.beta(point), byBeta);
      double[] byPoint = basis.gradient(byBeta);
      for (int k = 0; k < gradient.length; k++) {
        gradient[k] = -byPoint[k];
      }
      return -value;
    };
  }

  private double pass(double[] beta, @Nullable Limiter penalties, double[] byBeta) {
    passes++;
    double[] sums = new double[pieces.size()];
    double[][] gradients = new double[pieces.size()][];
    inLanes(
        pieces.size(),
        (piece, lane) -> {
          gradients[piece] = new double[beta.length];
          for (Span span : pieces.get(piece)) {
            sums[piece] +=
                group(span.group(), lane)
                    .strata(beta, span.from(), span.to(), penalties, gradients[piece]);
          }
        });
    double sum = 0;
    for (int piece = 0; piece < sums.length; piece++) {
      sum += sums[piece];
      Vectors.add(byBeta, 1, gradients[piece]);
    }
    return sum;
  }

  /**
   * Runs tasks, each always in the same lane, so that whatever a kernel works out for its records
   * is worked out once.
   */
  public void inLanes(int count, Workers.Task task) {
    int used = lanes.length;
    workers.run(
        used,
        (lane, thread) -> {
          for (int i = 0; i < count; i++) {
            // Dealt back and forth, since the pieces' costs tend to rise or fall steadily.
            if ((i / used % 2 == 0 ? i % used : used - 1 - i % used) == lane) {
              workers.checkCancelled();
              task.run(i, lane);
            }
          }
        });
  }

  public long passes() {
    return passes;
  }

  /** Returns whether any kernel uses quadrature. */
  public boolean integrates() {
    for (int group = 0; group < groups(); group++) {
      if (group(group).kernel.integrates()) {
        return true;
      }
    }
    return false;
  }

  public int refinement() {
    return refinement;
  }

  /** Takes kernels with a finer quadrature if a point needs one, and returns whether it did. */
  public boolean refineFor(double[] point, double logLikelihood) {
    passes++;
    quadratureError =
        Math.abs(
            new Cost(design, workers, refinement + 1, limiter).logLikelihood(point)
                - logLikelihood);
    if (quadratureError <= QUADRATURE_ERROR || refinement == FINEST) {
      return false;
    }
    refinement++;
    lanes = emptyLanes();
    return true;
  }

  /** Returns how much the next finer quadrature changed the log-likelihood when last asked. */
  public double quadratureError() {
    return quadratureError;
  }

  /** Returns whether {@link #value} may hold a penalty. */
  public boolean isPenalised() {
    for (double[] own : limiter.multipliers) {
      if (own.length > 0) {
        return true;
      }
    }
    for (Real real : design.layout.reals()) {
      if (real.transform.isBent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Presses harder on the limits that a minimum crosses, and returns whether it must be found
   * again.
   */
  public boolean tighten(double[] point) {
    boolean moved = false;
    for (int group = 0; group < groups(); group++) {
      for (int limit = 0; limit < limiter.multipliers[group].length; limit++) {
        moved |=
            limiter.update(
                group,
                limit,
                group(group)
                    .slack(design.basis.beta(point), limit, new double[design.basis.width()]));
      }
    }
    return moved;
  }

  /** Makes the cost infinite beyond the limits. */
  public void makeLimitsRigid() {
    limiter.rigid = true;
  }

  /**
   * Returns the limits that bind at a minimum, each described and with the gradient of its slack.
   */
  public Map<String, double[]> bindingLimits(double[] point) {
    Map<String, double[]> binding = new LinkedHashMap<>();
    for (int group = 0; group < groups(); group++) {
      for (int limit = 0; limit < limiter.multipliers[group].length; limit++) {
        if (limiter.multipliers[group][limit] > 1e-3) {
          double[] byBeta = new double[design.basis.width()];
          group(group).slack(design.basis.beta(point), limit, byBeta);
          binding.put(
              group(group).kernel.limits().get(limit)
                  + (groups() > 1 ? " in group " + design.study.groups().get(group).name() : ""),
              design.basis.gradient(byBeta));
        }
      }
    }
    return binding;
  }
}
