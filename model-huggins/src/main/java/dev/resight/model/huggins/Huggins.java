package dev.resight.model.huggins;

import dev.resight.family.closed.CaptureModel;
import dev.resight.family.closed.Captures;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.Map;

/**
 * log L = the sum of ln(P(h) / p*), where p* is the animal's chance of being caught at all (Huggins
 * 1989). {@link Captures} gives P(h) and p*.
 */
final class Huggins extends CaptureModel {
  Huggins(HugginsLikelihood likelihood, Tape tape) {
    super(likelihood, tape);
  }

  @Override
  public Num condition(History history) {
    return captures.caught(design(history));
  }

  /**
   * Gives the Horvitz-Thompson sum N = sum of alpha / p*. Were the parameters known, its variance
   * would be the sum of alpha^2 (1 - p*) / p*^2. A sum over no animals is no estimate.
   */
  @Override
  public void derive(Quantities derived) {
    if (totals.animals() > 0) {
      derived.abundance(
          "N",
          Map.of(),
          tape.total(this::standsFor),
          known(),
          tape.total(history -> standsFor(history).pow(2).times(condition(history).not())));
    }
  }

  private Num standsFor(History history) {
    return captures.identification().over(condition(history));
  }
}
