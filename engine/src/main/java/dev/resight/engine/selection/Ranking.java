package dev.resight.engine.selection;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Criterion;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import dev.resight.api.Warning;
import dev.resight.engine.data.DataHash;
import dev.resight.optim.probability.Distributions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks fits, and refuses those that cannot be compared. */
public final class Ranking {
  private Ranking() {}

  public static ModelSet compare(List<Fit> fits, Criterion asked) {
    if (fits.isEmpty()) {
      throw new InputException("models", "There are no fits to compare.", "Give at least one.");
    }
    List<Fit> usable = fits.stream().filter(fit -> fit.status() != Fit.Status.FAILED).toList();
    for (Fit fit : usable) {
      requireComparable(usable.get(0), fit);
    }
    Criterion criterion =
        asked == Criterion.AICC && fits.get(0).cHat() != 1 ? Criterion.QAICC : asked;
    Set<Warning> warnings = new LinkedHashSet<>();
    fits.forEach(fit -> warnings.addAll(fit.study().warnings()));
    double[] scores = fits.stream().mapToDouble(fit -> score(fit, criterion)).toArray();
    boolean[] weighted = weighted(fits, scores, warnings);
    double best =
        IntStream.range(0, scores.length)
            .filter(i -> weighted[i])
            .mapToDouble(i -> scores[i])
            .min()
            .orElse(Double.NaN);
    double total =
        IntStream.range(0, scores.length)
            .filter(i -> weighted[i])
            .mapToDouble(i -> Math.exp((best - scores[i]) / 2))
            .sum();
    List<Fit> ranked = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      Fit.Builder fit = fits.get(i).toBuilder().unranked();
      ranked.add(
          (weighted[i]
                  ? fit.delta(scores[i] - best).weight(Math.exp((best - scores[i]) / 2) / total)
                  : fit)
              .build());
    }
    ModelSet.Builder set = ModelSet.builder(ranked).criterion(criterion);
    if (fits.size() > 1 && total > 0) {
      Averaging averaging =
          new Averaging(ranked.stream().filter(fit -> fit.weight().isPresent()).toList());
      set.averaged(averaging.estimates()).predictions(averaging.predictions());
    } else if (fits.size() > 1) {
      warnings.add(
          Warning.of(
              "not-ranked",
              "No fit has both an information criterion and trustworthy estimates, so there are no"
                  + " weights or averages."));
    }
    return set.warnings(List.copyOf(warnings)).build();
  }

  private static double score(Fit fit, Criterion criterion) {
    return switch (criterion) {
      case AICC -> fit.aicc().orElse(Double.NaN);
      case QAICC ->
          fit.qaicc().orElse(fit.cHat() == 1 ? fit.aicc().orElse(Double.NaN) : Double.NaN);
      case BIC -> fit.bic().orElse(Double.NaN);
    };
  }

  /**
   * An abundance that no model can estimate, such as that of an occasion with no count, tells
   * against none of them.
   */
  private static boolean[] weighted(List<Fit> fits, double[] scores, Set<Warning> warnings) {
    Set<String> estimable = new HashSet<>();
    fits.forEach(
        fit ->
            abundances(fit)
                .filter(estimate -> estimate.value().isPresent())
                .forEach(estimate -> estimable.add(estimate.label())));
    Set<String> seen = new HashSet<>();
    boolean[] weighted = new boolean[fits.size()];
    for (int i = 0; i < weighted.length; i++) {
      Fit fit = fits.get(i);
      boolean identified =
          !fit.hasWarning("abundance-not-identified")
              || (fits.size() > 1
                  && abundances(fit).anyMatch(estimate -> estimate.value().isPresent())
                  && abundances(fit)
                      .noneMatch(
                          estimate ->
                              estimate.value().isEmpty() && estimable.contains(estimate.label())));
      weighted[i] = identified && fit.status() == Fit.Status.CONVERGED && !Double.isNaN(scores[i]);
      if (weighted[i] && !seen.add(fit.model() + " " + Math.round(scores[i] * 1e3))) {
        weighted[i] = false;
        warnings.add(
            Warning.of(
                "duplicate-model",
                "The model "
                    + fit.model()
                    + " is in the set more than once; only its first fit has weight."));
      }
    }
    return weighted;
  }

  private static Stream<Estimate> abundances(Fit fit) {
    return Stream.concat(fit.reals().stream(), fit.derived().stream())
        .filter(estimate -> estimate.range() == Range.ABUNDANCE);
  }

  private static void requireComparable(Fit first, Fit other) {
    String why;
    if (!first.type().equals(other.type())) {
      why = "they are of different data types, " + first.type() + " and " + other.type();
    } else if (!DataHash.comparable(first.provenance().dataHash(), other.provenance().dataHash())) {
      why = "they were fitted to different data";
    } else if (first.cHat() != other.cHat() || first.level() != other.level()) {
      why = "they have different c-hat or interval levels";
    } else if (first.method() != other.method()) {
      why = "they were fitted by different methods";
    } else {
      requireSameForm(
          first.model(),
          first.provenance().likelihood(),
          other.model(),
          other.provenance().likelihood());
      return;
    }
    throw incomparable(first.model(), other.model(), why);
  }

  /** Refuses two models whose likelihoods have different forms. */
  public static void requireSameForm(
      String first, String firstForm, String other, String otherForm) {
    if (!firstForm.equals(otherForm)) {
      throw incomparable(
          first,
          other,
          Stream.of(firstForm, otherForm)
              .map(form -> form.isEmpty() ? "the usual form" : form)
              .collect(
                  Collectors.joining("; ", "their likelihoods use the data differently (", ")")));
    }
  }

  private static InputException incomparable(String first, String other, String why) {
    return new InputException(
        "models '" + first + "' and '" + other + "'",
        "They cannot be compared, because " + why + ".",
        "Fit them in separate sets.");
  }

  /** The statistic is divided by the overdispersion. */
  public static ChiSquareTest likelihoodRatio(Fit reduced, Fit general) {
    String name = name(reduced) + " against " + name(general);
    for (Fit fit : List.of(reduced, general)) {
      if (fit.status() != Fit.Status.CONVERGED
          || fit.minus2LogL().isEmpty()
          || fit.parameterCount().isEmpty()) {
        throw new InputException(
            "test of " + name,
            fit.model() + " has no maximised likelihood.",
            "Test two models that converged.");
      }
    }
    requireComparable(reduced, general);
    int degrees = general.parameterCount().getAsInt() - reduced.parameterCount().getAsInt();
    double statistic =
        (reduced.minus2LogL().getAsDouble() - general.minus2LogL().getAsDouble()) / reduced.cHat();
    if (degrees < 1 || statistic < -1e-3) {
      throw new InputException(
          "test of " + name,
          "The first is not nested in the second: it has as many parameters, or fits better.",
          "Give the simpler model first.");
    }
    return ChiSquareTest.builder(name, Math.max(0, statistic), degrees)
        .probability(Distributions.chiSquareTail(statistic, degrees))
        .note(
            "Valid only if the first model is a special case of the second; conservative if that"
                + " case is at a boundary, such as a variance of zero.")
        .build();
  }

  private static String name(Fit fit) {
    return fit.name().isEmpty() ? fit.model() : fit.name();
  }
}
