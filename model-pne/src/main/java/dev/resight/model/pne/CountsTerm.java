package dev.resight.model.pne;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The average, over one random effect z, of Poisson probabilities without their factorials, times
 * the passages that depend on z. For heterogeneity within occasions it holds one count; across
 * them, a whole history, which enters only through the occasions and sightings at each distinct
 * rate.
 */
final class CountsTerm extends Term implements Quadrature.Factor {
  /** What an animal's history holds at one rate. */
  static final class Exposure {
    final Rate rate;

    /** The occasions on which it was known to be present. */
    int occasions;

    double sightings;

    /** Whether a passage reads this rate. */
    boolean hidden;

    private int part;
    private double median;
    private double byMedian;
    private double bySigma;

    Exposure(Rate rate) {
      this.rate = rate;
    }
  }

  private final Quadrature quadrature;
  private final Exposure[] exposures;
  private final Exposure[] hidden;
  private final Passage[] passages;
  private final int[] sigmaSlots;

  /** One over each passage's greatest probability, which keeps their product from underflow. */
  private final double[] scales;

  CountsTerm(Quadrature quadrature, Collection<Exposure> exposures, List<Passage> passages) {
    this.quadrature = quadrature;
    this.exposures = exposures.toArray(new Exposure[0]);
    this.passages = passages.toArray(new Passage[0]);
    scales = new double[passages.size()];
    List<Exposure> read = new ArrayList<>();
    List<Integer> slots = new ArrayList<>();
    for (Exposure exposure : exposures) {
      if (!slots.contains(exposure.rate.sigma)) {
        slots.add(exposure.rate.sigma);
      }
      exposure.part = slots.indexOf(exposure.rate.sigma);
      if (exposure.hidden) {
        read.add(exposure);
      }
    }
    hidden = read.toArray(new Exposure[0]);
    sigmaSlots = new int[slots.size()];
    Arrays.setAll(sigmaSlots, slots::get);
  }

  @Override
  double evaluate(double[] real, double weight, double[] gradient) {
    for (int part = 0; part < sigmaSlots.length; part++) {
      quadrature.spread[part] = real[sigmaSlots[part]];
      quadrature.exposure[part] = 0;
    }
    double log = 0;
    double tilt = 0;
    for (Exposure exposure : exposures) {
      exposure.median = exposure.rate.median(real);
      exposure.byMedian = 0;
      exposure.bySigma = 0;
      exposure.rate.missed = 1;
      quadrature.exposure[exposure.part] += exposure.occasions * exposure.median;
      if (exposure.sightings > 0) {
        tilt += exposure.sightings * quadrature.spread[exposure.part];
        log += exposure.sightings * Math.log(exposure.median);
      }
    }
    for (int i = 0; i < passages.length; i++) {
      passages[i].load(real);
      scales[i] = 1 / passages[i].forward();
      log += Math.log(passages[i].chance);
    }
    if (!Double.isFinite(log)) {
      return Double.NEGATIVE_INFINITY;
    }
    log += quadrature.integrateParts(sigmaSlots.length, tilt, passages.length == 0 ? null : this);
    addGradient(real, weight, gradient);
    return log;
  }

  private void addGradient(double[] real, double weight, double[] gradient) {
    double scale = weight / quadrature.total;
    for (Exposure exposure : exposures) {
      double byMedian =
          (exposure.sightings > 0 ? exposure.sightings / exposure.median : 0)
              - exposure.occasions * quadrature.meanGrowth[exposure.part];
      double bySigma =
          exposure.sightings * quadrature.meanZ
              - exposure.occasions * exposure.median * quadrature.meanShift[exposure.part];
      exposure.rate.add(
          weight * byMedian + scale * exposure.byMedian,
          weight * bySigma + scale * exposure.bySigma * exposure.median,
          real,
          gradient);
    }
    for (Passage passage : passages) {
      passage.unload(scale, real, gradient);
    }
  }

  @Override
  public double weigh(double z, double[] growth, double density) {
    for (Exposure exposure : hidden) {
      exposure.rate.missed = Math.exp(-exposure.median * growth[exposure.part]);
      exposure.rate.byMissed = 0;
    }
    double weight = density;
    for (int i = 0; i < passages.length; i++) {
      weight *= passages[i].forward() * scales[i];
    }
    if (!(weight >= Double.MIN_NORMAL)) {
      return 0;
    }
    for (Passage passage : passages) {
      passage.backward(weight / passage.chance);
    }
    for (Exposure exposure : hidden) {
      double byMedian = -exposure.rate.byMissed * exposure.rate.missed * growth[exposure.part];
      exposure.byMedian += byMedian;
      exposure.bySigma += byMedian * z;
    }
    return weight;
  }
}
