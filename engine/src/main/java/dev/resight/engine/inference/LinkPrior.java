package dev.resight.engine.inference;

import dev.resight.api.InputException;
import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.api.text.Labels;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import dev.resight.engine.design.Transform;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Objective;
import dev.resight.spi.posterior.Prior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Normal priors on the link scale of the real parameters. Where each real is free, they are
 * independent with the stated mean and standard deviation. Where a formula ties n reals to k betas,
 * each real's log density is weighted by k / n, so that the prior holds k values' worth of
 * information however the formula is coded (a g-prior; Zellner 1986).
 */
final class LinkPrior implements Objective {

  final Map<String, String> descriptions = new LinkedHashMap<>();
  private final List<Term> terms = new ArrayList<>();

  LinkPrior(Design design, Map<String, String> given) {
    Map<String, List<Term>> blocks = new LinkedHashMap<>();
    design.basis.forEachRow(
        (real, spread, row) -> {
          Transform transform = real.transform;
          double[] prior =
              given.containsKey(real.parameter.name())
                  ? parse(
                      real.parameter.name(),
                      Objects.requireNonNull(given.get(real.parameter.name())))
                  : usual(real);
          descriptions.putIfAbsent(
              real.parameter.name(),
              "normal("
                  + Labels.number(prior[0])
                  + ", "
                  + Labels.number(prior[1])
                  + ") on the "
                  + transform.link().name().toLowerCase(Locale.ROOT)
                  + " scale"
                  + (transform.offset() > 0 ? ", less the animals known" : ""));
          blocks
              .computeIfAbsent(real.parameter.name(), name -> new ArrayList<>())
              .add(
                  new Term(
                      Vectors.scaled(transform.scale() / prior[1], row),
                      spread ? 0 : prior[0] / prior[1]));
        });
    for (String name : given.keySet()) {
      if (!blocks.containsKey(name)) {
        throw new InputException(
            "prior for " + name,
            "The model estimates no parameter of that name.",
            Labels.suggest(name, blocks.keySet()));
      }
    }
    for (List<Term> block : blocks.values()) {
      double largest =
          block.stream().mapToDouble(term -> Vectors.largest(term.row)).max().orElse(0);
      long betas =
          IntStream.range(0, design.basis.size())
              .filter(k -> block.stream().anyMatch(term -> Math.abs(term.row[k]) > 1e-6 * largest))
              .count();
      double root = Math.sqrt(Math.min(1, (double) betas / block.size()));
      block.forEach(term -> terms.add(new Term(Vectors.scaled(root, term.row), root * term.mean)));
    }
  }

  /** A logit with standard deviation 1.75 is close to uniform on 0 to 1. */
  private static double[] usual(Real real) {
    Transform transform = real.transform;
    if (transform.range() == Range.PROBABILITY) {
      return switch (transform.link()) {
        case LOGIT, MLOGIT, LOG -> new double[] {0, 1.75};
        case SIN -> new double[] {0, 0.7};
        case LOGLOG -> new double[] {0.58, 1.28};
        case CLOGLOG -> new double[] {-0.58, 1.28};
        case IDENTITY -> new double[] {0.5, 10};
      };
    }
    return new double[] {
      0,
      transform.link() == Link.IDENTITY
          ? Math.ceil(40 * transform.scale())
          : real.parameter.countsAnimals() ? 10 : 2
    };
  }

  private static double[] parse(String name, String text) {
    Optional<double[]> prior = Prior.parse("prior for " + name, text).normal();
    if (prior.isEmpty()) {
      throw new InputException(
          "prior for " + name,
          "It is " + text + ".",
          "For this data type give normal(mean, standard deviation), on the link scale.");
    }
    return prior.get();
  }

  @Override
  public double value(double[] point, double[] gradient) {
    Arrays.fill(gradient, 0);
    double value = 0;
    for (Term term : terms) {
      double residual = Vectors.dot(term.row, point) - term.mean;
      value += residual * residual / 2;
      Vectors.add(gradient, residual, term.row);
    }
    return value;
  }

  /** A standard normal variable: the row times the point, less the mean. */
  private static final class Term {
    final double[] row;
    final double mean;

    Term(double[] row, double mean) {
      this.row = row;
      this.mean = mean;
    }
  }
}
