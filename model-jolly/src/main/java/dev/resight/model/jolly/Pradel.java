package dev.resight.model.jolly;

import static dev.resight.model.jolly.PradelType.F;
import static dev.resight.model.jolly.PradelType.GAMMA;
import static dev.resight.model.jolly.PradelType.LAMBDA;

import dev.resight.api.Range;
import dev.resight.spi.Occasions;
import dev.resight.spi.Review;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Growth without abundance, given that an animal is caught at all (Pradel 1996; Link and Barker
 * 2005). Growth for a unit of time is lambda = Phi + f, or Lambda, or Phi / Gamma. The population
 * is d_1 = 1 and d_(j+1) = d_j lambda_j^L, of which b_(j+1) = d_j (lambda_j^L - phi_j) are new.
 */
final class Pradel extends JollySeber {
  /** Growth may fall this far short of survival through rounding, with recruitment at 0. */
  private static final double ROUNDING = 1e-6;

  Pradel(Tape tape, Occasions occasions) {
    super(tape, occasions);
  }

  private Num lambda(int interval) {
    Num phi = tape.at(PHI, interval);
    return tape.has(F)
        ? phi.plus(tape.at(F, interval))
        : tape.has(LAMBDA) ? tape.at(LAMBDA, interval) : phi.over(tape.at(GAMMA, interval));
  }

  private Num growth(int interval) {
    return lambda(interval).pow(occasions.interval(interval));
  }

  @Override
  Num entering(int occasion) {
    return occasion == 0
        ? Num.ONE
        : Num.product(0, occasion - 1, this::growth)
            .times(growth(occasion - 1).minus(survival(occasion - 1)));
  }

  @Override
  public Num condition(History history) {
    return caught(history);
  }

  @Override
  public void derive(Quantities derived) {
    for (int t = 0; t < count - 1; t++) {
      derived.quantity("lambda", Range.POSITIVE, at(t), lambda(t));
    }
  }

  @Override
  public void review(Review review) {
    String times =
        IntStream.range(0, count - 1)
            .filter(t -> tape.value(lambda(t).minus(tape.at(PHI, t))) < -ROUNDING)
            .mapToObj(occasions::label)
            .collect(Collectors.joining(", "));
    if (!times.isEmpty()) {
      review.warn(
          "negative-recruitment",
          "Lambda is below Phi at time "
              + times
              + ", which would take a negative number of recruits. The form with f keeps them at 0"
              + " or more.");
    }
  }
}
