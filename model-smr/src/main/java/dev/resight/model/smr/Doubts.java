package dev.resight.model.smr;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.chain.Chain;
import dev.resight.model.smr.chain.Draw;
import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Parameters;
import dev.resight.model.smr.design.Predictor;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The warnings that follow from what the chains drew. */
final class Doubts {
  /** The share of an animal's use of space that lies beyond a straight edge 2.33 sigma away. */
  private static final double TIGHT = 0.01;

  private final Model model;
  private final Run run;
  private final List<Estimate> estimates;
  private final List<Warning> warnings = new ArrayList<>();
  private final boolean converged;

  Doubts(Model model, Run run, List<Estimate> estimates) {
    this.model = model;
    this.run = run;
    this.estimates = estimates;
    if (run.hasRunAway()) {
      warn(
          "abundance-not-identified",
          "Abundance ran away towards the sampler's limit of "
              + model.census.ceiling()
              + " animals: these data do not bound it, so nothing is estimated. Add marks or"
              + " telemetry, fix sigma, or give proper priors on U and sigma.");
    } else {
      checkChains();
    }
    // A user who sets the iterations has chosen the precision, so only chains that plainly failed
    // count against the status.
    converged =
        warnings.stream()
            .allMatch(
                warning ->
                    warning.code().equals("not-converged")
                        && run.hasSetLength()
                        && estimates.stream().allMatch(Doubts::isUsable));
    if (!run.hasRunAway()) {
      checkStateSpace();
      checkLimits();
    }
  }

  private static boolean isUsable(Estimate estimate) {
    return estimate
        .posterior()
        .map(
            summary ->
                summary.rHat().orElse(1) < 1.05
                    && (!Run.isLeading(estimate) || summary.effectiveSize().orElse(100) >= 100))
        .orElse(true);
  }

  boolean isConverged() {
    return converged;
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Returns a number to four figures. */
  static String rounded(double value) {
    return Double.isFinite(value)
        ? Labels.number(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue())
        : Labels.number(value);
  }

  private void warn(String code, String message) {
    warnings.add(Warning.of(code, message));
  }

  private void checkChains() {
    List<String> faults = new ArrayList<>();
    for (Estimate estimate : estimates) {
      estimate
          .posterior()
          .ifPresent(
              summary -> {
                if (summary.rHat().orElse(1) >= Run.R_HAT) {
                  faults.add(
                      estimate.label() + " has R-hat " + rounded(summary.rHat().orElseThrow()));
                }
                if (Run.isLeading(estimate)
                    && summary.effectiveSize().orElse(Run.EFFECTIVE_SIZE) < Run.EFFECTIVE_SIZE) {
                  faults.add(
                      estimate.label()
                          + " has "
                          + (int) summary.effectiveSize().orElseThrow()
                          + " effective draws");
                }
              });
    }
    if (!faults.isEmpty()) {
      warn(
          "not-converged",
          "After "
              + run.iterations()
              + " iterations a chain, "
              + String.join(", ", faults.subList(0, Math.min(6, faults.size())))
              + (faults.size() > 6 ? ", and more" : "")
              + ". The aim is R-hat below "
              + Run.R_HAT
              + ", and "
              + Run.EFFECTIVE_SIZE
              + " effective draws of N and sigma. Ask for more iterations, or simplify the model.");
    }
    if (run.chains().stream().anyMatch(Chain::hasUnreachedCount)) {
      warn(
          "unexplained-count",
          "Some unmarked or unidentified sightings have no animal near enough to have made them."
              + " Check the coordinates, the state space, and any fixed values of sigma and c.");
    }
  }

  private void checkStateSpace() {
    Predictor predictor = model.predictor(Parameters.SIGMA);
    int offset = Draw.offset(model, Parameters.SIGMA);
    double[] linear =
        IntStream.range(0, predictor.rows())
            .mapToDouble(
                row ->
                    draws()
                        .mapToDouble(draw -> draw.values()[offset + row])
                        .average()
                        .orElseThrow())
            .toArray();
    double[] sigmas = new double[predictor.variables().size()];
    predictor.reals(linear, sigmas);
    double sigma = Arrays.stream(sigmas).max().orElseThrow();
    Layout layout = model.layout;
    double worst =
        IntStream.range(0, layout.sites())
            .mapToObj(site -> List.of(layout.x[site], layout.y[site]))
            .distinct()
            .mapToDouble(at -> model.space.shareOutside(at.get(0), at.get(1), sigma))
            .max()
            .orElseThrow();
    if (worst > TIGHT) {
      warn(
          "state-space-tight",
          "The state space is tight for a sigma of "
              + rounded(sigma)
              + ": at one trap, "
              + Math.round(100 * worst)
              + "% of the sightings would be of animals centred outside it, were there any. Unless"
              + " its edge is a real one, such as a coast, extend it to "
              + rounded(3 * sigma)
              + " beyond the traps.");
    }
  }

  private void checkLimits() {
    checkLimit("m", model.survey.choices().marksReleased());
    model.census.priors().forEach((name, prior) -> checkLimit(name, prior.upper()));
    for (int parameter : model.active()) {
      Predictor predictor = model.predictor(parameter);
      if (predictor.parameter().range() != Range.PROBABILITY) {
        checkLimit(predictor.parameter().name(), predictor.limit());
      }
    }
    if (run.chains().stream().anyMatch(chain -> chain.greatestChance() > 0.995)
        && model.predictor(Parameters.BASELINE).rows() > 0) {
      warn(
          "boundary",
          "Under observation=bernoulli effort times lam0 cannot pass 1, and the draws reach that."
              + " If effort is a number of days or visits, consider observation=poisson.");
    }
  }

  private void checkLimit(String name, double limit) {
    estimates.stream()
        .filter(
            estimate ->
                estimate.parameter().equals(name)
                    && estimate.interval().isPresent()
                    && estimate.standardError().isPresent())
        .filter(
            estimate ->
                limit - estimate.interval().orElseThrow().upper()
                    < estimate.standardError().orElseThrow() / 2)
        .findFirst()
        .ifPresent(
            estimate ->
                warn(
                    "prior-limit",
                    "The draws of "
                        + estimate.label()
                        + " press against its upper limit of "
                        + rounded(limit)
                        + ", so the limit, not the data, sets the top of its interval."));
  }

  private Stream<Draw> draws() {
    return run.chains().stream().flatMap(chain -> chain.draws().stream());
  }
}
