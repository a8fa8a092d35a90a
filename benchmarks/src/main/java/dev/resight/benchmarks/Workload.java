package dev.resight.benchmarks;

import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.engine.probe.Probe;
import dev.resight.spi.DataType;
import dev.resight.spi.LikelihoodType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;

/**
 * A model and the recipe for its data, which the type's own simulator draws at known betas.
 *
 * @param covariates none, or {@code weight}, or {@code sex} and {@code weight}
 * @param truth the betas other than those of time, which follow a sine
 */
record Workload(
    String name,
    String type,
    String model,
    int animals,
    int occasions,
    List<String> covariates,
    Map<String, Double> truth) {
  private static final String SURVIVAL = "Phi(~sex + weight + time) p(~time)";
  private static final List<String> BOTH = List.of("sex", "weight");
  private static final Map<String, Double> SURVIVAL_TRUTH =
      Map.of("Phi:(Intercept)", 1.0, "Phi:sex", -0.3, "Phi:weight", 0.4);

  static final List<Workload> ALL =
      List.of(
          new Workload("cjs-large", "cjs", SURVIVAL, 100_000, 20, BOTH, SURVIVAL_TRUTH),
          new Workload("cjs-medium", "cjs", SURVIVAL, 10_000, 20, BOTH, SURVIVAL_TRUTH),
          new Workload(
              "cjs-re",
              "cjs",
              "Phi(~1) p(~1) sigmaphi(~1) sigmap(~1)",
              2_000,
              12,
              List.of(),
              Map.of(
                  "Phi:(Intercept)",
                  1.2,
                  "p:(Intercept)",
                  0.2,
                  "sigmaphi:(Intercept)",
                  Math.log(0.7),
                  "sigmap:(Intercept)",
                  Math.log(0.8))),
          new Workload(
              "huggins-cov",
              "huggins",
              "p(~time + sex + weight + c)",
              20_500,
              10,
              BOTH,
              Map.of("p:(Intercept)", -1.8, "p:sex", 0.3, "p:weight", 0.4, "p:c", 0.6)),
          new Workload(
              "huggins-re",
              "huggins",
              "p(~time + weight) sigmap(~1)",
              2_000,
              9,
              List.of("weight"),
              Map.of("p:(Intercept)", -1.3, "p:weight", 0.4)));

  static Workload named(String name) {
    return ALL.stream().filter(workload -> workload.name.equals(name)).findFirst().orElseThrow();
  }

  Workload times(int multiple) {
    return new Workload(name, type, model, multiple * animals, occasions, covariates, truth);
  }

  Probe probe(Study study) {
    DataType found =
        ServiceLoader.load(DataType.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.info().id().equals(type))
            .findFirst()
            .orElseThrow();
    return Probe.of((LikelihoodType) found, study, model, true);
  }

  /** Draws the data, with weights to three decimals or all different. */
  Study draw(boolean rounded) {
    Random random = new Random(1);
    StudyBuilder releases = Study.builder();
    for (int animal = 0; animal < animals; animal++) {
      int first = random.nextInt(occasions - 1);
      releases.animal(("0".repeat(first) + "1" + "0".repeat(occasions - first - 1)).intern());
      double weight = random.nextGaussian();
      for (String covariate : covariates) {
        releases.covariate(
            covariate,
            covariate.equals("sex")
                ? random.nextInt(2)
                : rounded ? Math.rint(1000 * weight) / 1000 : weight);
      }
    }
    Probe probe = probe(releases.build());
    List<String> names = probe.betaNames();
    double[] beta = new double[names.size()];
    Arrays.setAll(
        beta,
        i ->
            truth.getOrDefault(
                names.get(i), names.get(i).contains(":time") ? 0.4 * Math.sin(i) : 0));
    return probe.simulate(probe.point(beta), random).orElseThrow();
  }
}
