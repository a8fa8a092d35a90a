package dev.resight.cli;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The flags that select a table's rows, decode its words, place it in time and say what to build.
 */
final class FieldFlags extends Flags {
  private final Flag<String> where =
      repeatable(
          "--where",
          "COLUMN=A,B",
          String.class,
          "Keep the rows with these values; also !=, <, <=, > and >=. Repeatable.");
  private final Flag<String> only =
      repeatable(
          "--only",
          "COLUMN=A,B",
          String.class,
          "As --where, but the other rows still show that there was a survey. Repeatable.");
  private final Flag<String> codes =
      repeatable(
          "--code",
          "EVENT=A,B",
          String.class,
          "Your words for an event, or for untagged or ignore. Repeatable.");
  private final Flag<String> pool =
      option(
          "--pool",
          "week|month|year|5d|session",
          String.class,
          "What joins dates into an occasion.");
  private final Flag<String> dayStarts =
      option(
          "--day-starts",
          "12:00",
          String.class,
          "When a day starts, so that a night is one occasion.");
  private final Flag<String> yearStarts =
      option("--year-starts", "07-01", String.class, "The month and day on which a year starts.");
  private final Flag<Integer> sessionGap =
      option(
          "--session-gap",
          "DAYS",
          Integer.class,
          "More days than this between surveys start a new session.");
  private final Flag<String> timeUnit =
      option(
          "--time-unit",
          "day|week|month|year",
          String.class,
          "Take the intervals from the dates, in this unit.");
  private final Flag<String> order =
      list(
          "--order", "spring,autumn", String.class, "The order of labelled occasions or sessions.");
  private final Flag<String> per =
      list(
          "--per",
          "session,plot",
          String.class,
          "Each combination is a population, with its own occasions.");
  private final Flag<String> byOccasion =
      list(
          "--by-occasion",
          "mass",
          String.class,
          "The columns of a log that give a covariate for each occasion.");
  private final Flag<String> removals =
      option(
          "--removals",
          "FIRST:LAST",
          String.class,
          "A run of columns with the numbers removed on each pass.");
  private final Flag<String> references =
      repeatable(
          "--reference", "FACTOR=LEVEL", String.class, "A factor's reference level. Repeatable.");
  private final Flag<Double> minGap =
      option(
          "--min-gap",
          "MINUTES",
          Double.class,
          "Count an animal's records at one camera once within this time.");
  private final Flag<String> unit =
      option(
          "--unit",
          "m|km|degrees",
          String.class,
          "The unit of x and y, so that density is for each square km.");

  void addTo(ReadOptions.Builder options) {
    options
        .where(where.values())
        .only(only.values())
        .codes(words())
        .references(references.pairs())
        .pool(pool.or(""))
        .removals(removals.or(""))
        .unit(unit.or(""))
        .order(ReadFlags.names("--order", order.values()))
        .per(ReadFlags.names("--per", per.values()))
        .byOccasion(ReadFlags.names("--by-occasion", byOccasion.values()));
    sessionGap.ifGiven(options::sessionGap);
    minGap.ifGiven(minutes -> options.minGap(Duration.ofSeconds(Math.round(60 * minutes))));
    parse(
        dayStarts,
        text ->
            options.dayStarts(
                LocalTime.parse(
                    (text.matches("\\d(:.*)?") ? "0" : "")
                        + text
                        + (text.contains(":") ? "" : ":00"))));
    parse(
        yearStarts,
        text -> options.yearStarts(MonthDay.parse("--" + text.replaceAll("\\b(?=\\d\\b)", "0"))));
    parse(
        timeUnit,
        text ->
            options.timeUnit(
                ChronoUnit.valueOf(
                    text.toUpperCase(Locale.ROOT).replaceFirst("^(DAY|WEEK|MONTH|YEAR)$", "$1S"))));
  }

  private static void parse(Flag<String> flag, Consumer<String> parser) {
    try {
      flag.ifGiven(parser);
    } catch (DateTimeException | IllegalArgumentException malformed) {
      throw new InputException(
          flag.name() + " " + flag.value(),
          "It is not understood.",
          "Write it as " + flag.spec().paramLabel() + ".");
    }
  }

  /** Returns the event of each word. */
  private Map<String, String> words() {
    Map<String, String> words = new LinkedHashMap<>();
    for (String code : codes.values()) {
      String[] pair = code.split("=", 2);
      for (String word : Values.split(pair[pair.length - 1])) {
        if (pair.length < 2 || words.put(word, pair[0].strip().toLowerCase(Locale.ROOT)) != null) {
          throw new InputException(
              "--code " + code,
              "It must give an event for words not given before.",
              "Write EVENT=WORD,WORD, as in unmarked=um,none.");
        }
      }
    }
    return words;
  }
}
