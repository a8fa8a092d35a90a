package dev.resight.engine.evaluation;

import dev.resight.api.Link;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Pooled;
import dev.resight.engine.design.Real;
import dev.resight.engine.design.Slots;
import dev.resight.engine.design.Transform;
import dev.resight.spi.Reals;
import dev.resight.spi.blocks.Lanes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One group's reals for one thread: forward from the betas, a stratum at a time, and back from the
 * kernel's derivatives to the betas'.
 */
final class GroupReals implements Reals, Lanes {
  /** Below this, a product of two exponentials cannot overflow. */
  static final double TAME = 300;

  private static final double PUSH_BACK = 1e6;

  private final Slots slots;
  final Real[] reals;
  final Slope[] slopes;
  final double[] centre;
  final double[] features;
  final int width;
  private final double[] values;
  private final double[] gradient;

  /** The linear predictors of the mean animal. */
  private final double[] predictors;

  /** Their exponentials, of the sign that the run's link needs. */
  final double[] exponentials;

  private final double[] derivatives;
  private final double[] pushes;
  final double[] byPredictor;
  private final int[] bent;
  private final double[] shifts;
  private final Lanes lanes;
  boolean tame;
  private int selected = MEAN;

  GroupReals(Design design, int group, Pooled pooled) {
    slots = design.slots.get(group);
    reals = slots.reals.toArray(new Real[0]);
    slopes = new Slope[slots.runs.size()];
    Arrays.setAll(slopes, i -> new Slope(slots.runs.get(i)));
    centre = design.features.centre();
    features = pooled.features();
    width = centre.length - 1;
    values = new double[reals.length];
    gradient = new double[reals.length];
    predictors = new double[reals.length];
    exponentials = new double[reals.length];
    derivatives = new double[reals.length];
    pushes = new double[reals.length];
    byPredictor = new double[reals.length];
    shifts = new double[reals.length];
    bent =
        IntStream.range(0, reals.length)
            .filter(slot -> !reals[slot].isFixed() && reals[slot].transform.isBent())
            .toArray();
    lanes =
        slots.runs.stream().allMatch(run -> run.kind() == Slots.Kind.LOGIT)
            ? new LogitLanes(this)
            : Lanes.bySelecting(this);
  }

  /** Begins an evaluation, with the mean animal selected and every derivative zero. */
  void begin(double[] beta) {
    Arrays.fill(gradient, 0);
    Arrays.fill(byPredictor, 0);
    Arrays.fill(pushes, 0);
    tame = true;
    for (int slot = 0; slot < reals.length; slot++) {
      predictors[slot] = reals[slot].row.times(beta, centre);
      tame &= Math.abs(predictors[slot]) < TAME;
      if (reals[slot].isFixed()) {
        values[slot] = reals[slot].fixed;
      } else if (slot < slots.shared) {
        compute(slot, 0);
      }
    }
    normalise(false);
    for (Slope slope : slopes) {
      slope.begin(beta);
      for (int slot = slope.from; slot < slope.to; slot++) {
        exponentials[slot] =
            Math.exp(slope.kind == Slots.Kind.LOGIT ? -predictors[slot] : predictors[slot]);
      }
    }
    selected = MEAN;
    forward();
  }

  @Override
  public void select(int stratum) {
    if (stratum != selected && slopes.length > 0) {
      backward();
      selected = stratum;
      forward();
    }
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  @Override
  public void load(int first, int size, int[] read, double[][] loaded) {
    lanes.load(first, size, read, loaded);
  }

  @Override
  public void unload(int first, int size, int[] read, double[][] loaded, double[][] byLoaded) {
    lanes.unload(first, size, read, loaded, byLoaded);
  }

  private void compute(int slot, double shift) {
    Transform transform = reals[slot].transform;
    double predictor = predictors[slot] + shift;
    double value = transform.real(predictor);
    shifts[slot] = shift;
    values[slot] = value;
    derivatives[slot] =
        transform.link() == Link.LOGIT ? value * (1 - value) : transform.slope(predictor);
  }

  private void forward() {
    for (Slope slope : slopes) {
      double shift = selected == MEAN ? 0 : slope.shift(features, selected * width);
      if (slope.kind == Slots.Kind.OTHER || !tame || Math.abs(shift) > TAME) {
        for (int slot = slope.from; slot < slope.to; slot++) {
          compute(slot, shift);
        }
      } else if (slope.kind == Slots.Kind.LOGIT) {
        double own = Math.exp(-shift);
        for (int slot = slope.from; slot < slope.to; slot++) {
          values[slot] = 1 / (1 + own * exponentials[slot]);
        }
      } else {
        double own = Math.exp(shift);
        for (int slot = slope.from; slot < slope.to; slot++) {
          values[slot] = own * exponentials[slot];
        }
      }
    }
    normalise(true);
  }

  private void backward() {
    spread(true);
    for (Slope slope : slopes) {
      double byShift = 0;
      if (slope.kind == Slots.Kind.LOGIT) {
        for (int slot = slope.from; slot < slope.to; slot++) {
          double derivative = gradient[slot] * values[slot] * (1 - values[slot]);
          gradient[slot] = 0;
          byPredictor[slot] += derivative;
          byShift += derivative;
        }
      } else {
        for (int slot = slope.from; slot < slope.to; slot++) {
          byShift += take(slot, slope.kind == Slots.Kind.LOG ? values[slot] : derivatives[slot]);
        }
      }
      if (selected != MEAN) {
        slope.addDerivative(byShift, features, selected * width);
      }
    }
  }

  private double take(int slot, double derivative) {
    double taken = gradient[slot] * derivative + pushes[slot];
    gradient[slot] = 0;
    pushes[slot] = 0;
    byPredictor[slot] += taken;
    return taken;
  }

  /**
   * Turns the numerators of each multinomial-logit set into shares of what its fixed members leave.
   */
  private void normalise(boolean varying) {
    for (int i = 0; i < slots.sets.size(); i++) {
      int[] set = slots.sets.get(i);
      if (varies(set) == varying) {
        double sum = 1;
        for (int slot : set) {
          sum += reals[slot].isFixed() ? 0 : values[slot];
        }
        double share = free(set) / sum;
        for (int slot : set) {
          values[slot] *= reals[slot].isFixed() ? 1 : share;
          derivatives[slot] = values[slot];
        }
      }
    }
  }

  /** The reverse of {@link #normalise}: each member's gain is the others' loss. */
  private void spread(boolean varying) {
    for (int i = 0; i < slots.sets.size(); i++) {
      int[] set = slots.sets.get(i);
      if (varies(set) == varying) {
        double mean = 0;
        for (int slot : set) {
          mean += reals[slot].isFixed() ? 0 : gradient[slot] * values[slot];
        }
        for (int slot : set) {
          gradient[slot] -= mean == 0 ? 0 : mean / free(set);
        }
      }
    }
  }

  private boolean varies(int[] set) {
    for (int slot : set) {
      if (slot >= slots.shared) {
        return true;
      }
    }
    return false;
  }

  private double free(int[] set) {
    double free = 1;
    for (int slot : set) {
      free -= reals[slot].isFixed() ? reals[slot].fixed : 0;
    }
    return free;
  }

  /** Returns whether a real that varies has a link that can leave its range. */
  boolean hasBentSlope() {
    return bent.length > 0 && bent[bent.length - 1] >= slots.shared;
  }

  /**
   * Returns the cost in log-likelihood of predictors that have left their reals' range, and notes
   * its derivatives.
   */
  double pushBack(boolean varying) {
    double cost = 0;
    for (int slot : bent) {
      if ((slot >= slots.shared) == varying) {
        double excess = reals[slot].transform.excess(predictors[slot] + shifts[slot]);
        cost += PUSH_BACK * excess * excess / 2;
        pushes[slot] -= PUSH_BACK * excess / reals[slot].transform.scale();
      }
    }
    return cost;
  }

  /** Ends an evaluation, adding the derivatives by beta. */
  void end(double[] byBeta) {
    backward();
    spread(false);
    for (int slot = 0; slot < reals.length; slot++) {
      if (slot < slots.shared && !reals[slot].isFixed()) {
        take(slot, derivatives[slot]);
      }
      reals[slot].row.addTo(byBeta, byPredictor[slot], centre);
    }
    for (Slope slope : slopes) {
      slope.end(byBeta);
    }
  }
}
