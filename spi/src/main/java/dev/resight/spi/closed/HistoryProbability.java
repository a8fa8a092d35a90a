package dev.resight.spi.closed;

import dev.resight.optim.probability.NormalRule;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The probability of a history, averaged over mixture classes. With F the probability up to and
 * including the first capture, R that of the rest, and a the chance of correct identification, a
 * class gives F (a R + (1 - a) [caught only once]) (Pledger 2000; Lukacs and Burnham 2005).
 *
 * <p>It remembers the last run that it evaluated, which the other methods are about.
 */
final class HistoryProbability {
  /** Each order has about twice the nodes of the last, once negligible ones are left out. */
  private static final int[] ORDERS = {24, 64, 220, 880, 3500};

  private static final double LOG_HUGE = TrialProduct.SHIFT_BITS * Math.log(2);

  private final CaptureSlots slots;
  private final Trials trials;
  private final int classes;

  /** A product for each class, and then, with misidentification, one for each class's F alone. */
  private final TrialProduct[] parts;

  /** The only part, if there is only one. */
  private final @Nullable TrialProduct sole;

  private final double[] values;
  private final double[] weights;
  private final double[] scales;
  private int from;
  private int to;
  private int once;
  private int active;
  private boolean identifies;
  private int shifts;

  HistoryProbability(CaptureSlots slots, Trials trials, int refinement) {
    this.slots = slots;
    this.trials = trials;
    classes = slots.classes;
    parts = new TrialProduct[slots.identification == CaptureSlots.OFF ? classes : 2 * classes];
    if (slots.spread == CaptureSlots.OFF) {
      Arrays.setAll(parts, part -> new PlainProduct(trials.trials, slots.cells[part % classes]));
    } else {
      NormalRule rule = NormalRule.of(ORDERS[Math.min(refinement, ORDERS.length - 1)]);
      Arrays.setAll(
          parts,
          part ->
              new AveragedProduct(trials.trials, slots.cells[part % classes], slots.spread, rule));
    }
    sole = parts.length == 1 ? parts[0] : null;
    values = new double[parts.length];
    weights = new double[parts.length];
    scales = new double[parts.length];
  }

  /** Returns the probability of a record or an exposure, shifted as in {@link TrialProduct}. */
  double evaluate(int run, double[] real) {
    from = trials.start[run];
    to = trials.start[run + 1];
    if (sole == null) {
      return blend(run, real);
    }
    double value = sole.evaluate(from, to, real);
    shifts = sole.shifts;
    return value;
  }

  private double blend(int run, double[] real) {
    identifies = parts.length > classes && run < trials.once.length;
    once = identifies ? trials.once[run] : Trials.NONE;
    active = once == Trials.NONE ? classes : parts.length;
    int least = Integer.MAX_VALUE;
    for (int part = 0; part < active; part++) {
      weights[part] = share(part, real) * identity(part, real);
      if (weights[part] < 0) {
        return 0;
      }
      values[part] = parts[part].evaluate(from, part < classes ? to : once, real);
      if (weights[part] * values[part] > 0) {
        least = Math.min(least, parts[part].shifts);
      }
    }
    shifts = least == Integer.MAX_VALUE ? 0 : least;
    double sum = 0;
    for (int part = 0; part < active; part++) {
      // Only a part that adds nothing can have fewer shifts; the cap keeps its derivatives finite.
      int gap = Math.min(1, shifts - parts[part].shifts);
      scales[part] = gap == 0 ? 1 : Math.scalb(1.0, gap * TrialProduct.SHIFT_BITS);
      sum += weights[part] * values[part] * scales[part];
    }
    return sum;
  }

  private double share(int part, double[] real) {
    return slots.share(part < classes ? part : part - classes, real);
  }

  private double identity(int part, double[] real) {
    if (!identifies) {
      return 1;
    }
    return part < classes ? real[slots.identification] : 1 - real[slots.identification];
  }

  /** Returns the logarithm of a shifted value's true size. */
  double log(double value) {
    return Math.log(value) - shifts * LOG_HUGE;
  }

  /** Returns a shifted value's true size. */
  double unshift(double value) {
    return shifts == 0 ? value : Math.scalb(value, -shifts * TrialProduct.SHIFT_BITS);
  }

  /** Returns the chance of any capture in an exposure, from the shifted chance of none. */
  double complement(double missed, double[] real) {
    if (shifts > 0 || missed < 0.95) {
      return 1 - unshift(missed);
    }
    if (sole != null) {
      return sole.complement(from, to, real);
    }
    double sum = 0;
    for (int part = 0; part < classes; part++) {
      sum += weights[part] * (parts[part].shifts > 0 ? 1 : parts[part].complement(from, to, real));
    }
    return sum;
  }

  /**
   * Adds a multiple of the derivatives of the shifted probability, at the latest in {@link #flush}.
   */
  void differentiate(double weight, double[] real, double[] gradient) {
    if (sole != null) {
      sole.differentiate(from, to, weight, gradient);
    } else {
      differentiateBlend(weight, real, gradient);
    }
  }

  private void differentiateBlend(double weight, double[] real, double[] gradient) {
    for (int part = 0; part < active; part++) {
      double scaled = weight * scales[part];
      parts[part].differentiate(from, part < classes ? to : once, scaled * weights[part], gradient);
      double term = scaled * values[part];
      if (identifies) {
        gradient[slots.identification] += (part < classes ? term : -term) * share(part, real);
      }
      int latent = part < classes ? part : part - classes;
      if (latent < classes - 1) {
        gradient[slots.shares[latent]] += term * identity(part, real);
      } else {
        for (int slot : slots.shares) {
          gradient[slot] -= term * identity(part, real);
        }
      }
    }
  }

  void flush(double[] gradient) {
    for (TrialProduct part : parts) {
      part.flush(gradient);
    }
  }
}
