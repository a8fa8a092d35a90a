package dev.resight.family.logitnormal;

import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A group's marked animals, one by one, with their fitted chances: the cast of a parametric
 * bootstrap.
 */
public final class FittedMarks {
  private final Resightings data;
  private final Sample sample;
  private final int[] records;
  private final Chances[] byRecord;
  private final Chances mean;

  /** Lists the animals in the order in which they first appear. */
  public FittedMarks(MarkedAnimals animals) {
    Tape tape = animals.tape;
    data = animals.data;
    sample = tape.sample();
    double[] further = new double[data.sessions().occasions()];
    Arrays.setAll(
        further, i -> tape.value(Num.of(animals.adjustment(i)).over(animals.mean(i).not())));
    byRecord = new Chances[sample.records()];
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      tape.select(stratum);
      Arrays.fill(
          byRecord, sample.start(stratum), sample.start(stratum + 1), Chances.of(animals, further));
    }
    tape.select(Reals.MEAN);
    mean = Chances.of(animals, further);
    records =
        IntStream.range(0, sample.records())
            .boxed()
            .sorted(
                Comparator.comparingLong(
                    record ->
                        sample.history(record).chars().takeWhile(entry -> entry == '.').count()))
            .flatMapToInt(
                record -> IntStream.generate(() -> record).limit((long) sample.frequency(record)))
            .toArray();
  }

  /** Returns the animals that were present on an occasion; for batch marks, the first so many. */
  public int[] present(int occasion) {
    return records.length == 0
        ? IntStream.range(0, (int) data.marks(sample.group()).present(occasion)).toArray()
        : IntStream.range(0, records.length)
            .filter(animal -> sample.history(records[animal]).charAt(occasion) != '.')
            .toArray();
  }

  /** Returns a marked animal's chances. Past the last animal, the list begins again. */
  public Chances chances(int animal) {
    return records.length == 0 ? mean : byRecord[records[animal % records.length]];
  }

  /**
   * Returns the chances of one of some animals, taken at random, for an unmarked animal to have.
   */
  public Chances anyOf(int[] animals, RandomGenerator random) {
    return animals.length == 0
        ? mean
        : chances(animals[(int) (random.nextDouble() * animals.length)]);
  }

  /** Gives a survey's marks to a replicate, in the form of the data and with their gaps. */
  public void write(Survey survey, boolean closed, Replicate replicate) {
    Marks marks = data.marks(sample.group());
    survey.writeMarks(
        replicate,
        marks.isBatch(),
        closed,
        animal -> records.length == 0 ? -1 : records[animal % records.length],
        i -> !Double.isNaN(marks.seen(i)));
    if (!marks.isBatch() && data.study().counts(Resightings.MARKS, sample.group()).isPresent()) {
      replicate.counts(Resightings.MARKS, survey.present(closed));
    }
  }
}
