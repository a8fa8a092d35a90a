package dev.resight.io.table.spatial;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Selection;
import dev.resight.io.table.column.Species;
import dev.resight.io.table.log.Event;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * A camera study of records and deployments, restated as the tables or the log that a data type
 * reads.
 */
public final class Cameras {
  private static final List<String> NOT_RECORDS =
      List.of("marked", "effort", "marking", "telemetry", "media", "unidentified");

  private final Frame records;
  private final Frame places;
  private final Deployments deployments;
  private final NavigableSet<Integer> days;
  private final Marks marks;
  private final List<Sighting> sightings;
  private final ReadOptions options;

  /** Reads the tables of the cameras, and takes them out of those given. */
  public Cameras(Map<String, Frame> tables, Selection selection) {
    Map<String, List<String>> headings = new LinkedHashMap<>();
    tables.forEach((name, frame) -> headings.put(name, frame.headings()));
    options = tables.values().iterator().next().options();
    List<String> matrices = named(headings, (name, columns) -> Deployments.isMatrix(columns));
    List<String> periods = periods(headings, options);
    List<String> located =
        named(
            headings,
            (name, columns) ->
                Role.TRAP.isAmong(columns, options)
                    && Role.X.isAmong(columns, options)
                    && !Labels.key(name).startsWith("marking")
                    && !records(headings, options).contains(name));
    records = one(tables, records(headings, options), "records");
    Frame working = one(tables, matrices.isEmpty() ? periods : matrices, "deployments");
    places =
        working.has(Role.X) || located.isEmpty()
            ? working
            : one(tables, located, "cameras' places");
    Records reader = new Records(records);
    deployments = new Deployments(working, selection.ofDays(records, reader.dates), reader.zone());
    days = deployments.days();
    if (days.isEmpty()) {
      throw new InputException(
          working.source(),
          "No camera worked on any day that was selected.",
          "Check the dates, and those of --where.");
    }
    checkSelection(selection, working);
    Optional<String> marked =
        named(headings, (name, columns) -> Labels.key(name).equals("marked")).stream().findFirst();
    marks = new Marks(marked.map(tables::remove), days);
    sightings = marks.apply(reader.read(deployments), records);
    tables.values().removeAll(List.of(records, working, places));
    records
        .remarks()
        .note(
            "effort",
            deployments.effort.size()
                + " places, "
                + Math.round(
                    deployments.effort.values().stream()
                        .flatMap(each -> each.values().stream())
                        .mapToDouble(share -> share)
                        .sum())
                + " days of a working camera.");
  }

  /**
   * A year or a season that only the records have would leave the cameras working on, with nothing
   * seen.
   */
  private void checkSelection(Selection selection, Frame working) {
    for (String name : selection.columns()) {
      if (Names.isAmong(Names.key(name), "year season session month period survey")
          && records.meant(name) >= 0
          && working.meant(name) < 0) {
        records.warn(
            "effort-assumed",
            "The records were chosen by "
                + name
                + ", which "
                + working.source()
                + " lacks, so the cameras' other days count as surveyed with nothing seen. Choose"
                + " the days instead, as in --where 'date>=2024-05-01' --where"
                + " 'date<=2024-08-31'.");
      }
    }
  }

  /** Returns whether tables with these names and columns are records and deployments. */
  public static boolean areIn(Map<String, List<String>> tables, ReadOptions options) {
    return tables.keySet().stream().noneMatch(name -> Labels.key(name).equals("unmarked"))
        && !records(tables, options).isEmpty()
        && (!periods(tables, options).isEmpty()
            || tables.values().stream().anyMatch(Deployments::isMatrix));
  }

  private static List<String> periods(Map<String, List<String>> tables, ReadOptions options) {
    return named(
        tables,
        (name, columns) ->
            Deployments.hasPeriods(columns, options) && !Labels.key(name).startsWith("mark"));
  }

  private static List<String> records(Map<String, List<String>> tables, ReadOptions options) {
    return named(
        tables,
        (name, columns) ->
            Role.DATE.isAmong(columns, options)
                && !NOT_RECORDS.contains(Labels.key(name))
                && !Deployments.hasPeriods(columns, options)
                && (Role.TRAP.isAmong(columns, options)
                    || Names.find(columns, "deploymentID") >= 0));
  }

  private static List<String> named(
      Map<String, List<String>> tables, BiPredicate<String, List<String>> test) {
    return tables.entrySet().stream()
        .filter(table -> test.test(table.getKey(), table.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Frame one(Map<String, Frame> tables, List<String> names, String what) {
    if (names.size() != 1) {
      throw new InputException(
          "tables " + String.join(", ", names),
          "Each could hold the " + what + ".",
          "Keep one, or join them.");
    }
    return Objects.requireNonNull(tables.get(names.get(0)));
  }

  /**
   * Returns a table that has been selected and decoded already, and has only to be placed in time
   * and built.
   */
  private Frame restated(
      String name,
      List<String> columns,
      Stream<? extends List<?>> rows,
      Map<String, String> roles) {
    ReadOptions rest =
        options.toBuilder()
            .columns(roles)
            .codes(Map.of())
            .dayStarts(LocalTime.MIDNIGHT)
            .decimalMark(ReadOptions.DecimalMark.POINT)
            .build();
    return Frame.of(
        name + " from " + records.source(), columns, rows.toList(), rest, records.remarks());
  }

  /** Returns the table that has the cameras' places. */
  Frame places() {
    return places;
  }

  /** Returns the dated tables of a spatial type, but for the traps. */
  Map<String, Frame> tables() {
    Stream.of(records, places).forEach(Cameras::refuseSessions);
    checkMarks();
    Map<String, Frame> tables = new LinkedHashMap<>();
    tables.put(
        "marked",
        restated(
            "marks",
            joined(List.of("animal"), marks.classes),
            marks.byId.entrySet().stream()
                .map(mark -> joined(List.of(mark.getKey()), mark.getValue().classes())),
            Map.of()));
    tables.put(
        "sightings",
        restated(
            "sightings",
            List.of("animal", "trap", "date", "count"),
            of(Event.SEEN)
                .map(one -> List.of(one.animal(), one.trap(), Dates.write(one.day()), one.count())),
            Map.of()));
    for (Event event :
        of(Event.UNIDENTIFIED).findAny().isPresent()
            ? List.of(Event.UNMARKED, Event.UNIDENTIFIED)
            : List.of(Event.UNMARKED)) {
      tables.put(
          event.label(),
          restated(
              event.label(),
              List.of("trap", "date", "count"),
              of(event).map(one -> List.of(one.trap(), Dates.write(one.day()), one.count())),
              Map.of()));
    }
    tables.put(
        "effort",
        restated(
            "effort",
            List.of("trap", "date", "effort"),
            deployments.effort.entrySet().stream()
                .flatMap(
                    trap ->
                        days.stream()
                            .map(
                                day ->
                                    List.of(
                                        trap.getKey(),
                                        Dates.write(day),
                                        trap.getValue().getOrDefault(day, 0.0)))),
            Map.of()));
    return tables;
  }

  private static void refuseSessions(Frame frame) {
    int column = frame.meant("session");
    List<String> sessions = Species.in(frame, column);
    if (sessions.size() > 1) {
      throw new InputException(
          frame.source(),
          "It has several sessions: " + Remarks.few(sessions, 8) + ".",
          "Choose one with --where '" + frame.name(column) + "=" + sessions.get(0) + "'.");
    }
  }

  private void checkMarks() {
    if (!marks.listed && !marks.byId.isEmpty()) {
      records.warn(
          "marks-assumed",
          "There is no table marked, so the "
              + marks.byId.size()
              + " animals that were identified were taken as all the marks. If some were never"
              + " seen, list them there, or estimate their number with marks=unknown.");
    }
    List<String> partial =
        marks.byId.entrySet().stream()
            .filter(
                mark ->
                    mark.getValue().first() > days.first() || mark.getValue().last() < days.last())
            .map(Map.Entry::getKey)
            .toList();
    if (!partial.isEmpty()) {
      records.warn(
          "marks-partial",
          "The marks of "
              + Remarks.few(partial, 5)
              + " count for only part of the study, but a spatial model takes every mark to be"
              + " there throughout, so abundance is overestimated. Keep the days that the marks"
              + " share, with --where 'date>=...' and --where 'date<=...'.");
    }
  }

  private Stream<Sighting> of(Event event) {
    return sightings.stream().filter(sighting -> sighting.event() == event);
  }

  /** Returns the study as a log, with the places ignored. */
  public Frame log() {
    records.remarks().use("--unit");
    boolean resightings =
        options
            .type()
            .map(TypeInfo::histories)
            .filter(
                kind -> kind == TypeInfo.Histories.RESIGHTINGS || kind == TypeInfo.Histories.COUNTS)
            .isPresent();
    List<List<String>> rows = new ArrayList<>();
    days.forEach(day -> rows.add(row("", Dates.write(day), Event.SURVEY, 1)));
    marks.byId.forEach(
        (id, mark) -> {
          if (resightings && marks.listed) {
            rows.add(
                row(
                    id,
                    mark.first() > days.first() ? Dates.write(mark.first()) : "",
                    Event.RELEASED,
                    1));
          }
          if (resightings && mark.last() < days.last()) {
            rows.add(row(id, Dates.write(mark.last() + 1), Event.DEAD, 1));
          }
        });
    (resightings ? sightings.stream() : of(Event.SEEN))
        .forEach(
            one -> rows.add(row(one.animal(), Dates.write(one.day()), one.event(), one.count())));
    int[] untagged =
        sightings.stream()
            .filter(one -> one.event() != Event.SEEN)
            .mapToInt(Sighting::row)
            .sorted()
            .toArray();
    if (!resightings && untagged.length > 0) {
      records.setAside(untagged.length, "as untagged");
      records.warn(
          "untagged",
          "There is no known individual in "
              + records.where(untagged)
              + ". Such records were set aside; a mark-resight type would count them.");
    }
    // These names are not likely to be those of the marks' classes.
    List<String> columns =
        List.of("animal", "day of record", "kind of record", "animals in record");
    return restated(
        "the log",
        joined(columns, marks.classes),
        rows.stream(),
        Map.of(
            "id",
            columns.get(0),
            "date",
            columns.get(1),
            "event",
            columns.get(2),
            "count",
            columns.get(3)));
  }

  private List<String> row(String id, String date, Event event, int count) {
    Marks.Mark mark = marks.byId.get(id);
    return joined(
        List.of(id, date, event.label(), Integer.toString(count)),
        mark == null ? Collections.nCopies(marks.classes.size(), "") : mark.classes());
  }

  private static List<String> joined(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }
}
