package dev.resight.model.smr.survey;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that the data type reads. */
public final class Tables {
  private final Study study;
  private final Problems problems;

  Tables(Study study, Problems problems) {
    this.study = study;
    this.problems = problems;
    Set<String> known = meanings().keySet();
    for (Table table : study.tables()) {
      if (known.stream().noneMatch(name -> Labels.key(name).equals(Labels.key(table.name())))) {
        problems.add(
            "table " + table.name() + (table.source().isEmpty() ? "" : " (" + table.source() + ")"),
            "Spatial mark-resight reads no table of this name.",
            "Rename or remove it. " + Labels.suggest(table.name(), known));
      }
    }
    refuseSeveral("species", "--only");
    refuseSeveral("taxon", "--only");
    refuseSeveral("session", "--where");
    if (study.size() > 0 || !study.counts().isEmpty()) {
      problems.add(
          "data",
          "The study has encounter histories or count series, which do not say where animals were"
              + " seen.",
          "Give only tables: a folder or workbook with traps, marked, sightings and unmarked.");
    }
  }

  /** Refuses at once, since the rows of the other populations would each seem a fault too. */
  private void refuseSeveral(String column, String flag) {
    Set<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Stream.of("sightings", "unmarked", "unidentified", "effort")
        .flatMap(name -> find(name).stream())
        .filter(sheet -> sheet.has(column))
        .forEach(
            sheet ->
                IntStream.range(0, sheet.size())
                    .mapToObj(row -> sheet.text(row, column))
                    .filter(text -> !text.isEmpty())
                    .forEach(values::add));
    if (values.size() > 1) {
      throw new InputException(
          "column " + column,
          "The tables have more than one "
              + column
              + " ("
              + values.stream().limit(8).collect(Collectors.joining(", "))
              + "), but the model is of one closed population.",
          "Choose one with " + flag + " '" + column + "=" + values.iterator().next() + "'.");
    }
  }

  /**
   * Returns the square km in a square unit of the coordinates; absent if their unit is not known.
   */
  OptionalDouble squareKm() {
    Sheet sheet =
        find("units").filter(found -> found.require("length") && found.size() > 0).orElse(null);
    if (sheet != null && !List.of("m", "km").contains(sheet.text(0, "length"))) {
      sheet.refuse(0, "The length is '" + sheet.text(0, "length") + "'.", "Give m or km.");
    }
    return sheet == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(sheet.text(0, "length").equals("m") ? 1e-6 : 1);
  }

  /** Returns each table's name and meaning. */
  public static Map<String, String> meanings() {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put("traps", "trap, x, y and any covariates; files may give longitude and latitude");
    tables.put(
        "marked",
        "animal and any classes, such as sex; includes marks known to be present but never seen");
    tables.put("sightings", "animal, trap, occasion, count: the identified marks");
    tables.put("unmarked", "trap, occasion, count");
    tables.put("effort", "trap, occasion, effort; optional, and 1 everywhere without it");
    tables.put(
        "unidentified",
        "occasion, count and, if known, trap: marks that were not identified; optional");
    tables.put("telemetry", "animal, x, y; optional");
    tables.put(
        "marking-traps",
        "trap, x, y of where the marks were put on; for marking=normal and marking=traps");
    tables.put("marking", "animal, trap, occasion, count of the captures there; for marking=traps");
    tables.put(
        "state-space",
        "x, y and perhaps part and ring: the polygon that holds the activity centres; optional");
    tables.put("marking-area", "a polygon that holds the centres of the marks; for marking=area");
    tables.put(
        "units", "length, which is m or km, so that density is for each square km; optional");
    return tables;
  }

  Optional<Sheet> find(String name) {
    return study.table(name).map(table -> new Sheet(table, problems));
  }

  Optional<Sheet> require(String name, String why) {
    Optional<Sheet> sheet = find(name);
    if (sheet.isEmpty()) {
      problems.add(
          "table " + name, "It is missing" + why + ".", "Add it: " + meanings().get(name) + ".");
    }
    return sheet;
  }

  /**
   * Reads a table of counts with these columns before occasion and count; faulty rows are noted and
   * left out. With no count, each row is one sighting.
   */
  List<Count> counts(String name, Roster marked, Roster traps, Effort effort, String... keys) {

    String[] columns = Stream.concat(Stream.of(keys), Stream.of("occasion")).toArray(String[]::new);
    Sheet sheet = find(name).filter(found -> found.require(columns)).orElse(null);
    if (sheet == null) {
      return List.of();
    }
    // A further column of numbers may be the counts under another name.
    boolean counted = sheet.has("count") || sheet.hasNumbersBeside(columns);
    if (counted
        && !sheet.require(
            Stream.concat(Stream.of(columns), Stream.of("count")).toArray(String[]::new))) {
      return List.of();
    }
    Map<List<Integer>, Count> sightings = new LinkedHashMap<>();
    boolean byAnimal = List.of(keys).contains("animal");
    boolean byTrap = List.of(keys).contains("trap");
    String key = String.join(", ", keys) + (byTrap ? " and " : "") + "occasion";
    for (int row = 0; row < sheet.size(); row++) {
      int animal = byAnimal ? sheet.member(row, "animal", marked) : -1;
      int trap = byTrap ? sheet.member(row, "trap", traps) : -1;
      int occasion = sheet.whole(row, "occasion", 1, Limits.OCCASIONS) - 1;
      if (counted
          && Decimals.isGap(sheet.text(row, "count"))
          && trap >= 0
          && occasion >= 0
          && effort.at(trap, occasion) == 0) {
        continue;
      }
      int count = counted ? sheet.whole(row, "count", 0, 100_000) : 1;
      if ((!byAnimal || animal >= 0)
          && (!byTrap || trap >= 0)
          && occasion >= 0
          && count >= 0
          && (!counted
              || sheet.isFirst(
                  row,
                  List.of(animal, trap, occasion),
                  key,
                  "Remove it if it is a copy; otherwise add the two counts in one row."))) {
        sightings.merge(
            List.of(animal, trap, occasion),
            new Count(animal, trap, occasion, count, sheet.place(row)),
            (first, next) -> new Count(animal, trap, occasion, first.count() + 1, first.place()));
      }
    }
    return List.copyOf(sightings.values());
  }
}
