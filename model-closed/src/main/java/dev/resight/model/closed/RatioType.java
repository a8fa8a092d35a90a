package dev.resight.model.closed;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Group;
import dev.resight.api.Interval;
import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.family.closed.CaptureScenario;
import dev.resight.spi.ClosedFormType;
import dev.resight.spi.Intervals;
import dev.resight.spi.Options;
import dev.resight.spi.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/** What the estimators that rest on the marked share of each catch have in common. */
abstract class RatioType implements ClosedFormType {
  /** With fewer recaptures the bias is not negligible (Robson and Regier 1964). */
  private static final int ENOUGH_RECAPTURES = 7;

  /** Reports catches that do not suit the estimator. */
  abstract void check(Catches catches, String place, Problems problems);

  /** Returns the estimate, losses included, from catches with a recapture. */
  abstract double abundance(Catches catches);

  abstract double variance(Catches catches, double abundance);

  /** Returns the number of occasions to simulate. */
  abstract int occasions(Scenario scenario);

  /** Returns the usual interval for abundance, or the score interval where that has no meaning. */
  Interval interval(Catches catches, double abundance, double standardError, double level) {
    return Intervals.of(Range.ABUNDANCE, abundance, standardError, catches.known(), level)
        .orElseGet(() -> new RecaptureScore(catches).interval(level));
  }

  static TypeInfo.Builder describe(String id, String title, String occasions) {
    Map<String, String> counts = new LinkedHashMap<>();
    counts.put(
        Catches.CAPTURED,
        "animals caught on each occasion, marked or not; not needed with histories");
    counts.put(
        Catches.RECAPTURED, "those of them that were already marked; not needed with histories");
    counts.put(
        Catches.RELEASED,
        "those put back with a mark, old or new; optional, and all that were caught without it");
    return TypeInfo.builder(id, title).counts(counts).scenario(CaptureScenario.settings(occasions));
  }

  @Override
  public final void estimate(Study study, Options options, double level, Fit.Builder fit) {
    List<Warning> warnings = new ArrayList<>();
    List<Catches> groups = Catches.of(study, warnings);
    Problems problems = new Problems();
    groups.forEach(
        catches -> check(catches, study.source().isEmpty() ? "study" : study.source(), problems));
    problems.throwIfAny();
    List<Estimate> estimates = new ArrayList<>();
    for (int position = 0; position < groups.size(); position++) {
      Group group = study.groups().get(position);
      String prefix = groups.size() > 1 ? "Group " + group.name() + ": " : "";
      Estimate estimate =
          estimate(
              groups.get(position),
              level,
              (code, message) -> warnings.add(Warning.of(code, prefix + message)));
      Estimate.Builder placed = estimate.toBuilder().at(at(group, groups.size()));
      if (estimate.standardError().isPresent()) {
        double[] loadings = new double[groups.size()];
        loadings[position] = estimate.standardError().getAsDouble();
        placed.loadings(loadings);
      }
      estimates.add(placed.build());
    }
    fit.derived(estimates).warnings(warnings);
  }

  private static Map<String, String> at(Group group, int groups) {
    Map<String, String> at = new LinkedHashMap<>();
    if (groups > 1) {
      at.put("group", group.name());
      at.putAll(group.variables());
    }
    return at;
  }

  private Estimate estimate(Catches catches, double level, BiConsumer<String, String> warn) {
    Estimate.Builder estimate = Estimate.builder("N", Range.ABUNDANCE).minimum(catches.known());
    String known = Labels.number(catches.known());
    if (catches.recaptures() == 0) {
      warn.accept(
          "abundance-not-identified",
          "No marked animal was recaptured, so the data set no upper limit on abundance; they show"
              + " only that there are at least "
              + known
              + ". Mark more animals or catch more.");
      return estimate.status(Estimate.Status.NOT_ESTIMABLE).build();
    }
    if (catches.recaptures() < ENOUGH_RECAPTURES) {
      warn.accept(
          "few-recaptures",
          "With fewer than "
              + ENOUGH_RECAPTURES
              + " recaptures (here "
              + Labels.number(catches.recaptures())
              + ") the estimate may be badly biased, and its interval is rough.");
    }
    double abundance = abundance(catches);
    if (abundance <= catches.known() * (1 + 1e-12)) {
      warn.accept(
          "boundary",
          "The formula gives "
              + Labels.number(Math.rint(abundance * 100) / 100)
              + ", no more than the "
              + known
              + " different animals that were caught, so that number is reported, with no standard"
              + " error.");
      return estimate
          .status(Estimate.Status.BOUNDARY)
          .value(catches.known())
          .interval(new RecaptureScore(catches).interval(level))
          .build();
    }
    double standardError = Math.sqrt(variance(catches, abundance));
    return estimate
        .value(abundance)
        .standardError(standardError)
        .interval(interval(catches, abundance, standardError, level))
        .build();
  }

  @Override
  public final Simulated simulate(Scenario scenario, RandomGenerator random) {
    Simulated drawn =
        CaptureScenario.of(new ClosedType(), scenario, occasions(scenario)).draw(random);
    return Simulated.of(
        drawn.study(),
        drawn.truth().stream().filter(truth -> truth.range() == Range.ABUNDANCE).toList());
  }
}
