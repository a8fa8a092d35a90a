package dev.resight.model.pne;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One move of the chain over present, away and dead, to an occasion on which the animal was not
 * identified. A new mark's first state is such a move from present, with survival w and a chance 1
 * - g of leaving.
 */
final class Step {
  final int survivalSlot;

  /** The slot of GammaDoublePrime or g; -1 if the animal is known to start away. */
  final int leavingSlot;

  /** The slot of GammaPrime; -1 if the animal is known to start present. */
  final int stayingSlot;

  /** The rate at which it escaped notice if present; null if the entry is not {@code -0}. */
  final @Nullable Rate rate;

  private final double length;
  private final boolean entry;

  double survival;
  double leaving;
  double staying;

  /** The chances of being present and away before the move, from the last forward run. */
  double present;

  double away;

  double bySurvival;
  double byLeaving;
  double byStaying;

  Step(
      int survivalSlot,
      int leavingSlot,
      int stayingSlot,
      double length,
      boolean entry,
      @Nullable Rate rate) {
    this.survivalSlot = survivalSlot;
    this.leavingSlot = leavingSlot;
    this.stayingSlot = stayingSlot;
    this.length = length;
    this.entry = entry;
    this.rate = rate;
  }

  void load(double[] real) {
    survival = length == 1 ? real[survivalSlot] : Math.pow(real[survivalSlot], length);
    leaving = leavingSlot < 0 ? 0 : entry ? 1 - real[leavingSlot] : real[leavingSlot];
    staying = stayingSlot < 0 ? 0 : real[stayingSlot];
    clear();
  }

  /** Adds the derivatives gathered since {@link #load}, scaled, and forgets them. */
  void unload(double scale, double[] real, double[] gradient) {
    double unit = real[survivalSlot];
    gradient[survivalSlot] +=
        scale * bySurvival * (length == 1 ? 1 : unit > 0 ? length * survival / unit : 0);
    if (leavingSlot >= 0) {
      gradient[leavingSlot] += scale * (entry ? -byLeaving : byLeaving);
    }
    if (stayingSlot >= 0) {
      gradient[stayingSlot] += scale * byStaying;
    }
    clear();
  }

  private void clear() {
    bySurvival = 0;
    byLeaving = 0;
    byStaying = 0;
  }

  /** Returns what tells it from other steps. */
  List<Number> key() {
    return List.of(
        survivalSlot, leavingSlot, stayingSlot, length, entry ? 1 : 0, rate == null ? -1 : rate.id);
  }
}
