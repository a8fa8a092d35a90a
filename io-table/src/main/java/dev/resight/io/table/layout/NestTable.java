package dev.resight.io.table.layout;

import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Deaths;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.time.Spells;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads RMark's table of nests. Each becomes the history {@code found,present,checked,fate}. */
final class NestTable {
  private NestTable() {}

  static boolean is(List<String> headings, ReadOptions options) {
    return Stream.of(Role.FOUND, Role.PRESENT, Role.CHECKED, Role.FATE)
        .allMatch(role -> role.isAmong(headings, options));
  }

  static void read(Frame frame, StudyBuilder study) {
    Spells visits = new Spells(frame, Role.FOUND, Role.PRESENT, Role.CHECKED);
    BitSet failed = Deaths.fates(frame, frame.take(Role.FATE));
    IntUnaryOperator origins = visits.origins();
    HistoryList histories = new HistoryList(frame.source(), frame.options());
    histories.leaveTyposToType();
    int last = 1;
    for (int row = 0; row < frame.size(); row++) {
      StringBuilder history = new StringBuilder();
      for (int visit = 0; visit < 3; visit++) {
        int day = Math.max(0, visits.at(visit, row) - origins.applyAsInt(row));
        last = Math.max(last, day);
        history.append(day).append(',');
      }
      histories.add(history.append(failed.get(row) ? 1 : 0).toString(), frame.line(row));
    }
    int days = frame.options().occasions().orElse(last);
    int aged = frame.find("NestAge1") < 0 ? frame.find("AgeDay1") : -1;
    if (days > Limits.OCCASIONS
        || (aged >= 0 && (long) days * frame.size() > Limits.COVARIATE_VALUES)) {
      throw Source.pastLimit(
          frame.source(),
          days > Limits.OCCASIONS ? Limits.OCCASIONS : Limits.COVARIATE_VALUES,
          days > Limits.OCCASIONS ? "days" : "ages",
          "Count the days within each season, and make the year a group.");
    }
    if (visits.areDates()) {
      String first =
          "Day 1 is "
              + Dates.write(origins.applyAsInt(0) + 1)
              + ", or that day of the nest's own season.";
      frame.remarks().note("occasions", first);
      if (aged >= 0) {
        frame
            .remarks()
            .warnIfRead(
                "NestAge1",
                "occasions-assumed",
                first
                    + " AgeDay1 was taken as the age then; if it is for another day, give day"
                    + " numbers.");
      }
    }
    double[] ages = aged < 0 ? new double[0] : new Numbers(frame).read(aged);
    List<String> names =
        IntStream.range(1, aged < 0 ? 1 : days).mapToObj(day -> "NestAge" + day).toList();
    AnimalRows.read(
        frame,
        histories,
        study,
        row -> {
          for (int day = 0; day < names.size(); day++) {
            study.covariate(names.get(day), ages[row] + day);
          }
        });
    if (frame.options().occasions().isPresent()) {
      study.intervals(DoubleStream.generate(() -> 1).limit(days - 1).toArray());
    }
  }
}
