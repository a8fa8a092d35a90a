package dev.resight.engine.selection;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Interval;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import dev.resight.api.Trace;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.engine.language.Contrast;
import dev.resight.engine.language.Selector;
import dev.resight.optim.matrix.Vectors;
import dev.resight.spi.Intervals;
import dev.resight.spi.posterior.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Arithmetic on estimates, by the delta method or from a sampler's draws. */
public final class Contrasts {
  private Contrasts() {}

  public static Estimate of(Fit fit, String expression) {
    Contrast contrast = Contrast.parse(expression);
    List<Estimate> estimates = Stream.concat(fit.reals().stream(), fit.derived().stream()).toList();
    List<Estimate> operands = find(estimates, contrast);
    return fit.posterior().isPresent()
        ? fromDraws(expression, contrast, operands, fit)
        : delta(expression, contrast, operands, fit.level());
  }

  public static ModelSet added(ModelSet set, String expression) {
    Contrast contrast = Contrast.parse(expression);
    List<Fit> fits = new ArrayList<>();
    InputException fault = null;
    boolean any = false;
    for (Fit fit : set.fits()) {
      try {
        fits.add(
            fit.toBuilder()
                .contrasts(
                    Stream.concat(fit.contrasts().stream(), Stream.of(of(fit, expression)))
                        .toList())
                .build());
        any = true;
      } catch (InputException notInThisModel) {
        fault = notInThisModel;
        fits.add(fit);
      }
    }
    if (!any && fault != null) {
      throw fault;
    }
    List<Estimate> contrasts = new ArrayList<>(set.contrasts());
    List<Warning> warnings = new ArrayList<>(set.warnings());
    if (!set.averaged().isEmpty()) {
      try {
        contrasts.add(
            delta(expression, contrast, find(set.averaged(), contrast), set.fits().get(0).level()));
      } catch (InputException notAveraged) {
        warnings.add(
            Warning.of(
                "contrast-not-averaged",
                "The contrast "
                    + expression.strip()
                    + " is given only for the models that have its estimates. Among the averages: "
                    + notAveraged.problems().get(0).message()));
      }
    }
    return set.toBuilder().fits(fits).contrasts(contrasts).warnings(warnings).build();
  }

  /**
   * A product of probabilities is one, and a sum of abundances is one, with the animals known in
   * all of them as its least. Other results that cannot be negative get their intervals on the log
   * scale.
   */
  private static Estimate.Builder begin(
      String expression, Contrast contrast, List<Estimate> operands) {
    Contrast.Part root = contrast.root();
    Set<Range> ranges = operands.stream().map(Estimate::range).collect(Collectors.toSet());
    if (root.usesOnly("+", false)
        && (ranges.equals(Set.of(Range.ABUNDANCE)) || ranges.equals(Set.of(Range.DENSITY)))) {
      return Estimate.builder(expression.strip(), operands.get(0).range())
          .minimum(operands.stream().mapToDouble(Estimate::minimum).sum());
    }
    return Estimate.builder(
        expression.strip(),
        root.usesOnly("*", false) && ranges.equals(Set.of(Range.PROBABILITY))
            ? Range.PROBABILITY
            : root.usesOnly("+*/", true) && !ranges.contains(Range.UNBOUNDED)
                ? Range.POSITIVE
                : Range.UNBOUNDED);
  }

  private static List<Estimate> find(List<Estimate> estimates, Contrast contrast) {
    return contrast.operands().stream()
        .map(operand -> find(estimates, operand.name(), operand.at()))
        .toList();
  }

  /**
   * A variable that the estimates of a name do not differ by is ignored, so that one contrast
   * serves a whole set of models.
   */
  private static Estimate find(List<Estimate> estimates, String name, Selector at) {
    List<Estimate> named =
        estimates.stream().filter(estimate -> estimate.parameter().equals(name)).toList();
    if (named.isEmpty()) {
      throw new InputException(
          "contrast",
          "There is no estimate named " + name + ".",
          Labels.suggest(name, estimates.stream().map(Estimate::parameter).distinct().toList()));
    }
    List<Estimate> found =
        named.stream()
            .filter(
                estimate ->
                    at.matches(
                        variable ->
                            variable.equals("index") && estimate.index().isPresent()
                                ? Integer.toString(estimate.index().getAsInt())
                                : estimate
                                    .at()
                                    .getOrDefault(
                                        variable,
                                        at.levels().getOrDefault(variable, List.of("")).get(0))))
            .toList();
    int most = found.stream().mapToInt(estimate -> estimate.at().size()).max().orElse(0);
    List<Estimate> exact = found.stream().filter(estimate -> estimate.at().size() == most).toList();
    if (exact.size() != 1
        || (found.size() > 1 && !at.levels().keySet().containsAll(exact.get(0).at().keySet()))) {
      throw new InputException(
          "contrast",
          name + at.text() + " matches " + found.size() + " estimates.",
          "Name one of: "
              + named.stream().limit(20).map(Estimate::label).collect(Collectors.joining("; "))
              + ".");
    }
    return exact.get(0);
  }

  private static Estimate delta(
      String expression, Contrast contrast, List<Estimate> operands, double level) {
    Estimate.Builder result = begin(expression, contrast, operands);
    double[] values =
        operands.stream().mapToDouble(part -> part.value().orElse(Double.NaN)).toArray();
    double value = contrast.value(values);
    if (!Double.isFinite(value)) {
      return result.status(Estimate.Status.NOT_ESTIMABLE).build();
    }
    result.value(value);
    if (isConstant(contrast, operands)) {
      return result.status(Estimate.Status.FIXED).build();
    }
    if (operands.stream()
        .anyMatch(
            part -> part.standardError().isEmpty() && part.status() != Estimate.Status.FIXED)) {
      return result.status(Estimate.Status.BOUNDARY).build();
    }
    double[] slopes = contrast.slopes(values);
    double variance = 0;
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        variance += slopes[i] * slopes[j] * covariance(operands.get(i), operands.get(j));
      }
    }
    double error = Math.sqrt(Math.max(0, variance));
    Estimate bare = result.build();
    Intervals.of(
            value > 0 ? bare.range() : Range.UNBOUNDED,
            value,
            error,
            value > bare.minimum() ? bare.minimum() : 0,
            level)
        .map(usual -> opened(usual, operands, slopes, bare))
        .ifPresent(result::interval);
    return result.standardError(error).build();
  }

  /** The delta method knows nothing of an operand whose own interval has no upper end. */
  private static Interval opened(
      Interval usual, List<Estimate> operands, double[] slopes, Estimate result) {
    double lower = usual.lower();
    double upper = usual.upper();
    for (int i = 0; i < slopes.length; i++) {
      if (operands
          .get(i)
          .interval()
          .filter(ends -> ends.upper() == Double.POSITIVE_INFINITY)
          .isPresent()) {
        upper = slopes[i] > 0 ? Double.POSITIVE_INFINITY : upper;
        lower =
            slopes[i] >= 0
                ? lower
                : result.range() == Range.UNBOUNDED ? Double.NEGATIVE_INFINITY : 0;
      }
    }
    return Interval.of(lower, upper, usual.method());
  }

  /** Returns whether every operand is fixed, or it is one estimate less or over itself. */
  private static boolean isConstant(Contrast contrast, List<Estimate> operands) {
    return operands.stream().allMatch(part -> part.status() == Estimate.Status.FIXED)
        || (operands.size() == 2
            && operands.get(0).equals(operands.get(1))
            && contrast.root().usesOnly("-/", false));
  }

  private static double covariance(Estimate first, Estimate second) {
    if (first.equals(second)) {
      return Math.pow(first.standardError().orElse(0), 2);
    }
    return first.loadings().length == second.loadings().length
        ? Vectors.dot(first.loadings(), second.loadings())
        : 0;
  }

  private static Estimate fromDraws(
      String expression, Contrast contrast, List<Estimate> operands, Fit fit) {
    List<Trace> traces = fit.posterior().orElseThrow().traces();
    if (traces.isEmpty()
        || isConstant(contrast, operands)
        || operands.stream().anyMatch(part -> part.value().isEmpty())) {
      return delta(expression, contrast, operands, fit.level());
    }
    Estimate.Builder result = begin(expression, contrast, operands);
    List<double[][]> parts = operands.stream().map(part -> draws(part, traces)).toList();
    double[][] draws = draws(operands.get(0), traces);
    double[] values = new double[parts.size()];
    for (int chain = 0; chain < draws.length; chain++) {
      for (int i = 0; i < draws[chain].length; i++) {
        for (int k = 0; k < values.length; k++) {
          values[k] = parts.get(k)[chain][i];
        }
        draws[chain][i] = contrast.value(values);
        if (!Double.isFinite(draws[chain][i])) {
          return result.status(Estimate.Status.NOT_ESTIMABLE).build();
        }
      }
    }
    return Draws.summarise(result, draws, fit.level()).build();
  }

  private static double[][] draws(Estimate estimate, List<Trace> traces) {
    if (estimate.status() == Estimate.Status.FIXED) {
      double[][] constant = traces.get(0).chains();
      for (double[] chain : constant) {
        Arrays.fill(chain, estimate.value().orElse(Double.NaN));
      }
      return constant;
    }
    return traces.stream()
        .filter(trace -> trace.label().equals(estimate.label()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "contrast",
                    "No draws of " + estimate.label() + " were kept.",
                    "Contrast quantities that have draws."))
        .chains();
  }
}
