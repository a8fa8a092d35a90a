package dev.resight.api.text;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words a message for whoever called. Messages are written with the command line's flags; a Java
 * caller gets in their place the calls that do the same.
 */
public final class Remedies {
  /** The system property that the command line sets to {@code true}, to keep its flags. */
  private static final String COMMAND_LINE = "resight.commandLine";

  /**
   * Each flag, its method, and the arguments for a value. In those, TEXT is the value and CONSTANT
   * is it in capitals. LIST and DOUBLES are its items. PAIR, CODES and SERIES are three forms of
   * NAME=ITEMS.
   */
  private static final String CALLS =
      """
      --begin-time   ReadOptions.Builder.beginTime    TEXT
      --by-occasion  ReadOptions.Builder.byOccasion   List.of(LIST)
      --code         ReadOptions.Builder.codes        Map.of(CODES)
      --column       ReadOptions.Builder.columns      Map.of(PAIR)
      --covariates   ReadOptions.Builder.covariates   List.of(LIST)
      --date-order   ReadOptions.Builder.dateOrder    CONSTANT
      --day-starts   ReadOptions.Builder.dayStarts    LocalTime.parse("TEXT")
      --decimal      ReadOptions.Builder.decimalMark  CONSTANT
      --encoding     ReadOptions.Builder.encoding     Charset.forName("TEXT")
      --factors      ReadOptions.Builder.factors      List.of(LIST)
      --group-by     ReadOptions.Builder.groupBy      List.of(LIST)
      --groups       ReadOptions.Builder.groups       List.of(LIST)
      --history      ReadOptions.Builder.history      "TEXT"
      --intervals    ReadOptions.Builder.intervals    List.of(DOUBLES)
      --known-marks  ReadOptions.Builder.knownMarks   "TEXT"
      --min-gap      ReadOptions.Builder.minGap       Duration.ofMinutes(TEXT)
      --occasions    ReadOptions.Builder.occasions    TEXT
      --only         ReadOptions.Builder.only         List.of("TEXT")
      --order        ReadOptions.Builder.order        List.of(LIST)
      --per          ReadOptions.Builder.per          List.of(LIST)
      --pool         ReadOptions.Builder.pool         "TEXT"
      --reference    ReadOptions.Builder.references   Map.of(PAIR)
      --removals     ReadOptions.Builder.removals     "TEXT"
      --separator    ReadOptions.Builder.separator    'TEXT'
      --session-gap  ReadOptions.Builder.sessionGap   TEXT
      --sheet        ReadOptions.Builder.sheet        "TEXT"
      --time-unit    ReadOptions.Builder.timeUnit     ChronoUnit.CONSTANTS
      --type         ReadOptions.Builder.type         resight.type("TEXT")
      --unit         ReadOptions.Builder.unit         "TEXT"
      --where        ReadOptions.Builder.where        List.of("TEXT")
      --year-starts  ReadOptions.Builder.yearStarts   MonthDay.parse("--TEXT")
      --count        StudyBuilder.counts              SERIES
      --sessions     StudyBuilder.sessions            TEXT
      --c-hat        FitOptions.Builder.cHat          TEXT
      --profile      FitOptions.Builder.profile       TEXT
      --full         Reports.fullText                 TEXT
      --matrices     Reports.matrices                 TEXT
      """;

  private Remedies() {}

  /** Returns a message as its caller should read it. */
  public static String forCaller(String message) {
    return (message.contains("--") || message.contains("resight types"))
            && !Boolean.getBoolean(COMMAND_LINE)
        ? Java.reworded(message)
        : message;
  }

  /** Apart, so that the command line never compiles these patterns. */
  private static final class Java {
    /** A value is in quotes, has an equals sign, or is a word that ends its clause. */
    private static final Pattern FLAG =
        Pattern.compile(
            "(?<![\\w\"'-])(--[a-z][a-z-]*+)(?: '([^']*+)'| ((?!--)[^ ]{1,200}?)(?=[.,;:]?$|[.,;:]"
                + " | (?:or|if|to|keeps) )| ([^ =]++=[^ ]*+))?");

    private static final Pattern TYPES = Pattern.compile("'resight types'|resight types ([\\w-]+)");
    private static final Pattern PLACEHOLDER =
        Pattern.compile("TEXT|CONSTANT|LIST|DOUBLES|PAIR|CODES|SERIES");

    static String reworded(String message) {
      return TYPES
          .matcher(FLAG.matcher(message).replaceAll(flag -> Matcher.quoteReplacement(call(flag))))
          .replaceAll(
              command -> command.group(1) == null ? "Resight.types()" : "Resight.type(\"$1\")");
    }

    private static String call(MatchResult flag) {
      Optional<String> value =
          Stream.of(flag.group(2), flag.group(3), flag.group(4))
              .filter(Objects::nonNull)
              .findFirst();
      return CALLS
          .lines()
          .filter(line -> line.startsWith(flag.group(1) + " "))
          .map(line -> line.split(" +", 3))
          .map(
              call ->
                  call[1] + value.map(given -> "(" + arguments(call[2], given) + ")").orElse(""))
          .findFirst()
          .orElse(flag.group());
    }

    private static String arguments(String form, String value) {
      int equals = value.indexOf('=');
      String left = quoted(equals < 0 ? value : value.substring(0, equals));
      String right = equals < 0 ? "..." : value.substring(equals + 1);
      return PLACEHOLDER
          .matcher(form)
          .replaceAll(
              placeholder ->
                  Matcher.quoteReplacement(
                      switch (placeholder.group()) {
                        case "CONSTANT" -> value.toUpperCase(Locale.ROOT);
                        case "LIST" -> each(value, Java::quoted);
                        case "DOUBLES" ->
                            each(value, item -> Decimals.isDigits(item) ? item + ".0" : item);
                        case "PAIR" -> left + ", " + quoted(right);
                        case "CODES" -> each(right, word -> quoted(word) + ", " + left);
                        case "SERIES" -> left + ", " + right;
                        default -> value;
                      }));
    }

    private static String each(String items, UnaryOperator<String> form) {
      return Stream.of(items.split(",", -1)).map(form).collect(Collectors.joining(", "));
    }

    private static String quoted(String text) {
      return '"' + text + '"';
    }
  }
}
