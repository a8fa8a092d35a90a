package dev.resight.io.table.column;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Annotations;
import dev.resight.io.source.Source;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table on its way through the steps: its rows of data, its columns' roles, and its faults. */
public final class Frame {
  static final String RECALCULATE = "Open the workbook in a spreadsheet and save it again.";

  private final Grid grid;
  private final ReadOptions options;
  private final Remarks remarks;
  private final List<String> headings;
  private final Problems problems = new Problems();
  private final Annotations annotations = new Annotations();
  private final Map<Integer, String> roles = new TreeMap<>();

  /** These are by row of the grid, and so outlast a selection. */
  private final Map<Integer, String[]> derived = new HashMap<>();

  private final BitSet others = new BitSet();
  private final BitSet dropped = new BitSet();
  private final BitSet blank = new BitSet();
  private final int[] rows;
  private final int written;
  private int size;

  /** Takes the rows below the header, which is -1 if the headings are not from the grid. */
  public Frame(Grid grid, int header, List<String> headings, ReadOptions options, Remarks remarks) {
    this.grid = grid;
    this.options = options;
    this.remarks = remarks;
    Body body = new Body(grid, header, headings, annotations, remarks);
    this.headings = body.headings;
    written = body.headings.size();
    rows = body.rows;
    size = body.size;
  }

  /** Returns a table that a step made. */
  public static Frame of(
      String name,
      List<String> columns,
      Iterable<? extends List<?>> rows,
      ReadOptions options,
      Remarks remarks) {
    return new Frame(Grid.of(name, columns, rows), 0, columns, options, remarks);
  }

  /** Returns the column that plays a role, and takes it; or -1. */
  public int take(Role role) {
    List<Integer> candidates = candidates(role);
    if (candidates.size() > 1) {
      throw new InputException(
          source(),
          "The columns "
              + candidates.stream().map(headings::get).limit(10).toList()
              + " could each be the "
              + role.label()
              + ".",
          "Name the right one with --column " + role.label() + "=NAME.");
    }
    return candidates.isEmpty() ? -1 : take(candidates.get(0), role.label());
  }

  /** Gives a column a role, so that it is no covariate, and returns it; -1 stays -1. */
  public int take(int column, String role) {
    if (column >= 0 && roles.putIfAbsent(column, role) == null) {
      unsaved(column)
          .ifPresent(
              fault -> {
                throw new InputException(source(), fault, RECALCULATE);
              });
    }
    return column;
  }

  /** Returns a sentence about a column's formulas, if some have no saved value. */
  Optional<String> unsaved(int column) {
    int[] found =
        grid.separator() != Grid.NONE ? new int[0] : rows(row -> grid.isUnsaved(rows[row], column));
    return found.length == 0
        ? Optional.empty()
        : Optional.of(
            "Column "
                + name(column)
                + " has formulas with no saved value in "
                + where(found)
                + ".");
  }

  /** Returns the columns that could play a role, and are not spoken for. */
  public List<Integer> candidates(Role role) {
    List<String> free = new ArrayList<>(headings);
    String given = options.columns().getOrDefault(role.label(), "");
    int named = given.isEmpty() ? -1 : find(given);
    for (int i = 0; i < free.size(); i++) {
      if (i != named
          && (isTaken(i)
              || annotations.covariates().containsKey(free.get(i))
              || Names.find(options.groupBy(), free.get(i)) >= 0
              || Names.find(options.per(), free.get(i)) >= 0)) {
        free.set(i, "");
      }
    }
    return role.candidates(free, options);
  }

  /** Returns whether some column could play a role. */
  public boolean has(Role role) {
    return role.isAmong(headings, options);
  }

  /** Returns the first column that has one of these names; or -1. */
  public int find(String... names) {
    return Stream.of(names)
        .mapToInt(name -> Names.find(headings, name))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the column that the user means by a name, which is its own or its role's; or -1. */
  public int meant(String name) {
    return find(name) >= 0
        ? find(name)
        : Stream.of(Role.values())
            .filter(role -> role.label().equalsIgnoreCase(name))
            .map(role -> role.candidates(headings, options))
            .filter(columns -> columns.size() == 1)
            .map(columns -> columns.get(0))
            .findFirst()
            .orElse(-1);
  }

  /** Returns the column that the user means, which must be there. */
  public int require(String name) {
    if (meant(name) < 0) {
      throw new InputException(
          source(), "It has no column " + Source.quote(name) + ".", Labels.suggest(name, headings));
    }
    return meant(name);
  }

  /** Adds a column that follows from others and is never a covariate, and returns it. */
  public int derive(String name, IntFunction<String> cell) {
    String[] cells = new String[grid.size()];
    Map<String, String> shared = new HashMap<>();
    for (int row = 0; row < size; row++) {
      cells[rows[row]] = shared.computeIfAbsent(cell.apply(row), same -> same);
    }
    derived.put(headings.size(), cells);
    headings.add(name);
    return headings.size() - 1;
  }

  /** Returns whether a column follows from others. */
  public boolean isDerived(int column) {
    return column >= written;
  }

  /** Returns the file's own columns that have no role, and have a heading or values. */
  public int[] free() {
    return IntStream.range(0, written)
        .filter(column -> !isTaken(column) && !(headings.get(column).isEmpty() && isEmpty(column)))
        .toArray();
  }

  /** Returns whether a column has a role. */
  public boolean isTaken(int column) {
    return roles.containsKey(column);
  }

  /** Returns whether a column has no values. */
  public boolean isEmpty(int column) {
    return values(column).findAny().isEmpty();
  }

  /** Returns a column's cells that are not empty. */
  public Stream<String> values(int column) {
    return IntStream.range(0, size)
        .mapToObj(row -> cell(row, column))
        .filter(cell -> !cell.isEmpty());
  }

  /** Returns the headings as written, empty for a column without one. */
  public List<String> headings() {
    return Collections.unmodifiableList(headings);
  }

  /** Returns a column's name for formulas; one with no heading is named as R would name it. */
  public String name(int column) {
    String heading = headings.get(column);
    return heading.isEmpty()
        ? "V" + (column + 1)
        : annotations.covariates().containsKey(heading) ? heading : Names.of(heading);
  }

  /** Drops the rows that fail a test, and says why. */
  public void keep(IntPredicate test, String why) {
    int[] kept = rows(test);
    IntStream.range(0, size)
        .filter(row -> Arrays.binarySearch(kept, row) < 0)
        .forEach(row -> dropped.set(rows[row]));
    setAside(size - kept.length, why);
    for (size = 0; size < kept.length; size++) {
      rows[size] = rows[kept[size]];
    }
  }

  /** Drops the rows that show only a survey, in a table that has no use for them. */
  public void dropOthers() {
    if (!others.isEmpty()) {
      keep(row -> !isOther(row), "");
    }
  }

  /** Returns the values of a column that only dropped rows have. */
  public Set<String> dropped(int column) {
    Set<String> values =
        dropped.stream()
            .filter(row -> column >= 0)
            .mapToObj(row -> grid.cell(row, column))
            .collect(Collectors.toCollection(HashSet::new));
    values(column).forEach(values::remove);
    return values;
  }

  /** Says that some rows were not used, and why. */
  public void setAside(int count, String why) {
    if (count > 0 && !why.isEmpty()) {
      remarks.note("rows", source() + ": " + count + " set aside " + why + ".");
    }
  }

  void markOther(int row) {
    others.set(rows[row]);
  }

  /** Returns whether a row shows only that there was a survey. */
  public boolean isOther(int row) {
    return others.get(rows[row]);
  }

  /** Hides the cells of rows that have no more to tell from the steps that follow. */
  public void blank(IntPredicate test) {
    Arrays.stream(rows(test)).forEach(row -> blank.set(rows[row]));
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns the rows that pass a test. */
  public int[] rows(IntPredicate test) {
    return IntStream.range(0, size).filter(test).toArray();
  }

  /** Returns a cell, which is empty for column -1. */
  public String cell(int row, int column) {
    if (column < 0 || blank.get(rows[row])) {
      return "";
    }
    return isDerived(column)
        ? Objects.requireNonNull(derived.get(column))[rows[row]]
        : grid.cell(rows[row], column);
  }

  boolean isNumber(int row, int column) {
    return grid.isNumber(rows[row], column);
  }

  boolean isHidden(int row) {
    return grid.isHidden(rows[row]);
  }

  /** Returns a row's line. */
  public int line(int row) {
    return grid.line(rows[row]);
  }

  /** Returns a row's place, for messages. */
  public String place(int row) {
    return grid.place(rows[row]);
  }

  /** Returns how many some rows are, and the first few places. */
  public String where(int[] found) {
    return found.length
        + (found.length == 1 ? " row (" : " rows (")
        + source()
        + " line "
        + Arrays.stream(found)
            .limit(3)
            .mapToObj(row -> Integer.toString(line(row)))
            .collect(Collectors.joining(", "))
        + (found.length > 3 ? " and others)" : ")");
  }

  /** Returns the name of the file or sheet. */
  public String source() {
    return grid.source();
  }

  /** Returns the cells as they were decoded. */
  public Grid grid() {
    return grid;
  }

  /** Returns the user's options. */
  public ReadOptions options() {
    return options;
  }

  /** Returns the file's annotations. */
  public Annotations annotations() {
    return annotations;
  }

  /** Returns what there is to tell of the whole study. */
  public Remarks remarks() {
    return remarks;
  }

  /** Returns the problems so far. */
  public Problems problems() {
    return problems;
  }

  /** Reports a fault in one cell; the message goes on from the column's name and the value. */
  public void problem(int row, int column, String message, String remedy) {
    problems.add(
        column + message,
        place(row),
        "Column " + name(column) + " holds " + Source.quote(cell(row, column)) + ", " + message,
        remedy);
  }

  /** Adds a warning. */
  public void warn(String code, String message) {
    remarks.warn(code, message);
  }

  /** Adds a warning about a column; if that has no role, only for models that read it. */
  public void warn(int column, String code, String message) {
    if (isTaken(column)) {
      warn(code, message);
    } else {
      remarks.warnIfRead(name(column), code, message);
    }
  }

  /** Says what role each column had. */
  public void noteRoles() {
    Map<String, List<String>> byRole = new LinkedHashMap<>();
    roles.forEach(
        (column, role) -> {
          if (!isDerived(column)) {
            byRole.computeIfAbsent(role, unused -> new ArrayList<>()).add(name(column));
          }
        });
    StringJoiner line =
        new StringJoiner("; ", source() + ": ", ".").setEmptyValue(source() + ": no roles.");
    byRole.forEach((role, names) -> line.add(role + " = " + Remarks.few(names, 6)));
    remarks.note("columns", line.toString());
  }
}
