package dev.resight.engine.probe;

import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.fitting.Specification;
import dev.resight.engine.inference.Resampling;
import dev.resight.engine.language.Model;
import dev.resight.engine.language.ModelParser;
import dev.resight.engine.plugins.Plugin;
import dev.resight.engine.search.Search;
import dev.resight.engine.search.Starts;
import dev.resight.engine.work.Workers;
import dev.resight.spi.LikelihoodType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One model of one study as a function of a point, the search's coordinates. One thread at a time.
 */
public final class Probe {
  private final Specification model;
  private final Cost cost;

  private Probe(Specification model, Cost cost) {
    this.model = model;
    this.cost = cost;
  }

  /**
   * Lays a model open; without {@code pool}, each record is a stratum by itself. Both have the same
   * coordinates.
   */
  public static Probe of(LikelihoodType type, Study study, String model, boolean pool) {
    Specification specification =
        Specification.of(new Model(Plugin.of(type), ModelParser.parse(model, "model").get(0)));
    return new Probe(specification, new Cost(specification.design(study, pool), alone()));
  }

  private static Workers alone() {
    return new Workers(Settings.builder().threads(1).build());
  }

  /** Returns one with new kernels of the same likelihood object, for the calling thread. */
  public Probe copy() {
    return new Probe(model, cost.copy(alone()));
  }

  /**
   * Returns the same model of other data. Its coordinates may differ; carry a point over through
   * {@link #beta} and {@link #point}.
   */
  public Probe on(Study study) {
    return new Probe(model, new Cost(model.design(study, true), alone()));
  }

  /** Returns whether the kernels give the gradient. */
  public boolean hasGradient() {
    return cost.design.likelihood.hasGradient();
  }

  /** Returns the first starting point. */
  public double[] start() {
    return new Starts(cost.design).point(0);
  }

  /** Returns the maximum, if the search finds one. */
  public Optional<double[]> maximum() {
    return Search.of(cost, new double[0], false).map(search -> search.minimum().point().x());
  }

  /** Returns the log-likelihood, and overwrites its gradient. */
  public double logLikelihood(double[] point, double[] gradient) {
    double value = cost.value(point, gradient);
    Arrays.setAll(gradient, k -> -gradient[k]);
    return -value;
  }

  /** Returns the Hessian of minus the log-likelihood, where the kernels give it. */
  public Optional<double[][]> hessian(double[] point) {
    return cost.hessian(point);
  }

  /**
   * Returns the sum of the log-likelihoods of the records and count terms, each evaluated alone.
   */
  public double sumOfParts(double[] point) {
    double sum = 0;
    for (int group = 0; group < cost.groups(); group++) {
      for (int item = 0; item < cost.group(group).items(); item++) {
        sum -= cost.item(group, item).value(point, new double[point.length]);
      }
    }
    return sum;
  }

  /** Returns the log-likelihood with none of the penalties that keep a search within limits. */
  public double unpenalised(double[] point) {
    return cost.logLikelihood(point);
  }

  /** Returns the betas at a point. */
  public double[] beta(double[] point) {
    return cost.design.basis.beta(point);
  }

  /** Returns the point of some betas. */
  public double[] point(double[] beta) {
    return cost.design.basis.point(beta);
  }

  /** Returns the betas' names. */
  public List<String> betaNames() {
    return List.copyOf(cost.design.layout.columnNames());
  }

  /** Draws data from the model at a point; absent if the kernels cannot. */
  public Optional<Study> simulate(double[] point, RandomGenerator random) {
    return Resampling.draw(cost, point, random);
  }
}
