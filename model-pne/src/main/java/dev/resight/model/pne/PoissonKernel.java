package dev.resight.model.pne;

import dev.resight.api.Range;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Review;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One group's log-likelihood. Records only add their frequencies to their terms; a term is then
 * evaluated once, at the end of the stratum if it depends on covariates and otherwise at the end of
 * the pass.
 */
final class PoissonKernel implements Kernel {
  private final Design design;
  private final Term[][] terms;
  private final double[] constants;
  private final double[] frequencies;
  private final Queue ofStratum;
  private final Queue ofPass;
  private final Marks marks;
  private final Totals totals;

  PoissonKernel(Design design) {
    this.design = design;
    Factoring factoring = new Factoring(design);
    terms = factoring.terms;
    constants = factoring.constants;
    frequencies = new double[terms.length];
    Arrays.setAll(frequencies, design.sample::frequency);
    ofStratum = new Queue(factoring.size());
    ofPass = new Queue(factoring.size());
    marks = new Marks(design);
    totals = new Totals(design, marks);
  }

  @Override
  public void prepare(double[] real) {
    // The engine may leave a pass unfinished once it is known to be impossible.
    ofPass.clear();
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    double log = 0;
    for (int record = from; record < to; record++) {
      log += frequencies[record] * constants[record];
      for (Term term : terms[record]) {
        (term.varies ? ofStratum : ofPass).add(term, frequencies[record]);
      }
    }
    return log + ofStratum.evaluate(real, gradient);
  }

  @Override
  public double finish(double[] real, double[] gradient) {
    return ofPass.evaluate(real, gradient);
  }

  @Override
  public int countTerms() {
    return totals.size();
  }

  @Override
  public double counts(int from, int to, Reals reals) {
    return finiteOrImpossible(totals.evaluate(from, to, reals));
  }

  @Override
  public boolean integrates() {
    return design.heterogeneous;
  }

  @Override
  public void derive(Reals reals, Derived derived) {
    int occasions = design.occasions.count();
    marks.gather(0, occasions, reals, true);
    for (int t = 0; t < occasions; t++) {
      double unmarked = reals.values()[design.slots.unmarked[t]];
      double known = design.data.present[t];
      // Below the floor, the marks known take the place of their estimate. Cutting N off at the
      // floor instead would hide that it depends on U, and leave it no standard error.
      double marked = unmarked + marks.number(t) < known ? known : marks.number(t);
      derived.abundance("N", at(t), unmarked + marked, known, 0);
    }
    for (int t = 0; t < occasions; t++) {
      derived.quantity(
          "lambda",
          Range.POSITIVE,
          at(t),
          marks.sums[t].rate / marks.sums[t].animals + totals.adjustment(t));
    }
    for (int t = 0; t < occasions; t++) {
      derived.quantity(
          "pstar", Range.PROBABILITY, at(t), marks.sums[t].seen / marks.sums[t].animals);
    }
  }

  private Map<String, String> at(int t) {
    return Map.of("time", design.occasions.label(t));
  }

  @Override
  public void review(Reals reals, Review review) {
    marks.gather(0, design.occasions.count(), reals, true);
    Findings.report(design, marks, review);
  }

  @Override
  public Optional<List<String>> alternatives(String history) {
    return Optional.of(Neighbouring.of(history, design.data, design.variant.inflated));
  }

  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    return new Bootstrap(design, marks, totals, random).draw(reals, replicate);
  }

  private static double finiteOrImpossible(double log) {
    return Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
  }

  /** The terms that have animals waiting. */
  private static final class Queue {
    private final Term[] waiting;
    private int size;

    Queue(int capacity) {
      waiting = new Term[capacity];
    }

    void add(Term term, double frequency) {
      if (term.waiting == 0) {
        waiting[size++] = term;
      }
      term.waiting += frequency;
    }

    double evaluate(double[] real, double[] gradient) {
      double log = 0;
      for (int i = 0; i < size; i++) {
        log += waiting[i].waiting * waiting[i].evaluate(real, waiting[i].waiting, gradient);
      }
      clear();
      return finiteOrImpossible(log);
    }

    void clear() {
      while (size > 0) {
        waiting[--size].waiting = 0;
      }
    }
  }
}
