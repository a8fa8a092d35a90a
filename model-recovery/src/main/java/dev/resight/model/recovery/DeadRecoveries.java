package dev.resight.model.recovery;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.ModelLikelihood;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import dev.resight.toolkit.data.LiveDead;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * An animal marked on occasion i is recovered in interval j with the chance S_i ... S_(j-1) f_j
 * (Brownie, Anderson, Burnham and Robson 1985). In the form of Seber (1970), f_j = (1 - S_j) r_j.
 */
final class DeadRecoveries extends Ringing {
  static final Parameter F =
      triangle(
          "f", "the chance that an animal alive at an interval's start dies and is reported in it");

  private DeadRecoveries(Tape tape, Occasions occasions) {
    super(tape, occasions);
  }

  private Num recovered(int cohort, int interval) {
    Num f =
        tape.has(F)
            ? tape.at(F, cohort, interval)
            : survival(cohort, interval).not().times(tape.at(R, cohort, interval));
    return Num.product(cohort, interval, t -> survival(cohort, t)).times(f);
  }

  @Override
  Num marked(History history, int cohort) {
    int death = LiveDead.death(history.text());
    return death >= 0
        ? recovered(cohort, death)
        : Num.sum(
                cohort,
                history.occasions(),
                t -> history.sampled(t) ? recovered(cohort, t) : Num.ZERO)
            .remainder();
  }

  @Override
  public List<String> outcomes(String before, List<String> alphabet) {
    return LiveDead.outcomes(before, "00", "01");
  }

  /** Returns the likelihood with f, or with r. */
  static Likelihood likelihood(Study study, boolean brownie) {
    Problems problems = new Problems();
    Histories histories = Histories.of(study, LiveDead.PAIRS, problems);
    histories.refuse(
        history ->
            IntStream.range(history.first() + 1, history.occasions())
                .anyMatch(t -> LiveDead.isLive(history, t)),
        "has a live recapture",
        "Use the type burnham, or write 1 for alive only at marking.",
        problems);
    Occasions occasions = LiveDead.occasions(histories, problems);
    double marked = histories.sum(history -> 1);
    double share =
        (histories.sum(history -> LiveDead.death(history.text()) < 0 ? 0 : 1) + 0.5) / (marked + 1);
    return new ModelLikelihood(histories) {
      @Override
      protected Model model(Tape tape) {
        return new DeadRecoveries(tape, occasions);
      }

      /** The first f leaves some animals unrecovered, whatever S is. */
      @Override
      public Cells cells(Parameter parameter, int group) {
        Cells cells = occasions.triangle(group, 0, 1);
        if (parameter.is(S)) {
          return (brownie ? butLast(occasions, cells) : cells)
              .withStart(cell -> occasions.perUnit(0.6));
        }
        return cells.withStart(cell -> brownie ? share / histories.occasions() : share);
      }

      @Override
      public double effectiveSampleSize() {
        return marked;
      }

      @Override
      public OptionalDouble saturated() {
        return OptionalDouble.of(histories.saturatedGivenCohort());
      }

      @Override
      public String lackOfFitAdvice() {
        return "Let survival and recovery vary with time, and let the interval of marking differ,"
            + " as in ~I(Age < 1). If no model fits, give --c-hat.";
      }
    };
  }
}
