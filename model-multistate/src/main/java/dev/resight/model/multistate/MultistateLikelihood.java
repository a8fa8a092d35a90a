package dev.resight.model.multistate;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Warning;
import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.ModelLikelihood;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.Animals;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import dev.resight.toolkit.data.Releases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One study's cells and starts. */
final class MultistateLikelihood extends ModelLikelihood {
  /**
   * Local maxima are common. Each start has survival over a mean interval, recapture, and the
   * weight of equal moves against those observed.
   */
  private static final double[][] STARTS = {{0.7, 0.5, 0.1}, {0.9, 0.25, 0.8}, {0.55, 0.8, 0.4}};

  private final Histories histories;
  private final States states;
  private final Options options;
  private final Occasions occasions;

  /** The animals seen in one state and next in another, and one more of each. */
  private final double[][] observed;

  MultistateLikelihood(Histories histories, States states, Options options, Problems problems) {
    super(histories);
    this.histories = histories;
    this.states = states;
    this.options = options;
    occasions = Releases.occasions(histories, problems);
    observed = new double[states.count][states.count];
    Arrays.stream(observed).forEach(row -> Arrays.fill(row, 1));
    for (int group = 0; group < histories.study().groups().size(); group++) {
      for (Animals animals : histories.animals(group)) {
        History history = animals.history();
        for (int t = history.first() + 1, before = history.first(); t <= history.last(); t++) {
          if (history.seen(t)) {
            observed[states.at(history, before)][states.at(history, t)] += animals.number();
            before = t;
          }
        }
      }
    }
  }

  @Override
  protected Model model(Tape tape) {
    return new ArnasonSchwarz(tape, occasions, states);
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    int size = occasions.triangleSize();
    Cells cells = occasions.triangle(group, parameter.is(MultistateType.P) ? 1 : 0, 1);
    if (parameter.is(MultistateType.PSI)) {
      Cells pairs =
          Cells.of(states.pairs())
              .withFactor(MultistateType.STRATUM, pair -> states.label(states.from(pair)))
              .withFactor(MultistateType.TO, pair -> states.label(states.to(pair)));
      cells =
          cells
              .times(pairs)
              .withSets(cell -> states.from(cell / size) * size + cell % size)
              .withRemainder("PsiRest", "cohort", "age", "time", MultistateType.STRATUM);
    } else {
      cells = cells.times(Cells.of(states.count).withFactor(MultistateType.STRATUM, states::label));
    }
    for (double[] start : STARTS) {
      double survival = occasions.perUnit(start[0]);
      double[] moves =
          IntStream.range(0, states.pairs()).mapToDouble(pair -> move(pair, start[2])).toArray();
      cells =
          cells.withStart(
              parameter.is(MultistateType.PSI)
                  ? cell -> moves[cell / size]
                  : cell -> parameter.is(MultistateType.S) ? survival : start[1]);
    }
    return cells;
  }

  private double move(int pair, double evenness) {
    double[] row = observed[states.from(pair)];
    return evenness / states.count
        + (1 - evenness) * row[states.to(pair)] / Arrays.stream(row).sum();
  }

  /** Puts a run file's triangles in the order of the states. */
  @Override
  public int[] arrange(Parameter parameter, int group, int[] indices) {
    List<String> labels = options.matrixLabels(parameter);
    int size = occasions.triangleSize();
    boolean move = parameter.is(MultistateType.PSI);
    int[] places =
        IntStream.range(0, move ? states.pairs() : states.count)
            .map(
                layer ->
                    move
                        ? labels.indexOf(states.move(states.from(layer), states.to(layer)))
                        : labels.stream()
                            .map(label -> label.split(":", -1)[0])
                            .toList()
                            .indexOf(states.label(layer)))
            .toArray();
    if (labels.equals(List.of("")) || indices.length != places.length * size) {
      return indices;
    }
    if (Arrays.stream(places).anyMatch(place -> place < 0)) {
      throw new InputException(
          "index matrices of " + parameter,
          "They are for " + labels + ", but the states are " + states.labels + ".",
          "Give one for each state, and for Psi one for each move from a state but one.");
    }
    return IntStream.range(0, indices.length)
        .map(cell -> indices[places[cell / size] * size + cell % size])
        .toArray();
  }

  @Override
  public double effectiveSampleSize() {
    return Releases.count(histories);
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(super.warnings());
    warnings.addAll(Releases.warnings(histories));
    for (String label : states.labels.replace(".", "").split("", 0)) {
      if (histories.sum(history -> history.text().contains(label) ? 1 : 0) == 0) {
        warnings.add(
            Warning.of(
                "state-unseen",
                "No animal was seen in state "
                    + label
                    + ". Being there is hard to tell from being missed, so the usual intervals of p"
                    + " and Psi can be far too narrow. Give --profile."));
      }
    }
    return warnings;
  }

  @Override
  public OptionalDouble saturated() {
    return OptionalDouble.of(histories.saturated());
  }

  @Override
  public String lackOfFitAdvice() {
    return "Let S, p and Psi vary with time or age. Animals that remember where they came from, or"
        + " that pass through, break the model; if none fits, give --c-hat.";
  }
}
