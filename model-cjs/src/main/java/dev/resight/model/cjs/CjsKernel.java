package dev.resight.model.cjs;

import dev.resight.optim.probability.Variates;
import dev.resight.spi.Kernel;
import dev.resight.spi.Multinomials;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import dev.resight.spi.blocks.BlockKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One group's kernel: it leaves the likelihood to the form that suits the model. */
final class CjsKernel implements BlockKernel {
  private final Sample sample;
  private final Layout layout;
  private final Records records;
  private final Kernel form;

  CjsKernel(Encounters encounters, Sample sample) {
    this.sample = sample;
    layout = Layout.of(encounters.occasions(), sample);
    records = new Records(sample);
    form =
        layout.classes > 1 || layout.hasRandomEffects()
            ? new LatentKernel(layout, records, sample)
            : new HomogeneousKernel(layout, records, sample);
  }

  @Override
  public void prepare(double[] real) {
    form.prepare(real);
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    return form.histories(from, to, real, gradient);
  }

  @Override
  public double finish(double[] real, double[] gradient) {
    return form.finish(real, gradient);
  }

  @Override
  public Optional<Block> block(int from, int to) {
    return form instanceof BlockKernel blocked ? blocked.block(from, to) : Optional.empty();
  }

  @Override
  public boolean integrates() {
    return layout.hasRandomEffects();
  }

  @Override
  public void review(Reals reals, Review review) {
    int size = layout.occasions.triangleSize();
    if (layout.classes > 1
        && Stream.of(layout.survival, layout.recapture)
            .allMatch(
                slots ->
                    IntStream.range(size, slots.length)
                        .allMatch(cell -> slots[cell] == slots[cell - size]))) {
      review.warn(
          "classes-alike",
          "The formulas give every mixture class the same Phi and p, so this is the model without a"
              + " mixture. Add mixture to one of them, as in p(~mixture).");
    }
  }

  @Override
  public boolean relabel(double[] real) {
    return ClassOrder.sort(layout, real, sample::fixed);
  }

  /**
   * Gives a multinomial for each cohort and pattern of dots. There is none where animals differ in
   * their covariates, or where some were lost on recapture, since the model has no chance of loss.
   */
  @Override
  public boolean expect(Reals reals, Multinomials multinomials) {
    if (sample.strata() > 1) {
      return false;
    }
    Map<String, List<Integer>> cohorts = new LinkedHashMap<>();
    for (int record = 0; record < sample.records(); record++) {
      History history = records.histories[record];
      boolean lost = records.frequencies[record] < 0 && history.last() < layout.intervals;
      if (lost && history.last() > history.first()) {
        return false;
      }
      if (!lost && history.first() < layout.intervals) {
        cohorts
            .computeIfAbsent(history.first() + " " + history.dots(), key -> new ArrayList<>())
            .add(record);
      }
    }
    if (!cohorts.isEmpty()) {
      reals.select(0);
    }
    for (List<Integer> cohort : cohorts.values()) {
      expect(cohort, reals.values(), multinomials);
    }
    return true;
  }

  private void expect(List<Integer> cohort, double[] real, Multinomials multinomials) {
    double[] unused = new double[real.length];
    double released = 0;
    // Records may differ only in dots before first capture, or in a loss on the last occasion.
    Map<String, double[]> outcomes = new LinkedHashMap<>();
    for (int record : cohort) {
      History history = records.histories[record];
      double animals = Math.abs(records.frequencies[record]);
      prepare(real);
      double logChance =
          (histories(record, record + 1, real, unused) + finish(real, unused)) / animals;
      String label = "0".repeat(history.first()) + history.text().substring(history.first());
      outcomes.computeIfAbsent(label, key -> new double[] {0, Math.exp(logChance)})[0] += animals;
      released += animals;
    }
    History any = records.histories[cohort.get(0)];
    double possible = 1;
    for (int t = any.first(); t < layout.intervals; t++) {
      possible *= any.sampled(t + 1) && canRecapture(any.first(), t) ? 2 : 1;
    }
    multinomials.begin(possible);
    for (Map.Entry<String, double[]> outcome : outcomes.entrySet()) {
      multinomials.add(outcome.getKey(), outcome.getValue()[0], released * outcome.getValue()[1]);
    }
  }

  private boolean canRecapture(int cohort, int interval) {
    return IntStream.range(0, layout.classes)
        .anyMatch(m -> sample.fixed(layout.p(m, cohort, interval)) != 0);
  }

  /**
   * Releases the same animals again, with their dots. A recaptured animal is lost with the chance
   * that the data show for the occasion.
   */
  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    Fates fates = new Fates(layout, lossRates());
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      reals.select(stratum);
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        History history = records.histories[record];
        double frequency = records.frequencies[record];
        int like = record;
        if (frequency < 0 && history.first() == history.last()) {
          replicate.animal(history.text(), frequency, like);
          continue;
        }
        double animals = Math.abs(frequency);
        long whole = (long) animals;
        if (animals > whole && Variates.bernoulli(random, animals - whole)) {
          whole++;
        }
        fates.release(
            history,
            whole,
            reals.values(),
            random,
            (text, number) -> replicate.animal(text, number, like));
      }
    }
    return true;
  }

  private double[] lossRates() {
    double[] lost = new double[layout.intervals + 1];
    double[] caught = new double[lost.length];
    for (int record = 0; record < sample.records(); record++) {
      History history = records.histories[record];
      double frequency = records.frequencies[record];
      for (int t = history.first() + 1; t <= history.last(); t++) {
        caught[t] += history.caught(t) ? Math.abs(frequency) : 0;
        lost[t] += t == history.last() ? Math.max(0, -frequency) : 0;
      }
    }
    Arrays.setAll(lost, t -> lost[t] == 0 ? 0 : lost[t] / caught[t]);
    return lost;
  }
}
