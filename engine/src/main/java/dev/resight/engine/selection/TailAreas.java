package dev.resight.engine.selection;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.optim.probability.Distributions;
import dev.resight.spi.Intervals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The interval whose ends leave the right weighted mean of the models' tail areas (Turek and
 * Fletcher 2012). Unlike one from the unconditional variance, it lies within the models' own
 * intervals.
 */
final class TailAreas {
  private static final int HALVINGS = 200;

  private final List<Double> weights = new ArrayList<>();

  /** For each model, the normal deviate of a value: negative below the estimate. */
  private final List<DoubleUnaryOperator> deviates = new ArrayList<>();

  private final double level;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  TailAreas(double level) {
    this.level = level;
  }

  /** Adds a model's estimate, with the profiles of its fit. One with no interval is a point. */
  void add(double weight, Estimate estimate, List<Curve> profiles) {
    double value = estimate.value().orElseThrow();
    Interval ends = estimate.interval().orElse(Interval.of(value, value, ""));
    lowest = Math.min(lowest, ends.lower());
    highest = Math.max(highest, ends.upper());
    weights.add(weight);
    if (!ends.method().equals("profile")) {
      DoubleUnaryOperator scale = scale(estimate);
      double error =
          (scale.applyAsDouble(ends.upper()) - scale.applyAsDouble(ends.lower()))
              / (2 * Intervals.z(level));
      deviates.add(
          x ->
              error > 0
                  ? (scale.applyAsDouble(x) - scale.applyAsDouble(value)) / error
                  : x < value ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
      return;
    }
    Map<Double, Double> rises = new HashMap<>();
    for (Curve curve : profiles) {
      if (curve.parameter().equals(estimate.parameter()) && curve.at().equals(estimate.at())) {
        IntStream.range(0, curve.x().length).forEach(i -> rises.put(curve.x()[i], curve.y()[i]));
      }
    }
    DoubleUnaryOperator below = profile(estimate, -1, ends.lower(), rises);
    DoubleUnaryOperator above = profile(estimate, 1, ends.upper(), rises);
    deviates.add(x -> x < value ? -below.applyAsDouble(value - x) : above.applyAsDouble(x - value));
  }

  /** Returns the scale on which an estimate's usual interval is symmetric. */
  private static DoubleUnaryOperator scale(Estimate estimate) {
    double least = estimate.value().orElseThrow() > estimate.minimum() ? estimate.minimum() : 0;
    return switch (estimate.range()) {
      case UNBOUNDED -> x -> x;
      case PROBABILITY -> x -> Math.log(x / (1 - x));
      default -> x -> Math.log(Math.max(0, x - least));
    };
  }

  /**
   * Returns the root of a profile's rise at a distance on one side: a power of the distance between
   * the points that are known. Beyond them the rise is taken as linear from a boundary, and
   * otherwise as quadratic; toward an unbounded end, as constant.
   */
  private DoubleUnaryOperator profile(
      Estimate estimate, int side, double end, Map<Double, Double> rises) {
    double value = estimate.value().orElseThrow();
    NavigableMap<Double, Double> known = new TreeMap<>();
    rises.forEach(
        (x, rise) -> {
          if (side * (x - value) > 0 && rise > 0) {
            known.put(side * (x - value), Math.sqrt(rise));
          }
        });
    boolean open =
        Double.isInfinite(end)
            || end == estimate.minimum()
            || (end == 1 && estimate.range() == Range.PROBABILITY);
    if (!open) {
      known.put(side * (end - value), Intervals.z(level));
    }
    double power = estimate.status() == Estimate.Status.BOUNDARY ? 0.5 : 1;
    return distance -> {
      if (open && distance >= side * (end - value)) {
        return Double.POSITIVE_INFINITY;
      }
      Map.Entry<Double, Double> near = known.floorEntry(distance);
      Map.Entry<Double, Double> far = known.higherEntry(distance);
      if (near == null) {
        return far == null ? 0 : far.getValue() * Math.pow(distance / far.getKey(), power);
      }
      double own =
          far == null
              ? (open ? 0 : power)
              : Math.log(far.getValue() / near.getValue()) / Math.log(far.getKey() / near.getKey());
      return near.getValue()
          * Math.pow(distance / near.getKey(), Double.isFinite(own) ? own : power);
    };
  }

  /** Returns whether an interval reaches beyond those of all the models. */
  boolean isOutreachedBy(Interval interval) {
    return interval.lower() < lowest || interval.upper() > highest;
  }

  Interval interval() {
    double tail = Distributions.normal(-Intervals.z(level));
    return Interval.of(quantile(tail), quantile(1 - tail), "tail-area");
  }

  private double quantile(double probability) {
    double low = lowest;
    double high = Math.min(highest, Float.MAX_VALUE);
    if (area(high) < probability) {
      return highest;
    }
    for (int i = 0; i < HALVINGS && area(lowest) < probability; i++) {
      double middle = (low + high) / 2;
      low = area(middle) < probability ? middle : low;
      high = low == middle ? high : middle;
    }
    return area(lowest) < probability ? high : lowest;
  }

  private double area(double x) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < weights.size(); i++) {
      sum += weights.get(i) * Distributions.normal(deviates.get(i).applyAsDouble(x));
      total += weights.get(i);
    }
    return sum / total;
  }
}
