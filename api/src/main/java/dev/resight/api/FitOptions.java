package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What to compute beyond the estimates, and how. */
public final class FitOptions {
  private final double level;
  private final double cHat;
  private final Criterion criterion;
  private final boolean profile;
  private final boolean goodnessOfFit;
  private final int bootstrap;
  private final Optional<McmcOptions> mcmc;
  private final List<Map<String, Double>> predictions;
  private final boolean wholeMatrix;

  private FitOptions(Builder builder) {
    level = builder.level;
    cHat = builder.cHat;
    criterion = builder.criterion;
    profile = builder.profile;
    goodnessOfFit = builder.goodnessOfFit;
    bootstrap = builder.bootstrap;
    mcmc = builder.mcmc;
    predictions = builder.predictions;
    wholeMatrix = builder.wholeMatrix;

    Problems problems = new Problems();
    if (!(level > 0 && level < 1)) {
      problems.add(
          "level", "The level is " + level + ".", "Give a share between 0 and 1, such as 0.95.");
    }
    if (!(cHat >= 1 && Double.isFinite(cHat))) {
      problems.add(
          "c-hat",
          "The overdispersion is " + cHat + ".",
          "Give 1 or more; use 1 where the estimate is lower.");
    }
    if (bootstrap < 0) {
      problems.add(
          "bootstrap", "The number of replicates is " + bootstrap + ".", "Give 0 or more.");
    }
    problems.throwIfAny();
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.level = level;
    builder.cHat = cHat;
    builder.criterion = criterion;
    builder.profile = profile;
    builder.goodnessOfFit = goodnessOfFit;
    builder.bootstrap = bootstrap;
    builder.mcmc = mcmc;
    builder.predictions = predictions;
    builder.wholeMatrix = wholeMatrix;
    return builder;
  }

  /** Returns the coverage of intervals. */
  public double level() {
    return level;
  }

  /** Returns the overdispersion; above 1 it inflates variances, and AICc becomes QAICc. */
  public double cHat() {
    return cHat;
  }

  /** Returns what ranks a set of models. */
  public Criterion criterion() {
    return criterion;
  }

  /** Returns whether intervals come from the profile likelihood. */
  public boolean profile() {
    return profile;
  }

  /** Returns whether to measure goodness of fit. */
  public boolean goodnessOfFit() {
    return goodnessOfFit;
  }

  /** Returns the replicates of a parametric bootstrap of goodness of fit; 0 for none. */
  public int bootstrap() {
    return bootstrap;
  }

  /** Returns how to sample; for a likelihood, its presence asks for MCMC. */
  public Optional<McmcOptions> mcmc() {
    return mcmc;
  }

  /** Returns covariate values at which to predict the real parameters. */
  public List<Map<String, Double>> predictions() {
    return predictions;
  }

  /**
   * Returns whether a model that is given as matrices and maximised also gets {@link
   * Fit#wholeMatrix()}, and the means of all its study's numeric covariates. Reports neither show
   * nor save the former.
   */
  public boolean wholeMatrix() {
    return wholeMatrix;
  }

  /** Returns the defaults: 95% intervals, AICc, and nothing further. */
  public static FitOptions defaults() {
    return builder().build();
  }

  private Object[] parts() {
    return new Object[] {
      level, cHat, criterion, profile, goodnessOfFit, bootstrap, mcmc, predictions, wholeMatrix
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof FitOptions that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "FitOptions" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link FitOptions}. Not safe to share between threads. */
  public static final class Builder {
    private double level = 0.95;
    private double cHat = 1;
    private Criterion criterion = Criterion.AICC;
    private boolean profile;
    private boolean goodnessOfFit;
    private int bootstrap;
    private Optional<McmcOptions> mcmc = Optional.empty();
    private List<Map<String, Double>> predictions = List.of();
    private boolean wholeMatrix;

    private Builder() {}

    /** Sets {@link FitOptions#level()}. */
    public Builder level(double level) {
      this.level = level;
      return this;
    }

    /** Sets {@link FitOptions#cHat()}. */
    public Builder cHat(double cHat) {
      this.cHat = cHat;
      return this;
    }

    /** Sets {@link FitOptions#criterion()}. */
    public Builder criterion(Criterion criterion) {
      this.criterion = Objects.requireNonNull(criterion);
      return this;
    }

    /** Sets {@link FitOptions#profile()}. */
    public Builder profile(boolean profile) {
      this.profile = profile;
      return this;
    }

    /** Sets {@link FitOptions#goodnessOfFit()}. */
    public Builder goodnessOfFit(boolean goodnessOfFit) {
      this.goodnessOfFit = goodnessOfFit;
      return this;
    }

    /** Sets {@link FitOptions#bootstrap()}. */
    public Builder bootstrap(int bootstrap) {
      this.bootstrap = bootstrap;
      return this;
    }

    /** Sets {@link FitOptions#mcmc()}. */
    public Builder mcmc(McmcOptions mcmc) {
      this.mcmc = Optional.of(mcmc);
      return this;
    }

    /** Sets {@link FitOptions#predictions()}. */
    public Builder predictions(List<Map<String, Double>> predictions) {
      this.predictions = List.copyOf(predictions);
      return this;
    }

    /** Sets {@link FitOptions#wholeMatrix()}. */
    public Builder wholeMatrix(boolean wholeMatrix) {
      this.wholeMatrix = wholeMatrix;
      return this;
    }

    /** Returns the finished value. */
    public FitOptions build() {
      return new FitOptions(this);
    }
  }
}
