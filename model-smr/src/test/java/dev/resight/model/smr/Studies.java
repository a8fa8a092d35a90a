package dev.resight.model.smr;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.McmcOptions;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Table;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Studies written as text, and fits of them. */
final class Studies {
  static final Resight RESIGHT = Resight.create(Settings.builder().threads(1).build());
  static final String SMALL = "grid=5 buffer=2 occasions=5 N=40 m=20 lam0=0.5 sigma=0.5";

  private Studies() {}

  /** Reads {@code name: header; row; row}, with cells set apart by commas. */
  static Table table(String text) {
    String[] parts = text.split(": ", 2);
    String[][] rows =
        Stream.of(parts[1].split("; ", -1)).map(row -> row.split(",", -1)).toArray(String[][]::new);
    return Table.builder(parts[0], List.of(rows[0]), Arrays.copyOfRange(rows, 1, rows.length))
        .build();
  }

  /** Returns a study of these tables, of which a later one replaces an earlier of its name. */
  static Study of(Stream<Table> tables) {
    Map<String, Table> byName = new LinkedHashMap<>();
    tables.forEach(table -> byName.put(table.name(), table));
    StudyBuilder study = Study.builder();
    byName.values().forEach(study::table);
    return study.build();
  }

  static Study of(String... tables) {
    return of(Stream.of(tables).map(Studies::table));
  }

  static Study with(Study study, String... tables) {
    return of(Stream.concat(study.tables().stream(), Stream.of(tables).map(Studies::table)));
  }

  static Study without(Study study, String name) {
    return of(study.tables().stream().filter(table -> !table.name().equals(name)));
  }

  static Study simulate(String scenario) {
    return RESIGHT.simulate("smr", scenario, 1).study();
  }

  static FitOptions options(int chains, int iterations, Map<String, String> priors) {
    return FitOptions.builder()
        .mcmc(McmcOptions.builder().chains(chains).iterations(iterations).priors(priors).build())
        .build();
  }

  static Fit fitBriefly(Study study, String model) {
    return RESIGHT.fit(study, "smr", model, options(1, 200, Map.of()));
  }

  static Estimate estimate(Fit fit, String label) {
    return Stream.of(fit.derived(), fit.reals(), fit.betas())
        .flatMap(List::stream)
        .filter(estimate -> estimate.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + label));
  }

  static double mean(Fit fit, String label) {
    return estimate(fit, label).value().orElseThrow();
  }
}
