package dev.resight.model.smr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.Trace;
import dev.resight.api.text.Labels;
import dev.resight.optim.probability.Distributions;
import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulation-based calibration (Talts and others 2018): when the truth is drawn from the prior, its
 * rank among the posterior draws is uniform. Run with {@code -Dreplicates=500} for the table in
 * docs/validation.md.
 */
class CalibrationTest {
  private static final int REPLICATES = Integer.getInteger("replicates", 12);
  private static final int BINS = REPLICATES < 100 ? 3 : 10;
  private static final Map<String, double[]> UNIFORM_PRIORS =
      Map.of(
          "N",
          new double[] {15, 45},
          "U",
          new double[] {3, 25},
          "m",
          new double[] {4, 14},
          "lam0",
          new double[] {0.2, 0.8},
          "sigma",
          new double[] {0.35, 0.7},
          "c",
          new double[] {0.4, 0.9},
          "theta",
          new double[] {0.4, 0.9},
          "sigmaC",
          new double[] {0.8, 2},
          "markingLam0",
          new double[] {0.1, 0.5},
          "share",
          new double[] {0, 1});

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "observation=poisson | ''| m=8 | U",
        "observation=bernoulli | '' | m=8 | U",
        "observation=poisson | '' | m=0 | U",
        "observation=poisson marks=unknown | sigma(~sex) c(~1) | collars=2 fixes=3 | U m c"
            + " share[sex=M]",
        "observation=bernoulli marks=unknown | sigma(~sex) c(~1) | collars=2 fixes=3 | U m c"
            + " share[sex=M]",
        "observation=poisson marking=area | '' | markingGrid=4 | N theta",
        "observation=bernoulli marking=area marks=unknown | '' | markingGrid=4 | N theta",
        "observation=poisson marking=normal marks=unknown | '' | '' | N theta sigmaC",
        "observation=bernoulli marking=normal | '' | '' | N theta sigmaC",
        "observation=poisson marking=traps | '' | markingGrid=3 | N markingLam0",
        "observation=bernoulli marking=traps | '' | markingGrid=3 | N markingLam0"
      })
  void theTruthRanksUniformly(String options, String formulas, String design, String unknowns) {
    List<String> labels =
        List.of(
            (unknowns + " lam0 " + (formulas.isEmpty() ? "sigma" : "sigma[sex=F] sigma[sex=M]"))
                .split(" ", -1));
    Map<String, String> priors = new HashMap<>();
    labels.stream()
        .map(CalibrationTest::name)
        .filter(name -> !name.equals("share"))
        .forEach(
            name ->
                priors.put(
                    name,
                    "uniform("
                        + UNIFORM_PRIORS.get(name)[0]
                        + ", "
                        + UNIFORM_PRIORS.get(name)[1]
                        + ")"));
    RandomGenerator random = Variates.stream(1, (options + design).hashCode());
    int[][] bins = new int[labels.size()][BINS];
    int replicate = 0;
    for (int done = 0; done < REPLICATES; ) {
      Map<String, Double> truth = new LinkedHashMap<>();
      labels.forEach(label -> truth.put(label, draw(name(label), random)));
      Study study =
          Studies.RESIGHT
              .simulate(
                  "smr",
                  "grid=4 buffer=1 occasions=3 " + options + " " + scenario(design, truth),
                  ++replicate)
              .study();
      if (!canBeFitted(study, design, formulas)) {
        continue;
      }
      Fit fit =
          Resight.create(Settings.builder().threads(1).seed(replicate).build())
              .fit(
                  study,
                  "smr",
                  options + " " + formulas,
                  Studies.options(1, REPLICATES < 100 ? 200 : 1500, priors));
      for (Trace trace : fit.posterior().orElseThrow().traces()) {
        if (truth.containsKey(trace.label())) {
          bins[labels.indexOf(trace.label())][
              (int) (BINS * rank(truth.get(trace.label()), trace.chains()[0], random))]++;
        }
      }
      done++;
    }
    double[] chances =
        Stream.of(bins).mapToDouble(CalibrationTest::chanceOfBeingAsUneven).toArray();
    if (REPLICATES >= 100) {
      System.out.println(
          "| "
              + options
              + " "
              + formulas
              + " "
              + design
              + " | "
              + IntStream.range(0, chances.length)
                  .mapToObj(i -> String.format(Locale.ROOT, "%s %.3f", labels.get(i), chances[i]))
                  .collect(Collectors.joining(", "))
              + " |");
    }
    // About fifty such tests are made, so a sound sampler fails one with a chance of 1 in 200.
    IntStream.range(0, chances.length)
        .forEach(
            i ->
                assertThat(chances[i])
                    .as("%s %s", labels.get(i), Arrays.toString(bins[i]))
                    .isGreaterThan(1e-4));
  }

  private static String name(String label) {
    return label.replaceAll("\\[.*", "");
  }

  private static double draw(String name, RandomGenerator random) {
    double[] ends = UNIFORM_PRIORS.get(name);
    return List.of("N", "U", "m").contains(name)
        ? Math.floor(ends[0] + random.nextDouble() * (ends[1] - ends[0] + 1))
        : ends[0] + random.nextDouble() * (ends[1] - ends[0]);
  }

  private static String scenario(String design, Map<String, Double> truth) {
    double marks =
        design.startsWith("m=")
            ? Double.parseDouble(design.substring(2))
            : truth.getOrDefault("m", 0.0);
    StringJoiner terms = new StringJoiner(" ").add(design);
    truth.forEach(
        (label, value) ->
            terms.add(
                label.equals("U")
                    ? "N=" + Labels.number(marks + value)
                    : (label.startsWith("share") ? "males" : label) + "=" + Labels.number(value)));
    return terms.toString();
  }

  /**
   * Leaving data sets out for what they hold, not for the truth behind them, keeps the ranks
   * uniform.
   */
  private static boolean canBeFitted(Study study, String design, String formulas) {
    String[][] marked = study.table("marked").orElseThrow().cells();
    boolean seen =
        Stream.of(study.table("unmarked").orElseThrow().cells())
            .anyMatch(row -> !row[2].equals("0"));
    return seen
        && (marked.length > 0 || design.equals("m=0"))
        && (formulas.isEmpty() || Stream.of(marked).map(row -> row[1]).distinct().count() == 2);
  }

  /** Returns the truth's rank as a share, with ties broken at random. */
  private static double rank(double truth, double[] draws, RandomGenerator random) {
    long below = Arrays.stream(draws).filter(draw -> draw < truth).count();
    long tied = Arrays.stream(draws).filter(draw -> draw == truth).count();
    return (below + random.nextDouble() * (tied + 1)) / (draws.length + 1);
  }

  private static double chanceOfBeingAsUneven(int[] counts) {
    double expected = (double) REPLICATES / BINS;
    return Distributions.chiSquareTail(
        Arrays.stream(counts)
            .mapToDouble(count -> (count - expected) * (count - expected) / expected)
            .sum(),
        BINS - 1);
  }
}
