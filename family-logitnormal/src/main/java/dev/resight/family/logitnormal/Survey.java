package dev.resight.family.logitnormal;

import dev.resight.optim.probability.Variates;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sessions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws one group's sightings, animal by animal, and keeps the counts. */
public final class Survey {
  /** What an animal is on an occasion. */
  public enum Status {
    /** It is off the study area. */
    AWAY,
    /** It is there, with no mark. */
    UNMARKED,
    /** It is there, with a mark. */
    MARKED
  }

  private final Sessions sessions;
  private final RandomGenerator random;
  private final List<char[]> histories = new ArrayList<>();
  private final double[] present;
  private final double[] identified;
  private final double[] unidentified;
  private final double[] unmarked;

  /** Begins with nothing seen. */
  public Survey(Sessions sessions, RandomGenerator random) {
    this.sessions = sessions;
    this.random = random;
    present = new double[sessions.occasions()];
    identified = new double[present.length];
    unidentified = new double[present.length];
    unmarked = new double[present.length];
  }

  /**
   * Draws one animal's session.
   *
   * @param animal its number, which joins its sessions into a history; not read if it is never
   *     marked
   * @param status asked once for each occasion, in order
   */
  public void watch(int animal, int session, Chances chances, IntFunction<Status> status) {
    double sigma = chances.sigma[session];
    double ratio =
        sigma == 0 ? 1 : Math.exp(Math.max(-300, Math.min(sigma * Variates.normal(random), 300)));
    for (int i = sessions.start(session); i < sessions.end(session); i++) {
      Status now = status.apply(i);
      if (now == Status.AWAY) {
        continue;
      }
      double p = chances.p[i];
      boolean sighted = Variates.bernoulli(random, p * ratio / (p * ratio + (1 - p)));
      boolean seen =
          sighted || (chances.further[i] > 0 && Variates.bernoulli(random, chances.further[i]));
      if (now == Status.UNMARKED) {
        unmarked[i] += seen ? 1 : 0;
      } else {
        boolean named = sighted && Variates.bernoulli(random, chances.r[i]);
        while (histories.size() <= animal) {
          histories.add(".".repeat(present.length).toCharArray());
        }
        histories.get(animal)[i] = named ? '1' : '0';
        present[i]++;
        identified[i] += named ? 1 : 0;
        unidentified[i] += seen && !named ? 1 : 0;
      }
    }
  }

  /** Returns the unmarked animals seen on each occasion. */
  public double[] unmarked() {
    return unmarked.clone();
  }

  /**
   * Gives the marks' data to a replicate: histories, each like the record {@code like} names, or
   * batch counts.
   */
  void writeMarks(
      Replicate replicate,
      boolean batch,
      boolean closed,
      IntUnaryOperator like,
      IntPredicate recorded) {
    double[] counts = new double[present.length];
    Arrays.setAll(
        counts, i -> recorded.test(i) ? unidentified[i] + (batch ? identified[i] : 0) : Double.NaN);
    replicate.counts(batch ? Resightings.MARKED_SEEN : Resightings.UNIDENTIFIED, counts);
    if (batch) {
      replicate.counts(Resightings.MARKS, present(closed));
    }
    for (int animal = 0; !batch && animal < histories.size(); animal++) {
      String history = new String(histories.get(animal));
      if (history.indexOf('0') >= 0 || history.indexOf('1') >= 0) {
        replicate.animal(history, 1, like.applyAsInt(animal));
      }
    }
  }

  /** Returns the marks present on each occasion, or in each session. */
  double[] present(boolean bySession) {
    return bySession
        ? IntStream.range(0, sessions.count())
            .mapToDouble(s -> present[sessions.start(s)])
            .toArray()
        : present.clone();
  }
}
