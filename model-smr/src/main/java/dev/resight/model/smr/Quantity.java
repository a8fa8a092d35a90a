package dev.resight.model.smr;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.model.smr.chain.Chain;
import dev.resight.model.smr.chain.Draw;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Something that a fit reports, as a function of a draw.
 *
 * @param estimate its name, range and place, and its value if it is fixed
 * @param value its value in a draw
 */
record Quantity(Estimate estimate, ToDoubleFunction<Draw> value) {
  private static final int MOST_CELLS = 200;

  boolean isFixed() {
    return estimate.status() == Estimate.Status.FIXED;
  }

  double[][] draws(List<Chain> chains) {
    return chains.stream()
        .map(chain -> chain.draws().stream().mapToDouble(value).toArray())
        .toArray(double[][]::new);
  }

  private static Quantity fixed(Estimate.Builder estimate, double value) {
    return new Quantity(estimate.status(Estimate.Status.FIXED).value(value).build(), draw -> value);
  }

  /** Returns N and D. */
  static List<Quantity> derived(Model model) {
    double area = model.space.area() * model.survey.squareKm().orElse(1);
    int listed = model.survey.marked().size();
    return List.of(
        new Quantity(
            Estimate.builder("N", Range.ABUNDANCE).minimum(listed).build(),
            draw -> draw.marks() + draw.unmarked()),
        new Quantity(
            Estimate.builder("D", Range.DENSITY).minimum(listed / area).build(),
            draw -> (draw.marks() + draw.unmarked()) / area));
  }

  /** Returns whether a parameter has few enough cells to list. */
  static boolean isListed(Predictor predictor) {
    return predictor.variables().size() <= MOST_CELLS;
  }

  /** Returns m, U, the parameters' cells and the classes' shares. */
  static List<Quantity> reals(Model model) {
    List<Quantity> reals = new ArrayList<>();
    int listed = model.survey.marked().size();
    Estimate.Builder marks = Estimate.builder("m", Range.ABUNDANCE).minimum(listed);
    reals.add(
        model.survey.choices().marksKnown() || model.survey.choices().marksReleased() == listed
            ? fixed(marks, listed)
            : new Quantity(marks.build(), Draw::marks));
    reals.add(new Quantity(Estimate.builder("U", Range.ABUNDANCE).build(), Draw::unmarked));
    for (int parameter : model.active()) {
      Predictor predictor = model.predictor(parameter);
      int offset = Draw.offset(model, parameter);
      for (int cell = 0; isListed(predictor) && cell < predictor.variables().size(); cell++) {
        Estimate.Builder estimate =
            Estimate.builder(predictor.parameter().name(), predictor.parameter().range())
                .at(predictor.variables().at(cell));
        int row = predictor.row(cell);
        reals.add(
            row < 0
                ? fixed(estimate, predictor.design().fixed(cell).orElseThrow())
                : new Quantity(
                    estimate.build(), draw -> predictor.real(draw.values()[offset + row])));
      }
    }
    if (model.classes.size() > 1) {
      IntStream.range(0, model.classes.size())
          .forEach(
              group ->
                  reals.add(
                      new Quantity(
                          Estimate.builder("share", Range.PROBABILITY)
                              .at(model.classes.levels(group))
                              .build(),
                          draw -> draw.values()[group])));
    }
    return reals;
  }

  /** Returns the coefficients of the formulas. */
  static List<Quantity> betas(Model model) {
    List<Quantity> betas = new ArrayList<>();
    for (int parameter : model.active()) {
      Predictor predictor = model.predictor(parameter);
      int offset = Draw.offset(model, parameter);
      List<String> columns = predictor.design().columns();
      for (int column = 0; column < columns.size(); column++) {
        double[] weights = predictor.betaWeights(column);
        betas.add(
            new Quantity(
                Estimate.builder(columns.get(column), Range.UNBOUNDED).build(),
                draw -> {
                  double sum = 0;
                  for (int row = 0; row < weights.length; row++) {
                    sum += weights[row] * draw.values()[offset + row];
                  }
                  return sum;
                }));
      }
    }
    return betas;
  }
}
