package dev.resight.model.cjs;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a study from a scenario. Every cell has a slot of its own, which holds its true value. */
final class ScenarioSimulator {
  private static final int MOST_RELEASES = 10_000_000;

  private final Study design;
  private final long[] releases;
  private final double lossRate;
  private final Map<String, Cells> cells = new LinkedHashMap<>();
  private final Map<String, int[]> slots = new HashMap<>();
  private final Layout layout;
  private double[] real = new double[0];

  static Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("occasions", "the number of occasions");
    settings.put(
        "releases",
        "the animals newly marked on each occasion but the last: one number, or one for each");
    settings.put("intervals", "the times between occasions; 1 by default");
    settings.put("losses", "the chance that a recaptured animal is not released; 0 by default");
    settings.put("mixtures", "the number of latent classes; 1 by default");
    return settings;
  }

  ScenarioSimulator(Scenario scenario, int classes) {
    int count = scenario.required("occasions", 2, Limits.OCCASIONS);
    design =
        Study.builder().animal("1".repeat(count)).intervals(scenario.numbers("intervals")).build();
    Occasions occasions = Occasions.of(design, count);
    releases = releases(scenario.numbers("releases"), count - 1);
    lossRate = scenario.number("losses").orElse(0);
    if (lossRate < 0 || lossRate > 1) {
      throw new InputException(
          "scenario",
          "It has losses=" + Labels.number(lossRate) + ".",
          "Give a probability, from 0 to 1.");
    }
    read(scenario, Parameters.PHI, Parameters.triangles(occasions, 0, 0, classes));
    read(scenario, Parameters.P, Parameters.triangles(occasions, 0, 1, classes));
    read(scenario, Parameters.PI, Parameters.shares(classes));
    for (Parameter sigma : List.of(Parameters.SIGMA_PHI, Parameters.SIGMA_P)) {
      read(scenario, sigma, Cells.of(scenario.find(sigma, Map.of()).isPresent() ? 1 : 0));
    }
    layout = new Layout(occasions, this::slots);
    if (layout.share(classes - 1, real) < 0) {
      throw new InputException(
          "scenario",
          "The shares pi sum to more than 1.",
          "Give shares for all classes but the last, which takes the rest.");
    }
    // A fit numbers the classes in this order, whichever the scenario used.
    ClassOrder.sort(layout, real, slot -> Double.NaN);
  }

  private static long[] releases(double[] given, int cohorts) {
    if (given.length != 1 && given.length != cohorts) {
      throw new InputException(
          "scenario",
          "It gives " + given.length + " values for releases.",
          "Give one number, as in releases=50, or "
              + cohorts
              + ": one for each occasion but the last.");
    }
    double[] numbers = new double[cohorts];
    Arrays.setAll(numbers, t -> given[t % given.length]);
    double total = Arrays.stream(numbers).sum();
    if (total < 1
        || total > MOST_RELEASES
        || Arrays.stream(numbers).anyMatch(number -> number < 0 || number != Math.rint(number))) {
      throw new InputException(
          "scenario",
          "It has releases="
              + Arrays.stream(given).mapToObj(Labels::number).collect(Collectors.joining(","))
              + ".",
          "Give whole numbers that come to between 1 and " + MOST_RELEASES + " animals in all.");
    }
    return Arrays.stream(numbers).mapToLong(Math::round).toArray();
  }

  private void read(Scenario scenario, Parameter parameter, Cells its) {
    int start = real.length;
    real = Arrays.copyOf(real, start + its.size());
    for (int cell = 0; cell < its.size(); cell++) {
      real[start + cell] =
          scenario.value(parameter, at(its, List.copyOf(its.factors().keySet()), cell));
    }
    cells.put(parameter.name(), its);
    slots.put(parameter.name(), IntStream.range(start, real.length).toArray());
  }

  private int[] slots(Parameter parameter) {
    return Objects.requireNonNull(slots.get(parameter.name()));
  }

  Simulated draw(RandomGenerator random) {
    StudyBuilder study = design.toEmptyBuilder();
    double[] lossRates = new double[releases.length + 1];
    Arrays.fill(lossRates, lossRate);
    Fates fates = new Fates(layout, lossRates);
    for (int cohort = 0; cohort < releases.length; cohort++) {
      History released =
          History.of(0, "0".repeat(cohort) + "1" + "0".repeat(releases.length - cohort));
      fates.release(
          released,
          releases[cohort],
          real,
          random,
          (history, frequency) -> study.animal(history).frequency(frequency));
    }
    return Simulated.of(
        study.build(),
        Parameters.ALL.stream().flatMap(parameter -> truth(parameter).stream()).toList());
  }

  /** Returns a parameter's true values, placed by the fewest variables that tell them apart. */
  private List<Estimate> truth(Parameter parameter) {
    Cells its = Objects.requireNonNull(cells.get(parameter.name()));
    int[] slot = slots(parameter);
    List<String> factors =
        Stream.of("time", "age", "cohort", Parameters.MIXTURE)
            .filter(its.factors()::containsKey)
            .toList();
    List<Integer> subsets =
        IntStream.range(0, 1 << factors.size())
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .toList();
    for (int subset : subsets) {
      List<String> variables =
          IntStream.range(0, factors.size())
              .filter(i -> (subset >> i & 1) != 0)
              .mapToObj(factors::get)
              .toList();
      Map<Map<String, String>, Double> values = new LinkedHashMap<>();
      if (IntStream.range(0, slot.length)
          .allMatch(
              cell ->
                  values.computeIfAbsent(at(its, variables, cell), key -> real[slot[cell]])
                      == real[slot[cell]])) {
        return values.entrySet().stream()
            .map(
                entry ->
                    Estimate.builder(parameter.name(), parameter.range())
                        .at(entry.getKey())
                        .value(entry.getValue())
                        .build())
            .toList();
      }
    }
    throw new IllegalStateException(
        "The factors of " + parameter + " do not tell its cells apart.");
  }

  private static Map<String, String> at(Cells cells, List<String> variables, int cell) {
    Map<String, String> at = new LinkedHashMap<>();
    for (String variable : variables) {
      at.put(variable, Objects.requireNonNull(cells.factors().get(variable)).apply(cell));
    }
    return at;
  }
}
