package dev.resight.model.robust;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.family.closed.CaptureStarts;
import dev.resight.family.closed.CaptureTotals;
import dev.resight.family.closed.Captures;
import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.ModelLikelihood;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.Animals;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One study's sessions, cells and starts. */
final class RobustLikelihood extends ModelLikelihood {
  final boolean full;
  final Sessions sessions;
  final Occasions primary;
  final Mixture mixture;

  /** By group: each session's, and then the whole study's. */
  final CaptureTotals[][] totals;

  private final Histories histories;
  private final boolean markovian;

  RobustLikelihood(Histories histories, Options options, boolean full, Problems problems) {
    super(histories);
    this.histories = histories;
    this.full = full;
    Study study = histories.study();
    markovian = options.estimates(RobustType.STAYING_AWAY);
    mixture = Mixture.of(options, Captures.PI, options.alias().endsWith("Het"), problems);
    sessions = Sessions.of(study, histories.occasions(), problems).counted();
    if (sessions.count() < 2 || sessions.count() == sessions.occasions()) {
      problems.add(
          "sessions",
          "The robust design needs two sessions or more, and some with several occasions.",
          "Give the occasions in each with --sessions, as in 4,4,4, or zeros in --intervals; for a"
              + " log, a column of sessions or --session-gap.");
    }
    problems.throwIfAny();
    primary = sessions.primary(study).counted();
    totals = new CaptureTotals[study.groups().size()][sessions.count() + 1];
    for (int group = 0; group < totals.length; group++) {
      List<Animals> animals = histories.animals(group);
      Arrays.setAll(
          totals[group],
          s ->
              s < sessions.count()
                  ? new CaptureTotals(animals, sessions.start(s), sessions.end(s))
                  : new CaptureTotals(animals, 0, sessions.occasions()));
    }
  }

  @Override
  protected Model model(Tape tape) {
    return new RobustDesign(this, tape);
  }

  @Override
  public Cells cells(Parameter parameter, int group) {
    Cells triangle = primary.triangle(group, 0, 1);
    CaptureStarts[] starts = new CaptureStarts[sessions.count()];
    Arrays.setAll(starts, s -> new CaptureStarts(totals[group][s], mixture.classes(), false));
    int occasions = sessions.occasions();
    int count = sessions.count();
    Cells captures =
        starts[0].add(
            mixture.cells(sessions.occasionCells()),
            start ->
                cell -> {
                  int s = sessions.sessionOf(cell % occasions);
                  return starts[s].capture(
                      start, cell / occasions, cell % occasions - sessions.start(s));
                });
    return switch (parameter.name()) {
      case "S" -> triangle.withStart(cell -> primary.perUnit(0.75));
      case "GammaDoublePrime" -> triangle.withStart(cell -> 0.15);
      case "GammaPrime" -> {
        // Long absences look like deaths, which often makes a second maximum.
        Cells later =
            triangle
                .subset(cell -> primary.triangleInterval(cell) > primary.triangleCohort(cell))
                .withStart(cell -> 0.15);
        yield markovian ? later.withStart(cell -> 0.8) : later;
      }
      case "p" -> captures;
      case "c" ->
          captures.subset(
              cell -> cell % occasions > sessions.start(sessions.sessionOf(cell % occasions)));
      case "pi" ->
          starts[0].add(
              mixture.shares(sessions.sessionCells()),
              start -> cell -> starts[0].share(start, cell / count));
      default -> starts[0].add(sessions.sessionCells(), start -> s -> starts[s].uncaught(start));
    };
  }

  @Override
  public Parameter adapt(Parameter declared) {
    return mixture.adapt(declared, Captures.P);
  }

  /**
   * Program MARK lists a session's classes together, and may give each one p for all its occasions.
   */
  @Override
  public int[] arrange(Parameter parameter, int group, int[] indices) {
    boolean share = parameter.is(Captures.PI);
    if (mixture.classes() == 1
        || !(share || parameter.is(Captures.P) || parameter.is(Captures.C))) {
      return indices;
    }
    int classes = mixture.classes() - (share ? 1 : 0);
    IntUnaryOperator width =
        s -> share ? 1 : sessions.length(s) - (parameter.is(Captures.C) ? 1 : 0);
    boolean constant = indices.length == classes * sessions.count() && parameter.is(Captures.P);
    if (!constant
        && indices.length != classes * IntStream.range(0, sessions.count()).map(width).sum()) {
      return indices;
    }
    IntStream.Builder arranged = IntStream.builder();
    for (int of = 0; of < classes; of++) {
      for (int s = 0, first = 0; s < sessions.count(); s++) {
        int given = constant ? 1 : width.applyAsInt(s);
        for (int t = 0; t < width.applyAsInt(s); t++) {
          arranged.add(indices[first + of * given + (constant ? 0 : t)]);
        }
        first += classes * given;
      }
    }
    return arranged.build().toArray();
  }

  double animals() {
    return histories.sum(history -> 1);
  }

  @Override
  public double effectiveSampleSize() {
    return histories.sum(History::detections);
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(super.warnings());
    if (full && Stream.of(totals).anyMatch(own -> own[sessions.count()].hasUnevenDots())) {
      warnings.add(
          Warning.of(
              "uneven-sampling",
              "Some animals of a group have dots where others have none. The animals never caught"
                  + " are taken to have been sampled on those occasions; if some were not,"
                  + " abundance is too low. Make a group for each pattern of dots, or use"
                  + " robust-huggins."));
    }
    return warnings;
  }

  @Override
  public String lackOfFitAdvice() {
    return "Let p vary with session, time or behaviour, try mixtures=2, and ask whether the"
        + " population was closed within each session.";
  }
}
