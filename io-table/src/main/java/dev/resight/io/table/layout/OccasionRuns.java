package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Entries;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds runs of columns, one for each occasion. */
final class OccasionRuns {
  private OccasionRuns() {}

  /** Returns the columns that {@code first:last} names; none if the headings lack them. */
  static int[] ends(List<String> headings, String run) {
    for (int colon = run.indexOf(':'); colon >= 0; colon = run.indexOf(':', colon + 1)) {
      int first = Names.find(headings, run.substring(0, colon).strip());
      int last = Names.find(headings, run.substring(colon + 1).strip());
      if (first >= 0 && last >= 0) {
        return new int[] {first, last};
      }
    }
    return new int[0];
  }

  /** Takes the columns from one end of a run to the other. */
  static int[] take(Frame frame, int[] ends, String role) {
    int step = ends[0] <= ends[1] ? 1 : -1;
    return IntStream.iterate(ends[0], column -> column + step)
        .limit(Math.abs(ends[1] - ends[0]) + 1)
        .map(column -> frame.take(column, role))
        .toArray();
  }

  static InputException notFound(String source, List<String> headings, String run) {
    String missing =
        Arrays.stream(run.split(":", -1))
            .filter(name -> Names.find(headings, name) < 0)
            .findFirst()
            .orElse(run);
    return new InputException(
        source,
        "It has no run of columns " + Source.quote(run) + ".",
        "Give it as first:last. " + Labels.suggest(missing, headings));
  }

  /**
   * Returns the ends of each run of headings that count up, as night1, night2, years or dates do.
   */
  static List<int[]> numbered(List<String> headings) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= headings.size(); i++) {
      if (i == headings.size() || !follows(headings.get(i - 1), headings.get(i))) {
        if (i - start > 1 && !headings.get(start).equals("0")) {
          runs.add(new int[] {start, i - 1});
        }
        start = i;
      }
    }
    return runs;
  }

  private static boolean follows(String before, String heading) {
    int stem = Names.stemLength(heading);

    int number = Decimals.whole(heading.substring(stem));
    int previous =
        stem == Names.stemLength(before) && heading.regionMatches(true, 0, before, 0, stem)
            ? Decimals.whole(before.substring(stem))
            : -1;
    return (previous >= 0 && number == previous + 1)
        || (HeadingTimes.isYear(before)
            && HeadingTimes.isYear(heading)
            && previous >= 0
            && number > previous)
        || HeadingTimes.orders(List.of(before, heading)).findAny().isPresent();
  }

  /** Returns the numbered runs that hold only entries of a history, and have no stray member. */
  static List<int[]> of(Frame frame) {
    boolean counts =
        frame
            .options()
            .type()
            .filter(type -> type.histories() == TypeInfo.Histories.COUNTS)
            .isPresent();
    List<int[]> runs = numbered(frame.headings());
    Predicate<String> entry =
        cell ->
            Decimals.isGap(cell)
                || Entries.isCode(cell)
                || HistoryList.entries(frame.options()).contains(cell)
                || (Entries.count(cell) >= 0 && (Entries.count(cell) <= 1 || counts));
    // Letters may be states, but a run of ones and zeros is the likelier history.
    boolean plain = runs.stream().anyMatch(run -> cells(frame, run).allMatch(entry));
    runs.removeIf(
        run ->
            plain
                ? !cells(frame, run).allMatch(entry)
                : !cells(frame, run).allMatch(entry.or(Entries::isLetter))
                    || cells(frame, run).noneMatch("0"::equals));
    for (int[] run : runs.size() == 1 ? runs : List.<int[]>of()) {
      for (int column = 0; column < frame.headings().size(); column++) {
        if ((column < run[0] || column > run[1])
            && !frame.isDerived(column)
            && sameKind(frame.headings().get(column), frame.headings().get(run[0]))) {
          throw Layouts.unknown(frame.source(), frame.headings());
        }
      }
    }
    return runs;
  }

  private static Stream<String> cells(Frame frame, int[] run) {
    return IntStream.rangeClosed(run[0], run[1]).boxed().flatMap(frame::values);
  }

  private static boolean sameKind(String heading, String other) {
    return (Names.stemLength(heading) < heading.length() && stem(heading).equals(stem(other)))
        || Dates.isDate(Dates.inHeading(heading));
  }

  static String stem(String heading) {
    return Names.key(heading.substring(0, Names.stemLength(heading)));
  }
}
