package dev.resight.engine.identifiability;

import dev.resight.api.TypeInfo;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.evaluation.GroupLikelihood;
import dev.resight.optim.matrix.Strip;
import dev.resight.optim.matrix.Subspace;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import dev.resight.spi.Kernel;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes the score of each possible outcome out of a {@link Subspace}. There are too many histories
 * to list, so it begins with those observed and follows each one's {@link Kernel#alternatives}: in
 * a small study all of them, and in a large one those of each history that told something new.
 */
final class OutcomeScores {
  /**
   * The least part of a score that counts as new, in each sweep. Clear ones go first, since a faint
   * one would pass its rounding errors on. The last is well above the noise of differences.
   */
  private static final double[] CLEAR = {1e-2, 1e-4, 1e-6};

  private static final double NOISE = CLEAR[CLEAR.length - 1];

  /** Up to this many alternatives are tried whether or not their parents told anything. */
  private static final int EXHAUSTIVE = 2_000;

  final Subspace space;
  private final Cost cost;
  private final double[] point;
  private final double[] beta;
  private final Alternatives alternatives;
  private final Population[] populations;
  private final Set<String> tried = new HashSet<>();
  private List<Outcome> faint = new ArrayList<>();
  private List<Proposal> proposals = new ArrayList<>();
  private boolean answers;

  OutcomeScores(Cost cost, double[] point, TypeInfo.Histories coding) {
    this.cost = cost;
    this.point = point;
    beta = cost.design.basis.beta(point);
    space = Subspace.whole(cost.design.basis.blocks());
    alternatives = new Alternatives(cost.design.study, coding);
    populations = new Population[cost.groups()];
    for (int group = 0; group < populations.length; group++) {
      GroupLikelihood own = cost.group(group);
      populations[group] = new Population(cost.design, own, coding);
      for (int record = 0; record < own.sample.records(); record++) {
        faint.add(new Outcome(own, record, null));
      }
    }
    // A fixed shuffle meets every cohort early, so that a large study is seldom read to its end.
    Collections.shuffle(faint, new Random(0));
    for (double clear : CLEAR) {
      // Counts hold what no history can tell, without which the search would never end early.
      for (int group = 0; group < populations.length; group++) {
        if (!populations[group].isSampled()) {
          takeCounts(cost.group(group), clear);
        }
      }
      List<Outcome> outcomes = faint;
      faint = new ArrayList<>();
      for (; !outcomes.isEmpty() && space.size() > 0; outcomes = proposed()) {
        for (int i = 0; i < outcomes.size() && space.size() > 0; i++) {
          take(outcomes.get(i), clear);
        }
      }
    }
    for (int group = 0; group < populations.length && space.size() > 0; group++) {
      if (populations[group].isSampled()) {
        takePopulation(cost.group(group), populations[group]);
      }
    }
  }

  /** Returns whether the kernels told alternatives from the histories that they stood in for. */
  boolean isComplete() {
    return answers || space.size() == 0 || cost.design.study.size() == 0;
  }

  private void take(Outcome outcome, double clear) {
    GroupLikelihood group = outcome.group();
    double[] score = score(group, outcome.record());
    if (score.length == 0) {
      propose(outcome, false);
      return;
    }
    if (populations[group.sample.group()].isSampled()) {
      Vectors.add(score, -1, score(cost.group(group.sample.group()), 0));
    }
    if (!answers && outcome.parent() != null) {
      answers = logProbability(outcome) != logProbability(outcome.parent());
    }
    boolean telling = removeIfNew(score, clear);
    if (!telling && space.exceeds(score, NOISE)) {
      faint.add(outcome);
    }
    propose(outcome, telling);
  }

  private double logProbability(Outcome outcome) {
    return outcome.group().item(beta, outcome.record(), new double[beta.length])
        / Math.abs(outcome.group().sample.frequency(outcome.record()));
  }

  /** Returns by coordinate one animal's or one count's score; none if it is impossible. */
  private double[] score(GroupLikelihood group, int item) {
    cost.checkCancelled();
    double[] byBeta = new double[beta.length];
    if (!Double.isFinite(group.item(beta, item, byBeta))) {
      return new double[0];
    }
    double[] score =
        cost.design.likelihood.hasGradient()
            ? cost.design.basis.gradient(byBeta)
            : byDifferences(group, item);
    double weight =
        item < group.sample.records()
            ? Math.abs(group.sample.frequency(item))
            : Math.max(
                1,
                Vectors.norm(new Point(cost.item(group.sample.group(), item), point).gradient()));
    return Double.isFinite(Vectors.norm(score)) ? Vectors.scaled(1 / weight, score) : new double[0];
  }

  /** Returns just the part of a score that lies in the space, which takes fewer differences. */
  private double[] byDifferences(GroupLikelihood group, int item) {
    List<Strip> directions = space.directions();
    Objective along =
        Differences.withGradient(
            steps -> {
              double[] moved = point.clone();
              Strip.combination(directions, steps).addTo(moved, 1);
              return group.item(cost.design.basis.beta(moved), item, new double[beta.length]);
            });
    return Strip.combination(directions, new Point(along, new double[space.size()]).gradient())
        .dense(point.length);
  }

  /** A loss on capture ends a history for a reason outside the model, so it has no alternatives. */
  private void propose(Outcome outcome, boolean telling) {
    Sample sample = outcome.group().sample;
    if (sample.frequency(outcome.record()) < 0 || !(telling || tried.size() < EXHAUSTIVE)) {
      return;
    }
    int like = outcome.group().pooled.original(outcome.record());
    int stratum = cost.design.pooled.get(sample.group()).stratumOf(like);
    for (String history :
        alternatives.of(cost.group(sample.group()).kernel, sample.history(outcome.record()))) {
      if (tried.add(sample.group() + " " + stratum + " " + history)) {
        proposals.add(new Proposal(sample.group(), stratum, like, history, outcome));
      }
    }
  }

  /** Gives the histories proposed since the last call to kernels of their own. */
  private List<Outcome> proposed() {
    Map<Integer, List<Proposal>> byGroup = new TreeMap<>();
    for (Proposal proposal : proposals) {
      byGroup.computeIfAbsent(proposal.group(), group -> new ArrayList<>()).add(proposal);
    }
    proposals = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    byGroup.forEach(
        (group, own) -> {
          own.sort(Comparator.comparingInt(Proposal::stratum).thenComparing(Proposal::history));
          GroupLikelihood imagined =
              cost.imagined(
                  group,
                  own.stream().map(Proposal::history).toArray(String[]::new),
                  own.stream().mapToInt(Proposal::like).toArray());
          for (int record = 0; record < own.size(); record++) {
            outcomes.add(new Outcome(imagined, record, own.get(record).parent()));
          }
        });
    return outcomes;
  }

  private void takePopulation(GroupLikelihood group, Population population) {
    double[] score = score(group, 0);
    if (score.length > 0 && space.exceeds(score, NOISE)) {
      Vectors.add(score, 1, cost.design.basis.gradient(population.logGradient(beta)));
      removeIfNew(score, NOISE);
    } else {
      takeCounts(group, NOISE);
    }
  }

  private void takeCounts(GroupLikelihood group, double clear) {
    for (int item = group.sample.records(); item < group.items() && space.size() > 0; item++) {
      removeIfNew(score(group, item), clear);
    }
  }

  private boolean removeIfNew(double[] score, double clear) {
    boolean isNew = score.length > 0 && space.exceeds(score, clear);
    if (isNew) {
      space.remove(score);
    }
    return isNew;
  }

  private record Outcome(GroupLikelihood group, int record, @Nullable Outcome parent) {}

  /** A history for an animal like one of a group's pooled records. */
  private record Proposal(int group, int stratum, int like, String history, Outcome parent) {}
}
