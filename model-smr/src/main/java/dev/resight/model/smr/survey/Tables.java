package dev.resight.model.smr.survey;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    if (study.size() > 0 || !study.counts().isEmpty()) {
      problems.add(
          "data",
          "The study has encounter histories or count series, which do not say where animals were"
              + " seen.",
          "Give only tables: a folder or workbook with traps, marked, sightings and unmarked.");
    }
  }

  /** Returns each table's name and meaning. */
  public static Map<String, String> meanings() {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put("traps", "trap, x, y and any covariates; the coordinates are projected");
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
   * left out.
   */
  List<Count> counts(String name, Roster marked, Roster traps, String... keys) {
    List<Count> counts = new ArrayList<>();
    String[] columns =
        Stream.concat(Stream.of(keys), Stream.of("occasion", "count")).toArray(String[]::new);
    Sheet sheet = find(name).filter(found -> found.require(columns)).orElse(null);
    if (sheet == null) {
      return counts;
    }
    boolean byAnimal = List.of(keys).contains("animal");
    boolean byTrap = List.of(keys).contains("trap");
    String key = String.join(", ", keys) + (byTrap ? " and " : "") + "occasion";
    for (int row = 0; row < sheet.size(); row++) {
      int animal = byAnimal ? sheet.member(row, "animal", marked) : -1;
      int trap = byTrap ? sheet.member(row, "trap", traps) : -1;
      int occasion = sheet.whole(row, "occasion", 1, Limits.OCCASIONS) - 1;
      int count = sheet.whole(row, "count", 0, 100_000);
      if ((!byAnimal || animal >= 0)
          && (!byTrap || trap >= 0)
          && occasion >= 0
          && count >= 0
          && sheet.isFirst(
              row,
              List.of(animal, trap, occasion),
              key,
              "Remove it if it is a copy; otherwise add the two counts in one row.")) {
        counts.add(new Count(animal, trap, occasion, count, sheet.place(row)));
      }
    }
    return counts;
  }
}
