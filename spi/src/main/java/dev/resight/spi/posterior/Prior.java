package dev.resight.spi.posterior;

import dev.resight.api.InputException;
import dev.resight.api.text.Labels;
import dev.resight.optim.probability.Distributions;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A prior on one number: {@code flat}, {@code normal(mean, sd)}, {@code uniform(lower, upper)},
 * {@code gamma(shape, rate)}, {@code lognormal(mean, sd)} of the log, or {@code beta(a, b)}.
 */
public final class Prior {
  private static final String FORMS =
      "Write flat, normal(mean, sd), uniform(lower, upper), gamma(shape, rate), lognormal(mean, sd)"
          + " or beta(a, b).";

  private enum Family {
    FLAT,
    NORMAL,
    UNIFORM,
    GAMMA,
    LOGNORMAL,
    BETA
  }

  private final Family family;
  private final double first;
  private final double second;
  private final double constant;

  private Prior(Family family, double first, double second) {
    this.family = family;
    this.first = first;
    this.second = second;
    constant =
        switch (family) {
          case FLAT -> 0;
          case NORMAL, LOGNORMAL -> -Math.log(second * Math.sqrt(2 * Math.PI));
          case UNIFORM -> -Math.log(second - first);
          case GAMMA -> first * Math.log(second) - Distributions.logGamma(first);
          case BETA ->
              Distributions.logGamma(first + second)
                  - Distributions.logGamma(first)
                  - Distributions.logGamma(second);
        };
  }

  /** Returns the improper prior of constant density. */
  public static Prior flat() {
    return new Prior(Family.FLAT, 0, 0);
  }

  /**
   * Reads a prior.
   *
   * @throws InputException if the text is not one
   */
  public static Prior parse(String text) {
    return parse("prior " + text, text);
  }

  /**
   * Reads a prior, naming this place in any complaint.
   *
   * @throws InputException if the text is not one
   */
  public static Prior parse(String place, String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    if (lower.equals("flat") || lower.equals("flat()")) {
      return flat();
    }
    Matcher parts =
        Pattern.compile("(normal|uniform|gamma|lognormal|beta)\\s*\\(([^,]*),([^,]*)\\)")
            .matcher(lower);
    if (!parts.matches()) {
      throw new InputException(place, "'" + text + "' is not a prior.", FORMS);
    }
    Family family = Family.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
    double first = Labels.parse(parts.group(2).strip()).orElse(Double.NaN);
    double second = Labels.parse(parts.group(3).strip()).orElse(Double.NaN);
    if (Double.isNaN(first) || Double.isNaN(second)) {
      throw new InputException(place, "'" + text + "' does not hold two numbers.", FORMS);
    }
    String need =
        switch (family) {
          case UNIFORM -> first < second ? "" : "Give a lower end below the upper end.";
          case GAMMA, BETA -> first > 0 && second > 0 ? "" : "Give two numbers above 0.";
          default -> second > 0 ? "" : "Give a standard deviation above 0.";
        };
    if (!need.isEmpty()) {
      throw new InputException(place, "'" + text + "' is not a distribution.", need);
    }
    return new Prior(family, first, second);
  }

  /** Returns whether it is the improper flat prior. */
  public boolean isFlat() {
    return family == Family.FLAT;
  }

  /** Returns the mean and the standard deviation, if it is normal. */
  public Optional<double[]> normal() {
    return family == Family.NORMAL ? Optional.of(new double[] {first, second}) : Optional.empty();
  }

  /** Returns the lower end of its support, which may be infinite. */
  public double lower() {
    return switch (family) {
      case FLAT, NORMAL -> Double.NEGATIVE_INFINITY;
      case UNIFORM -> first;
      case GAMMA, LOGNORMAL, BETA -> 0;
    };
  }

  /** Returns the upper end of its support, which may be infinite. */
  public double upper() {
    return switch (family) {
      case UNIFORM -> second;
      case BETA -> 1;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /**
   * Returns a value well inside its support: the mean, a log-normal's median, or 0 if it is flat.
   */
  public double centre() {
    return switch (family) {
      case FLAT, NORMAL -> first;
      case UNIFORM -> (first + second) / 2;
      case GAMMA -> first / second;
      case LOGNORMAL -> Math.exp(first);
      case BETA -> first / (first + second);
    };
  }

  /**
   * Returns the log density; minus infinity outside the support, of which only a uniform's includes
   * its ends.
   */
  public double logDensity(double x) {
    if (!holds(x)) {
      return Double.NEGATIVE_INFINITY;
    }
    return constant
        + switch (family) {
          case FLAT, UNIFORM -> 0;
          case NORMAL -> -0.5 * Math.pow((x - first) / second, 2);
          case GAMMA -> (first - 1) * Math.log(x) - second * x;
          case LOGNORMAL -> -Math.log(x) - 0.5 * Math.pow((Math.log(x) - first) / second, 2);
          case BETA -> (first - 1) * Math.log(x) + (second - 1) * Math.log1p(-x);
        };
  }

  /** Returns the derivative of the log density; 0 outside the support. */
  public double derivative(double x) {
    if (!holds(x)) {
      return 0;
    }
    return switch (family) {
      case FLAT, UNIFORM -> 0;
      case NORMAL -> (first - x) / (second * second);
      case GAMMA -> (first - 1) / x - second;
      case LOGNORMAL -> ((first - Math.log(x)) / (second * second) - 1) / x;
      case BETA -> (first - 1) / x - (second - 1) / (1 - x);
    };
  }

  private boolean holds(double x) {
    return family == Family.UNIFORM ? x >= first && x <= second : x > lower() && x < upper();
  }

  /** Returns it as {@link #parse(String)} reads it. */
  public String text() {
    String name = family.name().toLowerCase(Locale.ROOT);
    return isFlat() ? name : name + "(" + Labels.number(first) + ", " + Labels.number(second) + ")";
  }

  @Override
  public String toString() {
    return text();
  }
}
