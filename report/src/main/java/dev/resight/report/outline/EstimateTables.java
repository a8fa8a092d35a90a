package dev.resight.report.outline;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.PosteriorSummary;
import dev.resight.api.Prediction;
import dev.resight.api.Range;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out estimates as tables, in the words that suit how a fit was made. */
public final class EstimateTables {
  private static final int MOST_ROWS = 500;
  private final Places places;
  private final String level;
  private final boolean sampled;

  EstimateTables(Fit fit) {
    places = new Places(fit.study());
    level = Digits.level(fit.level());
    sampled = fit.method() == Fit.Method.MCMC;
  }

  /** Returns whether an estimate is an abundance or a density, which reports put first. */
  public static boolean isHeadline(Estimate estimate) {
    return estimate.range() == Range.ABUNDANCE || estimate.range() == Range.DENSITY;
  }

  /** Returns a fit's real and derived estimates. */
  public static List<Estimate> all(Fit fit) {
    List<Estimate> all = new ArrayList<>(fit.reals());
    all.addAll(fit.derived());
    return all;
  }

  /** Returns the section on abundance and density, which is never cut short. */
  List<Block> headline(List<Estimate> estimates, String whose) {
    List<Estimate> rows = new ArrayList<>(estimates);
    rows.removeIf(estimate -> !isHeadline(estimate));
    int densities = 0;
    for (Estimate row : rows) {
      densities += row.range() == Range.DENSITY ? 1 : 0;
    }
    String title =
        densities == 0
            ? "Abundance"
            : densities == rows.size() ? "Density" : "Abundance and density";
    return rows.isEmpty() ? List.of() : List.of(new Block.Heading(title + whose), grid(rows));
  }

  /** Returns the section on everything but abundance and density. */
  List<Block> others(List<Estimate> estimates, String whose) {
    List<Estimate> rows = new ArrayList<>(estimates);
    boolean someFirst = rows.removeIf(EstimateTables::isHeadline);
    return section((someFirst ? "Other estimates" : "Estimates") + whose, rows);
  }

  List<Block> predictions(List<Prediction> predictions, String whose) {
    List<Estimate> rows = new ArrayList<>();
    for (Prediction prediction : predictions) {
      for (Estimate estimate : prediction.estimates()) {
        Map<String, String> at = new LinkedHashMap<>(estimate.at());
        prediction.covariates().forEach((name, value) -> at.put(name, Labels.number(value)));
        rows.add(estimate.toBuilder().at(at).build());
      }
    }
    return section("Predictions" + whose, rows);
  }

  List<Block> section(String title, List<Estimate> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    if (rows.size() <= MOST_ROWS) {
      return List.of(new Block.Heading(title), grid(rows));
    }
    return List.of(
        new Block.Heading(title),
        grid(rows.subList(0, MOST_ROWS)),
        new Block.Paragraph(
            "These are the first "
                + MOST_ROWS
                + " of "
                + rows.size()
                + " rows. The csv and json formats hold them all."));
  }

  private Block.Grid grid(List<Estimate> rows) {
    boolean allProfiled = true;
    for (Estimate row : rows) {
      allProfiled &= row.interval().isEmpty() || isProfiled(row);
    }
    boolean noteProfiles = !allProfiled;
    return named(rows)
        .number(sampled ? "Mean" : "Estimate", row -> Digits.of(row, row.value()))
        .number(sampled ? "SD" : "SE", row -> Digits.of(row, row.standardError()))
        .number(
            level
                + (sampled
                    ? " credible interval"
                    : allProfiled ? " profile interval" : " interval"),
            row -> Digits.interval(row, row.interval()))
        .text("Note", row -> note(row, noteProfiles && isProfiled(row)))
        .build();
  }

  /** Returns the table of what a sampler knows beyond means, for those estimates that have it. */
  Block.Grid diagnostics(List<Estimate> estimates) {
    List<Estimate> rows =
        estimates.stream()
            .filter(row -> row.posterior().isPresent())
            .sorted(Comparator.comparing(row -> !isHeadline(row)))
            .limit(MOST_ROWS)
            .toList();
    return named(rows)
        .number("Median", row -> Digits.of(row, summary(row).median()))
        .number("Mode", row -> Digits.of(row, summary(row).mode()))
        .number(
            level + " highest density", row -> Digits.interval(row, summary(row).highestDensity()))
        .number("R-hat", row -> Digits.fixed(summary(row).rHat(), 3))
        .number("Effective draws", row -> Digits.fixed(summary(row).effectiveSize(), 0))
        .build();
  }

  private static PosteriorSummary summary(Estimate estimate) {
    return estimate.posterior().orElseThrow();
  }

  private GridBuilder<Estimate> named(List<Estimate> rows) {
    GridBuilder<Estimate> grid =
        new GridBuilder<>(rows)
            .number(
                "Index",
                row -> row.index().isPresent() ? Integer.toString(row.index().getAsInt()) : "")
            .text("Parameter", Estimate::parameter);
    IdentityHashMap<Estimate, Map<String, String>> shown = new IdentityHashMap<>();
    Set<String> variables = new LinkedHashSet<>();
    for (Estimate row : rows) {
      Map<String, String> at = places.shown(row.at());
      shown.put(row, at);
      variables.addAll(at.keySet());
    }
    for (String variable : variables) {
      Set<String> varying = new HashSet<>();
      for (Estimate row : rows) {
        if (shown.getOrDefault(row, Map.of()).containsKey(variable)) {
          varying.add(row.parameter());
        }
      }
      grid.text(
          variable,
          row ->
              shown
                  .getOrDefault(row, Map.of())
                  .getOrDefault(variable, varying.contains(row.parameter()) ? Places.SEVERAL : ""));
    }
    return grid;
  }

  private static boolean isProfiled(Estimate estimate) {
    return estimate.interval().isPresent() && estimate.interval().get().method().equals("profile");
  }

  private static String note(Estimate estimate, boolean profiled) {
    String status =
        switch (estimate.status()) {
          case ESTIMATED -> estimate.value().isPresent() ? "" : "not estimable";
          case FIXED -> "fixed";
          case BOUNDARY -> "at a boundary";
          case NOT_ESTIMABLE -> "not estimable";
        };

    return !profiled
        ? status
        : status.isEmpty() ? "profile interval" : status + "; profile interval";
  }
}
