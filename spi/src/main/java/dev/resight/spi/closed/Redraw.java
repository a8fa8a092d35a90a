package dev.resight.spi.closed;

import dev.resight.optim.probability.Variates;
import dev.resight.spi.Replicate;
import java.util.random.RandomGenerator;

/** Draws animals for a bootstrap replicate. */
public final class Redraw {
  /** The most animals that a replicate may have to draw. */
  public static final double MOST_ANIMALS = 2e7;

  private final Chances chances;
  private final Trials trials;
  private final double lossRate;
  private final RandomGenerator random;
  private final Replicate replicate;

  Redraw(
      Chances chances,
      Trials trials,
      double lossRate,
      RandomGenerator random,
      Replicate replicate) {
    this.chances = chances;
    this.trials = trials;
    this.lossRate = lossRate;
    this.random = random;
    this.replicate = replicate;
  }

  /**
   * Draws an animal, adds it to the replicate if it is caught, and returns whether it was.
   *
   * @param like the record whose dots and covariates it has; negative for the group's occasions
   */
  public boolean animal(int like) {
    char[] history =
        trials.pattern(like < 0 ? trials.groupExposure : trials.exposure[like]).toCharArray();
    if (!chances.draw(history, 0, random)) {
      return false;
    }
    boolean lost = false;
    for (int t = 0; t < history.length && lossRate > 0; t++) {
      if (history[t] == '1') {
        history[t] = lost ? '0' : '1';
        lost = lost || Variates.bernoulli(random, lossRate);
      }
    }
    replicate.animal(new String(history), lost ? -1 : 1, like);
    return true;
  }
}
