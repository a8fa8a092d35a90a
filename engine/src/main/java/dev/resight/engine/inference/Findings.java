package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.evaluation.GroupLikelihood;
import dev.resight.spi.Review;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The warnings that estimates call for, and the kernels' own. */
final class Findings {
  private static final int NAMED = 12;

  private final Set<Warning> reviewed = new LinkedHashSet<>();
  private final Set<String> reasons = new LinkedHashSet<>();

  /** The groups whose abundance a kernel has withheld. */
  final BitSet withheld = new BitSet();

  /** Asks each group's kernel to review the estimates. */
  Findings(Cost cost, double[] point) {
    for (int i = 0; i < cost.groups(); i++) {
      int group = i;
      String prefix =
          cost.groups() > 1 ? "Group " + cost.design.study.groups().get(group).name() + ": " : "";
      GroupLikelihood likelihood = cost.group(group);
      likelihood.kernel.review(
          likelihood.at(cost.design.basis.beta(point)),
          new Review() {
            @Override
            public void warn(String code, String message) {
              reviewed.add(Warning.of(code, prefix + message));
            }

            @Override
            public void abundanceNotIdentified(String reason) {
              withheld.set(group);
              reasons.add(prefix + reason);
            }
          });
    }
  }

  /**
   * Returns the warnings.
   *
   * @param abundances those of the estimates that are numbers of animals
   * @param limits the limits that bind
   * @param confounded how many betas the data cannot tell from the others
   */
  List<Warning> warnings(
      List<Estimate> estimates, List<Estimate> abundances, Set<String> limits, int confounded) {
    List<Warning> warnings = new ArrayList<>();
    List<Estimate> lost = with(abundances, Estimate.Status.NOT_ESTIMABLE);
    if (!lost.isEmpty()) {
      String why =
          reasons.isEmpty()
              ? "The likelihood is as high, or keeps rising, as abundance grows."
              : String.join(" ", reasons);
      warnings.add(
          Warning.of(
              "abundance-not-identified",
              "These data and this model give no estimate of "
                  + names(lost)
                  + ". "
                  + why
                  + " Use a simpler model, or collect more resightings or recaptures."));
    }
    List<Estimate> unknown = new ArrayList<>(with(estimates, Estimate.Status.NOT_ESTIMABLE));
    unknown.removeAll(lost);
    if (confounded > 0 || (!unknown.isEmpty() && lost.isEmpty())) {
      List<Estimate> named = unknown.isEmpty() ? lost : unknown;
      warnings.add(
          Warning.of(
              "confounded",
              (named.isEmpty()
                      ? "The data cannot tell some betas apart"
                      : "The data cannot determine "
                          + names(named)
                          + " separately"
                          + (unknown.isEmpty() ? "" : ", so no estimate is given"))
                  + (confounded > 0
                      ? "; the parameter count is " + confounded + " less than the number of betas."
                      : ".")));
    }
    List<Estimate> edge = with(estimates, Estimate.Status.BOUNDARY);
    if (!edge.isEmpty()) {
      warnings.add(
          Warning.of(
              "boundary",
              "Estimated at the edge of the possible range: "
                  + names(edge)
                  + ". There a standard error means nothing, so the interval is from the profile"
                  + " likelihood. The other intervals take the edge as known and may be too narrow;"
                  + " profile intervals do not."));
    }
    if (!limits.isEmpty()) {
      warnings.add(
          Warning.of(
              "boundary",
              String.join("; ", limits)
                  + ". The standard errors take that as known, so they may be too small."));
    }
    List<Estimate> vague = new ArrayList<>();
    for (Estimate estimate : estimates) {
      if (isVague(estimate)) {
        vague.add(estimate);
      }
    }
    if (!vague.isEmpty()) {
      warnings.add(
          Warning.of(
              "imprecise",
              "The usual interval says next to nothing about "
                  + names(vague)
                  + ". Ask for profile intervals, or use a simpler model."));
    }
    warnings.addAll(reviewed);
    return warnings;
  }

  private static boolean isVague(Estimate estimate) {
    return estimate.range() == Range.ABUNDANCE
        ? estimate.standardError().orElse(0) > estimate.value().orElse(0)
        : estimate.range() == Range.PROBABILITY
            && estimate.status() == Estimate.Status.ESTIMATED
            && estimate
                .interval()
                .map(ends -> ends.lower() < 0.01 && ends.upper() > 0.99)
                .orElse(false);
  }

  /** Leaves out a group that a grouping variable names as well. */
  private static String label(Estimate estimate) {
    Map<String, String> at = new LinkedHashMap<>(estimate.at());
    String group = at.getOrDefault("group", "");
    if (Collections.frequency(at.values(), group) > 1 && Labels.parse(group).isEmpty()) {
      at.remove("group");
    }
    return estimate.toBuilder().at(at).build().label()
        + (estimate.index().isPresent() ? " (real " + estimate.index().getAsInt() + ")" : "");
  }

  private static List<Estimate> with(List<Estimate> estimates, Estimate.Status status) {
    List<Estimate> chosen = new ArrayList<>();
    for (Estimate estimate : estimates) {
      if (estimate.status() == status) {
        chosen.add(estimate);
      }
    }
    return chosen;
  }

  static String names(List<Estimate> estimates) {
    String named =
        estimates.stream().limit(NAMED).map(Findings::label).collect(Collectors.joining(", "));
    return named + (estimates.size() > NAMED ? " and " + (estimates.size() - NAMED) + " more" : "");
  }
}
