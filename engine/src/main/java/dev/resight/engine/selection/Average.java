package dev.resight.engine.selection;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.spi.Intervals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The weighted mean of one quantity, with Burnham and Anderson's (2004) unconditional variance. */
final class Average {
  /**
   * Models with this little weight in all may lack an estimate, or be at a boundary, without
   * changing the average: they could move it by a thousandth of their departure.
   */
  static final double NEGLIGIBLE = 1e-3;

  private final List<Fit> fits;
  private final List<Estimate> parts;
  private final double[] weights;
  private final double level;

  /** Takes fits that have weights, and each one's estimate. */
  Average(List<Fit> fits, List<Estimate> parts) {
    this.fits = fits;
    this.parts = parts;
    level = fits.get(0).level();
    weights = new double[parts.size()];
    Arrays.setAll(
        weights, i -> parts.get(i).value().isPresent() ? fits.get(i).weight().orElse(0) : 0);
  }

  Estimate named(String parameter, Map<String, String> at) {
    Range range = parts.get(0).range();
    double minimum = parts.stream().mapToDouble(Estimate::minimum).min().orElse(0);
    Estimate.Builder average = Estimate.builder(parameter, range).at(at).minimum(minimum);
    double total = weightOf(part -> true);
    if (total < 1 - NEGLIGIBLE) {
      return average.status(Estimate.Status.NOT_ESTIMABLE).build();
    }
    if (parts.stream()
        .allMatch(
            part ->
                part.status() != Estimate.Status.ESTIMATED
                    && part.value().equals(parts.get(0).value()))) {
      return agreed(average);
    }
    double mean =
        IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * parts.get(i).value().orElse(0))
                .sum()
            / total;
    double variance = 0;
    DoubleStream.Builder loadings = DoubleStream.builder();
    for (int i = 0; i < weights.length; i++) {
      double root = Math.sqrt(weights[i] / total);
      double departure = parts.get(i).value().orElse(mean) - mean;
      variance +=
          root == 0 ? 0 : root * root * (Math.pow(error(parts.get(i)), 2) + departure * departure);
      Arrays.stream(Arrays.copyOf(parts.get(i).loadings(), fits.get(i).betas().size()))
          .forEach(loading -> loadings.add(root * loading));
      loadings.add(root * departure);
    }
    Optional<Interval> usual = Optional.empty();
    if (Double.isFinite(variance)) {
      average.standardError(Math.sqrt(variance)).loadings(loadings.build().toArray());
      usual = Intervals.of(range, mean, Math.sqrt(variance), mean > minimum ? minimum : 0, level);
    }
    boolean near = range == Range.PROBABILITY && isNearEdge(mean, Math.sqrt(variance));
    if (usual.isEmpty()
        || weightOf(this::restsOnBoundary) > NEGLIGIBLE
        || (near && tailAreas().isOutreachedBy(usual.get()))) {
      usual =
          weightOf(this::lacksInterval) > NEGLIGIBLE
              ? Optional.empty()
              : Optional.of(tailAreas().interval());
    }
    usual.ifPresent(average::interval);
    return average.value(mean).build();
  }

  /** Within a standard error of 0 or 1, the logit interval of a probability grows without bound. */
  static boolean isNearEdge(double probability, double standardError) {
    return Math.min(probability, 1 - probability) < standardError;
  }

  private double weightOf(IntPredicate chosen) {
    return IntStream.range(0, weights.length).filter(chosen).mapToDouble(i -> weights[i]).sum();
  }

  /** Returns whether an estimate is at a boundary, or has a profile interval beside one. */
  private boolean restsOnBoundary(int model) {
    Estimate part = parts.get(model);
    return part.interval().filter(ends -> ends.method().equals("profile")).isPresent()
        && (part.status() == Estimate.Status.BOUNDARY || fits.get(model).hasWarning("boundary"));
  }

  private boolean lacksInterval(int model) {
    return parts.get(model).interval().isEmpty()
        && parts.get(model).status() == Estimate.Status.BOUNDARY;
  }

  private TailAreas tailAreas() {
    TailAreas areas = new TailAreas(level);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > NEGLIGIBLE / weights.length) {
        areas.add(weights[i], parts.get(i), fits.get(i).profiles());
      }
    }
    return areas;
  }

  /** Every model has it fixed, or at the same boundary. */
  private Estimate agreed(Estimate.Builder average) {
    if (weightOf(this::restsOnBoundary) > 0 && weightOf(this::lacksInterval) <= NEGLIGIBLE) {
      average.interval(tailAreas().interval());
    }
    boolean fixed = parts.stream().allMatch(part -> part.status() == Estimate.Status.FIXED);
    return average
        .value(parts.get(0).value().orElseThrow())
        .status(fixed ? Estimate.Status.FIXED : Estimate.Status.BOUNDARY)
        .build();
  }

  /**
   * An estimate at a boundary has no standard error; the one that would give its interval stands
   * in.
   */
  private double error(Estimate estimate) {
    return estimate
        .standardError()
        .orElseGet(
            () ->
                estimate
                    .interval()
                    .map(ends -> (ends.upper() - ends.lower()) / Intervals.z(level))
                    .orElse(0.0));
  }
}
