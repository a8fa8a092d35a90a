package dev.resight.model.multistate;

import dev.resight.toolkit.data.Animals;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where the searches start. Local maxima are common, since the animals that were missed may be put
 * down to any state; the fewer the recaptures, the more of these accounts fit.
 */
final class StateStarts {
  /**
   * A state with fewer recaptures makes the data sparse. In simulations, the usual starts missed
   * the highest maximum only where some state had under half as many.
   */
  private static final int FEW_RECAPTURES = 50;

  /** Only so many of the rarest states get a start, to bound the cost of a study of many sites. */
  private static final int MOST_HIDING = 8;

  private final States states;

  /** The animals seen in one state and next in another. */
  private final double[][] observed;

  /**
   * One start.
   *
   * @param survival over a mean interval
   * @param recapture by state
   * @param move by pair of states
   */
  record Start(double survival, IntToDoubleFunction recapture, IntToDoubleFunction move) {}

  StateStarts(Histories histories, States states) {
    this.states = states;
    observed = new double[states.count][states.count];
    for (int group = 0; group < histories.study().groups().size(); group++) {
      for (Animals animals : histories.animals(group)) {
        History history = animals.history();
        for (int t = history.first() + 1, before = history.first(); t <= history.last(); t++) {
          if (history.seen(t)) {
            observed[states.at(history, before)][states.at(history, t)] += animals.number();
            before = t;
          }
        }
      }
    }
  }

  /**
   * Returns the three usual starts. Sparse data also get one for each state in which animals are
   * seldom caught there, and one in which they seldom stay put.
   */
  List<Start> all() {
    List<Start> starts = new ArrayList<>();
    starts.add(new Start(0.7, state -> 0.5, moves(0.1)));
    starts.add(new Start(0.9, state -> 0.25, moves(0.8)));
    starts.add(new Start(0.55, state -> 0.8, moves(0.4)));
    List<Integer> rarest =
        IntStream.range(0, states.count)
            .boxed()
            .sorted(Comparator.comparingDouble(this::recaptures))
            .limit(MOST_HIDING)
            .toList();
    if (states.count > 1 && recaptures(rarest.get(0)) < FEW_RECAPTURES) {
      for (int hiding : rarest) {
        starts.add(new Start(0.8, state -> state == hiding ? 0.15 : 0.85, moves(0.5)));
      }
      starts.add(
          new Start(
              0.8,
              state -> 0.3,
              pair -> states.from(pair) == states.to(pair) ? 0.1 : 0.9 / (states.count - 1)));
    }
    return starts;
  }

  private double recaptures(int state) {
    return Arrays.stream(observed).mapToDouble(row -> row[state]).sum();
  }

  /** Weighs equal moves against those observed, with one more of each. */
  private IntToDoubleFunction moves(double evenness) {
    double[] moves = new double[states.pairs()];
    for (int pair = 0; pair < moves.length; pair++) {
      double[] row = observed[states.from(pair)];
      double share = (row[states.to(pair)] + 1) / (Arrays.stream(row).sum() + states.count);
      moves[pair] = evenness / states.count + (1 - evenness) * share;
    }
    return pair -> moves[pair];
  }
}
