package dev.resight.spi.closed;

/** The product of trials for animals with no random effect. */
final class PlainProduct extends TrialProduct {
  private final short[] trials;
  private final int[] slots;
  private final double[] before;
  private final double[] factors;

  PlainProduct(short[] trials, int[] slots) {
    this.trials = trials;
    this.slots = slots;
    before = new double[slots.length];
    factors = new double[slots.length];
  }

  @Override
  double evaluate(int from, int to, double[] real) {
    double product = 1;
    shifts = 0;
    for (int i = 0; i < to - from; i++) {
      int trial = trials[from + i];
      // Arithmetic, because a branch on the outcome would be mispredicted.
      double caught = trial & 1;
      double factor = (1 - caught) + (2 * caught - 1) * real[slots[trial >> 1]];
      factors[i] = factor;
      if (product < TINY && product > 0) {
        product *= HUGE;
        factors[i] *= HUGE;
        shifts++;
      }
      before[i] = product;
      product *= factor;
    }
    return product;
  }

  @Override
  double complement(int from, int to, double[] real) {
    double sum = 0;
    for (int i = 0; i < to - from; i++) {
      sum += before[i] * real[slots[trials[from + i] >> 1]];
    }
    return sum;
  }

  @Override
  void differentiate(int from, int to, double weight, double[] gradient) {
    double after = weight;
    for (int i = to - from - 1; i >= 0; i--) {
      int trial = trials[from + i];
      gradient[slots[trial >> 1]] += (2 * (trial & 1) - 1) * before[i] * after;
      after *= factors[i];
    }
  }
}
