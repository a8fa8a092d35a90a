package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import java.util.Arrays;

/** Reads the numbers of a table, with a decimal point or comma, thousands marks and units. */
public final class Numbers {
  private static final int POINT = 1;
  private static final int COMMA = 2;

  private final Frame frame;
  private int tableMarks = -1;

  /** Reads from a table whose histories and other special columns are already taken. */
  public Numbers(Frame frame) {
    this.frame = frame;
  }

  /** Returns a column's values, with NaN for gaps and for text. */
  public double[] read(int column) {
    double[] values = new double[frame.size()];
    boolean plain =
        frame.options().decimalMark().orElse(ReadOptions.DecimalMark.POINT)
            == ReadOptions.DecimalMark.POINT;
    boolean doubtful = frame.grid().separator() != ',';
    boolean grouped = false;
    boolean shown = false;
    for (int row = 0; row < values.length; row++) {
      String cell = frame.cell(row, column);
      values[row] = Decimals.parse(cell);
      plain &= !Double.isNaN(values[row]) || !isNumeric(cell, 0);
      if (doubtful && !shown && !Double.isNaN(values[row]) && cell.indexOf('.') >= 0) {
        shown = !isAmbiguous(cell);
        grouped = !shown;
      }
    }
    return plain && !grouped ? values : readMarked(column, values);
  }

  private double[] readMarked(int column, double[] values) {
    String unit = unit(column);
    int marks = marks(column, unit);
    for (int row = 0; row < values.length; row++) {
      String cell = bare(frame.cell(row, column), unit);
      int mark = mark(cell);
      if (isAmbiguous(cell) && !frame.isNumber(row, column)) {
        mark = settle(marks, cell);
        if (mark == 0) {
          frame.problem(
              row,
              column,
              "where the mark may set apart decimals or thousands.",
              "Give --decimal point or --decimal comma.");
          Arrays.fill(values, 0);
          return values;
        }
      }
      values[row] = parse(cell, mark);
    }
    return values;
  }

  private int stated() {
    return frame.options().decimalMark().isEmpty()
        ? 0
        : frame.options().decimalMark().get() == ReadOptions.DecimalMark.POINT ? POINT : COMMA;
  }

  /** Returns the decimal mark of a number such as 1,234 or 1.234, or 0 if nothing tells. */
  private int settle(int columnMarks, String cell) {
    boolean point = cell.indexOf('.') >= 0;

    if (stated() != 0) {
      return stated();
    }
    if (columnMarks != 0) {
      return columnMarks == (POINT | COMMA) ? 0 : columnMarks;
    }
    if (tableMarks < 0) {
      tableMarks = 0;
      for (int column = 0; column < frame.headings().size(); column++) {
        tableMarks |= frame.isTaken(column) ? 0 : marks(column, "");
      }
    }
    // Other columns can confirm a decimal mark, but are too little to make a value a thousand times
    // larger.
    if (point) {
      return tableMarks == POINT
              || frame.grid().separator() == ','
              || (tableMarks == 0 && frame.grid().separator() != ';')
          ? POINT
          : 0;
    }
    return tableMarks == COMMA ? COMMA : 0;
  }

  private int marks(int column, String unit) {
    int marks = 0;
    for (int row = 0; row < frame.size(); row++) {
      String cell = bare(frame.cell(row, column), unit);
      marks |= isAmbiguous(cell) || Double.isNaN(parse(cell, mark(cell))) ? 0 : mark(cell);
    }
    return marks;
  }

  /** Returns the unit that follows a column's numbers, as in 23.4 g, if all that have one agree. */
  private String unit(int column) {
    String unit = "";
    boolean measured = false;
    for (int row = 0; row < frame.size(); row++) {
      String cell = frame.cell(row, column);
      int end = cell.length();
      while (end > 0 && (Character.isLetter(cell.charAt(end - 1)) || cell.charAt(end - 1) == '%')) {
        end--;
      }
      if (end > 0 && end < cell.length() && isNumeric(cell.substring(0, end), cell.length())) {
        if (!unit.isEmpty() && !unit.equals(cell.substring(end))) {
          return "";
        }
        unit = cell.substring(end);
        // A code such as 12B has no space and no decimals.
        measured |= !Decimals.isDigits(cell.substring(0, end)) || Headers.UNITS.contains(unit);
      } else if (end == cell.length() && !Decimals.isGap(cell)) {
        return "";
      }
    }
    return measured ? unit : "";
  }

  private static String bare(String cell, String unit) {
    return !unit.isEmpty() && cell.endsWith(unit)
        ? cell.substring(0, cell.length() - unit.length()).strip()
        : cell;
  }

  /** Returns whether a cell starts as a number does, or with a positive length, is all like one. */
  private static boolean isNumeric(String cell, int length) {
    boolean digit = false;
    for (int i = 0; i < Math.min(cell.length(), length > 0 ? length : 2); i++) {
      char c = cell.charAt(i);
      digit |= c >= '0' && c <= '9';
      if ((c < '0' || c > '9') && "+-., '".indexOf(c) < 0) {
        return digit && length == 0;
      }
    }
    return digit;
  }

  private static boolean isAmbiguous(String cell) {
    int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    int at = cell.length() - 4;
    return at > start
        && at <= start + 3
        && (cell.charAt(at) == '.' || cell.charAt(at) == ',')
        && cell.charAt(start) != '0'
        && Decimals.isDigits(cell.substring(start, at))
        && Decimals.isDigits(cell.substring(at + 1));
  }

  /** Returns the decimal mark that a number shows by itself, or 0. */
  private static int mark(String cell) {
    int point = cell.lastIndexOf('.');
    int comma = cell.lastIndexOf(',');
    if (point == comma) {
      return 0;
    }
    boolean repeated = cell.indexOf(point > comma ? '.' : ',') != Math.max(point, comma);
    return (point > comma) == repeated ? COMMA : POINT;
  }

  private static double parse(String cell, int mark) {
    char decimal = mark == COMMA ? ',' : '.';
    StringBuilder plain = new StringBuilder();
    int digits = 0;
    boolean grouped = false;
    boolean whole = true;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
        plain.append(c);
        continue;
      }
      boolean thousands = c != decimal && ".,' ".indexOf(c) >= 0;
      if ((grouped && whole && digits != 3)
          || (thousands && (!whole || digits < 1 || digits > 3))) {
        return Double.NaN;
      }
      grouped |= thousands;
      whole &= thousands || i == 0;
      whole &= c != decimal;
      digits = 0;
      if (!thousands) {
        plain.append(c == decimal ? '.' : c);
      }
    }
    return grouped && whole && digits != 3 ? Double.NaN : Decimals.parse(plain.toString());
  }
}
