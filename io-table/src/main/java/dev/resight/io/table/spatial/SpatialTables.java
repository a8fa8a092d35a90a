package dev.resight.io.table.spatial;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.PlainTable;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the tables of a spatial study, under the names, on the occasions and in the coordinates
 * that its type reads.
 */
public final class SpatialTables {
  private static final List<String> COUNTS =
      List.of("sightings", "unmarked", "unidentified", "effort");
  private static final List<String> NAMES =
      List.of(
          "traps",
          "marked",
          "sightings",
          "unmarked",
          "unidentified",
          "effort",
          "telemetry",
          "marking-traps",
          "marking",
          "state-space",
          "marking-area",
          "units");

  private final ReadOptions options;
  private final Remarks remarks;
  private final Map<String, Frame> frames = new LinkedHashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** The tables whose coordinates are headed longitude and latitude. */
  private final Set<String> inDegrees = new HashSet<>();

  private SpatialTables(ReadOptions options, Remarks remarks) {
    this.options = options;
    this.remarks = remarks;
  }

  /** Returns whether a data type reads traps, or with no type whether the tables have them. */
  public static boolean suit(Set<String> names, ReadOptions options) {
    return Names.find(
            List.copyOf(options.type().map(type -> type.tables().keySet()).orElse(names)), "traps")
        >= 0;
  }

  /** Returns the tables, with those of any cameras first. */
  public static List<Table> read(
      Map<String, Frame> given, Optional<Cameras> cameras, ReadOptions options, Remarks remarks) {
    SpatialTables study = new SpatialTables(options, remarks);
    cameras.ifPresent(
        found -> {
          study.frames.put("traps", found.places());
          study.frames.putAll(found.tables());
        });
    given.forEach((name, frame) -> study.add(name, frame, given.keySet()));
    study.readTraps(cameras.isPresent());
    study.readDated();
    study.frames.forEach(
        (name, frame) -> study.tables.computeIfAbsent(name, unused -> study.plain(name, frame)));
    study.project();
    return Stream.concat(study.frames.keySet().stream(), study.tables.keySet().stream())
        .distinct()
        .map(name -> Objects.requireNonNull(study.tables.get(name)))
        .toList();
  }

  /** A table that has no known name, as secr's files have not, is told by its columns. */
  private void add(String given, Frame frame, Set<String> all) {
    int known = Names.find(NAMES, given);
    String told =
        !frame.has(Role.TRAP)
            ? ""
            : frame.has(Role.ID) ? "sightings" : frame.has(Role.X) ? "traps" : "";
    boolean free =
        !told.isEmpty() && Names.find(List.copyOf(all), told) < 0 && !frames.containsKey(told);
    if (known < 0
        && !free
        && options.type().isPresent()
        && !Labels.suggest(given, NAMES).startsWith("Did")) {
      remarks.warn(
          "file-skipped",
          frame.source()
              + " is none of the data type's tables, and was passed over. If it is one, name it so:"
              + " "
              + String.join(", ", NAMES)
              + ".");
    } else if (frames.putIfAbsent(known >= 0 ? NAMES.get(known) : free ? told : given, frame)
        != null) {
      throw new InputException(
          "table " + given,
          "It is given twice, or follows from the cameras' tables.",
          "Keep one of them.");
    }
  }

  private Table plain(String name, Frame frame) {
    Map<Integer, String> columns = Projection.take(frame);
    if (Projection.isNamed(frame, columns)) {
      inDegrees.add(name);
    }
    if (name.equals("marked") && (frame.has(Role.START) || frame.has(Role.END))) {
      frame.warn(
          "marks-partial",
          "The dates in "
              + frame.source()
              + " apply only to camera records with deployments. Here every mark was taken to be"
              + " there throughout, so keep the days that the marks share, with --where.");
    }
    List<Role> roles =
        name.endsWith("traps")
            ? List.of(Role.TRAP)
            : name.equals("marked") || name.equals("telemetry")
                ? List.of(Role.ID)
                : COUNTS.contains(name) || name.equals("marking")
                    ? List.of(
                        Role.ID, Role.TRAP, Role.OCCASION, Role.COUNT, Role.SPECIES, Role.SESSION)
                    : List.of();
    for (Role role : roles) {
      String heading = role == Role.ID ? "animal" : role.label();
      int column =
          role == Role.TRAP && name.equals("traps")
              ? Deployments.trapColumn(frame)
              : frame.find(heading) >= 0 && !options.columns().containsKey(role.label())
                  ? frame.take(frame.find(heading), role.label())
                  : frame.take(role);
      if (column >= 0) {
        columns.put(column, heading);
      }
    }
    return PlainTable.read(frame, name, columns);
  }

  /** Reads the traps, and drops what was seen at those that the selection dropped. */
  private void readTraps(boolean deployments) {
    Frame frame = frames.get("traps");
    if (frame == null) {
      return;
    }
    frame.dropOthers();
    int column = Deployments.trapColumn(frame);
    Set<String> dropped = frame.dropped(column);
    frames.forEach(
        (name, other) -> {
          int traps = COUNTS.contains(name) && !dropped.isEmpty() ? other.meant("trap") : -1;
          if (traps >= 0) {
            other.keep(row -> !dropped.contains(other.cell(row, traps)), "with their traps");
          }
        });
    if (frame.find("usage") >= 0 && !frames.containsKey("effort")) {
      frame.warn(
          "column-ignored",
          "Column usage of "
              + frame.source()
              + " was not read as effort. If the traps did not all work throughout, add a table of"
              + " effort.");
    }
    Table traps = plain("traps", frame);
    tables.put("traps", deployments ? distinct(traps) : traps);
  }

  /** A place has a row for each of its cameras or deployments, and takes the first. */
  private Table distinct(Table traps) {
    Map<String, Integer> first = new LinkedHashMap<>();
    Set<String> moved = new LinkedHashSet<>();
    for (int row = 0; row < traps.size(); row++) {
      String name = traps.cell(row, traps.column("trap").orElseThrow());
      first.putIfAbsent(name, row);
      for (int axis :
          Stream.of("x", "y").flatMapToInt(axis -> traps.column(axis).stream()).toArray()) {
        if (!traps.cell(row, axis).equals(traps.cell(first.getOrDefault(name, row), axis))) {
          moved.add(name);
        }
      }
    }
    if (!moved.isEmpty()) {
      remarks.warn(
          "trap-moved",
          "The rows for "
              + Remarks.few(moved, 5)
              + " differ in their coordinates, and the first were used. If a camera moved far, give"
              + " its new place a name of its own.");
    }
    String[][] cells = traps.cells();
    int[] lines = traps.lines();
    return traps.toBuilder()
        .cells(first.values().stream().map(row -> cells[row]).toArray(String[][]::new))
        .lines(first.values().stream().mapToInt(row -> lines[row]).toArray())
        .build();
  }

  private void readDated() {
    Table traps = tables.get("traps");
    List<String> names =
        traps == null
            ? List.of()
            : Stream.of(traps.cells()).map(row -> row[traps.column("trap").orElse(0)]).toList();
    for (List<String> family : List.of(COUNTS, List.of("marking"))) {
      Map<String, Frame> own = new LinkedHashMap<>(frames);
      own.keySet().retainAll(family);
      if (own.values().stream()
          .anyMatch(frame -> DatedCounts.column(frame) >= 0 && frame.size() > 0)) {
        new DatedCounts(own, family.equals(COUNTS))
            .tables(family.equals(COUNTS) ? names : List.of())
            .forEach(table -> tables.put(table.name(), table));
      } else if (family.equals(COUNTS) && !own.containsKey("effort")) {
        keepSurveys(own.values(), names);
      }
    }
  }

  /**
   * The rows that {@code --only} sets aside may alone show the last occasions, which a table of
   * effort then keeps.
   */
  private void keepSurveys(Collection<Frame> counts, List<String> traps) {
    int last =
        counts.stream()
            .flatMap(frame -> frame.values(frame.meant("occasion")))
            .mapToInt(Decimals::whole)
            .max()
            .orElse(0);
    if (last <= Limits.OCCASIONS
        && counts.stream().anyMatch(frame -> frame.rows(frame::isOther).length > 0)) {
      tables.put(
          "effort",
          Table.builder(
                  "effort",
                  List.of("trap", "occasion", "effort"),
                  traps.stream()
                      .flatMap(
                          trap ->
                              IntStream.rangeClosed(1, last)
                                  .mapToObj(t -> new String[] {trap, Integer.toString(t), "1"}))
                      .toArray(String[][]::new))
              .build());
    }
  }

  /** Projects every table if the traps are in degrees, and records the unit of length. */
  private void project() {
    String unit = options.unit().toLowerCase(Locale.ROOT);
    if (!List.of("", "m", "km", "degrees").contains(unit)) {
      throw new InputException(
          "--unit " + unit, "It is not a unit of coordinates.", "Give m, km or degrees.");
    }
    remarks.use("--unit");
    Table traps = tables.get("traps");
    boolean declared =
        unit.isEmpty() && frames.values().stream().anyMatch(frame -> frame.grid().isGeographic());
    if (traps != null
        && traps.size() > 0
        && isLocated(traps)
        && (inDegrees.contains("traps") || unit.equals("degrees") || declared)) {
      if (unit.equals("m")) {
        throw new InputException(
            "--unit m",
            "The traps are in longitude and latitude, which are projected to km.",
            "Leave the option out, and give the model's lengths in km.");
      }
      if (declared && !inDegrees.contains("traps")) {
        remarks.warn(
            "coordinates-assumed",
            "The GeoJSON declares longitude and latitude, so every x and y was read as such, and"
                + " lengths are in km. Give --unit degrees to confirm it, or --unit m or km if they"
                + " are projected.");
      }
      Projection projection = new Projection(traps);
      tables.replaceAll((name, table) -> isLocated(table) ? projection.apply(table) : table);
      remarks.note("coordinates", "Longitude and latitude became km by " + projection);
      unit = "km";
    } else if (!inDegrees.isEmpty() && traps != null && !inDegrees.contains("traps")) {
      throw new InputException(
          "table " + inDegrees.iterator().next(),
          "It has longitude and latitude, but the traps have x and y.",
          "Give both in one form; if x and y are degrees too, give --unit degrees.");
    }
    if (unit.equals("m") || unit.equals("km")) {
      tables.put(
          "units", Table.builder("units", List.of("length"), new String[][] {{unit}}).build());
    }
  }

  private static boolean isLocated(Table table) {
    return table.column("x").isPresent() && table.column("y").isPresent();
  }
}
