package dev.resight.toolkit;

import dev.resight.api.Estimate;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A scenario's value for every cell, each in a slot of its own. */
final class TrueValues {
  double[] reals = new double[0];
  private final Map<String, Read> read = new LinkedHashMap<>();
  private final Scenario scenario;

  private record Read(Parameter parameter, Cells cells, int first) {}

  TrueValues(
      List<Parameter> parameters,
      Likelihood likelihood,
      Scenario scenario,
      Map<String, Double> defaults) {
    this.scenario = scenario;
    for (Parameter parameter : parameters) {
      boolean off = parameter.isOptional() && !scenario.mentions(parameter);
      if (!defaults.containsKey(parameter.name()) && (off || parameter.countsAnimals())) {
        continue;
      }
      Cells cells = likelihood.cells(parameter, 0);
      Optional<Parameter> partner =
          parameters.stream()
              .filter(other -> other.name().equals(parameter.partner().orElse("")))
              .findFirst();
      int first = reals.length;
      reals = Arrays.copyOf(reals, first + cells.size());
      for (int cell = 0; cell < cells.size(); cell++) {
        Map<String, String> at = at(cells, cells.factors().keySet(), cell);
        OptionalDouble given =
            parameter.countsAnimals() ? OptionalDouble.empty() : scenario.find(parameter, at);
        double usual = defaults.getOrDefault(parameter.name(), cells.fixed(cell));
        reals[first + cell] =
            given.isPresent() || !Double.isNaN(usual)
                ? given.orElse(usual)
                : scenario.value(partner.orElse(parameter), at);
      }
      read.put(parameter.name(), new Read(parameter, cells, first));
    }
  }

  int[] slots(Parameter parameter) {
    Read own = read.get(parameter.name());
    return own == null
        ? new int[0]
        : IntStream.range(own.first(), own.first() + own.cells().size()).toArray();
  }

  /** Returns the values of the parameters that the scenario names, but for some. */
  List<Estimate> listed(List<Parameter> except) {
    return read.values().stream()
        .filter(own -> scenario.mentions(own.parameter()) && !own.parameter().countsAnimals())
        .filter(own -> except.stream().noneMatch(own.parameter()::is))
        .flatMap(own -> listed(own).stream())
        .toList();
  }

  /**
   * Places a parameter's values by the fewest factors that tell them apart, by time if it serves.
   */
  private List<Estimate> listed(Read own) {
    List<String> factors = new ArrayList<>(own.cells().factors().keySet());
    factors.sort(Comparator.comparing(factor -> !factor.equals("time")));
    List<Integer> subsets =
        IntStream.range(0, 1 << factors.size())
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .toList();
    for (int subset : subsets) {
      List<String> telling =
          factors.stream().filter(factor -> (subset >> factors.indexOf(factor) & 1) != 0).toList();
      Map<Map<String, String>, Double> values = new LinkedHashMap<>();
      boolean enough = true;
      for (int cell = 0; enough && cell < own.cells().size(); cell++) {
        double value = reals[own.first() + cell];
        enough = values.computeIfAbsent(at(own.cells(), telling, cell), key -> value) == value;
      }
      if (enough) {
        return values.entrySet().stream()
            .map(
                entry ->
                    Estimate.builder(own.parameter().name(), own.parameter().range())
                        .at(entry.getKey())
                        .value(entry.getValue())
                        .build())
            .toList();
      }
    }
    throw new IllegalStateException(
        "The factors of " + own.parameter() + " do not tell its cells apart.");
  }

  private static Map<String, String> at(Cells cells, Collection<String> factors, int cell) {
    Map<String, String> at = new LinkedHashMap<>();
    for (String factor : factors) {
      at.put(factor, Objects.requireNonNull(cells.factors().get(factor)).apply(cell));
    }
    return at;
  }
}
