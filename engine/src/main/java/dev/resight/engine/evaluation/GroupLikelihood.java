package dev.resight.engine.evaluation;

import dev.resight.engine.design.Design;
import dev.resight.engine.design.Pooled;
import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import org.jspecify.annotations.Nullable;

/** One group's kernel with its reals, for one thread. */
public final class GroupLikelihood {
  public final Kernel kernel;
  public final Sample sample;
  public final Pooled pooled;
  private final GroupReals reals;
  private final int[] starts;
  private final @Nullable BlockReals blocks;

  GroupLikelihood(Design design, int group, Pooled pooled, int refinement) {
    this.pooled = pooled;
    sample = design.sample(group, pooled, refinement);
    kernel = design.likelihood.kernel(sample);
    reals = new GroupReals(design, group, pooled);
    starts = pooled.starts();
    blocks = BlockReals.of(kernel, reals, design.slots.get(group), sample);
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
    double sum = 0;
    boolean pushed = limiter != null && reals.isBent();
    if (blocks != null) {
      sum = blocks.strata(from, to, this::stratum);
    } else {
      for (int stratum = from; stratum < to; stratum++) {
        sum += stratum(stratum) - (pushed ? reals.pushBack(true) : 0);
      }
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

  private double stratum(int stratum) {
    reals.select(stratum);
    return kernel.histories(starts[stratum], starts[stratum + 1], reals.values(), reals.gradient());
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
