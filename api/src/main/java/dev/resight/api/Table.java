package dev.resight.api;

import dev.resight.api.text.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Named rows of text, for data that are not histories: trap positions, effort by occasion. */
public final class Table {
  private final String name;
  private final List<String> columns;
  private final String[][] cells;
  private final String source;
  private final int[] lines;
  private final List<Warning> warnings;

  private Table(Builder builder) {
    name = builder.name;
    columns = builder.columns;
    cells = builder.cells;
    source = builder.source;
    lines = builder.lines;
    warnings = builder.warnings;

    for (int row = 0; row < cells.length; row++) {
      if (cells[row].length != columns.size()) {
        throw new InputException(
            place(row),
            "The row has " + cells[row].length + " cells for " + columns.size() + " columns.",
            "Give one cell for each column.");
      }
    }
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String name, List<String> columns, String[][] cells) {
    return new Builder(name, columns, cells);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(name, columns, cells);
    builder.source = source;
    builder.lines = lines;
    builder.warnings = warnings;
    return builder;
  }

  /** Returns the name that a data type looks it up by. */
  public String name() {
    return name;
  }

  /** Returns the column names. */
  public List<String> columns() {
    return columns;
  }

  /** Returns a copy of the rows; numbers have a decimal point, and a gap is an empty string. */
  public String[][] cells() {
    return Arrays.stream(cells).map(String[]::clone).toArray(String[][]::new);
  }

  /** Returns the file it was read from; empty if it came from a program. */
  public String source() {
    return source;
  }

  /** Returns each row's line in the source; empty if there is no source. */
  public int[] lines() {
    return lines.clone();
  }

  /** Returns the reader's warnings, which a study that takes the table passes on. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the number of rows. */
  public int size() {
    return cells.length;
  }

  /** Returns one cell; rows and columns count from 0. */
  public String cell(int row, int column) {
    return cells[row][column];
  }

  /** Returns a column's position, matching its name as {@link CountSeries#name()} is matched. */
  public OptionalInt column(String name) {
    String key = Labels.key(name);
    return IntStream.range(0, columns.size())
        .filter(i -> Labels.key(columns.get(i)).equals(key))
        .findFirst();
  }

  /** Returns where a row is, for messages. */
  public String place(int row) {
    return "table "
        + name
        + " row "
        + (row + 1)
        + (row < lines.length ? " (" + source + " line " + lines[row] + ")" : "");
  }

  private Object[] parts() {
    return new Object[] {name, columns, cells, source, lines};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Table that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Table " + name + columns + " of " + size() + " rows";
  }

  /** Collects the parts of one {@link Table}. Not safe to share between threads. */
  public static final class Builder {
    private String name;
    private List<String> columns;
    private String[][] cells;
    private String source = "";
    private int[] lines = {};
    private List<Warning> warnings = List.of();

    private Builder(String name, List<String> columns, String[][] cells) {
      this.name = Objects.requireNonNull(name);
      this.columns = List.copyOf(columns);
      this.cells = Arrays.stream(cells).map(String[]::clone).toArray(String[][]::new);
    }

    /** Sets {@link Table#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link Table#columns()}. */
    public Builder columns(List<String> columns) {
      this.columns = List.copyOf(columns);
      return this;
    }

    /** Sets {@link Table#cells()}. */
    public Builder cells(String[][] cells) {
      this.cells = Arrays.stream(cells).map(String[]::clone).toArray(String[][]::new);
      return this;
    }

    /** Sets {@link Table#source()}. */
    public Builder source(String source) {
      this.source = Objects.requireNonNull(source);
      return this;
    }

    /** Sets {@link Table#lines()}. */
    public Builder lines(int... lines) {
      this.lines = lines.clone();
      return this;
    }

    /** Sets {@link Table#warnings()}. */
    public Builder warnings(List<Warning> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Returns the finished value. */
    public Table build() {
      return new Table(this);
    }
  }
}
