package dev.resight.engine.selection;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import dev.resight.api.Trace;
import dev.resight.api.text.Labels;
import dev.resight.engine.language.Contrast;
import dev.resight.engine.language.Selector;
import dev.resight.optim.search.Vectors;
import dev.resight.spi.Intervals;
import dev.resight.spi.posterior.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Differences and ratios of two estimates, by the delta method or from a sampler's draws. */
public final class Contrasts {
  private Contrasts() {}

  public static Estimate of(Fit fit, String expression) {
    Contrast contrast = Contrast.parse(expression);
    List<Estimate> estimates = Stream.concat(fit.reals().stream(), fit.derived().stream()).toList();
    Estimate first = find(estimates, contrast.first(), contrast.firstAt());
    Estimate second = find(estimates, contrast.second(), contrast.secondAt());
    return fit.posterior().isPresent()
        ? fromDraws(begin(expression, contrast), contrast, first, second, fit)
        : delta(begin(expression, contrast), contrast, first, second, fit.level());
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
    if (!set.averaged().isEmpty()) {
      contrasts.add(
          delta(
              begin(expression, contrast),
              contrast,
              find(set.averaged(), contrast.first(), contrast.firstAt()),
              find(set.averaged(), contrast.second(), contrast.secondAt()),
              set.fits().get(0).level()));
    }
    return set.toBuilder().fits(fits).contrasts(contrasts).build();
  }

  private static Estimate.Builder begin(String expression, Contrast contrast) {
    return Estimate.builder(
        expression.strip(), contrast.ratio() ? Range.POSITIVE : Range.UNBOUNDED);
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
      Estimate.Builder result, Contrast contrast, Estimate first, Estimate second, double level) {
    double a = first.value().orElse(Double.NaN);
    double b = second.value().orElse(Double.NaN);
    double value = contrast.ratio() ? a / b : a - b;
    if (!Double.isFinite(value)) {
      return result.status(Estimate.Status.NOT_ESTIMABLE).build();
    }
    if (first.equals(second)) {
      return result.value(value).status(Estimate.Status.FIXED).build();
    }
    if (Stream.of(first, second)
        .anyMatch(
            part -> part.standardError().isEmpty() && part.status() != Estimate.Status.FIXED)) {
      return result.value(value).status(Estimate.Status.BOUNDARY).build();
    }
    double byFirst = contrast.ratio() ? 1 / b : 1;
    double bySecond = contrast.ratio() ? -value / b : -1;
    double covariance =
        first.loadings().length == second.loadings().length
            ? Vectors.dot(first.loadings(), second.loadings())
            : 0;
    double error =
        Math.sqrt(
            Math.max(
                0,
                Math.pow(byFirst * first.standardError().orElse(0), 2)
                    + Math.pow(bySecond * second.standardError().orElse(0), 2)
                    + 2 * byFirst * bySecond * covariance));
    Intervals.of(
            contrast.ratio() && value > 0 ? Range.POSITIVE : Range.UNBOUNDED,
            value,
            error,
            0,
            level)
        .ifPresent(result::interval);
    return result.value(value).standardError(error).build();
  }

  private static Estimate fromDraws(
      Estimate.Builder result, Contrast contrast, Estimate first, Estimate second, Fit fit) {
    List<Trace> traces = fit.posterior().orElseThrow().traces();
    if (traces.isEmpty() || first.equals(second)) {
      return delta(result, contrast, first, second, fit.level());
    }
    double[][] draws = draws(first, traces);
    double[][] others = draws(second, traces);
    for (int chain = 0; chain < draws.length; chain++) {
      for (int i = 0; i < draws[chain].length; i++) {
        draws[chain][i] =
            contrast.ratio()
                ? draws[chain][i] / others[chain][i]
                : draws[chain][i] - others[chain][i];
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
