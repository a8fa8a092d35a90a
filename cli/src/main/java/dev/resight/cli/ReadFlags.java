package dev.resight.cli;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.TypeInfo;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flags that tell a reader what a data file does not say. */
final class ReadFlags extends Flags {
  final Flag<Integer> sessions =
      list("--sessions", "4,4,4", Integer.class, "The occasions in each primary session.");

  private final Flag<String> groups =
      option(
          "--groups",
          "[sex=]Male,Female",
          String.class,
          "Names the frequency columns of a MARK file.");

  private final Flag<String> covariates =
      list(
          "--covariates",
          "mass,wing",
          String.class,
          "Names the covariate columns of a file with no header.");

  private final Flag<String> groupBy =
      list("--group-by", "sex,area", String.class, "The table columns that define groups.");

  private final Flag<String> history =
      option(
          "--history",
          "FIRST:LAST",
          String.class,
          "A run of table columns, one for each occasion.");

  private final Flag<Integer> occasions =
      option(
          "--occasions",
          "N",
          Integer.class,
          "The length of a history; restores zeros that a spreadsheet dropped.");

  private final Flag<String> factors =
      list(
          "--factors",
          "site,plot",
          String.class,
          "The table columns that are factors though they hold numbers.");

  private final Flag<String> columns =
      repeatable(
          "--column",
          "ROLE=NAME",
          String.class,
          "The table column that is the ch, freq, id, date, occasion, session, event, count, dead,"
              + " species, state, trap, x, y, start or end, or a count series. Repeatable.");
  private final Flag<String> knownMarks =
      option(
          "--known-marks",
          "all|none|1,2",
          String.class,
          "The occasions of a field log on which the number of marks is known.");

  private final Flag<String> sheet =
      option("--sheet", "NAME", String.class, "The sheet of a workbook to read.");

  private final Flag<ReadOptions.DecimalMark> decimalMark =
      option(
          "--decimal",
          "point|comma",
          ReadOptions.DecimalMark.class,
          "What sets decimals apart; detected by default.");

  private final Flag<ReadOptions.DateOrder> dateOrder =
      option(
          "--date-order",
          "dmy|mdy|ymd",
          ReadOptions.DateOrder.class,
          "The order of the numbers in a date; detected by default.");

  private final Flag<Charset> encoding =
      option("--encoding", "NAME", Charset.class, "The text encoding; detected by default.");

  private final Flag<String> separator =
      option(
          "--separator",
          ",|;|tab|space",
          String.class,
          "What sets cells apart; detected by default.");
  private final FieldFlags field = include(new FieldFlags());

  /** Returns the options for the data and every table that goes with them. */
  ReadOptions options(@Nullable TypeInfo type) {
    ReadOptions.Builder options =
        ReadOptions.builder()
            .sessions(sessions.values())
            .history(history.or(""))
            .covariates(names("--covariates", covariates.values()))
            .groupBy(names("--group-by", groupBy.values()));
    options.factors(names("--factors", factors.values())).columns(columns.pairs());
    encoding.ifGiven(options::encoding);
    decimalMark.ifGiven(options::decimalMark);
    dateOrder.ifGiven(options::dateOrder);
    separator.ifGiven(given -> options.separator(separator(given)));
    field.addTo(options);
    knownMarks.ifGiven(options::knownMarks);
    sheet.ifGiven(options::sheet);
    if (groups.given()) {
      int equals = groups.value().indexOf('=');
      options
          .groupVariable(groups.value().substring(0, Math.max(0, equals)).strip())
          .groups(names("--groups", Values.split(groups.value().substring(equals + 1))));
    }
    if (occasions.given()) {
      if (occasions.value() < 1) {
        throw new InputException(
            "--occasions", "It is " + occasions.value() + ".", "Give the length of a history.");
      }
      options.occasions(occasions.value());
    }
    if (type != null) {
      options.type(type);
    }
    return options.build();
  }

  private static char separator(String given) {
    return switch (given.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t", "\t" -> '\t';
      case "space", " " -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case ",", ";", "|", ":" -> given.charAt(0);
      default ->
          throw new InputException(
              "--separator " + given,
              "It cannot set cells apart.",
              "Give a comma, a semicolon, a colon, a bar, tab or space.");
    };
  }

  /** Returns whether a flag was given that means nothing without a file. */
  boolean needsFile() {
    return Stream.of(covariates, groupBy, history, occasions, knownMarks, sheet)
        .anyMatch(Flag::given);
  }

  static List<String> names(String flag, List<String> given) {
    List<String> names = given.stream().map(String::strip).toList();
    if (names.contains("") || new HashSet<>(names).size() < names.size()) {
      throw new InputException(
          flag,
          "A name is empty or repeated in '" + String.join(",", given) + "'.",
          "Give each name once.");
    }
    return names;
  }
}
