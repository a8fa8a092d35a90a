package dev.resight.model.cjs;

import static dev.resight.model.cjs.CjsType.P;
import static dev.resight.model.cjs.CjsType.PHI;

import dev.resight.spi.Occasions;
import dev.resight.spi.Review;
import dev.resight.toolkit.Effect;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Primitive;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Live recaptures, given each animal's first capture (Lebreton et al. 1992). With S(t) =
 * Phi(t)^L(t), a history is the product of S(t) and of p(t) or 1 - p(t) from first to last capture,
 * times the chance of not being seen again, chi(t) = 1 - S(t) + S(t) (1 - p(t)) chi(t + 1). That is
 * averaged over mixture classes (Pledger, Pollock and Norris 2003) and over random effects on the
 * logits (Gimenez and Choquet 2010).
 */
final class CormackJollySeber implements Model {
  /** A ratio that is 0 once none is alive, as far as a double can tell. */
  private static final Primitive SHARE =
      (part, whole, slopes) -> {
        slopes[0] = whole > 1e-280 ? 1 / whole : 0;
        slopes[1] = -part * slopes[0] * slopes[0];
        return part * slopes[0];
      };

  private final Tape tape;
  private final Occasions occasions;
  private final int intervals;
  private final Mixture mixture;
  private final Effect onSurvival;
  private final Effect onRecapture;
  private final @Nullable Cohort[][] cohorts;

  CormackJollySeber(Tape tape, Occasions occasions, Mixture mixture) {
    this.tape = tape;
    this.occasions = occasions;
    this.mixture = mixture;
    intervals = occasions.count() - 1;
    onSurvival = tape.effect(CjsType.SIGMA_PHI);
    onRecapture = tape.effect(CjsType.SIGMA_P);
    cohorts = new Cohort[mixture.classes()][intervals + 1];
  }

  @Override
  public Num probability(History history) {
    return mixture.average(
        tape, of -> onRecapture.average(cohort(history.first(), of).probability(history)));
  }

  private Cohort cohort(int first, int of) {
    Cohort cohort = cohorts[of][first];
    if (cohort == null) {
      cohort = new Cohort(first, of);
      cohorts[of][first] = cohort;
    }
    return cohort;
  }

  /** The chances, by interval, of the animals of one class that were first caught together. */
  private final class Cohort {
    private final Num[] survives = new Num[intervals];
    private final Num[] seen = new Num[intervals];

    /**
     * The effect on survival is independent of that on recapture, so it can be averaged out at
     * once: S(t) is then the share of the cohort alive at t + 1 over that alive at t.
     */
    Cohort(int first, int of) {
      Num lives = Num.ONE;
      Num alive = Num.ONE;
      for (int t = first; t < intervals; t++) {
        seen[t] = onRecapture.shift(tape.at(P, first, t, of));
        survives[t] = onSurvival.shift(tape.at(PHI, first, t, of)).pow(occasions.interval(t));
        if (onSurvival.isOn()) {
          lives = lives.times(survives[t]);
          Num next = onSurvival.average(lives);
          survives[t] = next.apply(SHARE, alive);
          alive = next;
        }
      }
    }

    Num probability(History history) {
      Num known = Num.ONE;
      Num never = Num.ONE;
      for (int t = intervals - 1; t >= history.first(); t--) {
        Num p = history.sampled(t + 1) ? seen[t] : Num.ZERO;
        if (t >= history.last()) {
          never = survives[t].not().plus(survives[t].times(p.not()).times(never));
        } else {
          known = known.times(survives[t]).times(p.bernoulli(history.seen(t + 1)));
        }
      }
      return known.times(never);
    }
  }

  @Override
  public OptionalDouble possibleHistories(History design) {
    double possible = 1;
    for (int t = design.first(); t < intervals; t++) {
      boolean catchable = false;
      for (int of = 0; of < mixture.classes(); of++) {
        catchable |= !cohort(design.first(), of).seen[t].isZero();
      }
      possible *= design.isOpen(t + 1) && catchable ? 2 : 1;
    }
    return OptionalDouble.of(possible);
  }

  @Override
  public void review(Review review) {
    mixture.review(tape, review, P, PHI);
  }

  @Override
  public boolean relabel(double[] real) {
    return mixture.relabel(tape, real, P, PHI);
  }
}
