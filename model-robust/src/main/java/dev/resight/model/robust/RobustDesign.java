package dev.resight.model.robust;

import static dev.resight.model.robust.RobustType.F0;
import static dev.resight.model.robust.RobustType.LEAVING;
import static dev.resight.model.robust.RobustType.S;
import static dev.resight.model.robust.RobustType.STAYING_AWAY;

import dev.resight.family.closed.CaptureReview;
import dev.resight.family.closed.CaptureTotals;
import dev.resight.family.closed.Captures;
import dev.resight.spi.Neighbours;
import dev.resight.spi.Review;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.Effect;
import dev.resight.toolkit.HiddenMarkov;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Pollock's robust design with temporary emigration (Kendall, Nichols and Hines 1997). From the
 * session of its first capture an animal is present, away or dead, by a hidden Markov chain. While
 * present it has a session's {@link Captures}, with the probability P_s(h) and the chance p*_s of
 * any.
 *
 * <p>The conditional form divides by p* of the first session, and N_s is the sum of 1 / p*_s. The
 * full form is that of Program MARK: each session adds its closed likelihood, with f0_s animals
 * never caught, to a chain that sees only whether an animal was caught. So p*_s enters once more
 * for each later session in which it was.
 */
final class RobustDesign implements Model {
  static final int PRESENT = 0;
  static final int AWAY = 1;
  static final int DEAD = 2;

  final Tape tape;
  final Sessions sessions;
  private final RobustLikelihood likelihood;
  private final Captures[] captures;
  private final CaptureTotals[] totals;

  /** The design of an animal that was sampled whenever any of the group was. */
  final History sampled;

  RobustDesign(RobustLikelihood likelihood, Tape tape) {
    this.likelihood = likelihood;
    this.tape = tape;
    sessions = likelihood.sessions;
    totals = likelihood.totals[tape.sample().group()];
    sampled = totals[sessions.count()].design();
    Effect none = tape.effect(Captures.SIGMA);
    captures = new Captures[sessions.count()];
    Arrays.setAll(
        captures,
        s -> new Captures(tape, likelihood.mixture, none, sessions.start(s), sessions.end(s), s));
  }

  /**
   * A history with no capture, which only the simulator asks for, starts where it is first sampled.
   */
  @Override
  public Num probability(History history) {
    int start = history.first() >= 0 ? history.first() : history.text().indexOf('0');
    if (start < 0) {
      return Num.ONE;
    }
    int cohort = sessions.sessionOf(start);
    Num[] present = new Num[sessions.count()];
    Arrays.setAll(
        present,
        s -> s >= cohort && any(s, history::sampled) ? captures[s].probability(history) : Num.ONE);
    HiddenMarkov.Emission shown =
        (s, state) -> state == PRESENT ? present[s] : Num.ZERO.bernoulli(any(s, history::seen));
    return present[cohort].times(
        HiddenMarkov.of(3, (s, from, to) -> move(cohort, s, from, to), shown)
            .probability(cohort, PRESENT, sessions.count()));
  }

  Num move(int cohort, int s, int from, int to) {
    Num survives =
        from == DEAD ? Num.ZERO : tape.at(S, cohort, s).pow(likelihood.primary.interval(s));
    if (to == DEAD || from == DEAD) {
      return to == DEAD ? survives.not() : Num.ZERO;
    }
    return survives.times(
        tape.at(from == AWAY ? STAYING_AWAY : LEAVING, cohort, s).bernoulli(to == AWAY));
  }

  private boolean any(int session, IntPredicate occasion) {
    for (int t = sessions.start(session); t < sessions.end(session); t++) {
      if (occasion.test(t)) {
        return true;
      }
    }
    return false;
  }

  private Num caught(int session, History history) {
    return captures[session].caught(Captures.exposure(history, sampled));
  }

  @Override
  public Num condition(History history) {
    int cohort = sessions.sessionOf(history.first());
    return likelihood.full
        ? Num.product(
            cohort + 1,
            sessions.count(),
            s -> any(s, history::seen) ? caught(s, history).pow(-1) : Num.ONE)
        : caught(cohort, history);
  }

  @Override
  public List<Num> counts() {
    return IntStream.range(0, likelihood.full ? sessions.count() : 0)
        .mapToObj(s -> captures[s].neverCaught(sampled, totals[s].animals(), tape.at(F0, s)))
        .toList();
  }

  Num abundance(int session) {
    return tape.at(F0, session).plus(totals[session].animals());
  }

  @Override
  public void derive(Quantities derived) {
    for (int i = 0; i < sessions.count(); i++) {
      int s = i;
      Function<History, Num> standsFor =
          history -> any(s, history::seen) ? caught(s, history).pow(-1) : Num.ZERO;
      if (likelihood.full) {
        derived.abundance("N", sessions.atSession(s), abundance(s), totals[s].animals(), Num.ZERO);
      } else if (totals[s].animals() > 0) {
        Num variance =
            tape.total(history -> standsFor.apply(history).pow(2).times(caught(s, history).not()));
        derived.abundance(
            "N", sessions.atSession(s), tape.total(standsFor), totals[s].animals(), variance);
      }
    }
  }

  @Override
  public void review(Review review) {
    likelihood.mixture.review(tape, review, Captures.P, Captures.C);
    for (int s = 0; s < sessions.count(); s++) {
      if (totals[s].animals() > 0) {
        CaptureReview.of(captures[s], sampled, likelihood.animals(), sessions::describe, review);
      }
    }
  }

  @Override
  public boolean relabel(double[] real) {
    return likelihood.mixture.relabel(tape, real, Captures.P, Captures.C);
  }

  /** First captures tell of p too, though the expected frequencies take them as given. */
  @Override
  public Optional<List<String>> alternatives(History history) {
    return Optional.of(
        Neighbours.of(history.text(), 0, "01").stream()
            .filter(other -> other.contains("1"))
            .toList());
  }

  @Override
  public boolean simulate(Redraw redraw) {
    RobustRedraw own = new RobustRedraw(this, redraw);
    return likelihood.full ? own.population() : own.sameAnimals();
  }
}
