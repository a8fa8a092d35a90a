package dev.resight.model.smr.design;

import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Survey;
import dev.resight.spi.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of one parameter: the combinations of the variables that its formula uses. A context is
 * such a combination before the animal's class is known.
 */
public final class Variables {
  private final Set<String> used;
  private final Survey survey;
  private final int[][] contexts;
  private final List<int[]> cellsOfContext = new ArrayList<>();
  private final List<Map<String, String>> cells = new ArrayList<>();
  private final double[] sightings;

  Variables(Set<String> used, Survey survey, Classes classes, Problems problems) {
    this.used = used;
    this.survey = survey;
    contexts = new int[survey.traps().size()][survey.occasions()];
    Map<Map<String, String>, Integer> knownContexts = new HashMap<>();
    Map<Map<String, String>, Integer> knownCells = new HashMap<>();
    for (int occasion = 0; occasion < survey.occasions(); occasion++) {
      for (int trap = 0; trap < contexts.length; trap++) {
        if (survey.effort(trap, occasion) == 0) {
          contexts[trap][occasion] = -1;
          continue;
        }
        contexts[trap][occasion] =
            knownContexts.computeIfAbsent(
                context(trap, occasion, problems),
                context -> {
                  cellsOfContext.add(
                      IntStream.range(0, classes.size())
                          .map(group -> cell(context, classes.levels(group), knownCells))
                          .toArray());
                  return cellsOfContext.size() - 1;
                });
      }
    }
    sightings = new double[cells.size()];
    Stream.concat(survey.sightings().stream(), survey.unmarked().stream())
        .filter(count -> count.count() > 0)
        .forEach(this::weigh);
  }

  private Map<String, String> context(int trap, int occasion, Problems problems) {
    Map<String, String> context = new LinkedHashMap<>();
    if (used.contains("time") || used.contains("Time")) {
      context.put("time", Integer.toString(occasion + 1));
    }
    if (used.contains("trap")) {
      context.put("trap", survey.traps().name(trap));
    }
    survey
        .traps()
        .covariates()
        .forEach(
            (name, values) -> {
              if (used.contains(name)) {
                context.put(name, values.get(trap));
                if (values.get(trap).isEmpty()) {
                  problems.add(
                      survey.traps().place(trap),
                      "Trap "
                          + survey.traps().name(trap)
                          + " has no "
                          + name
                          + ", which a formula uses.",
                      "Give it a value.");
                }
              }
            });
    return context;
  }

  private int cell(
      Map<String, String> context,
      Map<String, String> levels,
      Map<Map<String, String>, Integer> known) {
    Map<String, String> at = new LinkedHashMap<>(context);
    levels.forEach(
        (name, level) -> {
          if (used.contains(name)) {
            at.put(name, level);
          }
        });
    return known.computeIfAbsent(
        at,
        added -> {
          cells.add(added);
          return cells.size() - 1;
        });
  }

  private void weigh(Count count) {
    int[] byClass = cellsOfContext.get(contexts[count.trap()][count.occasion()]);
    for (int cell : byClass) {
      sightings[cell] += (double) count.count() / byClass.length;
    }
  }

  /** Returns the cells for the engine; a covariate whose values are all numbers is a trend. */
  Cells toCells() {
    Cells result = Cells.of(cells.size());
    for (String name : cells.get(0).keySet()) {
      IntFunction<String> level = cell -> cells.get(cell).getOrDefault(name, "");
      boolean numeric =
          !name.equals("time")
              && !name.equals("trap")
              && IntStream.range(0, cells.size())
                  .allMatch(cell -> Labels.parse(level.apply(cell)).isPresent());
      result =
          numeric
              ? result.withTrend(name, cell -> Double.parseDouble(level.apply(cell)))
              : result.withFactor(name, level);
      if (name.equals("time")) {
        result = result.withTrend("Time", cell -> Double.parseDouble(level.apply(cell)) - 1);
      }
    }
    return result;
  }

  /** Returns the number of cells. */
  public int size() {
    return cells.size();
  }

  /** Returns a cell's level of each variable. */
  public Map<String, String> at(int cell) {
    return cells.get(cell);
  }

  /** Returns the number of contexts. */
  int contexts() {
    return cellsOfContext.size();
  }

  /** Returns the context of a trap on an occasion, or -1 if it had no effort. */
  int context(int trap, int occasion) {
    return contexts[trap][occasion];
  }

  int cell(int context, int group) {
    return cellsOfContext.get(context)[group];
  }

  /**
   * Returns the cell of an occasion with some effort, for a parameter that varies by nothing else.
   */
  int cellOfOccasion(int occasion) {
    return cell(
        Arrays.stream(contexts)
            .mapToInt(trap -> trap[occasion])
            .filter(context -> context >= 0)
            .findFirst()
            .orElseThrow(),
        0);
  }

  /** Returns roughly how many sightings bear on a cell. */
  double sightings(int cell) {
    return sightings[cell];
  }
}
