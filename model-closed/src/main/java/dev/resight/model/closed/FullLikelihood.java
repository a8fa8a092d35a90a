package dev.resight.model.closed;

import dev.resight.family.closed.CaptureModel;
import dev.resight.family.closed.Captures;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.Tape;
import java.util.List;
import java.util.Map;

/**
 * log L = ln((f0 + M)! / f0!) + f0 ln(1 - p*) + the sum of ln P(h), with M animals caught, f0
 * missed, and p* the chance of being caught at all (Otis et al. 1978). {@link Captures} gives P(h)
 * and p*.
 */
final class FullLikelihood extends CaptureModel {
  FullLikelihood(ClosedLikelihood likelihood, Tape tape) {
    super(likelihood, tape);
  }

  @Override
  public List<Num> counts() {
    return List.of(captures.neverCaught(sampled, totals.animals(), tape.at(ClosedType.F0)));
  }

  /** Gives N = alpha (M + f0) (Lukacs and Burnham 2005). */
  @Override
  public void derive(Quantities derived) {
    Num identities = tape.at(ClosedType.F0).plus(totals.animals());
    derived.abundance(
        "N", Map.of(), captures.identification().times(identities), known(), Num.ZERO);
  }

  @Override
  public boolean simulate(Redraw redraw) {
    return redraw.population(sampled, tape.value(tape.at(ClosedType.F0)));
  }
}
