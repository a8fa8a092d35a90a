package dev.resight.spi.closed;

import dev.resight.optim.probability.Variates;
import java.util.random.RandomGenerator;

/** The process that makes an animal's history. */
final class Chances {
  private final double[][] cells;
  private final double[] shares;
  private final double identification;
  private final double spread;

  /**
   * Takes each class's probabilities in the order of {@link CaptureSlots}, and every class's share.
   */
  Chances(double[][] cells, double[] shares, double identification, double spread) {
    this.cells = cells;
    this.shares = shares;
    this.identification = identification;
    this.spread = spread;
  }

  /**
   * Writes an animal's captures into a history of zeros and dots, and returns whether there are
   * any.
   *
   * @param effect what its covariates add to its logits
   */
  boolean draw(char[] history, double effect, RandomGenerator random) {
    double[] own = cells[drawClass(random)];
    double scale = Math.exp(effect + (spread == 0 ? 0 : spread * Variates.normal(random)));
    boolean marked = false;
    for (int t = 0; t < history.length; t++) {
      double p = own[marked ? CaptureSlots.recaptureCell(history.length, t) : t];
      if (history[t] != '.' && Variates.bernoulli(random, p * scale / (1 - p + p * scale))) {
        history[t] = '1';
        if (!marked && identification < 1 && !Variates.bernoulli(random, identification)) {
          return true;
        }
        marked = true;
      }
    }
    return marked;
  }

  private int drawClass(RandomGenerator random) {
    int latent = 0;
    double rest = shares.length == 1 ? 0 : random.nextDouble();
    while (latent < shares.length - 1 && rest >= shares[latent]) {
      rest -= shares[latent++];
    }
    return latent;
  }
}
