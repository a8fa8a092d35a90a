package dev.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resight.api.Covariate;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.Range;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.engine.Engines;
import dev.resight.spi.DataType;
import dev.resight.spi.SamplerType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Checks on whole fits, which apply to every kind of data type. */
final class FitChecks {
  private final DataType type;
  private final Study study;
  private final FitOptions options;
  private final Resight resight;

  FitChecks(DataType type, Study study, FitOptions options) {
    this.type = type;
    this.study = study;
    this.options = options;
    resight = engine(1);
  }

  private Resight engine(int threads) {
    return Engines.create(Settings.builder().threads(threads).build(), List.of(type));
  }

  private Fit fit(Study data, String model) {
    return resight.fit(data, type.info().id(), model, options);
  }

  private static List<Estimate> estimates(Fit fit) {
    return Stream.concat(fit.reals().stream(), fit.derived().stream()).toList();
  }

  void checkSane(String model) {
    Fit fit = fit(study, model);
    String where = "Model '" + model + "': ";
    assertEquals(Fit.Status.CONVERGED, fit.status(), where + fit.warnings());
    assertTrue(
        estimates(fit).stream().anyMatch(estimate -> estimate.value().isPresent()),
        where + "nothing was estimated. " + fit.warnings());
    for (Estimate estimate : estimates(fit)) {
      if (estimate.value().isPresent()) {
        double value = estimate.value().getAsDouble();
        assertTrue(
            Double.isFinite(value)
                && (estimate.range() == Range.UNBOUNDED || value >= 0)
                && (estimate.range() != Range.PROBABILITY || value <= 1),
            where + estimate + " is out of its range.");
        assertTrue(
            estimate.interval().map(ends -> ends.lower() <= ends.upper()).orElse(true),
            where + estimate + " has no proper interval.");
      }
    }
  }

  void checkOrder(String model) {
    List<Estimate> expected = estimates(fit(study, model));
    List<Estimate> found = estimates(fit(rearranged(), model));
    String where = "Model '" + model + "', with the records reversed and split: ";
    assertEquals(
        expected.stream().map(Estimate::label).toList(),
        found.stream().map(Estimate::label).toList(),
        where + "other estimates.");
    for (int i = 0; i < expected.size(); i++) {
      Estimate estimate = expected.get(i);
      double value = estimate.value().orElse(Double.NaN);
      double tolerance =
          1e-3 * estimate.standardError().orElse(1) + 1e-9 * Math.abs(estimate.value().orElse(0));
      assertEquals(
          value, found.get(i).value().orElse(Double.NaN), tolerance, where + estimate.label());
    }
  }

  /**
   * Returns the study with its records in reverse, and one animal taken out of each that has
   * several.
   */
  private Study rearranged() {
    StudyBuilder builder = study.toEmptyBuilder();
    study.counts().forEach(builder::counts);
    for (int record = study.size() - 1; record >= 0; record--) {
      double frequency = study.frequency(record);
      if (Math.abs(frequency) >= 2 && study.id(record).isEmpty()) {
        copy(record, Math.signum(frequency), builder);
        frequency -= Math.signum(frequency);
      }
      copy(record, frequency, builder);
    }
    return builder.build();
  }

  private void copy(int record, double frequency, StudyBuilder builder) {
    builder
        .animal(study.history(record))
        .frequency(frequency)
        .group(study.groups().get(study.group(record)).name());
    study.id(record).ifPresent(builder::id);
    for (Covariate covariate : study.covariates()) {
      if (covariate.isFactor()) {
        builder.covariate(covariate.name(), covariate.level(record).orElse(""));
      } else {
        builder.covariate(covariate.name(), covariate.value(record));
      }
    }
  }

  /** Fits that differ are run together, since equal ones could share state and never show it. */
  void checkThreads(List<String> models) {
    List<Supplier<List<Estimate>>> tasks = new ArrayList<>();
    String id = type.info().id();
    for (String model : models) {
      for (double level : new double[] {0.8, 0.95}) {
        tasks.add(
            () ->
                estimates(resight.fit(study, id, model, options.toBuilder().level(level).build())));
      }
    }
    Race.check(
        tasks,
        "Fits on several threads differ from those on one. One instance of a type serves all"
            + " threads, so it must keep no state.");
    if (type instanceof SamplerType) {
      assertTrue(
          estimates(fit(study, models.get(0)))
              .equals(estimates(engine(3).fit(study, id, models.get(0), options))),
          "The draws depend on the number of threads. Give each chain its own Sampling.random"
              + " stream.");
    }
  }
}
