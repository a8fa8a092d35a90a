package dev.resight.family.closed;

import dev.resight.spi.Cells;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Starting values for one group: capture probabilities from a rough abundance, and for
 * heterogeneity, which has local maxima, several ways of spreading them.
 */
public final class CaptureStarts {
  /**
   * The gap in logits between the lowest and the highest class, and the lowest one's weight against
   * each other's.
   */
  private static final double[][] MIXTURES = {
    {1.8, 1.5}, {3, 9}, {2.5, 0.25}, {0.8, 1}, {5, 40}, {1.8, 200}
  };

  private static final double[] SPREADS = {0.8, 2};

  private final CaptureTotals totals;
  private final int classes;
  private final int count;
  private final double abundance;

  /** Makes those for some captures. */
  public CaptureStarts(CaptureTotals totals, int classes, boolean randomEffect) {
    this.totals = totals;
    this.classes = classes;
    count = classes > 1 ? MIXTURES.length : randomEffect ? SPREADS.length : 1;
    abundance = roughAbundance(totals);
  }

  /** Returns Schnabel's estimate, with one more recapture so that it is finite. */
  private static double roughAbundance(CaptureTotals totals) {
    double marked = 0;
    double pairs = 0;
    double recaptures = 0;
    for (int t = 0; t < totals.occasions(); t++) {
      pairs += totals.captured(t) * marked;
      recaptures += totals.recaptured(t);
      marked += totals.captured(t) - totals.recaptured(t) - totals.lost(t);
    }
    // Without recaptures this is a removal study, of which marks say nothing.
    double estimate = recaptures == 0 ? 1.3 * totals.animals() : pairs / (recaptures + 1);
    return Math.max(estimate, 1.02 * totals.animals() + 1);
  }

  /** Returns cells with each start, given its values by cell. */
  public Cells add(Cells cells, IntFunction<IntToDoubleFunction> values) {
    Cells started = cells;
    for (int start = 0; start < count; start++) {
      started = started.withStart(values.apply(start));
    }
    return started;
  }

  /** Returns a start's chance of capture, for a class and an occasion. */
  public double capture(int start, int latent, int occasion) {
    double caught =
        totals.sampled(occasion)
            ? totals.captured(occasion)
            : totals.captures() / totals.occasions();
    double odds = (caught + 0.5) / (abundance - caught + 0.5) * Math.exp(shift(start, latent));
    return odds / (1 + odds);
  }

  private double shift(int start, int latent) {
    if (classes == 1) {
      return count == 1 ? 0 : -0.35 * spread(start) * spread(start);
    }
    double centre = (1 - share(start, 0)) * classes / (2.0 * (classes - 1));
    return MIXTURES[start][0] * (latent / (classes - 1.0) - centre) - 0.2;
  }

  /** Returns a start's share of a class. */
  public double share(int start, int latent) {
    if (classes == 1) {
      return 1;
    }
    double lowest = MIXTURES[start][1];
    return (latent == 0 ? lowest : 1) / (lowest + classes - 1);
  }

  double spread(int start) {
    return SPREADS[start % SPREADS.length];
  }

  /** Returns the number never caught that agrees with a start's probabilities. */
  public double uncaught(int start) {
    double missed = 0;
    for (int latent = 0; latent < classes; latent++) {
      double product = share(start, latent);
      for (int t = 0; t < totals.occasions(); t++) {
        product *= totals.sampled(t) ? 1 - capture(start, latent, t) : 1;
      }
      missed += product;
    }
    return Math.max(1, totals.animals() * missed / (1 - missed));
  }
}
