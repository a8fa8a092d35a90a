package dev.resight.model.pne;

import static dev.resight.model.pne.Parameters.LEAVING;
import static dev.resight.model.pne.Parameters.NEW_ALIVE;
import static dev.resight.model.pne.Parameters.NEW_PRESENT;
import static dev.resight.model.pne.Parameters.STAYING_AWAY;
import static dev.resight.model.pne.Parameters.SURVIVAL;
import static dev.resight.model.pne.Parameters.UNMARKED;

import dev.resight.api.Range;
import dev.resight.spi.Cells;
import dev.resight.spi.Review;
import dev.resight.toolkit.Effect;
import dev.resight.toolkit.HiddenMarkov;
import dev.resight.toolkit.LogDensity;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Primitive;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Poisson log-normal mark-resight (McClintock et al. 2009; McClintock, White and Pryde 2019). A
 * mark is present, away or dead, by a hidden Markov chain. While present, it is identified a
 * Poisson number of times, at its {@link Rate}. Under zipne the chain starts at release, alive with
 * the chance w and then present with g. Under ztpne it starts at the first entry that shows
 * presence, and where the marks are unknown the likelihood is conditional on that sighting.
 *
 * <p>With lambda and x the mean and the variance of the rate over the {@link Marks} present,
 * unmarked sightings are TN(U lambda, U (lambda + x)), and unidentified ones TN(n lambda (1 - r), n
 * (lambda (1 - r) + (1 - r)^2 x)). Without r the latter have no term, and lambda gains their number
 * over n. A zero has its exact probability.
 */
final class PoissonLogNormal implements Model {
  private static final int PRESENT = 0;
  private static final int AWAY = 1;
  private static final int DEAD = 2;

  final Tape tape;
  final Sightings sightings;
  final GroupData data;
  final Variant variant;
  final Rate[] rates;
  final Marks marks;
  private final Cells stays;
  private final @Nullable Effect lasting;
  private final Num[][][] moves;

  PoissonLogNormal(Tape tape, Sightings sightings, Variant variant, Layout layout) {
    this.tape = tape;
    this.sightings = sightings;
    this.variant = variant;
    data = sightings.groups.get(tape.sample().group());
    stays = layout.cells(STAYING_AWAY);
    boolean heterogeneous = !tape.sample().isOffOr(Parameters.SIGMA, 0);
    lasting = heterogeneous && variant.across ? tape.effect(Parameters.SIGMA) : null;
    rates = new Rate[data.occasions()];
    for (int t = 0; t < rates.length; t++) {
      rates[t] = new Rate(tape, t, variant.published && heterogeneous && !data.isKnown(t));
    }
    moves = new Num[rates.length][][];
    marks = new Marks(tape, data, rates);
    Findings.refuseImpossibleCounts(tape, sightings, variant, rates);
  }

  @Override
  public Num probability(History text) {
    int[] history = Entries.parse(text.text());
    int first = Entries.start(history, variant.inflated);
    if (first == history.length) {
      return Num.ONE;
    }
    // In ztpne, a zero where the marks are unknown shows presence but says nothing of the rate.
    int[] counts = new int[history.length];
    double logFactorials = 0;
    for (int t = 0; t < counts.length; t++) {
      boolean read = Entries.isPresent(history[t]) && (variant.inflated || data.isKnown(t));
      counts[t] = history[t] > 0 ? history[t] : read ? 0 : -1;
      logFactorials += LogDensity.factorial(Math.max(0, counts[t]));
    }
    Num chance =
        lasting == null
            ? whereabouts(history, first, t -> rates[t].missed)
                .times(
                    Num.product(
                        0, counts.length, t -> counts[t] < 0 ? Num.ONE : rates[t].count(counts[t])))
            : new LastingRate(tape, rates, counts, lasting)
                .average(history, first, missed -> whereabouts(history, first, missed));
    boolean conditional = !variant.inflated && !data.isKnown(first) && history[first] > 0;
    return chance
        .times(Num.of(-logFactorials).exp())
        .over(conditional ? rates[first].seen : Num.ONE);
  }

  /**
   * Returns the chance of what a history shows of where the mark was, given each occasion's P(0).
   */
  private Num whereabouts(int[] history, int cohort, IntFunction<Num> missed) {
    HiddenMarkov.Emission shown =
        (t, state) ->
            switch (history[t]) {
              case Entries.DOT -> Num.ONE;
              case Entries.UNSEEN -> state == PRESENT ? missed.apply(t) : Num.ONE;
              case Entries.AWAY -> state == AWAY ? Num.ONE : Num.ZERO;
              default -> state == PRESENT ? Num.ONE : Num.ZERO;
            };
    Num[] initial =
        variant.inflated
            ? split(tape.at(NEW_ALIVE, cohort), tape.at(NEW_PRESENT, cohort).not())
            : split(Num.ONE, Num.ZERO);
    Arrays.setAll(initial, state -> initial[state].times(shown.chance(cohort, state)));
    return HiddenMarkov.of(3, (t, from, to) -> move(cohort, t, from)[to], shown)
        .probability(cohort, initial, history.length);
  }

  private Num[] move(int cohort, int t, int from) {
    if (moves[cohort] == null) {
      moves[cohort] = new Num[3 * rates.length][];
    }
    if (moves[cohort][3 * t + from] == null) {
      Num survives = from == DEAD ? Num.ZERO : survival(cohort, t);
      moves[cohort][3 * t + from] = split(survives, absence(cohort, t, from == AWAY));
    }
    return moves[cohort][3 * t + from];
  }

  Num survival(int cohort, int t) {
    return tape.at(SURVIVAL, cohort, t).pow(sightings.occasions.interval(t));
  }

  /**
   * Returns the chance that a survivor is away next time. GammaPrime has no cell where none can be
   * away.
   */
  Num absence(int cohort, int t, boolean away) {
    return tape.at(away && stays.index(cohort, t) >= 0 ? STAYING_AWAY : LEAVING, cohort, t);
  }

  /** Returns the chances of being present, away and dead. */
  private static Num[] split(Num alive, Num away) {
    return new Num[] {alive.times(away.not()), alive.times(away), alive.not()};
  }

  @Override
  public List<Num> counts() {
    List<Num> terms = new ArrayList<>();
    for (int t = 0; t < rates.length; t++) {
      if (variant.reads(data.unmarked[t])) {
        terms.add(unmarkedSeen(t));
      }
      if (variant.identification && data.hasMarks(t) && variant.reads(data.unidentified[t])) {
        terms.add(unidentified(t));
      }
    }
    return terms;
  }

  private Num unmarkedSeen(int t) {
    Rate rate = rates[t];
    Num unmarked = tape.at(UNMARKED, t);
    if (data.unmarked[t] == 0) {
      Num missed = marks.mean(t, Integral.logPoisson(0, rate.alpha, rate.sigma).exp());
      return unmarked.times(missed.log().minus(adjustment(t)));
    }
    Num variance = lambda(t).plus(marks.variance(t, Num.ONE));
    return LogDensity.truncatedNormal(
        data.unmarked[t], unmarked.times(lambda(t)), unmarked.times(variance));
  }

  private Num unidentified(int t) {
    Rate rate = rates[t];
    Num unread = rate.identification.not();
    if (data.unidentified[t] == 0) {
      return marks.sum(t, Integral.logPoisson(0, rate.alpha.times(unread), rate.sigma));
    }
    Num mean = marks.sum(t, rate.mean().times(unread));
    return LogDensity.truncatedNormal(
        data.unidentified[t], mean, mean.plus(marks.number(t).times(marks.variance(t, unread))));
  }

  /** Returns what the mean rate gains from unidentified marks in a model without r. */
  Num adjustment(int t) {
    return !variant.identification && data.hasMarks(t) && data.unidentified[t] > 0
        ? Num.of(data.unidentified[t]).over(marks.number(t))
        : Num.ZERO;
  }

  private Num lambda(int t) {
    return marks.mean(t, rates[t].mean()).plus(adjustment(t));
  }

  @Override
  public void derive(Quantities derived) {
    IntFunction<Map<String, String>> at = t -> Map.of("time", sightings.occasions.label(t));
    for (int t = 0; t < rates.length; t++) {
      Num abundance = tape.at(UNMARKED, t).apply(total(data.present[t]), marks.number(t));
      derived.abundance("N", at.apply(t), abundance, data.present[t], Num.ZERO);
    }
    for (int t = 0; t < rates.length; t++) {
      derived.quantity("lambda", Range.POSITIVE, at.apply(t), lambda(t));
    }
    for (int t = 0; t < rates.length; t++) {
      derived.quantity("pstar", Range.PROBABILITY, at.apply(t), marks.mean(t, rates[t].seen));
    }
  }

  /**
   * Returns N = U + n. Where that is below the marks known, they take the place of n. Cutting N off
   * there instead would hide that it depends on U, and leave it no standard error.
   */
  private static Primitive total(double known) {
    return (unmarked, marked, slopes) -> {
      slopes[0] = 1;
      slopes[1] = unmarked + marked < known ? 0 : 1;
      return unmarked + (slopes[1] == 0 ? known : marked);
    };
  }

  @Override
  public void review(Review review) {
    Findings.report(this, review);
  }

  @Override
  public Optional<List<String>> alternatives(History history) {
    return Optional.of(Neighbouring.of(history.text(), data, variant.inflated));
  }

  @Override
  public boolean simulate(Redraw redraw) {
    return new Bootstrap(this, redraw).draw();
  }
}
