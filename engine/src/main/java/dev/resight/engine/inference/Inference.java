package dev.resight.engine.inference;

import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.MarkRun;
import dev.resight.api.MatrixModel;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.engine.design.Design;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.identifiability.Confounding;
import dev.resight.engine.search.Search;
import dev.resight.engine.work.Workers;
import dev.resight.optim.search.Minimum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The estimates at one maximum, with their errors, intervals and warnings. */
public final class Inference {
  private final Design design;
  private final double[] point;
  private final FitOptions options;
  private final Map<String, double[]> limits;
  private final Confounding confounding;
  private final Estimator estimator;
  private final Rows rows;
  private final Findings findings;
  private final List<Curve> profiles = new ArrayList<>();
  private final List<Estimate> unprofiled = new ArrayList<>();
  private Optional<double[]> better = Optional.empty();

  /** Works them out at a search's maximum. */
  public Inference(Cost cost, Search search, TypeInfo type, FitOptions options, Workers workers) {
    this(cost, search, type, options, workers, Map.of());
  }

  /** The same, with the reals at some values of covariates in place of their means. */
  public Inference(
      Cost cost,
      Search search,
      TypeInfo type,
      FitOptions options,
      Workers workers,
      Map<String, Double> covariates) {
    this.options = options;
    design = cost.design;
    Minimum minimum = search.minimum();
    point = minimum.point().x();
    limits = cost.bindingLimits(point);
    boolean curved =
        !minimum.isNearlyFlat() && limits.isEmpty() && search.edges().count(point) == 0;
    confounding =
        curved ? Confounding.none(point) : Confounding.of(cost, search.start(), type.histories());
    estimator =
        new Estimator(
            new Information(
                minimum, limits.values(), search.edges().gradients(point), options.cHat()),
            confounding,
            search.edges(),
            point,
            options);
    rows = new Rows(cost, search, estimator, covariates);
    findings = new Findings(cost, point, estimator);
    if (confounding.isComplete()) {
      rows.withhold(confounding);
    }
    rows.withholdAbundance(findings.withheld);
    if (minimum.converged() && (!curved || options.profile())) {
      Profiling profiling = new Profiling(rows, cost, search, options, workers);
      better = profiling.run(!limits.isEmpty());
      profiles.addAll(profiling.curves);
      unprofiled.addAll(profiling.failed);
    }
    if (!confounding.isComplete()) {
      rows.withhold(confounding);
    }
  }

  /** Gives profile intervals to the reals for which a run file asks for them. */
  public void profile(MarkRun run, Cost cost, Search search, Workers workers) {
    if (!run.profiledRows().isEmpty() && search.minimum().converged() && better.isEmpty()) {
      double cHat = Math.max(1, options.cHat() == 1 ? run.profileCHat() : options.cHat());
      Profiling profiling =
          new Profiling(rows, cost, search, options.toBuilder().cHat(cHat).build(), workers);
      better = profiling.run(Set.copyOf(run.profiledRows()), cHat != options.cHat());
      profiling.failed.removeAll(unprofiled);
      unprofiled.addAll(profiling.failed);
    }
  }

  /** Sets what {@link FitOptions#wholeMatrix} asks for, and returns its warnings. */
  public List<Warning> describe(MatrixModel model, Cost cost, Fit.Builder fit) {
    return new MatrixEstimates(design, rows, model)
        .describe(new ColumnBetas(cost, rows).at(point), fit);
  }

  /** Refuses a name that predictions cannot use. */
  public static void checkCovariate(Study study, String name) {
    Predictions.columns(study, name);
  }

  /** Returns a point better than the maximum, if a profile met one. */
  public Optional<double[]> better() {
    return better;
  }

  /** Returns the number of identifiable parameters, those at a boundary included. */
  public int parameterCount() {
    return point.length - confounding.size();
  }

  /** Sets a fit's estimates, and returns their warnings. */
  public List<Warning> describe(Fit.Builder fit) {
    List<Estimate> betas = betas();
    List<Estimate> reals = rows.estimates.subList(0, rows.reals());
    Predictions predictions = new Predictions(design, rows.listing, this::predict);
    fit.betas(betas)
        .reals(reals)
        .cells(rows.listing.cells)
        .design(DesignRows.of(design, rows.listing))
        .profiles(profiles)
        .curves(predictions.curves())
        .derived(
            Densities.added(
                design.study, reals, rows.estimates.subList(reals.size(), rows.estimates.size())))
        .predictions(options.predictions().stream().map(predictions::at).toList());
    List<Warning> warnings =
        findings.warnings(rows, limits.keySet(), confounding.size(), options.profile());
    if (!unprofiled.isEmpty()) {
      warnings.add(
          Warning.of(
              "profile-failed",
              "No profile interval could be confirmed for "
                  + Findings.names(unprofiled)
                  + "; any interval shown for them is the usual one."));
    }
    predictions.extrapolation(options.predictions()).ifPresent(warnings::add);
    return warnings;
  }

  private Estimate predict(Listing.Entry entry, double[] features) {
    return estimator.real(entry, new RealQuantity(design, entry.real(), features, point), false);
  }

  private List<Estimate> betas() {
    double[] beta = design.basis.beta(point);
    List<Estimate> betas = new ArrayList<>();
    for (int column : design.basis.kept()) {
      betas.add(
          estimator.beta(
              design.layout.columnNames().get(column),
              beta[column],
              design.basis.betaGradient(column)));
    }
    return betas;
  }
}
