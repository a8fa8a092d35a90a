package dev.resight.optim.probability;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Random draws that depend on nothing but a generator's uniform stream, so that a seed gives the
 * same data on every Java.
 */
public final class Variates {
  private static final double PIECE = 30;

  private Variates() {}

  /** Returns a generator that depends only on a seed and the numbers of a stream. */
  public static RandomGenerator stream(long seed, long... numbers) {
    long state = new SplittableRandom(seed).nextLong();
    for (long number : numbers) {
      state = new SplittableRandom(state + number).nextLong();
    }
    return new SplittableRandom(state);
  }

  /** Draws true with a probability. */
  public static boolean bernoulli(RandomGenerator random, double probability) {
    return random.nextDouble() < probability;
  }

  /** Draws a standard normal, by Marsaglia's polar method. */
  public static double normal(RandomGenerator random) {
    while (true) {
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      double square = x * x + y * y;
      if (square < 1 && square > 0) {
        return x * Math.sqrt(-2 * Math.log(square) / square);
      }
    }
  }

  /** Draws a Poisson count, by inversion; a large mean is a sum of smaller ones. */
  public static int poisson(RandomGenerator random, double mean) {
    if (!(mean < 1e8)) {
      throw new IllegalArgumentException("A Poisson mean of " + mean + " is too large to draw.");
    }
    int total = 0;
    for (double left = mean; left > 0; left -= PIECE) {
      double piece = Math.min(left, PIECE);
      double term = Math.exp(-piece);
      int count = 0;
      for (double rest = random.nextDouble() - term; rest > 0 && term > 0; rest -= term) {
        term *= piece / ++count;
      }
      total += count;
    }
    return total;
  }
}
