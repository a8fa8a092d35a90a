package dev.resight.io.table.layout;

import dev.resight.api.ReadOptions;
import dev.resight.api.ReadOptions.DateOrder;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.time.RowTimes;
import dev.resight.io.table.time.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places columns in time by their headings, as the rows of a log are by their cells. */
final class HeadingTimes {
  private HeadingTimes() {}

  /** Returns a timeline with a row for each column, if the headings are dates or years in order. */
  static Optional<Timeline> of(Frame frame, int[] columns) {
    List<String> headings = Arrays.stream(columns).mapToObj(frame.headings()::get).toList();
    List<DateOrder> orders = orders(headings).toList();
    boolean years =
        (headings.stream().allMatch(HeadingTimes::isYear)
                || (orders.isEmpty()
                    && frame.options().sessions().isEmpty()
                    && headings.stream().allMatch(HeadingTimes::startsWithYear)))
            && headings.stream()
                    .map(heading -> Names.key(heading.replaceFirst("\\d.*", "")))
                    .distinct()
                    .count()
                == 1
            && headings.equals(Labels.sorted(Set.copyOf(headings)));
    if (orders.isEmpty() && !years) {
      return Optional.empty();
    }
    ReadOptions.Builder options =
        frame.options().toBuilder().columns(Map.of()).per(List.of()).groupBy(List.of());
    if (orders.size() == 1 && frame.options().dateOrder().isEmpty()) {
      options.dateOrder(orders.get(0));
    }
    Frame times =
        Frame.of(
            "the header of " + frame.source(),
            List.of(years ? "year" : "date"),
            headings.stream()
                .map(heading -> List.of(years ? heading : Dates.inHeading(heading)))
                .toList(),
            options.build(),
            frame.remarks());
    RowTimes rows = new RowTimes(times);
    rows.splitSessions(row -> 0, row -> true);
    Timeline timeline = new Timeline(rows, row -> true);
    timeline.report(population -> "");
    return Optional.of(timeline);
  }

  /** Returns whether a heading is as the winter 2019-20, or the month 2014.08. */
  private static boolean startsWithYear(String heading) {
    return heading.matches("\\D*(1[89]|20)\\d\\d[-/_.]\\d+");
  }

  static boolean isYear(String heading) {
    return heading.matches("\\D*(1[89]|20)\\d\\d");
  }

  /** Returns the orders in which the headings are dates that rise. */
  static Stream<DateOrder> orders(List<String> headings) {
    return Stream.of(DateOrder.DMY, DateOrder.MDY)
        .filter(
            order -> {
              int[] days =
                  headings.stream()
                      .mapToInt(heading -> Dates.parse(Dates.inHeading(heading), order))
                      .toArray();
              return days[0] != Dates.NONE
                  && IntStream.range(1, days.length).allMatch(i -> days[i] > days[i - 1]);
            });
  }
}
