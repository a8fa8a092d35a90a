package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Under Bernoulli observation, which unmarked animals made each count. Given the centres, a set of
 * n distinct holders has a chance in proportion to the product of their odds p / (1 - p). Each
 * sighting in turn is offered to an animal drawn by its odds, and stays put if that one already
 * holds another of the same count; so the counts have exactly their Poisson-binomial distribution.
 */
final class Dealing {
  private record Hand(int visit, List<Animal> holders) {}

  private final State state;
  private final List<Hand> hands = new ArrayList<>();
  private final Column cumulative = new Column();

  private long stamp;

  Dealing(State state) {
    this.state = state;
  }

  /** Adds a count at a visit, with its first holders. */
  void add(int visit, List<Animal> holders) {
    hands.add(new Hand(visit, new ArrayList<>(holders)));
  }

  /** Ends the adding of counts. */
  void start() {
    hands.sort(Comparator.comparingInt(Hand::visit));
    tellHolders();
  }

  /** Deals every sighting again; the tallies' footprints must be up to date. */
  void update() {
    int visit = -1;
    for (Hand hand : hands) {
      if (hand.visit() != visit) {
        visit = hand.visit();
        sumOdds(visit);
      }
      if (cumulative.size == 0 || !(cumulative.values[cumulative.size - 1] > 0)) {
        continue;
      }
      List<Animal> holders = hand.holders();
      stamp++;
      for (Animal holder : holders) {
        holder.stamp = stamp;
      }
      for (int i = 0; i < holders.size(); i++) {
        Animal offered = draw();
        if (offered.stamp != stamp) {
          holders.set(i, offered).stamp = 0;
          offered.stamp = stamp;
        }
      }
    }
    tellHolders();
  }

  private void sumOdds(int visit) {
    cumulative.size = 0;
    double sum = 0;
    for (int group = 0; group < state.tallies.length; group++) {
      Column column =
          state.tallies[group][Model.UNMARKED].present[state.model.layout.siteOfVisit[visit]];
      double chance = state.rates.own[Model.UNMARKED][group][visit];
      for (int i = 0; i < column.size; i++) {
        double p = chance * column.values[i];
        sum += p / (1 - p);
        cumulative.add(sum, column.owners[i]);
      }
    }
  }

  private Animal draw() {
    int found =
        Arrays.binarySearch(
            cumulative.values,
            0,
            cumulative.size,
            state.random.nextDouble() * cumulative.values[cumulative.size - 1]);
    return state.unmarked.get(cumulative.owners[found < 0 ? -1 - found : found]);
  }

  private void tellHolders() {
    for (Animal animal : state.unmarked) {
      animal.entries = 0;
    }
    for (Hand hand : hands) {
      for (Animal holder : hand.holders()) {
        holder.addSightings(hand.visit(), 1);
      }
    }
  }
}
