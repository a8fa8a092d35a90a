package dev.resight.model.huggins;

import dev.resight.spi.Derived;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import dev.resight.spi.closed.CaptureKernel;
import dev.resight.spi.closed.Redraw;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One group's log L = sum of ln(P(h) / p*), where p* is the animal's chance of being caught at all
 * (Huggins 1989).
 */
final class HugginsKernel extends CaptureKernel {
  private final Sample sample;

  HugginsKernel(HugginsLikelihood likelihood, Sample sample) {
    super(likelihood, sample);
    this.sample = sample;
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    double sum = 0;
    for (int record = from, end; record < to; record = end) {
      end = sameExposure(record, to);
      sum +=
          records(
              record, end, condition(record, animals(record, end), real, gradient), real, gradient);
    }
    flush(gradient);
    return sum;
  }

  /**
   * Gives the Horvitz-Thompson sum N = sum of alpha / p*. Were the parameters known, its variance
   * would be the sum of alpha^2 (1 - p*) / p*^2.
   */
  @Override
  public void derive(Reals reals, Derived derived) {
    double[] real = reals.values();
    double abundance = 0;
    double variance = 0;
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      reals.select(stratum);
      int to = sample.start(stratum + 1);
      for (int record = sample.start(stratum), end; record < to; record = end) {
        end = sameExposure(record, to);
        double caught = caught(record, real);
        double each = identification(real) / caught;
        abundance += animals(record, end) * each;
        variance += animals(record, end) * each * each * (1 - caught);
      }
    }
    // A sum over no animals is no estimate.
    if (sample.records() > 0) {
      derived.abundance("N", Map.of(), abundance, known(), variance);
    }
  }

  /** Draws each animal again until it is caught, as the likelihood is conditional on that. */
  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    double draws = 0;
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      reals.select(stratum);
      Redraw redraw = redraw(reals.values(), random, replicate);
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        long left = Math.round(animals(record, record + 1));
        draws += left / caught(record, reals.values());
        if (!(draws < Redraw.MOST_ANIMALS)) {
          return false;
        }
        while (left > 0) {
          left -= redraw.animal(record) ? 1 : 0;
        }
      }
    }
    return true;
  }
}
