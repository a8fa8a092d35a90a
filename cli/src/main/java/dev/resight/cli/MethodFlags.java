package dev.resight.cli;

import dev.resight.api.FitOptions;
import dev.resight.api.McmcOptions;

/** The flags that decide how estimates and intervals are made. */
final class MethodFlags extends Flags {
  private final Flag<Double> level =
      option("--level", "0.95", Double.class, "The coverage of intervals.");

  private final Flag<Double> cHat =
      option(
          "--c-hat",
          "C",
          Double.class,
          "Overdispersion; it inflates variances, and AICc becomes QAICc.");

  private final Flag<Boolean> profile =
      toggle("--profile", "Profile-likelihood intervals in place of the usual ones.");

  private final Flag<Boolean> mcmc =
      toggle("--mcmc", "Sample the posterior; each of the next three flags implies it.");

  private final Flag<Integer> chains =
      option("--chains", "N", Integer.class, "The number of chains; 4 by default.");

  private final Flag<Integer> iterations =
      option(
          "--iterations",
          "N",
          Integer.class,
          "Iterations of each chain after warm-up; by default, until the chains agree.");

  private final Flag<String> priors =
      repeatable(
          "--prior",
          "NAME=PRIOR",
          String.class,
          "A parameter's prior, such as normal(0,1.75). Repeatable.");

  /** Returns options that hold these flags, and that sample if the draws are wanted. */
  FitOptions.Builder options(boolean drawsWanted) {
    FitOptions.Builder options = FitOptions.builder().profile(profile.given());
    level.ifGiven(options::level);
    cHat.ifGiven(options::cHat);
    if (mcmc.given() || drawsWanted || chains.given() || iterations.given() || priors.given()) {
      McmcOptions.Builder sampling = McmcOptions.builder().priors(priors.pairs());
      chains.ifGiven(sampling::chains);
      iterations.ifGiven(sampling::iterations);
      options.mcmc(sampling.build());
    }
    return options;
  }
}
