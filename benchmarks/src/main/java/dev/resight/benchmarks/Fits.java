package dev.resight.benchmarks;

import dev.resight.all.DataFiles;
import dev.resight.api.Covariate;
import dev.resight.api.Fit;
import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.SimulationPlan;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.engine.probe.Probe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Times whole fits, standard errors included. The arguments are the parts to run; {@code
 * data=FOLDER} times the workloads on the CSV files there, and {@code write=FOLDER} saves ours for
 * a peer.
 */
public final class Fits {
  private final Resight one = Resight.create(Settings.builder().threads(1).build());
  private final Resight two = Resight.create(Settings.builder().threads(2).build());

  private Fits() {}

  public static void main(String[] arguments) {
    Fits fits = new Fits();
    for (String part :
        arguments.length > 0
            ? List.of(arguments)
            : List.of("workloads", "growth", "shapes", "small", "threads")) {
      Path folder = Path.of(part.substring(part.indexOf('=') + 1));
      switch (part.replaceFirst("=.*", "")) {
        case "workloads" ->
            Workload.ALL.forEach(
                workload -> fits.time(workload, workload.draw(true), workload.draw(false)));
        case "data" ->
            Workload.ALL.stream()
                .filter(workload -> Files.exists(folder.resolve(workload.name() + ".csv")))
                .forEach(
                    workload -> {
                      Study study =
                          DataFiles.read(
                              folder.resolve(workload.name() + ".csv"), ReadOptions.defaults());
                      fits.time(workload, study, jittered(study));
                    });
        case "write" ->
            Workload.ALL.forEach(
                workload ->
                    DataFiles.write(
                        workload.draw(true),
                        folder.resolve(workload.name() + ".csv"),
                        ReadOptions.defaults()));
        case "growth" -> fits.growth();
        case "shapes" -> new Shapes(fits.one).time();
        case "small" -> fits.small();

        case "threads" -> fits.threads();
        default ->
            throw new IllegalArgumentException(
                "Choose from workloads, growth, shapes, small, threads, data=FOLDER and"
                    + " write=FOLDER, not "
                    + part);
      }
    }
  }

  /** Returns a study with every weight made different, within its rounding. */
  private static Study jittered(Study study) {
    Random random = new Random(1);
    StudyBuilder builder = Study.builder();
    for (int record = 0; record < study.size(); record++) {
      builder.animal(study.history(record)).frequency(study.frequency(record));
      for (Covariate covariate : study.covariates()) {
        builder.covariate(
            covariate.name(),
            covariate.value(record)
                + (covariate.name().equals("weight") ? (random.nextDouble() - 0.5) / 1000 : 0));
      }
    }
    return builder.build();
  }

  private void time(Workload workload, Study rounded, Study distinct) {
    double[] times =
        Stopwatch.milliseconds(
            () -> one.fit(rounded, workload.type(), workload.model()),
            () -> one.fit(distinct, workload.type(), workload.model()));
    Fit fit = one.fit(rounded, workload.type(), workload.model());
    Probe probe = workload.probe(rounded);
    double[] point = probe.maximum().orElseThrow();
    double pass =
        Stopwatch.median(
            IntStream.range(0, 41)
                .mapToDouble(
                    i ->
                        Stopwatch.once(
                            () -> probe.logLikelihood(point, new double[point.length]))));
    System.out.printf(
        Locale.ROOT,
        "%-12s %7.1f ms, %3d passes of %.3f ms, %.2f ns an animal-occasion; all covariates"
            + " different %.1f ms (%.2fx); -2 log L %.3f%n",
        workload.name(),
        times[0],
        fit.provenance().passes(),
        pass,
        1e6 * pass / fit.study().animals() / workload.occasions(),
        times[1],
        times[1] / times[0],
        fit.minus2LogL().orElseThrow());
  }

  private void growth() {
    Workload large = Workload.named("cjs-large");
    for (boolean rounded : new boolean[] {true, false}) {
      Study usual = large.draw(rounded);
      Study tenfold = large.times(10).draw(rounded);
      double[] times =
          Stopwatch.milliseconds(
              () -> one.fit(usual, large.type(), large.model()),
              () -> one.fit(tenfold, large.type(), large.model()));
      System.out.printf(
          Locale.ROOT,
          "cjs-large, weights %s: %.0f ms; ten times the animals %.0f ms (%.1fx)%n",
          rounded ? "to three decimals" : "all different",
          times[0],
          times[1],
          times[1] / times[0]);
    }
  }

  private void small() {
    Study study =
        DataFiles.read(Path.of("examples/data/lne-individual.inp"), ReadOptions.defaults())
            .toBuilder()
            .sessions(4, 4, 4)
            .build();
    String model = "p(~1) sigma(~1)";
    System.out.printf(
        Locale.ROOT,
        "the README's example: %.2f ms, %d passes%n",
        Stopwatch.milliseconds(() -> one.fit(study, "lne", model))[0],
        one.fit(study, "lne", model).provenance().passes());
  }

  private void threads() {
    Workload large = Workload.named("cjs-large");
    Study rounded = large.draw(true);
    Study distinct = large.draw(false);
    Study medium = Workload.named("cjs-medium").draw(true);
    SimulationPlan plan =
        SimulationPlan.builder("lne", List.of("occasions=5 marks=40 N=300 p=0.3 sigma=0.6"))
            .replicates(4_000)
            .build();
    compare("one large fit", resight -> resight.fit(rounded, large.type(), large.model()));
    compare(
        "one large fit, all covariates different",
        resight -> resight.fit(distinct, large.type(), large.model()));
    Probe alone = large.probe(distinct);
    Probe[] pair = {alone, alone.copy()};
    double[] point = alone.start();
    IntConsumer passes =
        lane ->
            IntStream.range(0, 10)
                .forEach(i -> pair[lane].logLikelihood(point, new double[point.length]));
    double[] times =
        Stopwatch.milliseconds(
            () -> IntStream.range(0, 2).forEach(passes),
            () -> IntStream.range(0, 2).parallel().forEach(passes));
    System.out.printf(
        Locale.ROOT,
        "passes that share nothing, the most that this machine allows: %.2fx%n",
        times[0] / times[1]);
    compare(
        "a set of 18 models",
        resight ->
            resight.fitAll(
                medium,
                "cjs",
                "Phi(~sex + weight + time | ~weight + time | ~sex * weight | ~time | ~weight | ~1)"
                    + " p(~time | ~sex | ~1)"));
    compare("a simulation study", resight -> resight.simulate(plan));
  }

  private void compare(String name, Function<Resight, Object> work) {
    Object[] results = new Object[2];
    double[] times =
        Stopwatch.milliseconds(
            () -> results[0] = work.apply(one), () -> results[1] = work.apply(two));
    System.out.printf(
        Locale.ROOT,
        "%s: %.0f ms on one thread, %.0f ms on two (%.2fx), results %s%n",
        name,
        times[0],
        times[1],
        times[0] / times[1],
        results[0].equals(results[1]) ? "identical" : "DIFFERENT");
  }
}
