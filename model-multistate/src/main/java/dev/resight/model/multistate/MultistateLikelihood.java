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
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.Releases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One study's cells. */
final class MultistateLikelihood extends ModelLikelihood {

  private final Histories histories;
  private final States states;
  private final Options options;
  private final Occasions occasions;

  private final List<StateStarts.Start> starts;

  MultistateLikelihood(Histories histories, States states, Options options, Problems problems) {
    super(histories);
    this.histories = histories;
    this.states = states;
    this.options = options;
    occasions = Releases.occasions(histories, problems);
    starts = new StateStarts(histories, states).all();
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
      if (!states.subtractsStaying()) {
        cells =
            cells.withRemainderKind(
                MultistateType.TO,
                cell -> states.label(states.subtracted(states.from(cell / size))));
      }
    } else {
      cells = cells.times(Cells.of(states.count).withFactor(MultistateType.STRATUM, states::label));
    }
    for (StateStarts.Start start : starts) {
      double survival = occasions.perUnit(start.survival());
      IntToDoubleFunction value =
          parameter.is(MultistateType.PSI)
              ? start.move()
              : parameter.is(MultistateType.P) ? start.recapture() : state -> survival;
      cells = cells.withStart(cell -> value.applyAsDouble(cell / size));
    }
    return cells;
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
