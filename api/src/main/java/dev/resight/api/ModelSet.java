package dev.resight.api;

import dev.resight.api.wording.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fits to the same data, compared and averaged. */
public final class ModelSet {
  private final List<Fit> fits;
  private final Criterion criterion;
  private final List<Estimate> averaged;
  private final List<Prediction> predictions;
  private final List<Estimate> contrasts;
  private final List<ChiSquareTest> tests;
  private final List<Warning> warnings;

  private ModelSet(Builder builder) {
    fits = builder.fits;
    criterion = builder.criterion;
    averaged = builder.averaged;
    predictions = builder.predictions;
    contrasts = builder.contrasts;
    tests = builder.tests;
    warnings = builder.warnings;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(List<Fit> fits) {
    return new Builder(fits);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(fits);
    builder.criterion = criterion;
    builder.averaged = averaged;
    builder.predictions = predictions;
    builder.contrasts = contrasts;
    builder.tests = tests;
    builder.warnings = warnings;
    return builder;
  }

  /** Returns the fits, in the order the models were given. */
  public List<Fit> fits() {
    return fits;
  }

  /** Returns what the deltas and weights come from. */
  public Criterion criterion() {
    return criterion;
  }

  /** Returns model averages of real and derived quantities; empty for a single fit. */
  public List<Estimate> averaged() {
    return averaged;
  }

  /** Returns model averages of the predictions. */
  public List<Prediction> predictions() {
    return predictions;
  }

  /** Returns the contrasts of model averages. */
  public List<Estimate> contrasts() {
    return contrasts;
  }

  /** Returns the likelihood-ratio tests that were asked for. */
  public List<ChiSquareTest> tests() {
    return tests;
  }

  /** Returns the reader's warnings, and those about the set as a whole. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the averages of one name; for a single fit, its own estimates. */
  public List<Estimate> average(String parameter) {
    return fits.size() == 1
        ? fits.get(0).estimates(parameter)
        : averaged.stream().filter(estimate -> estimate.parameter().equals(parameter)).toList();
  }

  /** Returns one average, or a single fit's own estimate, as {@link Fit#estimate(String)} does. */
  public Estimate estimate(String parameter) {
    return estimate(parameter, Map.of());
  }

  /** Returns the average at a place, as {@link Fit#estimate(String, Map)} does. */
  public Estimate estimate(String parameter, Map<String, ?> at) {
    return finder().find(parameter, at);
  }

  /** Returns the session of one of its averages, as {@link Fit#session} does. */
  public Optional<String> session(Estimate estimate) {
    return finder().session(estimate);
  }

  private EstimateFinder finder() {
    return fits.size() == 1 ? EstimateFinder.of(fits.get(0)) : new EstimateFinder(fits, averaged);
  }

  /** Returns the fit of greatest weight, if any has a weight. */
  public Optional<Fit> best() {
    return fits.stream()
        .filter(fit -> fit.weight().isPresent())
        .max(Comparator.comparingDouble(fit -> fit.weight().orElse(0)));
  }

  /**
   * Returns the set with each fit's {@link Fit#wording()} changed, as by {@code words ->
   * words.title("Voles")}.
   */
  public ModelSet reworded(UnaryOperator<Wording.Builder> change) {
    return toBuilder()
        .fits(
            fits.stream()
                .map(
                    fit ->
                        fit.toBuilder()
                            .wording(change.apply(fit.wording().toBuilder()).build())
                            .build())
                .toList())
        .build();
  }

  private Object[] parts() {
    return new Object[] {fits, criterion, averaged, predictions, contrasts, tests, warnings};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof ModelSet that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "ModelSet" + fits;
  }

  /** Collects the parts of one {@link ModelSet}. Not safe to share between threads. */
  public static final class Builder {
    private List<Fit> fits;
    private Criterion criterion = Criterion.AICC;
    private List<Estimate> averaged = List.of();
    private List<Prediction> predictions = List.of();
    private List<Estimate> contrasts = List.of();
    private List<ChiSquareTest> tests = List.of();
    private List<Warning> warnings = List.of();

    private Builder(List<Fit> fits) {
      this.fits = List.copyOf(fits);
    }

    /** Sets {@link ModelSet#fits()}. */
    public Builder fits(List<Fit> fits) {
      this.fits = List.copyOf(fits);
      return this;
    }

    /** Sets {@link ModelSet#criterion()}. */
    public Builder criterion(Criterion criterion) {
      this.criterion = Objects.requireNonNull(criterion);
      return this;
    }

    /** Sets {@link ModelSet#averaged()}. */
    public Builder averaged(List<Estimate> averaged) {
      this.averaged = List.copyOf(averaged);
      return this;
    }

    /** Sets {@link ModelSet#predictions()}. */
    public Builder predictions(List<Prediction> predictions) {
      this.predictions = List.copyOf(predictions);
      return this;
    }

    /** Sets {@link ModelSet#contrasts()}. */
    public Builder contrasts(List<Estimate> contrasts) {
      this.contrasts = List.copyOf(contrasts);
      return this;
    }

    /** Sets {@link ModelSet#tests()}. */
    public Builder tests(List<ChiSquareTest> tests) {
      this.tests = List.copyOf(tests);
      return this;
    }

    /** Sets {@link ModelSet#warnings()}. */
    public Builder warnings(List<Warning> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Returns the finished value. */
    public ModelSet build() {
      return new ModelSet(this);
    }
  }
}
