package dev.resight.model.cjs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The saturated model: in each group, animals with the same history so far have a capture
 * probability of their own on the next occasion. Without dots or losses on capture that is one
 * multinomial for each cohort. With them it still holds every model, so no deviance is negative.
 */
final class Saturated {
  private static final int DOT = 2;

  private final @Nullable Saturated[] next = new Saturated[3];
  private double animals;

  private Saturated() {}

  static double minus2LogL(Encounters encounters) {
    double total = 0;
    int count = encounters.occasions().count();
    for (int group = 0; group < encounters.study().groups().size(); group++) {
      List<Saturated> nodes = new ArrayList<>();
      Saturated[] cohorts = new Saturated[count];
      Arrays.setAll(cohorts, t -> new Saturated());
      nodes.addAll(List.of(cohorts));
      for (Encounters.Animals animals : encounters.animals(group)) {
        History history = animals.history();
        Saturated node = cohorts[history.first()];
        for (int t = history.first() + 1; t < (animals.lost() ? history.last() + 1 : count); t++) {
          node = node.child(history.sampled(t) ? history.text().charAt(t) - '0' : DOT, nodes);
          node.animals += animals.number();
        }
      }
      for (Saturated node : nodes) {
        total += node.logLikelihood();
      }
    }
    return 0 - 2 * total;
  }

  private Saturated child(int entry, List<Saturated> nodes) {
    Saturated child = next[entry];
    if (child == null) {
      child = new Saturated();
      next[entry] = child;
      nodes.add(child);
    }
    return child;
  }

  private double logLikelihood() {
    Saturated missed = next[0];
    Saturated caught = next[1];
    if (missed == null || caught == null) {
      return 0;
    }
    double both = missed.animals + caught.animals;
    return missed.animals * Math.log(missed.animals / both)
        + caught.animals * Math.log(caught.animals / both);
  }
}
