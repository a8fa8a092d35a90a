package dev.resight.model.closed;

import dev.resight.spi.Derived;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import dev.resight.spi.closed.CaptureKernel;
import dev.resight.spi.closed.Redraw;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One group's log L = ln Gamma(f0 + M + 1) - ln Gamma(f0 + 1) + f0 ln(1 - p*) + sum of n ln P(h),
 * with M animals caught and p* the chance of being caught at all (Otis et al. 1978).
 */
final class ClosedKernel extends CaptureKernel {
  private final int records;
  private final int uncaughtSlot;
  private final boolean uncaughtFixed;
  private final double marked;

  ClosedKernel(ClosedLikelihood likelihood, Sample sample) {
    super(likelihood, sample);
    records = sample.records();
    uncaughtSlot = sample.slots(ClosedType.F0)[0];
    uncaughtFixed = !Double.isNaN(sample.fixed(uncaughtSlot));
    marked = likelihood.data().totals(sample.group()).animals();
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    double sum = records(from, to, 1, real, gradient);
    flush(gradient);
    return sum;
  }

  @Override
  public int countTerms() {
    return 1;
  }

  @Override
  public double counts(int from, int to, Reals reals) {
    if (from == to) {
      return 0;
    }
    double[] real = reals.values();
    double[] gradient = reals.gradient();
    double uncaught = real[uncaughtSlot];
    if (!(uncaught >= 0) || (uncaughtFixed && uncaught > 0 && missesNone(real))) {
      return Double.NEGATIVE_INFINITY;
    }
    double logMissed = logMissed(uncaught, real, gradient);
    flush(gradient);
    gradient[uncaughtSlot] += RisingFactorial.logSlope(uncaught + 1, marked) + logMissed;
    return RisingFactorial.log(uncaught + 1, marked) + uncaught * logMissed;
  }

  /** Gives N = alpha (M + f0) (Lukacs and Burnham 2005). */
  @Override
  public void derive(Reals reals, Derived derived) {
    double[] real = reals.values();
    derived.abundance(
        "N", Map.of(), identification(real) * (marked + real[uncaughtSlot]), known(), 0);
  }

  /** Draws the whole population again; the animals that were caught keep their dots. */
  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    double population = marked + reals.values()[uncaughtSlot];
    if (!(population < Redraw.MOST_ANIMALS)) {
      return false;
    }
    Redraw redraw = redraw(reals.values(), random, replicate);
    long left = Math.round(population);
    for (int record = 0; record < records; record++) {
      for (long animal = (long) animals(record, record + 1); animal > 0; animal--, left--) {
        redraw.animal(record);
      }
    }
    for (; left > 0; left--) {
      redraw.animal(-1);
    }
    return true;
  }
}
