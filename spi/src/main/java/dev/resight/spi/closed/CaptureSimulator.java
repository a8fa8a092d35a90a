package dev.resight.spi.closed;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.optim.probability.Variates;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Draws a closed population's histories, animal by animal, from the true values in a scenario. */
public final class CaptureSimulator {
  /** The setting that gives the number of occasions. */
  public static final String OCCASIONS = "occasions";

  private final CaptureParameters parameters;
  private final Scenario scenario;
  private final int occasions;
  private final int classes;
  private final double identification;
  private final Chances chances;
  private final List<Estimate> truth = new ArrayList<>();

  /**
   * Reads the true values.
   *
   * @param mixed whether there are two classes unless the scenario says otherwise
   */
  public CaptureSimulator(
      CaptureParameters parameters, Scenario scenario, int occasions, boolean mixed) {
    this.parameters = parameters;
    this.scenario = scenario;
    this.occasions = occasions;
    classes =
        scenario
            .integer(CaptureLikelihood.MIXTURES, 1, CaptureLikelihood.MOST_CLASSES)
            .orElse(mixed ? 2 : 1);
    double[][] cells = cells();
    double[] shares = shares();
    identification = optional(parameters.identification(), 1);
    if (identification == 0) {
      throw new InputException(
          "scenario",
          parameters.identification() + " is 0, so no animal is ever identified.",
          "Give a value above 0.");
    }
    chances =
        new Chances(
            cells,
            shares,
            identification,
            parameters.spread().map(spread -> optional(spread, 0)).orElse(0.0));
  }

  private double[][] cells() {
    double[][] capture = new double[classes][occasions];
    double[][] recapture = new double[classes][occasions];
    double[][] cells = new double[classes][2 * occasions - 1];
    boolean behaviour = false;
    for (int latent = 0; latent < classes; latent++) {
      for (int t = 0; t < occasions; t++) {
        Map<String, String> at = at(t, latent, true, classes > 1);
        capture[latent][t] = scenario.value(parameters.capture(), at);
        cells[latent][t] = capture[latent][t];
        if (t > 0) {
          OptionalDouble given = scenario.find(parameters.recapture(), at);
          behaviour |= given.isPresent();
          recapture[latent][t] = given.orElse(capture[latent][t]);
          cells[latent][CaptureSlots.recaptureCell(occasions, t)] = recapture[latent][t];
        }
      }
    }
    addTruth(parameters.capture(), capture, 0);
    if (behaviour) {
      addTruth(parameters.recapture(), recapture, 1);
    }
    return cells;
  }

  private double[] shares() {
    double[] shares = new double[classes];
    double rest = 1;
    for (int latent = 0; latent < classes - 1; latent++) {
      shares[latent] = scenario.value(parameters.share(), at(0, latent, false, true));
      rest -= shares[latent];
      addTruth(parameters.share(), at(0, latent, false, classes > 2), shares[latent]);
    }
    if (rest < -1e-12) {
      throw new InputException(
          "scenario",
          "The values of " + parameters.share() + " sum to " + Labels.number(1 - rest) + ".",
          "Keep their sum within 1; the last class has the rest.");
    }
    shares[classes - 1] = rest;
    return shares;
  }

  private double optional(Parameter parameter, double off) {
    OptionalDouble given = scenario.find(parameter, Map.of());
    given.ifPresent(value -> addTruth(parameter, Map.of(), value));
    return given.orElse(off);
  }

  /** Adds values by class and occasion, placed by just the variables that they change with. */
  private void addTruth(Parameter parameter, double[][] values, int from) {
    boolean byTime =
        Arrays.stream(values)
            .anyMatch(row -> Arrays.stream(row, from, occasions).distinct().count() > 1);
    boolean byClass = Arrays.stream(values).anyMatch(row -> !Arrays.equals(row, values[0]));
    for (int latent = 0; latent < (byClass ? classes : 1); latent++) {
      for (int t = from; t < (byTime ? occasions : from + 1); t++) {
        addTruth(parameter, at(t, latent, byTime, byClass), values[latent][t]);
      }
    }
  }

  private void addTruth(Parameter parameter, Map<String, String> at, double value) {
    truth.add(Estimate.builder(parameter.name(), parameter.range()).at(at).value(value).build());
  }

  private static Map<String, String> at(int occasion, int latent, boolean byTime, boolean byClass) {
    Map<String, String> at = new LinkedHashMap<>();
    if (byTime) {
      at.put("time", Integer.toString(occasion + 1));
    }
    if (byClass) {
      at.put("mixture", Integer.toString(latent + 1));
    }
    return at;
  }

  /**
   * Draws the population whose size is the setting {@code abundance}. With misidentification the
   * likelihood counts identities, of which the true animals are a share, so that many more are
   * drawn.
   *
   * @param covariate the name of a standard normal covariate
   * @param slope its effect on the logits; if absent, the animals have no covariate
   */
  public Simulated draw(
      String abundance, String covariate, OptionalDouble slope, RandomGenerator random) {
    long identities = Math.round(scenario.required(abundance, 1, Limits.RECORDS) / identification);
    if (identities > Redraw.MOST_ANIMALS) {
      throw new InputException(
          "scenario",
          "With misidentification there would be " + identities + " identities.",
          "Give a smaller " + abundance + ", or a larger " + parameters.identification() + ".");
    }
    StudyBuilder study = Study.builder();
    Map<String, Integer> pooled = new TreeMap<>();
    char[] history = new char[occasions];
    for (long animal = 0; animal < identities; animal++) {
      Arrays.fill(history, '0');
      double value = slope.isPresent() ? Variates.normal(random) : 0;
      if (!chances.draw(history, slope.orElse(0) * value, random)) {
        continue;
      }
      if (slope.isPresent()) {
        study.animal(new String(history)).covariate(covariate, value);
      } else {
        pooled.merge(new String(history), 1, Integer::sum);
      }
    }
    pooled.forEach((caught, animals) -> study.animal(caught).frequency(animals));
    List<Estimate> all = new ArrayList<>();
    all.add(
        Estimate.builder(abundance, Range.ABUNDANCE).value(identification * identities).build());
    // A fit gives probabilities at the mean covariate of the animals caught, where they have no
    // fixed truth.
    Set<String> shifted =
        slope.isPresent()
            ? Set.of(parameters.capture().name(), parameters.recapture().name())
            : Set.of();
    truth.stream().filter(estimate -> !shifted.contains(estimate.parameter())).forEach(all::add);
    return Simulated.of(study.build(), all);
  }
}
