package dev.resight.api;

import dev.resight.api.wording.Wording;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One model fitted to one study. Read {@link #warnings()} before using its numbers. */
public final class Fit {
  private final String type;
  private final String model;
  private final Status status;
  private final Method method;
  private final double level;
  private final double cHat;
  private final OptionalDouble minus2LogL;
  private final OptionalInt parameterCount;
  private final OptionalDouble effectiveSampleSize;
  private final OptionalDouble aicc;
  private final OptionalDouble qaicc;
  private final OptionalDouble bic;
  private final OptionalDouble delta;
  private final OptionalDouble weight;
  private final OptionalDouble deviance;
  private final OptionalInt devianceDegreesOfFreedom;
  private final List<Estimate> betas;
  private final double[][] covariance;
  private final List<Estimate> reals;
  private final Map<String, Double> covariateMeans;
  private final List<Estimate> derived;
  private final Optional<WholeMatrix> wholeMatrix;
  private final List<Estimate> contrasts;
  private final List<Prediction> predictions;
  private final List<CellIndex> cells;
  private final List<RealRow> design;
  private final List<Curve> curves;
  private final List<Curve> profiles;
  private final Optional<GoodnessOfFit> goodnessOfFit;
  private final Optional<Posterior> posterior;
  private final Optional<Surface> surface;
  private final List<Warning> warnings;
  private final List<String> notes;
  private final String title;
  private final String citation;
  private final String name;
  private final Wording wording;
  private final StudySummary study;
  private final Provenance provenance;

  private Fit(Builder builder) {
    type = builder.type;
    model = builder.model;
    status = builder.status;
    method = builder.method;
    level = builder.level;
    cHat = builder.cHat;
    minus2LogL = builder.minus2LogL;
    parameterCount = builder.parameterCount;
    effectiveSampleSize = builder.effectiveSampleSize;
    aicc = builder.aicc;
    qaicc = builder.qaicc;
    bic = builder.bic;
    delta = builder.delta;
    weight = builder.weight;
    deviance = builder.deviance;
    devianceDegreesOfFreedom = builder.devianceDegreesOfFreedom;
    betas = builder.betas;
    covariance = builder.covariance;
    reals = builder.reals;
    covariateMeans = builder.covariateMeans;
    derived = builder.derived;
    wholeMatrix = builder.wholeMatrix;
    contrasts = builder.contrasts;
    predictions = builder.predictions;
    cells = builder.cells;
    design = builder.design;
    curves = builder.curves;
    profiles = builder.profiles;
    goodnessOfFit = builder.goodnessOfFit;
    posterior = builder.posterior;
    surface = builder.surface;
    warnings = builder.warnings;
    notes = builder.notes;
    title = builder.title;
    citation = builder.citation;
    name = builder.name;
    wording = builder.wording;
    study = builder.study;
    provenance = builder.provenance;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String type, String model) {
    return new Builder(type, model);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(type, model);
    builder.status = status;
    builder.method = method;
    builder.level = level;
    builder.cHat = cHat;
    builder.minus2LogL = minus2LogL;
    builder.parameterCount = parameterCount;
    builder.effectiveSampleSize = effectiveSampleSize;
    builder.aicc = aicc;
    builder.qaicc = qaicc;
    builder.bic = bic;
    builder.delta = delta;
    builder.weight = weight;
    builder.deviance = deviance;
    builder.devianceDegreesOfFreedom = devianceDegreesOfFreedom;
    builder.betas = betas;
    builder.covariance = covariance;
    builder.reals = reals;
    builder.covariateMeans = covariateMeans;
    builder.derived = derived;
    builder.wholeMatrix = wholeMatrix;
    builder.contrasts = contrasts;
    builder.predictions = predictions;
    builder.cells = cells;
    builder.design = design;
    builder.curves = curves;
    builder.profiles = profiles;
    builder.goodnessOfFit = goodnessOfFit;
    builder.posterior = posterior;
    builder.surface = surface;
    builder.warnings = warnings;
    builder.notes = notes;
    builder.title = title;
    builder.citation = citation;
    builder.name = name;
    builder.wording = wording;
    builder.study = study;
    builder.provenance = provenance;
    return builder;
  }

  /** Returns the data type's id. */
  public String type() {
    return type;
  }

  /** Returns the model in the model language, with defaults written out. */
  public String model() {
    return model;
  }

  /** Returns whether the search or the sampler finished. */
  public Status status() {
    return status;
  }

  /** Returns how it was fitted. */
  public Method method() {
    return method;
  }

  /** Returns the coverage of its intervals. */
  public double level() {
    return level;
  }

  /** Returns the overdispersion by which its variances were inflated. */
  public double cHat() {
    return cHat;
  }

  /** Returns minus twice the maximised log-likelihood. */
  public OptionalDouble minus2LogL() {
    return minus2LogL;
  }

  /** Returns the number of identifiable parameters. */
  public OptionalInt parameterCount() {
    return parameterCount;
  }

  /** Returns the n of AICc and BIC. */
  public OptionalDouble effectiveSampleSize() {
    return effectiveSampleSize;
  }

  /** Returns AICc; absent when n is too small for it. */
  public OptionalDouble aicc() {
    return aicc;
  }

  /** Returns QAICc, when an overdispersion was given. */
  public OptionalDouble qaicc() {
    return qaicc;
  }

  /** Returns BIC. */
  public OptionalDouble bic() {
    return bic;
  }

  /** Returns its criterion less the best in its {@link ModelSet}. */
  public OptionalDouble delta() {
    return delta;
  }

  /** Returns its weight in its {@link ModelSet}; absent when it takes no part in averages. */
  public OptionalDouble weight() {
    return weight;
  }

  /** Returns -2 log L less that of the saturated model, where there is one. */
  public OptionalDouble deviance() {
    return deviance;
  }

  /**
   * Returns the degrees of freedom that Program MARK gives the deviance, where its rule is known.
   * They count only the histories that were observed.
   */
  public OptionalInt devianceDegreesOfFreedom() {
    return devianceDegreesOfFreedom;
  }

  /** Returns the coefficients on the link scale, for covariates as given. */
  public List<Estimate> betas() {
    return betas;
  }

  /**
   * Returns the covariance of the betas; NaN for those that cannot be estimated. Unless one was
   * set, each call works it out from their loadings.
   */
  public double[][] covariance() {
    if (covariance.length == 0
        && betas.stream().allMatch(beta -> beta.value().isEmpty() || !beta.loadings.isEmpty())) {
      return Loadings.covariance(betas);
    }
    return Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns each distinct real parameter, at the means of any covariates. */
  public List<Estimate> reals() {
    return reals;
  }

  /**
   * Returns the mean of each numeric covariate that the model uses, weighted by frequency over all
   * groups. The reals are given at these values.
   */
  public Map<String, Double> covariateMeans() {
    return covariateMeans;
  }

  /** Returns the quantities that the data type derives from the reals. */
  public List<Estimate> derived() {
    return derived;
  }

  /** Returns what {@link FitOptions#wholeMatrix()} asks for, if it was set. */
  public Optional<WholeMatrix> wholeMatrix() {
    return wholeMatrix;
  }

  /** Returns the contrasts that were asked for. */
  public List<Estimate> contrasts() {
    return contrasts;
  }

  /** Returns the predictions that were asked for. */
  public List<Prediction> predictions() {
    return predictions;
  }

  /** Returns the real estimate of each cell. */
  public List<CellIndex> cells() {
    return cells;
  }

  /**
   * Returns the design matrix of a likelihood: a row for each of {@link #reals()}, with a column
   * for each of {@link #betas()}. The index matrices are {@link #cells()}.
   */
  public List<RealRow> design() {
    return design;
  }

  /** Returns real parameters against each numeric covariate. */
  public List<Curve> curves() {
    return curves;
  }

  /** Returns the profile likelihoods that were computed. */
  public List<Curve> profiles() {
    return profiles;
  }

  /** Returns goodness of fit, if it was asked for. */
  public Optional<GoodnessOfFit> goodnessOfFit() {
    return goodnessOfFit;
  }

  /** Returns the draws, for a sampler. */
  public Optional<Posterior> posterior() {
    return posterior;
  }

  /** Returns the density surface, for a spatial model. */
  public Optional<Surface> surface() {
    return surface;
  }

  /** Returns reasons to doubt the fit; the reader's are in {@link #study()}. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns facts about the design, such as dropped columns and reference levels. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the data type's name in words. */
  public String title() {
    return title;
  }

  /** Returns the data type's source. */
  public String citation() {
    return citation;
  }

  /** Returns the model's name: the user's, or else the usual one of its data type; or empty. */
  public String name() {
    return name;
  }

  /** Returns the words in which a report tells of it. */
  public Wording wording() {
    return wording;
  }

  /** Returns what was read. */
  public StudySummary study() {
    return study;
  }

  /** Returns versions, options, seed and the data's hash. */
  public Provenance provenance() {
    return provenance;
  }

  /**
   * Returns the real and derived estimates of one name, such as {@code N}; empty if there are none.
   */
  public List<Estimate> estimates(String parameter) {
    return Stream.concat(reals.stream(), derived.stream())
        .filter(estimate -> estimate.parameter().equals(parameter))
        .toList();
  }

  /**
   * Returns the only real or derived estimate of a name.
   *
   * @throws InputException if there is none of that name, or several
   */
  public Estimate estimate(String parameter) {
    return estimate(parameter, Map.of());
  }

  /**
   * Returns the real or derived estimate of a name at a place, such as {@code Map.of("session",
   * 2)}. The place may name variables by which the estimates do not differ, so one call serves
   * every model.
   *
   * @throws InputException if the name, a variable or a level is unknown, or the place does not
   *     single out one estimate
   */
  public Estimate estimate(String parameter, Map<String, ?> at) {
    return EstimateFinder.of(this).find(parameter, at);
  }

  /**
   * Returns the session of one of its estimates, even if the study has only one, which {@link
   * Estimate#at()} leaves out. It is absent for an estimate that serves several.
   */
  public Optional<String> session(Estimate estimate) {
    return EstimateFinder.of(this).session(estimate);
  }

  /** Returns whether the fit or its reader raised a warning with this code. */
  public boolean hasWarning(String code) {
    return Stream.concat(warnings.stream(), study.warnings().stream())
        .anyMatch(warning -> warning.code().equals(code));
  }

  /** Whether a fit finished. */
  public enum Status {
    /** It finished; it may still carry warnings. */
    CONVERGED,
    /** It stopped short, so its numbers are not to be relied on. */
    NOT_CONVERGED,
    /** It has no numbers; a warning says why. */
    FAILED
  }

  /** How a model was fitted. */
  public enum Method {
    /** By maximising a likelihood. */
    MAXIMUM_LIKELIHOOD,
    /** By sampling a posterior. */
    MCMC,
    /** By a formula. */
    CLOSED_FORM
  }

  private Object[] parts() {
    return new Object[] {
      type,
      model,
      status,
      method,
      level,
      cHat,
      minus2LogL,
      parameterCount,
      effectiveSampleSize,
      aicc,
      qaicc,
      bic,
      delta,
      weight,
      deviance,
      devianceDegreesOfFreedom,
      betas,
      reals,
      covariateMeans,
      derived,
      wholeMatrix,
      contrasts,
      predictions,
      cells,
      curves,
      profiles,
      goodnessOfFit,
      posterior,
      surface,
      warnings,
      notes,
      title,
      citation,
      name,
      wording,
      design,
      study,
      provenance
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    // Equal loadings give equal covariances, which in a wide model are slow to work out.
    return other instanceof Fit that
        && Arrays.deepEquals(parts(), that.parts())
        && (Arrays.deepEquals(covariance, that.covariance)
            || Arrays.deepEquals(covariance(), that.covariance()));
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return type + " " + model + " (" + status + ")";
  }

  /** Collects the parts of one {@link Fit}. Not safe to share between threads. */
  public static final class Builder {
    private String type;
    private String model;
    private Status status = Status.CONVERGED;
    private Method method = Method.MAXIMUM_LIKELIHOOD;
    private double level = 0.95;
    private double cHat = 1;
    private OptionalDouble minus2LogL = OptionalDouble.empty();
    private OptionalInt parameterCount = OptionalInt.empty();
    private OptionalDouble effectiveSampleSize = OptionalDouble.empty();
    private OptionalDouble aicc = OptionalDouble.empty();
    private OptionalDouble qaicc = OptionalDouble.empty();
    private OptionalDouble bic = OptionalDouble.empty();
    private OptionalDouble delta = OptionalDouble.empty();
    private OptionalDouble weight = OptionalDouble.empty();
    private OptionalDouble deviance = OptionalDouble.empty();
    private OptionalInt devianceDegreesOfFreedom = OptionalInt.empty();
    private List<Estimate> betas = List.of();
    private double[][] covariance = {};
    private List<Estimate> reals = List.of();
    private Map<String, Double> covariateMeans = Map.of();
    private List<Estimate> derived = List.of();
    private Optional<WholeMatrix> wholeMatrix = Optional.empty();
    private List<Estimate> contrasts = List.of();
    private List<Prediction> predictions = List.of();
    private List<CellIndex> cells = List.of();
    private List<RealRow> design = List.of();
    private List<Curve> curves = List.of();
    private List<Curve> profiles = List.of();
    private Optional<GoodnessOfFit> goodnessOfFit = Optional.empty();
    private Optional<Posterior> posterior = Optional.empty();
    private Optional<Surface> surface = Optional.empty();
    private List<Warning> warnings = List.of();
    private List<String> notes = List.of();
    private String title = "";
    private String citation = "";
    private String name = "";
    private Wording wording = Wording.builder().build();
    private StudySummary study = StudySummary.builder().build();
    private Provenance provenance = Provenance.builder().build();

    private Builder(String type, String model) {
      this.type = Objects.requireNonNull(type);
      this.model = Objects.requireNonNull(model);
    }

    /** Sets {@link Fit#type()}. */
    public Builder type(String type) {
      this.type = Objects.requireNonNull(type);
      return this;
    }

    /** Sets {@link Fit#model()}. */
    public Builder model(String model) {
      this.model = Objects.requireNonNull(model);
      return this;
    }

    /** Sets {@link Fit#status()}. */
    public Builder status(Status status) {
      this.status = Objects.requireNonNull(status);
      return this;
    }

    /** Sets {@link Fit#method()}. */
    public Builder method(Method method) {
      this.method = Objects.requireNonNull(method);
      return this;
    }

    /** Sets {@link Fit#level()}. */
    public Builder level(double level) {
      this.level = level;
      return this;
    }

    /** Sets {@link Fit#cHat()}. */
    public Builder cHat(double cHat) {
      this.cHat = cHat;
      return this;
    }

    /** Sets {@link Fit#minus2LogL()}. */
    public Builder minus2LogL(double minus2LogL) {
      this.minus2LogL = OptionalDouble.of(minus2LogL);
      return this;
    }

    /** Sets {@link Fit#parameterCount()}. */
    public Builder parameterCount(int parameterCount) {
      this.parameterCount = OptionalInt.of(parameterCount);
      return this;
    }

    /** Sets {@link Fit#effectiveSampleSize()}. */
    public Builder effectiveSampleSize(double effectiveSampleSize) {
      this.effectiveSampleSize = OptionalDouble.of(effectiveSampleSize);
      return this;
    }

    /** Sets {@link Fit#aicc()}. */
    public Builder aicc(double aicc) {
      this.aicc = OptionalDouble.of(aicc);
      return this;
    }

    /** Sets {@link Fit#qaicc()}. */
    public Builder qaicc(double qaicc) {
      this.qaicc = OptionalDouble.of(qaicc);
      return this;
    }

    /** Sets {@link Fit#bic()}. */
    public Builder bic(double bic) {
      this.bic = OptionalDouble.of(bic);
      return this;
    }

    /** Sets {@link Fit#delta()}. */
    public Builder delta(double delta) {
      this.delta = OptionalDouble.of(delta);
      return this;
    }

    /** Sets {@link Fit#weight()}. */
    public Builder weight(double weight) {
      this.weight = OptionalDouble.of(weight);
      return this;
    }

    /** Sets {@link Fit#deviance()}. */
    public Builder deviance(double deviance) {
      this.deviance = OptionalDouble.of(deviance);
      return this;
    }

    /** Sets {@link Fit#devianceDegreesOfFreedom()}. */
    public Builder devianceDegreesOfFreedom(int devianceDegreesOfFreedom) {
      this.devianceDegreesOfFreedom = OptionalInt.of(devianceDegreesOfFreedom);
      return this;
    }

    /** Sets {@link Fit#betas()}. */
    public Builder betas(List<Estimate> betas) {
      this.betas = List.copyOf(betas);
      return this;
    }

    /** Sets {@link Fit#covariance()}. */
    public Builder covariance(double[][] covariance) {
      this.covariance = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
      return this;
    }

    /** Sets {@link Fit#reals()}. */
    public Builder reals(List<Estimate> reals) {
      this.reals = List.copyOf(reals);
      return this;
    }

    /** Sets {@link Fit#covariateMeans()}. */
    public Builder covariateMeans(Map<String, Double> covariateMeans) {
      this.covariateMeans = Collections.unmodifiableMap(new LinkedHashMap<>(covariateMeans));
      return this;
    }

    /** Sets {@link Fit#derived()}. */
    public Builder derived(List<Estimate> derived) {
      this.derived = List.copyOf(derived);
      return this;
    }

    /** Sets {@link Fit#wholeMatrix()}. */
    public Builder wholeMatrix(WholeMatrix wholeMatrix) {
      this.wholeMatrix = Optional.of(wholeMatrix);
      return this;
    }

    /** Sets {@link Fit#contrasts()}. */
    public Builder contrasts(List<Estimate> contrasts) {
      this.contrasts = List.copyOf(contrasts);
      return this;
    }

    /** Sets {@link Fit#predictions()}. */
    public Builder predictions(List<Prediction> predictions) {
      this.predictions = List.copyOf(predictions);
      return this;
    }

    /** Sets {@link Fit#cells()}. */
    public Builder cells(List<CellIndex> cells) {
      this.cells = List.copyOf(cells);
      return this;
    }

    /** Sets {@link Fit#design()}. */
    public Builder design(List<RealRow> design) {
      this.design = List.copyOf(design);
      return this;
    }

    /** Sets {@link Fit#curves()}. */
    public Builder curves(List<Curve> curves) {
      this.curves = List.copyOf(curves);
      return this;
    }

    /** Sets {@link Fit#profiles()}. */
    public Builder profiles(List<Curve> profiles) {
      this.profiles = List.copyOf(profiles);
      return this;
    }

    /** Sets {@link Fit#goodnessOfFit()}. */
    public Builder goodnessOfFit(GoodnessOfFit goodnessOfFit) {
      this.goodnessOfFit = Optional.of(goodnessOfFit);
      return this;
    }

    /** Sets {@link Fit#posterior()}. */
    public Builder posterior(Posterior posterior) {
      this.posterior = Optional.of(posterior);
      return this;
    }

    /** Sets {@link Fit#surface()}. */
    public Builder surface(Surface surface) {
      this.surface = Optional.of(surface);
      return this;
    }

    /** Sets {@link Fit#warnings()}. */
    public Builder warnings(List<Warning> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Sets {@link Fit#notes()}. */
    public Builder notes(List<String> notes) {
      this.notes = List.copyOf(notes);
      return this;
    }

    /** Sets {@link Fit#title()}. */
    public Builder title(String title) {
      this.title = Objects.requireNonNull(title);
      return this;
    }

    /** Sets {@link Fit#citation()}. */
    public Builder citation(String citation) {
      this.citation = Objects.requireNonNull(citation);
      return this;
    }

    /** Sets {@link Fit#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link Fit#wording()}. */
    public Builder wording(Wording wording) {
      this.wording = Objects.requireNonNull(wording);
      return this;
    }

    /** Sets {@link Fit#study()}. */
    public Builder study(StudySummary study) {
      this.study = Objects.requireNonNull(study);
      return this;
    }

    /** Sets {@link Fit#provenance()}. */
    public Builder provenance(Provenance provenance) {
      this.provenance = Objects.requireNonNull(provenance);
      return this;
    }

    /** Removes the delta and the weight, which belong to one set of models. */
    public Builder unranked() {
      delta = OptionalDouble.empty();
      weight = OptionalDouble.empty();
      return this;
    }

    /** Returns the finished value. */
    public Fit build() {
      return new Fit(this);
    }
  }
}
