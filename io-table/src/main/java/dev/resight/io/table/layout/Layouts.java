package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Headers;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.grid.Grid;
import java.util.Arrays;
import java.util.List;

/** Finds a table's header and layout, and reads it as a study. */
public final class Layouts {
  private Layouts() {}

  /** Returns whether a grid has a header that shows one of the layouts. */
  public static boolean holdsStudy(Grid grid, ReadOptions options) {
    return header(grid, options) >= 0;
  }

  /** Returns whether a grid has a header with a column of histories. */
  public static boolean holdsHistories(Grid grid, ReadOptions options) {
    int header = header(grid, options);
    return header >= 0
        && (!options.history().isEmpty() || has(Role.CH, grid.cells(header), options));
  }

  /** Reads a study from whichever layout the grid has. */
  public static StudyBuilder read(Grid grid, ReadOptions options) {
    checkOptions(grid, options);
    int header = header(grid, options);
    Frame frame =
        header < 0
            ? Headless.frame(grid, options)
            : new Frame(grid, header, grid.cells(header), options);
    if (frame.size() == 0 && frame.annotations().counts().isEmpty()) {
      throw new InputException(
          grid.source(), "It has a header but no rows of data.", "Save or export the data again.");
    }
    if (header >= 0 && !options.groups().isEmpty()) {
      throw new InputException(
          grid.source(),
          "It is a table, and --groups names the frequency columns of a MARK file.",
          "Name the columns that define groups with --group-by.");
    }
    if (header >= 0) {
      for (String covariate : options.covariates()) {
        frame.require(covariate);
      }
    }
    StudyBuilder study = Study.builder().source(grid.source());
    int histories = options.history().isEmpty() ? frame.take(Role.CH) : -1;
    if (histories >= 0) {
      checkAbove(grid, header, histories, frame);
      AnimalRows.read(frame, AnimalRows.histories(frame, histories), study);
    } else if (options.history().isEmpty()
        && isLog(frame.headings(), options)
        && (AnimalRows.hasRepeatedIds(frame) || OccasionColumns.runs(frame).isEmpty())) {
      new FieldLog(frame).read(study);
    } else {
      AnimalRows.read(frame, new OccasionColumns(frame).histories(), study);
    }
    frame.annotations().apply(study);
    frame.problems().throwIfAny();
    for (Warning warning : frame.warnings()) {
      study.warning(warning);
    }
    return study;
  }

  private static void checkOptions(Grid grid, ReadOptions options) {
    for (String role : options.columns().keySet()) {
      List<String> roles = Arrays.stream(Role.values()).map(Role::label).toList();
      if (!roles.contains(role)) {
        throw new InputException(
            grid.source(),
            "No column can have the role " + Source.quote(role) + ".",
            Labels.suggest(role, roles));
      }
    }
  }

  /**
   * Sorting a sheet with its header leaves records above it, where a title would be passed over.
   */
  private static void checkAbove(Grid grid, int header, int histories, Frame frame) {
    for (int row = 0; row < header; row++) {
      if (grid.width(row) == grid.width(header)
          && Decimals.isDigits(grid.cell(row, histories))
          && frame.size() > 0
          && grid.cell(row, histories).length() == frame.cell(0, histories).length()) {
        frame
            .problems()
            .add(
                grid.place(row),
                "The row looks like a record, but stands above the header.",
                "Move the header to the top.");
      }
    }
  }

  private static int header(Grid grid, ReadOptions options) {
    List<Integer> rows = Headers.firstRows(grid);
    int found = -1;
    for (int row : rows) {
      List<String> cells = grid.cells(row);
      boolean named =
          options.history().isEmpty()
              ? has(Role.CH, cells, options) || isLog(cells, options)
              : OccasionColumns.ends(cells, options.history()).length > 0;
      // A title can hold a column's name, but then the real header follows it.
      if (named && (found < 0 || !grid.filled(row).equals(grid.filled(found)))) {
        found = row;
      } else if (found >= 0 && grid.filled(row).stream().anyMatch(Layouts::hasDigit)) {
        return found;
      }
    }
    if (found >= 0 || rows.isEmpty()) {
      return found;
    }
    int full = Headers.of(grid);
    boolean wide =
        options.history().isEmpty() && !OccasionColumns.numbered(grid.cells(full)).isEmpty();
    return wide && Headless.historyColumn(grid, rows) < 0 ? full : -1;
  }

  private static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLog(List<String> cells, ReadOptions options) {
    return has(Role.ID, cells, options)
        && (has(Role.DATE, cells, options)
            || has(Role.OCCASION, cells, options)
            || has(Role.SESSION, cells, options));
  }

  private static boolean has(Role role, List<String> cells, ReadOptions options) {
    return !role.candidates(cells, options).isEmpty();
  }

  /** Returns the refusal of a table in none of the layouts. */
  static InputException unknown(String source, List<String> headings) {
    return new InputException(
        source,
        "No histories were found; its columns seem to be "
            + headings.stream().limit(12).map(Source::quote).toList()
            + ".",
        "Name the column of histories ch, or give a run of occasion columns with --history"
            + " first:last, or give a log with the columns id and date or occasion; --column"
            + " ch=NAME or id=NAME points to a column of another name.");
  }
}
