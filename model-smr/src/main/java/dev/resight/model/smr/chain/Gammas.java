package dev.resight.model.smr.chain;

import dev.resight.optim.probability.Variates;
import java.util.random.RandomGenerator;

/**
 * Gamma variates, by the method of Marsaglia and Tsang (2000), ACM Transactions on Mathematical
 * Software 26:363-372.
 */
final class Gammas {
  private Gammas() {}

  /** Draws one with rate 1 and a shape of at least 1. */
  static double draw(RandomGenerator random, double shape) {
    double d = shape - 1.0 / 3;
    while (true) {
      double normal = Variates.normal(random);
      double root = 1 + normal / Math.sqrt(9 * d);
      double cube = root * root * root;
      if (root > 0
          && Math.log(random.nextDouble())
              < normal * normal / 2 + d * (1 - cube + Math.log(cube))) {
        return d * cube;
      }
    }
  }
}
