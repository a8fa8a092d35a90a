package dev.resight.family.logitnormal;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.spi.Parameter;
import dev.resight.spi.Replicate;
import dev.resight.spi.Scenario;
import dev.resight.spi.Sessions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the scenarios of the logit-normal types share: the sessions, the marks and the chances. It
 * gathers the truth.
 */
public final class SightingScenario {
  private static final int MOST_ANIMALS = 10_000_000;

  private final Scenario scenario;
  private final Sessions sessions;
  private final double[] marks;
  private final boolean batch;
  private final Chances chances;
  private final List<Estimate> truth = new ArrayList<>();

  /** Reads the settings of {@link #settings}. */
  public SightingScenario(Scenario scenario) {
    this.scenario = scenario;
    List<Integer> lengths = new ArrayList<>();
    for (double length : scenario.numbers("sessions")) {
      lengths.add(whole("sessions", length, 1, Limits.OCCASIONS));
    }
    if (lengths.isEmpty()) {
      lengths.add(scenario.required("occasions", 1, Limits.OCCASIONS));
    } else if (scenario.text("occasions").isPresent()) {
      throw new InputException(
          "scenario", "It gives both occasions and sessions.", "Keep one of the two.");
    }
    whole(
        "the sum of sessions",
        lengths.stream().mapToDouble(length -> length).sum(),
        1,
        Limits.OCCASIONS);
    sessions = Sessions.of(lengths);
    marks = scenario.numbers("marks");
    if (marks.length != 1 && marks.length != sessions.count()) {
      throw new InputException(
          "scenario",
          "It gives " + marks.length + " values for marks.",
          "Give the number of marked animals as marks=..., once or for each session.");
    }
    batch = scenario.choice("marking", "individual", "batch").equals("batch");
    chances = Chances.of(sessions, scenario);
  }

  /** Returns the settings that it reads, each with its meaning. */
  public static Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("occasions", "the occasions of a single session");
    settings.put("sessions", "in place of occasions, the occasions in each session, as in 4,4,4");
    settings.put("marks", "the marked animals, once or for each session");
    settings.put("marking", "individual (default) or batch");
    settings.put("p", "the chance that the median animal is seen on an occasion");
    settings.put("sigma", "the standard deviation of logit p between animals; 0 by default");
    settings.put("r", "the chance that a mark is identified when it is seen; 1 by default");
    return settings;
  }

  /** Returns a value that must be a whole number within bounds. */
  public static int whole(String name, double value, int least, int most) {
    if (value != Math.rint(value) || value < least || value > most) {
      throw new InputException(
          "scenario",
          "It has " + name + " at " + Labels.number(value) + ".",
          "Give a whole number from " + least + " to " + most + ".");
    }
    return (int) value;
  }

  /** Returns the sessions. */
  public Sessions sessions() {
    return sessions;
  }

  /** Returns the chances of every animal. */
  public Chances chances() {
    return chances;
  }

  /** Returns a session's marks. */
  public int marks(int session) {
    return whole("marks", marks[marks.length == 1 ? 0 : session], 1, Limits.RECORDS);
  }

  /** Returns a session's abundance, which is at least {@code least}, and keeps it as a truth. */
  public int abundance(Parameter parameter, int session, int least) {
    int value =
        whole(
            parameter.name(),
            scenario.value(parameter, sessions.atSession(session)),
            least,
            MOST_ANIMALS);
    addTruth(parameter.name(), parameter.range(), sessions.atSession(session), value);
    return value;
  }

  /** Keeps a true value, leaving out the variables that have one level. */
  public void addTruth(String name, Range range, Map<String, String> at, double value) {
    Map<String, String> telling = new LinkedHashMap<>(at);
    if (sessions.count() == 1) {
      telling.remove("session");
    }
    if (sessions.count() == sessions.occasions()) {
      telling.remove("time");
    }
    truth.add(Estimate.builder(name, range).at(telling).value(value).build());
  }

  /** Keeps the true p, and sigma and r where they are not at their defaults. */
  public void addSightingTruth() {
    addTruth(SightingModel.P, chances.p, sessions::atOccasion);
    if (Arrays.stream(chances.sigma).anyMatch(sigma -> sigma > 0)) {
      addTruth(SightingModel.SIGMA, chances.sigma, sessions::atSession);
    }
    if (Arrays.stream(chances.r).anyMatch(r -> r < 1)) {
      addTruth(SightingModel.R, chances.r, sessions::atOccasion);
    }
  }

  private void addTruth(Parameter parameter, double[] values, IntFunction<Map<String, String>> at) {
    boolean constant = Arrays.stream(values).allMatch(value -> value == values[0]);
    for (int cell = 0; cell < (constant ? 1 : values.length); cell++) {
      addTruth(
          parameter.name(), parameter.range(), constant ? Map.of() : at.apply(cell), values[cell]);
    }
  }

  /** Returns a survey's data with the truth, adding to a study that may hold further counts. */
  public Simulated result(Survey survey, boolean closed, StudyBuilder study) {
    study.sessions(IntStream.range(0, sessions.count()).map(sessions::length).toArray());
    study.counts(Resightings.UNMARKED, survey.unmarked());
    Replicate replicate =
        new Replicate() {
          @Override
          public void animal(String history, double frequency, int like) {
            study.animal(history).frequency(frequency);
          }

          @Override
          public void counts(String name, double... values) {
            study.counts(name, values);
          }
        };
    survey.writeMarks(replicate, batch, closed, animal -> -1, occasion -> true);
    return Simulated.of(study.build(), truth);
  }
}
