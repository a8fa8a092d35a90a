package dev.resight.engine.fitting;

import dev.resight.api.GoodnessOfFit;
import dev.resight.api.InputException;
import dev.resight.api.Warning;
import dev.resight.engine.design.Design;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.inference.Resampling;
import dev.resight.engine.search.Search;
import dev.resight.engine.work.Workers;
import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A parametric bootstrap of goodness of fit: the deviance, or -2 log L where there is no saturated
 * model, beside those of the model refitted to data drawn from it.
 */
final class Bootstrap {
  private final Specification model;
  private final Cost cost;
  private final double[] point;
  private final Workers workers;

  Bootstrap(Specification model, Cost cost, double[] point, Workers workers) {
    this.model = model;
    this.cost = cost;
    this.point = point;
    this.workers = workers;
  }

  /** Sets the results, and returns a warning if replicates were lost. */
  Optional<Warning> run(int replicates, double minus2LogL, GoodnessOfFit.Builder goodness) {
    if (Resampling.draw(cost, point, Variates.stream(workers.seed(), 2, 0)).isEmpty()) {
      throw new InputException(
          "bootstrap",
          "The type " + model.plugin().info().id() + " cannot simulate from this fit.",
          "Leave the bootstrap out.");
    }
    OptionalDouble deviance = LikelihoodFit.deviance(cost.design, minus2LogL);
    double observed = deviance.orElse(minus2LogL);
    double[] all = new double[replicates];
    workers.run(
        "Bootstrap",
        replicates,
        replicate -> all[replicate] = replicate(replicate, deviance.isPresent()));
    double[] kept = Arrays.stream(all).filter(Double::isFinite).toArray();
    goodness
        .bootstrapReplicates(kept.length)
        .bootstrapStatistic(deviance.isPresent() ? "deviance" : "-2 log L");
    if (kept.length > 0) {
      goodness.bootstrapProbability(
          (1.0 + Arrays.stream(kept).filter(statistic -> statistic >= observed).count())
              / (1 + kept.length));
      double mean = Arrays.stream(kept).sum() / kept.length;
      if (deviance.isPresent() && mean > 0) {
        goodness.bootstrapCHat(observed / mean);
      }
    }
    return kept.length == replicates
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "bootstrap-failures",
                (replicates - kept.length)
                    + " of "
                    + replicates
                    + " bootstrap replicates could not be fitted, and are left out."));
  }

  private double replicate(int number, boolean asDeviance) {
    Workers serial = workers.serial();
    try {
      Design design =
          model.design(
              Resampling.draw(cost.copy(serial), point, Variates.stream(workers.seed(), 2, number))
                  .orElseThrow(),
              true);
      double minus2LogL =
          Search.of(new Cost(design, serial), new double[0], false)
              .filter(search -> search.minimum().converged())
              .map(search -> -2 * search.logLikelihood())
              .orElse(Double.NaN);
      return asDeviance
          ? LikelihoodFit.deviance(design, minus2LogL).orElse(Double.NaN)
          : minus2LogL;
    } catch (InputException unusableData) {
      return Double.NaN;
    }
  }
}
