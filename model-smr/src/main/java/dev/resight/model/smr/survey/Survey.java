package dev.resight.model.smr.survey;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.model.smr.space.Region;
import dev.resight.model.smr.survey.Choices.Marking;
import dev.resight.spi.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A study's tables, checked against each other and against the model's options. */
public final class Survey {
  private final Choices choices;
  private final Roster traps = new Roster("traps");
  private final Roster markingTraps = new Roster("marking-traps");
  private final Roster marked = new Roster("marked");
  private final List<Count> sightings;
  private final List<Count> unmarked;
  private final List<Count> unidentified;
  private final List<Count> captures;
  private final boolean countsUnidentified;
  private final Effort effort;
  private final OptionalDouble squareKm;
  private final int occasions;
  private final Fixes[] fixes;
  private final Optional<Region> space;
  private final Optional<Region> markingArea;

  /**
   * Reads a study.
   *
   * @throws InputException with every problem in it, except that a sound study may lack a state
   *     space until {@link #space()} is called
   */
  public Survey(Study study, Options options) {
    Problems problems = new Problems();
    Tables tables = new Tables(study, problems);
    choices = Choices.read(options, problems);
    Marking marking = choices.marking();
    readTraps(traps, tables.require("traps", ""), problems);
    tables.require("unmarked", "");
    tables.find("marked").ifPresent(sheet -> marked.read(sheet, "animal"));
    if (marked.size() > 0) {
      tables.require("sightings", ", though there are marked animals");
    }
    if (marking == Marking.NORMAL || marking == Marking.TRAPS) {
      readTraps(
          markingTraps,
          tables.require("marking-traps", ", and this model of marking needs it"),
          problems);
    }
    effort = new Effort(tables.find("effort"), traps);
    squareKm = tables.squareKm();
    sightings = tables.counts("sightings", marked, traps, effort, "animal", "trap");
    unmarked = tables.counts("unmarked", marked, traps, effort, "trap");
    countsUnidentified = tables.find("unidentified").isPresent();
    unidentified =
        tables.find("unidentified").filter(sheet -> sheet.has("trap")).isPresent()
            ? tables.counts("unidentified", marked, traps, effort, "trap")
            : tables.counts("unidentified", marked, traps, effort);
    captures =
        marking == Marking.TRAPS
                && tables.require("marking", ", and marking=traps needs it").isPresent()
            ? tables.counts(
                "marking",
                marked,
                markingTraps,
                new Effort(Optional.empty(), markingTraps),
                "animal",
                "trap")
            : List.of();

    occasions =
        Math.max(
            effort.occasions(),
            lastOccasion(Stream.of(sightings, unmarked, unidentified).flatMap(List::stream)));
    Regions regions = new Regions(tables, problems);
    space = regions.stateSpace(options, traps, markingTraps);
    markingArea = marking == Marking.AREA ? regions.markingArea(space) : Optional.empty();
    fixes = new Fixes[marked.size()];
    Arrays.fill(fixes, Fixes.NONE);
    tables
        .find("telemetry")
        .filter(sheet -> sheet.require("animal", "x", "y"))
        .ifPresent(this::readFixes);
    SurveyChecks.check(this, effort, problems);
    if (!problems.isEmpty()
        && tables.find("state-space").isEmpty()
        && options.text("bounds").isEmpty()
        && options.text("buffer").isEmpty()) {
      problems.addAll(noStateSpace());
    }
    problems.throwIfAny();
  }

  private static void readTraps(Roster roster, Optional<Sheet> table, Problems problems) {
    table.ifPresentOrElse(sheet -> roster.read(sheet, "trap", "x", "y"), roster::markUnreadable);
    table
        .filter(sheet -> sheet.size() == 0)
        .ifPresent(
            sheet ->
                problems.add(sheet.header(), "It lists no traps.", "Give a row for each trap."));
  }

  private void readFixes(Sheet sheet) {
    for (int row = 0; row < sheet.size(); row++) {
      int animal = sheet.member(row, "animal", marked);
      double x = sheet.number(row, "x");
      double y = sheet.number(row, "y");
      if (animal < 0 || Double.isNaN(x + y)) {
        continue;
      }
      if (isFarOutside(x, y)) {
        sheet.refuse(
            row,
            "The fix at " + Regions.at(x, y) + " is nowhere near the state space.",
            "Give it in the traps' projection and unit, or remove it.");
      }
      fixes[animal] = fixes[animal].with(x, y);
    }
  }

  /** Returns whether a point is further from the state space than that is wide. */
  boolean isFarOutside(double x, double y) {
    return space
        .filter(region -> region.nearest(x, y).distance(new Coordinate(x, y)) > region.diagonal())
        .isPresent();
  }

  private static int lastOccasion(Stream<Count> counts) {
    return counts.mapToInt(count -> count.occasion() + 1).max().orElse(0);
  }

  private static InputException noStateSpace() {
    return new InputException(
        "model",
        "There is no state space, the area in which activity centres can lie.",
        "Add buffer=DISTANCE (three times sigma or more) or bounds=xmin,xmax,ymin,ymax to the"
            + " model, or a table state-space to the data.");
  }

  /** Returns the sum of some counts. */
  public static long total(List<Count> counts) {
    return counts.stream().mapToLong(Count::count).sum();
  }

  public Choices choices() {
    return choices;
  }

  public Roster traps() {
    return traps;
  }

  public Roster markingTraps() {
    return markingTraps;
  }

  public Roster marked() {
    return marked;
  }

  public List<Count> sightings() {
    return sightings;
  }

  public List<Count> unmarked() {
    return unmarked;
  }

  public List<Count> unidentified() {
    return unidentified;
  }

  /** Returns the captures at the marking traps; none unless they are modelled. */
  public List<Count> captures() {
    return captures;
  }

  /** Returns whether there is a table of unidentified marks, even an empty one. */
  public boolean countsUnidentified() {
    return countsUnidentified;
  }

  public int occasions() {
    return occasions;
  }

  public int markingOccasions() {
    return lastOccasion(captures.stream());
  }

  public double effort(int trap, int occasion) {
    return effort.at(trap, occasion);
  }

  /** Returns a warning if the table of effort leaves rows out. */
  public Optional<Warning> effortGaps() {
    return effort.gaps(traps.size(), occasions);
  }

  /**
   * Returns the square km in a square unit of the coordinates; absent if their unit is not known.
   */
  public OptionalDouble squareKm() {
    return squareKm;
  }

  public Fixes fixes(int animal) {
    return fixes[animal];
  }

  public Region space() {
    return space.orElseThrow(Survey::noStateSpace);
  }

  /** Returns where the centres of marks can be. */
  public Region markedSpace() {
    return markingArea.orElseGet(this::space);
  }
}
