package dev.resight.spi.closed;

import dev.resight.spi.Kernel;
import dev.resight.spi.Multinomials;
import dev.resight.spi.Neighbours;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One group of a closed population. It gives the terms from which a plugin builds its likelihood:
 * those of the histories, and those in p*, the chance of being caught at all.
 */
public abstract class CaptureKernel implements Kernel {
  /** Stands for ln(1 - p*) where p* is 1, so that a search can find that no animal was missed. */
  private static final double LEAST_LOG = -700;

  private final CaptureLikelihood likelihood;
  private final Sample sample;
  private final CaptureTotals totals;
  private final CaptureSlots slots;
  private final Trials trials;
  private final HistoryProbability probability;
  private final double[] animals;

  /** Lays out a group's records. */
  protected CaptureKernel(CaptureLikelihood likelihood, Sample sample) {
    this.likelihood = likelihood;
    this.sample = sample;
    totals = likelihood.data().totals(sample.group());
    slots = new CaptureSlots(likelihood.parameters(), sample, totals.occasions());
    trials = new Trials(sample, totals);
    probability = new HistoryProbability(slots, trials, sample.refinement());
    animals = new double[sample.records()];
    Arrays.setAll(animals, record -> Math.abs(sample.frequency(record)));
  }

  /**
   * Returns the sum of n ln(P(h) / divisor) over some records, and adds the derivatives of n ln
   * P(h).
   */
  protected final double records(
      int from, int to, double divisor, double[] real, double[] gradient) {
    double sum = 0;
    for (int record = from; record < to; record++) {
      double value = probability.evaluate(record, real);
      if (!(value >= Double.MIN_NORMAL && divisor > 0)) {
        return Double.isNaN(value) ? value : Double.NEGATIVE_INFINITY;
      }
      probability.differentiate(animals[record] / value, real, gradient);
      sum += animals[record] * probability.log(value / divisor);
    }
    return sum;
  }

  /** Returns the end of the run of records, from one on and before {@code to}, that share p*. */
  protected final int sameExposure(int from, int to) {
    int end = from + 1;
    while (end < to && trials.exposure[end] == trials.exposure[from]) {
      end++;
    }
    return end;
  }

  /** Returns the animals in some records. */
  protected final double animals(int from, int to) {
    double sum = 0;
    for (int record = from; record < to; record++) {
      sum += animals[record];
    }
    return sum;
  }

  /** Returns a record's p*, over the occasions on which it was sampled. */
  protected final double caught(int record, double[] real) {
    return probability.complement(probability.evaluate(trials.exposure[record], real), real);
  }

  /** Returns a record's p*, and adds the derivatives of -count ln p*. */
  protected final double condition(int record, double count, double[] real, double[] gradient) {
    double caught = caught(record, real);
    if (caught > 0) {
      probability.differentiate(probability.unshift(count / caught), real, gradient);
    }
    return caught;
  }

  /**
   * Returns ln(1 - p*) over the group's occasions, and adds {@code count} times its derivatives.
   */
  protected final double logMissed(double count, double[] real, double[] gradient) {
    double missed = probability.evaluate(trials.groupExposure, real);
    if (missed < Double.MIN_NORMAL) {
      return LEAST_LOG;
    }
    double caught = probability.complement(missed, real);
    probability.differentiate(count / missed, real, gradient);
    return caught < 0.5 ? Math.log1p(-caught) : probability.log(missed);
  }

  /** Returns whether the reals leave no chance of missing an animal. */
  protected final boolean missesNone(double[] real) {
    return probability.evaluate(trials.groupExposure, real) == 0;
  }

  /** Adds the derivatives that the other methods put off. Call it before the reals change. */
  protected final void flush(double[] gradient) {
    probability.flush(gradient);
  }

  /** Returns the chance that a first capture is identified correctly. */
  protected final double identification(double[] real) {
    return slots.identification(real);
  }

  /** Returns the animals known to exist. With misidentification a single capture proves none. */
  protected final double known() {
    return slots.identification == CaptureSlots.OFF ? totals.animals() : totals.repeated();
  }

  @Override
  public final boolean integrates() {
    return slots.spread != CaptureSlots.OFF;
  }

  @Override
  public final void review(Reals reals, Review review) {
    reals.select(Reals.MEAN);
    String name = likelihood.parameters().capture().name();
    if (slots.classes > 1
        && Arrays.stream(slots.cells).allMatch(own -> Arrays.equals(own, slots.cells[0]))) {
      review.warn(
          "classes-alike",
          "The formulas give every mixture class the same "
              + name
              + ", so this is the model without a mixture. Add mixture to its formula, as in "
              + name
              + "(~time + mixture).");
    }
    FinalCapture.unconstrained(slots, sample, totals, reals.values(), review::isConfounded)
        .ifPresent(
            occasion ->
                review.abundanceNotIdentified(
                    "Nothing constrains "
                        + name
                        + " at time "
                        + likelihood.label(occasion)
                        + ", so any abundance from the number caught upward fits as well; tie it to"
                        + " other occasions or to "
                        + likelihood.parameters().recapture()
                        + "."));
    double studied = likelihood.effectiveSampleSize() / slots.occasions;
    if (UnseenClass.exists(slots, sample, totals, studied, reals.values())) {
      review.abundanceNotIdentified(
          "One mixture class has "
              + name
              + " so near 0 that none of it would have been caught, so the data cannot show that"
              + " its animals exist; use fewer classes, or leave "
              + likelihood.parameters().share()
              + " free.");
    }
  }

  @Override
  public final Optional<List<String>> alternatives(String history) {
    return Optional.of(
        Neighbours.of(history, 0, "01").stream().filter(other -> other.contains("1")).toList());
  }

  @Override
  public final boolean relabel(double[] real) {
    return ClassOrder.sort(slots, sample, real);
  }

  /** Gives a multinomial, conditional on capture, for each stratum and pattern of dots. */
  @Override
  public final boolean expect(Reals reals, Multinomials multinomials) {
    if (totals.hasLosses()) {
      return false;
    }
    double[] real = reals.values();
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      reals.select(stratum);
      Map<Integer, List<Integer>> byExposure =
          IntStream.range(sample.start(stratum), sample.start(stratum + 1))
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      record -> trials.exposure[record], TreeMap::new, Collectors.toList()));
      byExposure.forEach(
          (exposure, records) -> {
            multinomials.begin(PossibleHistories.count(slots, sample, trials.pattern(exposure)));
            double scale =
                records.stream().mapToDouble(record -> animals[record]).sum()
                    / caught(records.get(0), real);
            for (int record : records) {
              multinomials.add(
                  sample.history(record),
                  animals[record],
                  scale * probability.unshift(probability.evaluate(record, real)));
            }
          });
    }
    return true;
  }

  /**
   * Returns a source of new histories at these reals, which loses animals on capture as often as
   * the study did.
   */
  protected final Redraw redraw(double[] real, RandomGenerator random, Replicate replicate) {
    return new Redraw(
        slots.chances(real),
        trials,
        totals.hasLosses() ? totals.losses() / totals.captures() : 0,
        random,
        replicate);
  }
}
