package dev.resight.spi.blocks;

import dev.resight.spi.Reals;

/**
 * The reals of a run of strata side by side. Arrays are indexed as {@code slots} is, which holds
 * varying slots in rising order, and then by stratum from the first.
 */
public interface Lanes {
  /** The most strata in a run. */
  int WIDTH = 256;

  /** Writes the values of some slots. */
  void load(int first, int size, int[] slots, double[][] values);

  /** Takes the derivatives by values that were loaded, and leaves zeros. */
  void unload(int first, int size, int[] slots, double[][] values, double[][] gradient);

  /** Returns the reals' own lanes, if they have any, or else {@link #bySelecting}. */
  static Lanes of(Reals reals) {
    return reals instanceof Lanes lanes ? lanes : bySelecting(reals);
  }

  /** Returns lanes that select one stratum after another. */
  static Lanes bySelecting(Reals reals) {
    return new Lanes() {
      @Override
      public void load(int first, int size, int[] slots, double[][] values) {
        double[] real = reals.values();
        for (int lane = 0; lane < size; lane++) {
          reals.select(first + lane);
          for (int i = 0; i < slots.length; i++) {
            values[i][lane] = real[slots[i]];
          }
        }
      }

      @Override
      public void unload(int first, int size, int[] slots, double[][] values, double[][] gradient) {
        double[] byReal = reals.gradient();
        for (int lane = size - 1; lane >= 0; lane--) {
          reals.select(first + lane);
          for (int i = 0; i < slots.length; i++) {
            byReal[slots[i]] += gradient[i][lane];
            gradient[i][lane] = 0;
          }
        }
      }
    };
  }
}
