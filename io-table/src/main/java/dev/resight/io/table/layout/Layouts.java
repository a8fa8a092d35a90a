package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Deaths;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Headers;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Species;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.log.FieldLog;
import dev.resight.io.table.time.RowTimes;
import dev.resight.io.table.time.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a table's header and layout, and reads it as a study. */
public final class Layouts {
  private Layouts() {}

  /** Returns whether a grid has a header that shows one of the layouts. */
  public static boolean holdsStudy(Grid grid, ReadOptions options) {
    return header(grid, options) >= 0 || isLog(Headers.inComment(grid, options), options);
  }

  /** Returns whether a grid has a header with a column of histories. */
  public static boolean holdsHistories(Grid grid, ReadOptions options) {
    int header = header(grid, options);
    return header >= 0
        && (!options.history().isEmpty() || Role.CH.isAmong(grid.cells(header), options));
  }

  /** Names the columns of a grid that holds a study. */
  public static Frame open(Grid grid, ReadOptions options, Remarks remarks) {
    List<String> comment = Headers.inComment(grid, options);
    if (!comment.isEmpty()) {
      return new Frame(grid, -1, comment, options, remarks);
    }
    int full = Headers.of(grid);
    if (Headed.is(grid.cells(full))) {
      return Headed.frame(grid, full, options, remarks);
    }
    int header =
        !options.removals().isEmpty() || CountTable.isData(grid.cells(full), options)
            ? full
            : header(grid, options);
    if (header < 0) {
      return Headless.frame(grid, options, remarks);
    }
    Frame frame = new Frame(grid, header, grid.cells(header), options, remarks);
    if (frame.size() == 0 && frame.annotations().counts().isEmpty()) {
      throw new InputException(
          grid.source(), "It has a header but no rows of data.", "Save or export the data again.");
    }
    if (!options.groups().isEmpty()) {
      throw new InputException(
          grid.source(),
          "It is a table, and --groups names the frequency columns of a MARK file.",
          "Name the columns that define groups with --group-by.");
    }
    options.covariates().forEach(frame::require);
    frame.candidates(Role.CH).forEach(histories -> checkAbove(grid, header, histories, frame));
    return frame;
  }

  /**
   * Builds a study from whichever layout the table has, and returns its occasions if it tells their
   * times.
   */
  public static Optional<Timeline> read(Frame frame, StudyBuilder study) {
    ReadOptions options = frame.options();
    if (frame.rows(row -> !frame.isOther(row)).length == 0
        && frame.annotations().counts().isEmpty()) {
      throw new InputException(
          frame.source(), "No row meets all the conditions.", "Loosen --where or --only.");
    }
    boolean unnamed = options.history().isEmpty() && options.removals().isEmpty();
    int histories = unnamed ? frame.take(Role.CH) : -1;
    boolean fates = unnamed && histories < 0 && holdsFates(frame.headings(), options);
    boolean log =
        unnamed
            && histories < 0
            && !fates
            && frame.has(Role.ID)
            && Stream.of(Role.DATE, Role.OCCASION, Role.SESSION)
                .anyMatch(role -> !frame.candidates(role).isEmpty())
            && (AnimalRows.hasRepeatedIds(frame) || OccasionRuns.of(frame).isEmpty());
    Optional<Timeline> timeline = Optional.empty();
    if (log) {
      timeline = Optional.of(FieldLog.read(frame, study));
    } else {
      frame.dropOthers();
      if (!options.removals().isEmpty()) {
        Removals.read(frame, study);
      } else if (histories >= 0) {
        AnimalRows.read(frame, AnimalRows.histories(frame, histories), study, row -> {});
      } else if (fates) {
        if (NestTable.is(frame.headings(), options)) {
          NestTable.read(frame, study);
        } else {
          Telemetry.read(frame, study);
        }
      } else {
        OccasionColumns columns = new OccasionColumns(frame);
        AnimalRows.read(frame, columns.histories(), study, row -> {});
        timeline = columns.timeline;
        timeline.ifPresent(found -> found.spacing().addTo(study));
      }
    }
    Species.check(frame);
    Deaths.check(frame);
    frame.annotations().apply(study);
    frame.problems().throwIfAny();
    return timeline;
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
              ? Role.CH.isAmong(cells, options)
                  || isLog(cells, options)
                  || holdsFates(cells, options)
              : OccasionRuns.ends(cells, options.history()).length > 0;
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
        options.history().isEmpty() && !OccasionRuns.numbered(grid.cells(full)).isEmpty();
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

  private static boolean holdsFates(List<String> cells, ReadOptions options) {
    return NestTable.is(cells, options) || Telemetry.is(cells, options);
  }

  private static boolean isLog(List<String> cells, ReadOptions options) {
    return Role.ID.isAmong(cells, options) && RowTimes.areIn(cells, options);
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
            + " ch=NAME, id=NAME or occasion=NAME points to a column of another name. Collars need"
            + " start, end and fate, and nests FirstFound, LastPresent, LastChecked and Fate. For"
            + " counts, give --type, or --removals first:last.");
  }
}
