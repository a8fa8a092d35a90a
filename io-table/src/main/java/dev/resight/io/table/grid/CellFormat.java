package dev.resight.io.table.grid;

import dev.resight.api.text.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's number stands for: a date, a time, or a number that may have leading zeros. */
final class CellFormat {
  /** The digits that a spreadsheet keeps. */
  static final int DIGITS = 15;

  private static final MathContext SHOWN = new MathContext(DIGITS);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  static final CellFormat GENERAL = new CellFormat(0, "", false);

  private final boolean date;
  private final boolean time;
  private final int zeros;
  private final boolean from1904;

  /** Takes the id of a built-in format (ECMA-376 part 1, 18.8.30), or the code of another. */
  CellFormat(int id, String code, boolean from1904) {
    String fields =
        code.length() > 200 ? "" : LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
    date =
        (id >= 14 && id <= 17)
            || id == 22
            || fields.contains("yy")
            || (fields.contains("d") && fields.contains("m"));
    time = (id >= 18 && id <= 22) || code.contains("h:m");
    zeros = code.chars().allMatch(c -> c == '0') ? code.length() : 0;
    this.from1904 = from1904;
  }

  String show(BigDecimal number) {
    double value = number.doubleValue();
    if (date && value >= 1 && value < 3e6) {
      // Spreadsheets count a 29 February 1900.
      LocalDate zero =
          from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
      LocalDateTime moment =
          zero.atStartOfDay().plus(Math.round(value * 86_400_000), ChronoUnit.MILLIS);
      return value == Math.rint(value) ? moment.toLocalDate().toString() : moment.toString();
    }
    if (time && value >= 0 && value < 1) {
      return LocalTime.ofSecondOfDay(Math.round(value * 86_400) % 86_400).toString();
    }
    if (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-30) {
      // The exponent shows that a history of so many digits has been rounded.
      return value == 0
          ? "0"
          : Double.toString(value).replace("E", Math.abs(value) > 1 ? "E+" : "E");
    }
    // A difference in the last binary place is the residue of a formula, as in 0.1 + 0.2.
    double shown = number.precision() > DIGITS ? number.round(SHOWN).doubleValue() : value;
    String text = Decimals.write(Math.abs(shown - value) <= Math.ulp(value) ? shown : value);
    return zeros > text.length() && Decimals.isDigits(text)
        ? "0".repeat(zeros - text.length()) + text
        : text;
  }
}
