package dev.resight.model.smr.simulation;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Table;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.design.Parameters;
import dev.resight.optim.probability.Variates;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * Draws one study on a square grid of traps in a square state space. It shares no arithmetic with
 * the sampler, which it is used to check.
 */
public final class Simulator {
  private final RandomGenerator random;
  private final int abundance;
  private final int occasions;
  private final Grid traps;
  private final double buffer;
  private final boolean bernoulli;
  private final boolean marksKnown;
  private final int collars;
  private final int fixes;
  private final OptionalDouble males;
  private final Truth baseline;
  private final Truth sigma;
  private final Truth identification;
  private final Marker marker;
  private final int[][] unmarked;
  private final int[][] unidentified;
  private final Rows marked;
  private final Rows sightings = new Rows("sightings", "animal", "trap", "occasion", "count");
  private final Rows telemetry = new Rows("telemetry", "animal", "x", "y");

  /** Reads a scenario. */
  public Simulator(Scenario scenario, RandomGenerator random) {
    this.random = random;
    abundance = scenario.required("N", 1, 100_000);
    occasions = scenario.required("occasions", 1, 100);
    traps = new Grid(scenario.required("grid", 1, 100), 0, distance(scenario, "spacing", 1));
    buffer = distance(scenario, "buffer", 3 * traps.spacing());
    bernoulli = scenario.choice("observation", "poisson", "bernoulli").equals("bernoulli");
    marksKnown = scenario.choice("marks", "known", "unknown").equals("known");
    collars = scenario.integer("collars", 0, abundance).orElse(0);
    fixes = collars > 0 ? scenario.integer("fixes", 1, 1_000).orElse(20) : 0;
    males = scenario.number("males");
    if (males.orElse(0) < 0 || males.orElse(0) > 1) {
      throw new InputException(
          "scenario",
          "males is " + Labels.number(males.orElseThrow()) + ".",
          "Give a share from 0 to 1.");
    }
    int sexes = males.isPresent() ? 2 : 1;
    baseline = new Truth(scenario, Parameters.BASELINE, occasions, sexes);
    checkRate("lam0", baseline.all().max().orElseThrow(), bernoulli);
    sigma = new Truth(scenario, Parameters.SIGMA, 1, sexes);
    identification = new Truth(scenario, Parameters.IDENTIFICATION, occasions, 1);
    marker = new Marker(scenario, abundance, traps, bernoulli);
    marked = males.isPresent() ? new Rows("marked", "animal", "sex") : new Rows("marked", "animal");
    unmarked = new int[traps.size()][occasions];
    unidentified = new int[traps.size()][occasions];
  }

  /** Returns each setting's name and meaning. */
  public static Map<String, String> meanings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("N", "the animals in the state space");
    settings.put("m", "how many of them are marked, under marking=random");
    settings.put("occasions", "the occasions");
    settings.put("grid", "the traps along each side of a square grid");
    settings.put("spacing", "the distance between traps; 1 by default");
    settings.put(
        "buffer",
        "how far the square state space reaches beyond the traps; three spacings by default");
    settings.put("observation", "poisson (default) or bernoulli");
    settings.put("marks", "known (default), or unknown to list only the marks that were found");
    settings.put("collars", "how many marks give telemetry; none by default");
    settings.put("fixes", "the fixes of each collar; 20 by default");
    settings.put(
        "males", "the share of males, which lets lam0 and sigma differ by sex=F and sex=M");
    settings.put("marking", "random (default), area, normal or traps");
    settings.put(
        "markingGrid",
        "the marking traps along each side of a central grid, which is also the marking area; half"
            + " the grid by default");
    settings.put("markingOccasions", "the occasions of marking=traps; 3 by default");
    return settings;
  }

  private static double distance(Scenario scenario, String name, double otherwise) {
    double distance = scenario.number(name).orElse(otherwise);
    if (!(distance > 0 && distance < 1e9)) {
      throw new InputException(
          "scenario",
          name + " is " + Labels.number(distance) + ".",
          "Give a distance above 0 and below 1e9.");
    }
    return distance;
  }

  static void checkRate(String name, double rate, boolean bernoulli) {
    int most = bernoulli ? 1 : 1_000;
    if (rate > most) {
      throw new InputException(
          "scenario",
          name + " is " + Labels.number(rate) + ".",
          "Give " + most + " or less under this observation model.");
    }
  }

  /** Draws the study; call it once. */
  public Simulated draw() {
    double side = traps.last() + 2 * buffer;
    int marks = 0;
    for (int animal = 0; animal < abundance; animal++) {
      double x = random.nextDouble() * side - buffer;
      double y = random.nextDouble() * side - buffer;
      int sex = males.isPresent() && Variates.bernoulli(random, males.orElseThrow()) ? 1 : 0;
      boolean hasMark = marker.marks(marks, x, y, sigma.of(0, sex), random, this::observe);
      marks += hasMark ? 1 : 0;
      boolean seen = sight(hasMark ? marks : 0, x, y, sex);
      for (int fix = 0; hasMark && marks <= collars && fix < fixes; fix++) {
        telemetry.add(
            marks,
            x + sigma.of(0, sex) * Variates.normal(random),
            y + sigma.of(0, sex) * Variates.normal(random));
      }
      if (hasMark && (marksKnown || seen || marks <= collars)) {
        marked.add(
            Arrays.copyOf(
                new String[] {Integer.toString(marks), Truth.SEXES.get(sex)},
                males.isPresent() ? 2 : 1));
      }
    }
    return Simulated.of(study(), truth(marks, side * side));
  }

  private int observe(double rate) {
    return bernoulli ? (Variates.bernoulli(random, rate) ? 1 : 0) : Variates.poisson(random, rate);
  }

  /**
   * Draws the sightings of one animal, whose mark is 0 if it has none, and returns whether it was
   * identified.
   */
  private boolean sight(int mark, double x, double y, int sex) {
    boolean identified = false;
    for (int trap = 0; trap < traps.size(); trap++) {
      double kernel = traps.kernel(trap, x, y, sigma.of(0, sex));
      for (int occasion = 0; occasion < occasions; occasion++) {
        double rate = baseline.of(occasion, sex) * kernel;
        if (mark == 0) {
          unmarked[trap][occasion] += observe(rate);
          continue;
        }
        int count = observe(identification.of(occasion, 0) * rate);
        unidentified[trap][occasion] +=
            Variates.poisson(random, (1 - identification.of(occasion, 0)) * rate);
        if (count > 0) {
          sightings.add(mark, trap + 1, occasion + 1, count);
          identified = true;
        }
      }
    }
    return identified;
  }

  private boolean missesIdentities() {
    return identification.all().anyMatch(c -> c < 1);
  }

  private Study study() {
    StudyBuilder study =
        Study.builder()
            .table(traps.table("traps"))
            .table(marked.table())
            .table(sightings.table())
            .table(counts("unmarked", unmarked))
            .table(Rows.square("state-space", -buffer, traps.last() + buffer));
    if (missesIdentities()) {
      study.table(counts("unidentified", unidentified));
    }
    if (collars > 0) {
      study.table(telemetry.table());
    }
    marker.tables().forEach(study::table);
    return study.build();
  }

  /** The first trap's zeros are written, so that every occasion appears. */
  private Table counts(String name, int[][] counts) {
    Rows rows = new Rows(name, "trap", "occasion", "count");
    for (int trap = 0; trap < counts.length; trap++) {
      for (int occasion = 0; occasion < occasions; occasion++) {
        if (trap == 0 || counts[trap][occasion] > 0) {
          rows.add(trap + 1, occasion + 1, counts[trap][occasion]);
        }
      }
    }
    return rows.table();
  }

  private List<Estimate> truth(int marks, double area) {
    List<Estimate> truth = new ArrayList<>();
    truth.add(Estimate.builder("N", Range.ABUNDANCE).value(abundance).build());
    truth.add(Estimate.builder("D", Range.DENSITY).value(abundance / area).build());
    if (!marksKnown) {
      truth.add(Estimate.builder("m", Range.ABUNDANCE).value(marks).build());
    }
    truth.add(Estimate.builder("U", Range.ABUNDANCE).value(abundance - marks).build());
    truth.addAll(baseline.estimates());
    truth.addAll(sigma.estimates());
    if (missesIdentities()) {
      truth.addAll(identification.estimates());
    }
    truth.addAll(marker.truth());
    males.ifPresent(
        share ->
            truth.add(
                Estimate.builder("share", Range.PROBABILITY)
                    .at(Map.of("sex", "M"))
                    .value(share)
                    .build()));
    return truth;
  }
}
