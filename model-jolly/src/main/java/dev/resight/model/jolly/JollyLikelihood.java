package dev.resight.model.jolly;

import dev.resight.api.Problems;
import dev.resight.api.Warning;
import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.ModelLikelihood;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import dev.resight.toolkit.data.Releases;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The checks, cells and starts that the Jolly-Seber models share. */
abstract class JollyLikelihood extends ModelLikelihood {
  /** Survival over a mean interval, and capture. */
  static final double[][] STARTS = {{0.7, 0.45}, {0.9, 0.15}};

  final Histories histories;
  final Occasions occasions;

  JollyLikelihood(Histories histories, Problems problems) {
    super(histories);
    this.histories = histories;
    occasions = Releases.occasions(histories, problems).counted();
  }

  /** Returns a cell for each occasion in a run, with a value from each start. */
  final Cells cells(int from, int to, ToDoubleFunction<double[]> value) {
    Cells cells = occasions.cells(from, to);
    for (double[] start : STARTS) {
      cells = cells.withStart(cell -> value.applyAsDouble(start));
    }
    return cells;
  }

  final double survival(double[] start) {
    return occasions.perUnit(start[0]);
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    return parameter.is(JollySeber.P)
        ? cells(0, occasions.count(), start -> start[1])
        : cells(0, occasions.count() - 1, this::survival);
  }

  @Override
  public double effectiveSampleSize() {
    return histories.sum(History::detections);
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(super.warnings().stream(), Releases.warnings(histories).stream()).toList();
  }

  @Override
  public OptionalDouble saturated() {
    return histories.saturatedGivenCapture();
  }

  @Override
  public String lackOfFitAdvice() {
    return "Let more vary with time. Transients and animals that differ in capture bias abundance"
        + " and recruitment; the type cjs tests for both. If no model fits, give --c-hat.";
  }
}
