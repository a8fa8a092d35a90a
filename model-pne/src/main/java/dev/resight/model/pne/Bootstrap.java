package dev.resight.model.pne;

import dev.resight.optim.probability.Variates;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Draws one group's data again, animal by animal. Each mark keeps its covariates, its cohort and
 * its dots. Captures between occasions are not part of the model, so where the marks are unknown an
 * unseen one is {@code -0}.
 */
final class Bootstrap {
  /** More animals, or a higher rate, than can be drawn; such estimates are not usable anyway. */
  private static final double MOST = 5e6;

  private final Design design;
  private final GroupData data;
  private final Marks marks;
  private final Totals totals;
  private final RandomGenerator random;
  private final int occasions;
  private final double[] unidentified;
  private final double[] present;

  Bootstrap(Design design, Marks marks, Totals totals, RandomGenerator random) {
    this.design = design;
    this.marks = marks;
    this.totals = totals;
    this.random = random;
    data = design.data;
    occasions = data.occasions();
    unidentified = new double[occasions];
    present = new double[occasions];
  }

  /** Gives new data, unless the estimates are too extreme to draw from. */
  boolean draw(Reals reals, Replicate replicate) {
    marks.gather(0, occasions, reals, false);
    for (int t = 0; t < occasions; t++) {
      if (!(marks.sums[t].animals < MOST
          && (Double.isNaN(data.unmarked[t]) || reals.values()[design.slots.unmarked[t]] < MOST))) {
        return false;
      }
    }
    double[] unmarked = unmarked(reals);
    Sample sample = design.sample;
    List<int[]> histories = new ArrayList<>();
    List<Integer> sources = new ArrayList<>();
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      reals.select(stratum);
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        for (long left = round(sample.frequency(record)); left > 0; left--) {
          int[] history = mark(design.history(record), reals.values());
          if (Entries.last(history) >= 0) {
            histories.add(history);
            sources.add(record);
          }
        }
      }
    }
    reals.select(Reals.MEAN);
    List<String> texts = Entries.format(histories);
    for (int i = 0; i < texts.size(); i++) {
      replicate.animal(texts.get(i), 1, sources.get(i));
    }
    for (int t = 0; t < occasions; t++) {
      if (Double.isNaN(data.unidentified[t])) {
        unidentified[t] = Double.NaN;
      } else if (design.slots.identification[t] < 0) {
        unidentified[t] = poisson(data.unidentified[t]);
      }
      present[t] = data.isKnown(t) ? present[t] : 0;
    }
    replicate.counts(GroupData.UNMARKED, unmarked);
    replicate.counts(GroupData.UNIDENTIFIED, unidentified);
    replicate.counts(GroupData.KNOWN, present);
    return true;
  }

  private int[] mark(int[] original, double[] real) {
    int[] history = original.clone();
    boolean inflated = design.variant.inflated;
    int first = Entries.start(original, inflated);
    if (first == occasions) {
      return history;
    }
    Slots slots = design.slots;
    State state =
        inflated
            ? State.draw(random, real[slots.newAlive[first]], 1 - real[slots.newPresent[first]])
            : State.PRESENT;
    double z = Variates.normal(random);
    for (int t = first, last = Entries.last(original); t <= last; t++) {
      if (t > first) {
        state = move(state, first, t - 1, real);
        z = design.variant.across ? z : Variates.normal(random);
      }
      if (original[t] == Entries.DOT) {
        continue;
      }
      int count = state == State.PRESENT ? sight(t, z, real) : 0;
      if (!inflated && t == first && !data.isKnown(t)) {
        // ztpne is conditional on this entry. The draws it rejects are the marks that nobody
        // identified.
        while (original[t] > 0 && count == 0) {
          z = Variates.normal(random);
          count = sight(t, z, real);
        }
        history[t] = original[t] > 0 ? count : Entries.PRESENT;
      } else {
        history[t] = count > 0 ? count : state.entry(data.isKnown(t));
      }
      present[t] += state == State.PRESENT ? 1 : 0;
      if (history[t] == Entries.DOT) {
        Arrays.fill(history, t, occasions, Entries.DOT);
        break;
      }
    }
    return history;
  }

  private State move(State state, int cohort, int interval, double[] real) {
    if (state == State.DEAD) {
      return state;
    }
    Slots slots = design.slots;
    int cell = design.occasions.triangleCell(cohort, interval);
    int absence =
        state == State.AWAY && slots.stayingAway[cell] >= 0
            ? slots.stayingAway[cell]
            : slots.leaving[cell];
    return State.draw(
        random,
        Math.pow(real[slots.survival[cell]], design.occasions.interval(interval)),
        real[absence]);
  }

  /** Draws a present mark's sightings, and returns those in which it was identified. */
  private int sight(int t, double z, double[] real) {
    Rate rate = design.rates[t];
    double mean = real[rate.alpha] * Math.exp(real[rate.sigma] * z);
    unidentified[t] += poisson(mean * (1 - rate.identified(real)));
    return poisson(mean * rate.identified(real));
  }

  /** Draws the sightings of U animals, each with the covariates of a mark that was present. */
  private double[] unmarked(Reals reals) {
    int rows = marks.strata.length;
    double[][] cumulative = new double[occasions][rows];
    double[][] alpha = new double[occasions][rows];
    double[][] sigma = new double[occasions][rows];
    double[] real = reals.values();
    for (int row = 0; row < rows; row++) {
      reals.select(marks.strata[row]);
      for (int t = 0; t < occasions; t++) {
        cumulative[t][row] = (row == 0 ? 0 : cumulative[t][row - 1]) + marks.weight(row, t, real);
        alpha[t][row] = real[design.slots.alpha[t]];
        sigma[t][row] = real[design.slots.sigma[t]];
      }
    }
    long[] animals = new long[occasions];
    Arrays.setAll(
        animals, t -> Double.isNaN(data.unmarked[t]) ? 0 : round(real[design.slots.unmarked[t]]));
    double[] seen = new double[occasions];
    Arrays.setAll(seen, t -> Double.isNaN(data.unmarked[t]) ? Double.NaN : 0);
    for (long animal = Arrays.stream(animals).max().orElse(0); animal > 0; animal--) {
      double z = Variates.normal(random);
      double rank = random.nextDouble();
      for (int t = 0; t < occasions; t++) {
        if (animal <= animals[t]) {
          int row = firstAbove(cumulative[t], rank * cumulative[t][rows - 1]);
          z = design.variant.across ? z : Variates.normal(random);
          seen[t] += poisson(alpha[t][row] * Math.exp(sigma[t][row] * z) + totals.adjustment(t));
        }
      }
    }
    return seen;
  }

  private static int firstAbove(double[] rising, double value) {
    int low = 0;
    int high = rising.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Rounds up or down at random, so as to keep the mean. */
  private long round(double animals) {
    return (long) Math.floor(animals + random.nextDouble());
  }

  private int poisson(double mean) {
    return Variates.poisson(random, Math.min(mean, MOST));
  }
}
