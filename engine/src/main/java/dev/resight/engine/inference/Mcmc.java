package dev.resight.engine.inference;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.McmcOptions;
import dev.resight.api.Posterior;
import dev.resight.api.Range;
import dev.resight.api.Warning;
import dev.resight.api.text.Limits;
import dev.resight.engine.design.Design;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.work.Workers;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.probability.Variates;
import dev.resight.optim.search.Hamiltonian;
import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import dev.resight.spi.posterior.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples the posterior of any likelihood by Hamiltonian Monte Carlo, in chains that run in rounds
 * until they agree.
 */
public final class Mcmc {
  private static final int WARM_UP = 500;
  private static final int FIRST_ROUND = 1_000;
  private static final int MOST_ITERATIONS = 16_000;

  /** Chains have mixed below this R-hat (Vehtari et al. 2021). */
  static final double R_HAT = 1.01;

  /** Above this one they disagree so much that the fit has not converged. */
  static final double DISAGREEING = 1.05;

  /** This many effective draws place the ends of a 95% interval within about a tenth of an SD. */
  static final double EFFECTIVE_SIZE = 1_000;

  /** With a greater share of divergent paths, the part that is missed could move an interval. */
  static final double DIVERGENT_SHARE = 0.002;

  private final Cost cost;
  private final Design design;
  private final FitOptions options;
  private final McmcOptions settings;
  private final Workers workers;
  private final LinkPrior prior;

  private final List<Chain> chains = new ArrayList<>();

  /** Checks the priors; {@code cost} has been maximised, so its quadrature is fine enough. */
  public Mcmc(Cost cost, FitOptions options, Workers workers) {
    this.cost = cost;
    this.options = options;
    this.workers = workers;
    design = cost.design;
    settings = options.mcmc().orElseThrow();
    if (design.basis.size() > Limits.BETAS_TOGETHER) {
      throw new InputException(
          "model",
          "It has "
              + design.basis.size()
              + " betas, and the limit for MCMC is "
              + Limits.BETAS_TOGETHER
              + ".",
          "Maximise the likelihood, or use fewer interactions.");
    }
    prior = new LinkPrior(design, settings.priors());
  }

  private Objective posterior(Cost own) {
    return (point, gradient) -> {
      double[] byPrior = new double[point.length];
      double value = own.value(point, gradient) + prior.value(point, byPrior);
      Vectors.add(gradient, 1, byPrior);
      return value;
    };
  }

  /**
   * Samples, sets the fit's estimates and status, and returns its warnings. {@code interior} is
   * within every limit.
   */
  public List<Warning> sample(double[] maximum, double[] interior, Fit.Builder fit) {
    Objective posterior = posterior(cost);
    Point better =
        Stream.of(maximum, interior)
            .map(point -> new Point(posterior, point))
            .min(Comparator.comparingDouble(Point::value))
            .orElseThrow();
    Minimum mode =
        Minimum.from(posterior, design.basis.blocks(), better, !design.likelihood.hasGradient());
    double[][] axes = new double[maximum.length][];
    Arrays.setAll(
        axes,
        i ->
            Vectors.scaled(
                1 / Math.sqrt(Math.max(0.01, Math.abs(mode.curvature().value(i)))),
                mode.curvature().vector(i).dense(axes.length)));
    for (int chain = 0; chain < settings.chains(); chain++) {
      chains.add(new Chain(chain, mode.point().x(), interior, axes));
    }
    PosteriorEstimates estimates =
        new PosteriorEstimates(
            cost,
            options,
            chains.stream()
                .map(chain -> new PosteriorEstimates.Drawn(chain.points, chain.derived))
                .toList());
    int done = 0;
    boolean mixed;
    do {
      int wanted = settings.iterations().orElse(Math.max(FIRST_ROUND, 2 * done));
      workers.run("Chains of " + wanted, chains.size(), chain -> chains.get(chain).extend(wanted));
      done = wanted;
      mixed =
          IntStream.range(0, maximum.length)
              .mapToObj(
                  k ->
                      Draws.summarise(
                              Estimate.builder("", Range.UNBOUNDED),
                              estimates.draws(point -> point[k]),
                              options.level())
                          .build())
              .allMatch(Mcmc::isMixed);
    } while (!mixed && settings.iterations().isEmpty() && done < MOST_ITERATIONS);
    List<Warning> warnings = new ArrayList<>();
    List<Estimate> poor =
        estimates.describe(mode.point().x(), fit, warnings).stream()
            .filter(estimate -> !isMixed(estimate))
            .toList();
    boolean agree = poor.stream().allMatch(Mcmc::agrees);
    divergences(
            chains.stream().mapToInt(chain -> chain.sampler.divergences()).sum(),
            done * chains.size())
        .ifPresent(warnings::add);
    if (!poor.isEmpty()) {
      warnings.add(
          Warning.of(
              "not-mixed",
              "After "
                  + done
                  + " iterations, R-hat is above 1.01 or there are under 1,000 effective draws for "
                  + Findings.names(poor)
                  + ". Run more iterations, or use a simpler model."));
    }
    fit.method(Fit.Method.MCMC)
        .status(agree ? Fit.Status.CONVERGED : Fit.Status.NOT_CONVERGED)
        .posterior(
            Posterior.builder()
                .traces(estimates.traces)
                .priors(prior.descriptions)
                .iterations(done)
                .warmUp(WARM_UP)
                .build());
    return warnings;
  }

  static Optional<Warning> divergences(int divergent, int paths) {
    return Optional.of(
            Warning.of(
                "divergences",
                divergent
                    + " of "
                    + paths
                    + " paths of the sampler diverged, so the draws may miss a part of the"
                    + " posterior. Use a simpler model, or tighter priors."))
        .filter(warning -> divergent > DIVERGENT_SHARE * paths);
  }

  static boolean agrees(Estimate estimate) {
    return estimate.posterior().map(summary -> summary.rHat().orElse(1) < DISAGREEING).orElse(true);
  }

  static boolean isMixed(Estimate estimate) {
    return estimate
        .posterior()
        .map(
            summary ->
                summary.rHat().orElse(1) < R_HAT
                    && summary.effectiveSize().orElse(EFFECTIVE_SIZE) >= EFFECTIVE_SIZE)
        .orElse(true);
  }

  private final class Chain {
    final List<double[]> points = new ArrayList<>();
    final List<double[]> derived = new ArrayList<>();
    private final Cost own = cost.copy(workers.serial());
    private final RandomGenerator random;
    private final Hamiltonian sampler;

    /**
     * Starts twice as far from the mode as the posterior's spread, so that R-hat means something.
     */
    Chain(int number, double[] mode, double[] interior, double[][] axes) {
      random = Variates.stream(workers.seed(), 1, number);
      own.makeLimitsRigid();
      Point start = new Point(posterior(own), interior);
      for (double distance = 2; distance > 0.01; distance *= 0.8) {
        double[] point = mode.clone();
        for (double[] axis : axes) {
          Vectors.add(point, distance * Variates.normal(random), axis);
        }
        Point tried = new Point(posterior(own), point);
        if (tried.isFinite()) {
          start = tried;
          break;
        }
      }
      sampler = new Hamiltonian(posterior(own), start, axes, random);
    }

    void extend(int length) {
      if (points.isEmpty()) {
        sampler.warmUp(WARM_UP);
      }
      while (points.size() < length) {
        points.add(sampler.next());
        derived.add(
            Derivation.at(own, points.get(points.size() - 1)).stream()
                .mapToDouble(this::realised)
                .toArray());
      }
    }

    /**
     * Adds the variance that an abundance has even when the parameters are known, as a log-normal
     * error on the animals unseen.
     */
    private double realised(Derivation.Item item) {
      double unseen = item.value() - item.known();
      if (item.extraVariance() == 0 || !(unseen > 0)) {
        return item.value();
      }
      double variance = Math.log1p(item.extraVariance() / (unseen * unseen));
      return item.known()
          + unseen * Math.exp(Math.sqrt(variance) * Variates.normal(random) - variance / 2);
    }
  }
}
