package dev.resight.model.pne;

import dev.resight.model.pne.CountsTerm.Exposure;
import dev.resight.optim.probability.Distributions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Splits a group's histories into terms, and keeps one copy of those that the model makes equal.
 */
final class Factoring {
  /** The terms of each pooled record. */
  final Term[][] terms;

  /** Each pooled record's constant, -sum ln y!. */
  final double[] constants;

  private final Design design;
  private final boolean across;
  private final Map<List<?>, Term> distinct = new HashMap<>();
  private final Map<List<?>, Passage> passages = new HashMap<>();
  private final Map<Integer, Double> logFactorials = new HashMap<>();

  /** The passage of a single step, by cell of the triangle and by whether each end is away. */
  private final Map<Integer, Passage> direct = new HashMap<>();

  Factoring(Design design) {
    this.design = design;
    across = design.variant.across && design.heterogeneous;
    terms = new Term[design.sample.records()][];
    constants = new double[terms.length];
    Map<String, Integer> firstWith = new HashMap<>();
    for (int record = 0; record < terms.length; record++) {
      Integer twin = firstWith.putIfAbsent(design.sample.history(record), record);
      terms[record] = twin == null ? factor(design.history(record)) : terms[twin];
      constants[record] = twin == null ? constant(design.history(record)) : constants[twin];
    }
  }

  /** Returns the number of distinct terms. */
  int size() {
    return distinct.size() + passages.size();
  }

  private double constant(int[] history) {
    double constant = 0;
    for (int count : history) {
      if (count > 1) {
        constant -= logFactorials.computeIfAbsent(count, y -> Distributions.logGamma(y + 1.0));
      }
    }
    return constant;
  }

  private Term[] factor(int[] history) {
    boolean inflated = design.variant.inflated;
    int first = Entries.start(history, inflated);
    int last = Entries.last(history);
    List<Term> factors = new ArrayList<>();
    List<Passage> hidden = new ArrayList<>();
    Map<Integer, Exposure> exposures = new TreeMap<>();
    int known = inflated ? first - 1 : first;
    for (int t = first; t <= last; t++) {
      int entry = history[t];
      if (t > known && (t == last || Entries.isPresent(entry) || entry == Entries.AWAY)) {
        Passage passage = passage(history, first, known, t);
        if (across && passage.rates.length > 0) {
          hidden.add(passage);
        } else {
          factors.add(passage);
        }
        known = t;
      }
      // In ztpne, a zero where the marks are unknown shows presence but says nothing of the rate.
      if (entry > 0 || (Entries.isPresent(entry) && (inflated || design.data.isKnown(t)))) {
        boolean conditional = !inflated && t == first && !design.data.isKnown(t);
        addCount(design.rates[t], Math.max(0, entry), conditional, factors, exposures);
      }
    }
    if (!exposures.isEmpty() || !hidden.isEmpty()) {
      factors.add(wholeHistory(exposures, hidden));
    }
    return factors.toArray(new Term[0]);
  }

  private void addCount(
      Rate rate,
      int count,
      boolean conditional,
      List<Term> factors,
      Map<Integer, Exposure> exposures) {
    if (rate.isPublished()) {
      factors.add(
          term(
              List.of("truncated", rate.id, count),
              rate,
              () -> new TruncatedTerm(design.quadrature, rate, count)));
    } else if (across) {
      expose(exposures.computeIfAbsent(rate.id, id -> new Exposure(rate)), count);
    } else {
      factors.add(
          term(
              List.of("count", rate.id, count),
              rate,
              () ->
                  new CountsTerm(
                      design.quadrature, List.of(expose(new Exposure(rate), count)), List.of())));
    }
    int power = (rate.isPublished() ? 1 : 0) - (conditional ? 1 : 0);
    if (power != 0) {
      factors.add(term(List.of("seen", rate.id, power), rate, () -> new SeenTerm(rate, power)));
    }
  }

  private static Exposure expose(Exposure exposure, int count) {
    exposure.occasions++;
    exposure.sightings += count;
    return exposure;
  }

  private Term term(List<?> key, Rate rate, Supplier<Term> maker) {
    Term term = distinct.computeIfAbsent(key, absent -> maker.get());
    term.varies = design.varies(rate);
    return term;
  }

  private Term wholeHistory(Map<Integer, Exposure> exposures, List<Passage> hidden) {
    hidden.sort(Comparator.comparingInt(passage -> passage.id));
    List<Object> key = new ArrayList<>(hidden);
    boolean varies = false;
    for (Passage passage : hidden) {
      varies |= passage.varies;
      for (Rate rate : passage.rates) {
        exposures.computeIfAbsent(rate.id, id -> new Exposure(rate)).hidden = true;
      }
    }
    for (Exposure exposure : exposures.values()) {
      varies |= design.varies(exposure.rate);
      key.add(List.of(exposure.rate.id, exposure.occasions, exposure.sightings));
    }
    Term term =
        distinct.computeIfAbsent(
            key, absent -> new CountsTerm(design.quadrature, exposures.values(), hidden));
    term.varies = varies;
    return term;
  }

  /**
   * Returns the passage between two occasions; one from before the cohort's first begins with the
   * release.
   */
  private Passage passage(int[] history, int cohort, int from, int to) {
    boolean fromAway = from >= cohort && history[from] == Entries.AWAY;
    if (from >= cohort && to == from + 1 && history[to] != Entries.UNSEEN) {
      int key =
          4 * design.occasions.triangleCell(cohort, from)
              + (fromAway ? 2 : 0)
              + (history[to] == Entries.AWAY ? 1 : 0);
      return direct.computeIfAbsent(key, absent -> match(history, cohort, from, to, fromAway));
    }
    return match(history, cohort, from, to, fromAway);
  }

  private Passage match(int[] history, int cohort, int from, int to, boolean fromAway) {
    int end = Entries.isPresent(history[to]) ? Entries.PRESENT : history[to];
    Step[] steps = new Step[to - from];
    List<Object> key = new ArrayList<>(List.of(end));
    boolean varies = false;
    for (int i = 0; i < steps.length; i++) {
      int arrival = from + i + 1;
      Rate rate = history[arrival] == Entries.UNSEEN ? design.rates[arrival] : null;
      Step step = step(cohort, arrival, i > 0 || !fromAway, i > 0 || fromAway, rate);
      steps[i] = step;
      key.add(step.key());
      varies |=
          design.varies(step.survivalSlot)
              || design.varies(step.leavingSlot)
              || design.varies(step.stayingSlot)
              || (rate != null && design.varies(rate));
    }
    int id = passages.size();
    Passage passage =
        passages.computeIfAbsent(key, absent -> new Passage(id, steps, fromAway, end));
    passage.varies = varies;
    return passage;
  }

  private Step step(
      int cohort, int arrival, boolean mayBePresent, boolean mayBeAway, @Nullable Rate rate) {
    Slots slots = design.slots;
    if (arrival == cohort) {
      return new Step(slots.newAlive[cohort], slots.newPresent[cohort], -1, 1, true, rate);
    }
    int cell = design.occasions.triangleCell(cohort, arrival - 1);
    return new Step(
        slots.survival[cell],
        mayBePresent ? slots.leaving[cell] : -1,
        mayBeAway ? slots.stayingAway[cell] : -1,
        design.occasions.interval(arrival - 1),
        false,
        rate);
  }
}
