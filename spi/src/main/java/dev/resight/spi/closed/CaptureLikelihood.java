package dev.resight.spi.closed;

import dev.resight.api.CountSeries;
import dev.resight.api.InputException;
import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Occasions;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells, checks and constants of a closed population's likelihood. A plugin adds its kernel.
 */
public abstract class CaptureLikelihood implements Likelihood {
  /** The option that sets the number of mixture classes. */
  public static final String MIXTURES = "mixtures";

  static final int MOST_CLASSES = 10;

  private final CaptureParameters parameters;
  private final Study study;
  private final CaptureData data;
  private final Occasions occasions;
  private final int classes;
  private final boolean randomEffect;

  /**
   * Checks a study and a model's options.
   *
   * @param mixed whether the name by which the type was chosen implies a mixture
   * @param randomEffect whether the animals' random effect is on
   */
  protected CaptureLikelihood(
      CaptureParameters parameters,
      Study study,
      Options options,
      boolean mixed,
      boolean randomEffect) {
    this.parameters = parameters;
    this.study = study;
    this.randomEffect = randomEffect;
    Problems problems = new Problems();
    classes = classes(options, mixed, problems);
    if (classes == 1 && options.mentions(parameters.share()) && options.replay().isEmpty()) {
      problems.add(
          "model",
          "It names " + parameters.share() + ", but has one mixture class.",
          "Add " + MIXTURES + "=2.");
    }
    for (CountSeries series : study.counts()) {
      problems.add(
          series.place().isEmpty() ? "counts" : series.place(),
          "This data type reads only histories, not the counts " + series.name() + ".",
          "Leave them out, or choose a type that reads them.");
    }
    data = CaptureData.of(study, problems);
    occasions = Occasions.of(study, data.occasions());
  }

  private static int classes(Options options, boolean mixed, Problems problems) {
    // MARK's run files carry a number of mixtures even for the types that have none.
    String replayed = options.replay().map(settings -> settings.get(MIXTURES)).orElse("2");
    double implied = mixed ? Labels.parse(replayed).orElse(0) : 1;
    if (implied != Math.rint(implied) || implied < 1 || implied > MOST_CLASSES) {
      problems.add(
          "option " + MIXTURES,
          "It is " + replayed + ".",
          "Give a whole number from 1 to " + MOST_CLASSES + ".");
    }
    try {
      return options.integer(MIXTURES, 1, MOST_CLASSES).orElse((int) implied);
    } catch (InputException e) {
      problems.addAll(e);
      return 2;
    }
  }

  /** Returns the checked histories. */
  public final CaptureData data() {
    return data;
  }

  /** Returns each group's totals. */
  protected final Stream<CaptureTotals> groups() {
    return IntStream.range(0, study.groups().size()).mapToObj(data::totals);
  }

  final CaptureParameters parameters() {
    return parameters;
  }

  final String label(int occasion) {
    return occasions.label(occasion);
  }

  /** Returns a cell for a group's animals never caught, with its starts. */
  protected final Cells uncaughtCell(int group) {
    CaptureStarts starts = new CaptureStarts(data.totals(group), classes, randomEffect);
    return started(Cells.of(1), starts, start -> cell -> starts.uncaught(start));
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    CaptureStarts starts = new CaptureStarts(data.totals(group), classes, randomEffect);
    if (is(parameter, parameters.capture())) {
      return byClassAndTime(0, starts);
    }
    if (is(parameter, parameters.recapture())) {
      return byClassAndTime(1, starts);
    }
    if (is(parameter, parameters.share())) {
      Cells cells = Cells.of(classes - 1).withFactor("mixture", cell -> Integer.toString(cell + 1));
      return started(cells, starts, start -> cell -> starts.share(start, cell));
    }
    if (is(parameter, parameters.identification())) {
      return Cells.of(1).withStart(cell -> 0.92);
    }
    return started(Cells.of(1), starts, start -> cell -> starts.spread(start));
  }

  private Cells byClassAndTime(int from, CaptureStarts starts) {
    int width = occasions.count() - from;
    Cells row = occasions.cells(from, occasions.count());
    IntToDoubleFunction trend = Objects.requireNonNull(row.trends().get("Time"));
    Cells cells =
        Cells.of(classes * width)
            .withFactor("time", cell -> label(from + cell % width))
            .withTrend("Time", cell -> trend.applyAsDouble(cell % width));
    if (classes > 1) {
      cells = cells.withFactor("mixture", cell -> Integer.toString(cell / width + 1));
    }
    return started(
        cells, starts, start -> cell -> starts.capture(start, cell / width, from + cell % width));
  }

  private static Cells started(
      Cells cells, CaptureStarts starts, IntFunction<IntToDoubleFunction> values) {
    Cells result = cells;
    for (int start = 0; start < starts.count(); start++) {
      result = result.withStart(values.apply(start));
    }
    return result;
  }

  /** Returns whether two declarations, perhaps adapted, are of the same parameter. */
  protected static boolean is(Parameter one, Parameter other) {
    return one.name().equals(other.name());
  }

  @Override
  public Parameter adapt(Parameter declared) {
    if (classes > 1 && is(declared, parameters.capture())) {
      return declared.withFormula("~mixture");
    }
    if (classes > 2 && is(declared, parameters.share())) {
      return declared.withFormula("~mixture").withLink(Link.MLOGIT);
    }
    return declared;
  }

  /** Spreads over the occasions the one index that MARK's simple mixture types give each class. */
  @Override
  public final int[] arrange(Parameter parameter, int group, int[] indices) {
    if (!is(parameter, parameters.capture()) || classes == 1 || indices.length != classes) {
      return indices;
    }
    return IntStream.range(0, classes * occasions.count())
        .map(cell -> indices[cell / occasions.count()])
        .toArray();
  }

  @Override
  public final double effectiveSampleSize() {
    return groups().mapToDouble(CaptureTotals::animals).sum() * occasions.count();
  }

  @Override
  public final boolean hasGradient() {
    return true;
  }

  @Override
  public final boolean uses(int record) {
    return data.uses(record);
  }

  @Override
  public final int occasions() {
    return occasions.count();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(data.warnings());
    for (int group = 0; group < study.groups().size(); group++) {
      if (data.totals(group).animals() == 0) {
        warnings.add(
            Warning.of(
                "empty-group",
                "No animal of group "
                    + study.groups().get(group).name()
                    + " was caught, which does not show that it has none."));
      }
    }
    return warnings;
  }

  @Override
  public String lackOfFitAdvice() {
    return "Most often the animals differ in their chance of capture, which makes abundance too"
        + " low: try "
        + MIXTURES
        + "=2. Otherwise let capture vary with time or behaviour, and ask whether the population"
        + " was closed.";
  }

  /** Returns -2 log L of the saturated model, given the animals caught. */
  @Override
  public OptionalDouble saturated() {
    return data.saturatedLogLikelihood().stream().map(value -> -2 * value).findFirst();
  }
}
