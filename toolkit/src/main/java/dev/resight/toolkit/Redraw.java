package dev.resight.toolkit;

import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a group's data again from its model. Animals are lost on capture as often as the study's
 * were on that occasion. A method that returns false could not draw: the estimates are too extreme,
 * or the model's probabilities do not sum to 1.
 */
public final class Redraw {
  /** More animals than this are not drawn; such an estimate is of no use anyway. */
  static final double MOST_ANIMALS = 2e7;

  private final Tape tape;
  private final Model model;
  private final boolean hasAlphabet;
  private final RandomGenerator random;
  private final Replicate replicate;
  private final HistorySampler sampler;
  private double @Nullable [] lossRates;

  Redraw(Tape tape, Model model, boolean hasAlphabet, RandomGenerator random, Replicate replicate) {
    this.tape = tape;
    this.model = model;
    this.hasAlphabet = hasAlphabet;
    this.random = random;
    this.replicate = replicate;
    sampler = new HistorySampler(tape, model, random);
  }

  /** Returns the source of random numbers, for data that a model draws itself. */
  public RandomGenerator random() {
    return random;
  }

  /** Returns what takes such data. */
  public Replicate replicate() {
    return replicate;
  }

  /** Rounds a number of animals up or down at random, so as to keep its mean. */
  public long round(double animals) {
    long whole = (long) animals;
    return whole + (animals > whole && random.nextDouble() < animals - whole ? 1 : 0);
  }

  /**
   * Draws each of the study's animals again, with its design and covariates, given that it is
   * recorded.
   */
  public boolean sameAnimals() {
    return eachAnimal(true);
  }

  /**
   * Draws a whole population, and keeps the animals that are detected: those of the study, with
   * their designs and covariates, and the mean animals of one design that it missed.
   */
  public boolean population(History design, double missed) {
    if (!(missed < MOST_ANIMALS && eachAnimal(false))) {
      return false;
    }
    tape.select(Reals.MEAN);
    return draw(design, round(missed), false, (history, number) -> add(history, number, -1));
  }

  void loseAt(double rate, int occasions) {
    lossRates = new double[occasions];
    Arrays.fill(lossRates, rate);
  }

  boolean eachAnimal(boolean detected) {
    Sample sample = tape.sample();
    for (int stratum = 0; hasAlphabet && stratum < sample.strata(); stratum++) {
      tape.select(stratum);
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        History history = tape.history(record);
        History design = model.design(history);
        int like = record;
        double animals = Math.abs(sample.frequency(record));
        if (history.isLost() && !design.isOpen(history.last())) {
          replicate.animal(history.text(), -animals, record);
        } else if (!(animals < MOST_ANIMALS
            && draw(
                design, round(animals), detected, (drawn, number) -> add(drawn, number, like)))) {
          return false;
        }
      }
    }
    return hasAlphabet;
  }

  /**
   * Draws the open occasions of some animals, for the stratum that the tape has selected, and gives
   * each distinct history with their number.
   *
   * @param detected whether to draw them given that they are detected at all
   */
  public boolean draw(
      History design, long animals, boolean detected, ObjLongConsumer<History> drawn) {
    return animals == 0 || sampler.draw(design, animals, detected, drawn);
  }

  /**
   * Adds animals to the data, unless they would not be recorded. Some may be lost on one of their
   * captures.
   *
   * @param like the pooled record whose covariates they have; negative for none
   */
  public void add(History history, long animals, int like) {
    double[] rates = lossRates(history.occasions());
    long left = animals;
    for (int t = 0; t <= history.last(); t++) {
      if (rates[t] > 0 && history.seen(t) && model.design(history).isOpen(t)) {
        long lost = 0;
        for (long animal = 0; animal < left; animal++) {
          lost += random.nextDouble() < rates[t] ? 1 : 0;
        }
        left -= lost;
        if (lost > 0) {
          replicate.animal(history.openFrom(t + 1).blank().text(), (double) -lost, like);
        }
      }
    }
    if (left > 0 && Outcomes.isRecorded(history)) {
      replicate.animal(history.text(), (double) left, like);
    }
  }

  private double[] lossRates(int occasions) {
    if (lossRates == null) {
      Sample sample = tape.sample();
      double[] lost = new double[occasions];
      double[] caught = new double[occasions];
      boolean any = IntStream.range(0, sample.records()).anyMatch(i -> sample.frequency(i) < 0);
      for (int record = 0; any && record < sample.records(); record++) {
        History history = tape.history(record);
        History design = model.design(history);
        for (int t = 0; t <= history.last(); t++) {
          if (design.isOpen(t) && history.seen(t)) {
            caught[t] += Math.abs(sample.frequency(record));
            lost[t] += t == history.last() ? Math.max(0, -sample.frequency(record)) : 0;
          }
        }
      }
      Arrays.setAll(lost, t -> lost[t] == 0 ? 0 : lost[t] / caught[t]);
      lossRates = lost;
    }
    return lossRates;
  }
}
