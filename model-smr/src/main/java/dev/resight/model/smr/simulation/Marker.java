package dev.resight.model.smr.simulation;

import dev.resight.api.Estimate;
import dev.resight.api.Table;
import dev.resight.api.text.Limits;
import dev.resight.model.smr.design.Parameters;
import dev.resight.model.smr.survey.Choices.Marking;
import dev.resight.optim.probability.Variates;
import dev.resight.spi.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Decides which simulated animals are marked, and writes the tables that say where. */
final class Marker {
  private final Marking marking;
  private final int marks;
  private final int occasions;
  private final Grid traps;
  private final Map<Integer, Truth> truths = new TreeMap<>();
  private final Rows captures = new Rows("marking", "animal", "trap", "occasion", "count");

  Marker(Scenario scenario, int abundance, Grid resighting, boolean bernoulli) {
    marking = Marking.of(scenario);
    marks = marking == Marking.RANDOM ? scenario.required("m", 0, abundance) : 0;
    occasions =
        marking == Marking.TRAPS
            ? scenario.integer("markingOccasions", 1, Limits.OCCASIONS).orElse(3)
            : 0;
    int side =
        marking == Marking.RANDOM
            ? 1
            : scenario.integer("markingGrid", 2, 100).orElse(Math.max(2, resighting.side() / 2));
    traps =
        new Grid(
            side,
            (resighting.last() - (side - 1) * resighting.spacing()) / 2,
            resighting.spacing());
    List<Integer> needed =
        switch (marking) {
          case RANDOM -> List.of();
          case AREA -> List.of(Parameters.THETA);
          case NORMAL -> List.of(Parameters.THETA, Parameters.MARKING_SPREAD);
          case TRAPS -> List.of(Parameters.MARKING_BASELINE);
        };
    needed.forEach(parameter -> truths.put(parameter, new Truth(scenario, parameter, 1, 1)));
    if (marking == Marking.TRAPS) {
      Simulator.checkRate("markingLam0", truth(Parameters.MARKING_BASELINE), bernoulli);
    }
  }

  private double truth(int parameter) {
    return Objects.requireNonNull(truths.get(parameter)).of(0, 0);
  }

  /** Returns whether the next animal is marked, given how many are so far. */
  boolean marks(
      int before,
      double x,
      double y,
      double sigma,
      RandomGenerator random,
      DoubleToIntFunction observe) {
    double middle = (traps.first() + traps.last()) / 2;
    return switch (marking) {
      case RANDOM -> before < marks;
      case AREA ->
          Math.min(x, y) >= traps.first()
              && Math.max(x, y) <= traps.last()
              && Variates.bernoulli(random, truth(Parameters.THETA));
      case NORMAL ->
          Variates.bernoulli(
              random,
              truth(Parameters.THETA)
                  * new Grid(1, middle, 0).kernel(0, x, y, truth(Parameters.MARKING_SPREAD)));
      case TRAPS -> {
        boolean caught = false;
        for (int trap = 0; trap < traps.size(); trap++) {
          for (int occasion = 0; occasion < occasions; occasion++) {
            int count =
                observe.applyAsInt(
                    truth(Parameters.MARKING_BASELINE) * traps.kernel(trap, x, y, sigma));
            if (count > 0) {
              captures.add(before + 1, trap + 1, occasion + 1, count);
              caught = true;
            }
          }
        }
        yield caught;
      }
    };
  }

  List<Table> tables() {
    return switch (marking) {
      case RANDOM -> List.of();
      case AREA -> List.of(Rows.square("marking-area", traps.first(), traps.last()));
      case NORMAL -> List.of(traps.table("marking-traps"));
      case TRAPS -> List.of(traps.table("marking-traps"), capturesToTheLastOccasion());
    };
  }

  /** A row of zero says that the last occasion took place even if nothing was caught. */
  private Table capturesToTheLastOccasion() {
    Table table = captures.table();
    if (table.size() > 0
        && IntStream.range(0, table.size())
            .noneMatch(row -> table.cell(row, 2).equals(Integer.toString(occasions)))) {
      captures.add(1, 1, occasions, 0);
    }
    return captures.table();
  }

  List<Estimate> truth() {
    return truths.values().stream().flatMap(truth -> truth.estimates().stream()).toList();
  }
}
