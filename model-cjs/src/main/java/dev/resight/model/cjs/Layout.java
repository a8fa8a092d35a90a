package dev.resight.model.cjs;

import dev.resight.api.Range;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.function.Function;

/**
 * Where one group's real parameters are in the array of slots. Interval t ends at occasion t + 1.
 */
final class Layout {
  /** Stands for a standard deviation that is off, or a recapture that was not tried. */
  static final int NONE = -1;

  final Occasions occasions;
  final int intervals;
  final int classes;
  final int[] survival;
  final int[] recapture;
  final int[] shares;
  final int sigmaPhi;
  final int sigmaP;

  Layout(Occasions occasions, Function<Parameter, int[]> slots) {
    this.occasions = occasions;
    intervals = occasions.count() - 1;
    survival = slots.apply(Parameters.PHI);
    recapture = slots.apply(Parameters.P);
    shares = slots.apply(Parameters.PI);
    classes = shares.length + 1;
    sigmaPhi = only(slots.apply(Parameters.SIGMA_PHI));
    sigmaP = only(slots.apply(Parameters.SIGMA_P));
  }

  /** Returns a sample's layout, in which a standard deviation fixed at 0 is off. */
  static Layout of(Occasions occasions, Sample sample) {
    return new Layout(
        occasions,
        parameter ->
            parameter.range() == Range.POSITIVE && sample.isOffOr(parameter, 0)
                ? new int[0]
                : sample.slots(parameter));
  }

  private static int only(int[] slots) {
    return slots.length == 0 ? NONE : slots[0];
  }

  int phi(int mixture, int cohort, int interval) {
    return survival[cell(mixture, cohort, interval)];
  }

  int p(int mixture, int cohort, int interval) {
    return recapture[cell(mixture, cohort, interval)];
  }

  /**
   * Returns a class's share; the last has what the others leave, which may be less than nothing.
   */
  double share(int mixture, double[] real) {
    if (mixture < shares.length) {
      return real[shares[mixture]];
    }
    double rest = 1;
    for (int slot : shares) {
      rest -= real[slot];
    }
    return rest < 0 && rest > -1e-14 ? 0 : rest;
  }

  boolean hasRandomEffects() {
    return sigmaPhi != NONE || sigmaP != NONE;
  }

  private int cell(int mixture, int cohort, int interval) {
    return mixture * occasions.triangleSize() + occasions.triangleCell(cohort, interval);
  }
}
