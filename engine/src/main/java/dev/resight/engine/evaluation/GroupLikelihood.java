package dev.resight.engine.evaluation;

import dev.resight.api.Range;
import dev.resight.engine.design.Basis;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Pooled;
import dev.resight.engine.design.Remainder;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import dev.resight.spi.blocks.BlockKernel;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One group's kernel with its reals, for one thread. */
public final class GroupLikelihood {
  public final Kernel kernel;
  public final Sample sample;
  public final Pooled pooled;
  private final GroupReals reals;
  private final int[] starts;
  private final List<Remainder> remainders;

  GroupLikelihood(Design design, int group, Pooled pooled, int refinement) {
    this.pooled = pooled;
    sample = design.sample(group, pooled, refinement);
    kernel = design.likelihood.kernel(sample);
    reals = new GroupReals(design, group, pooled);
    starts = pooled.starts();
    remainders = design.slots.get(group).remainders;
  }

  /** Sets the betas and prepares the kernel, for any of its methods. */
  public Reals at(double[] beta) {
    reals.begin(beta);
    kernel.prepare(reals.values());
    return reals;
  }

  /**
   * Returns the log-likelihood of a run of strata. The count terms and the limits go with the first
   * run.
   */
  double strata(double[] beta, int from, int to, @Nullable Limiter limiter, double[] byBeta) {
    at(beta);
    boolean pushed = limiter != null && reals.hasBentSlope();
    double sum = kernel instanceof BlockKernel blocks ? blocks.strata(from, to, reals) : 0;
    boolean singly = !(kernel instanceof BlockKernel);
    for (int stratum = from; stratum < to && (singly || pushed); stratum++) {
      reals.select(stratum);
      if (singly) {
        sum +=
            kernel.histories(
                starts[stratum], starts[stratum + 1], reals.values(), reals.gradient());
      }
      sum -= pushed ? reals.pushBack(true) : 0;
    }
    if (from == 0) {
      int terms = kernel.countTerms();
      if (terms > 0) {
        reals.select(Reals.MEAN);
        sum += kernel.counts(0, terms, reals);
      }
      if (limiter != null) {
        sum -= reals.pushBack(false) + limiter.cost(this, reals);
      }
    }
    return finish(sum, byBeta);
  }

  boolean mayGiveCurvature() {
    return kernel instanceof BlockKernel
        && kernel.countTerms() == 0
        && GroupCurvature.serves(reals, pooled);
  }

  /** Adds the Hessian of a run of strata, by coordinate, unless the kernel declines. */
  boolean curvature(double[] beta, int from, int to, Basis basis, double[][] hessian) {
    GroupCurvature curvature = new GroupCurvature(reals);
    boolean given = ((BlockKernel) kernel).curvature(from, to, at(beta), basis.size(), curvature);
    if (given) {
      curvature.addTo(hessian, basis);
    }
    return given;
  }

  /** Returns the log-likelihood of one pooled record, or of count term {@code item - records}. */
  public double item(double[] beta, int item, double[] byBeta) {
    at(beta);
    int term = item - sample.records();
    if (term >= 0) {
      return finish(kernel.counts(term, term + 1, reals), byBeta);
    }
    reals.select(pooled.stratumOf(item));
    return finish(kernel.histories(item, item + 1, reals.values(), reals.gradient()), byBeta);
  }

  /** Gives the remainders of the sets of cells, and then the kernel's derived quantities. */
  public void derive(double[] beta, Derived derived) {
    at(beta);
    for (Remainder remainder : remainders) {
      derived.quantity(
          remainder.name, Range.PROBABILITY, remainder.at, remainder.value(reals.values()));
    }
    kernel.derive(reals, derived);
  }

  /** Returns one of those quantities and adds its derivatives; absent if the kernel has none. */
  public OptionalDouble differentiate(double[] beta, int quantity, double[] byBeta) {
    at(beta);
    OptionalDouble value;
    if (quantity < remainders.size()) {
      remainders.get(quantity).slots.forEach(slot -> reals.gradient()[slot] -= 1);
      value = OptionalDouble.of(remainders.get(quantity).value(reals.values()));
    } else {
      value = kernel.differentiate(quantity - remainders.size(), reals);
    }
    reals.end(byBeta);
    return value;
  }

  /** Returns a limit's slack. */
  double slack(double[] beta, int limit, double[] byBeta) {
    at(beta);
    double slack = kernel.slack(limit, reals.values(), reals.gradient());
    reals.end(byBeta);
    return slack;
  }

  private double finish(double sum, double[] byBeta) {
    double total = sum + kernel.finish(reals.values(), reals.gradient());
    reals.end(byBeta);
    return total;
  }

  /** Returns the number of pooled records and count terms. */
  public int items() {
    return sample.records() + kernel.countTerms();
  }
}
