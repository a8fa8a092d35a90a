package dev.resight.io.table.layout;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads count series from a table: one in each column, one in each row, or one count in each row.
 */
public final class CountTable {
  private final Frame frame;
  private final Numbers numbers;
  private final List<Group> groups;
  private final List<Integer> groupColumns = new ArrayList<>();
  private final Map<List<String>, Integer> positions = new HashMap<>();
  private final List<CountSeries> series = new ArrayList<>();

  private CountTable(Table table, Study study) {
    frame = new Frame(Grid.of(table), 0, table.columns(), ReadOptions.defaults());
    numbers = new Numbers(frame);
    int group = column("group");
    List<String> variables =
        group >= 0
            ? List.of()
            : study.groups().get(0).variables().keySet().stream()
                .filter(name -> table.column(name).isPresent())
                .toList();
    groupColumns.addAll(
        group >= 0 ? List.of(group) : variables.stream().map(this::column).toList());
    boolean bare =
        study.size() == 0
            && study.counts().isEmpty()
            && study.groups().equals(List.of(Group.builder("1").build()));
    groups =
        bare && group >= 0 && frame.size() > 0
            ? Labels.sorted(
                    IntStream.range(0, frame.size())
                        .mapToObj(row -> frame.cell(row, group))
                        .distinct()
                        .toList())
                .stream()
                .map(name -> Group.builder(name).build())
                .toList()
            : study.groups();
    for (int i = 0; i < groups.size(); i++) {
      Group each = groups.get(i);
      List<String> key =
          group >= 0
              ? List.of(each.name())
              : variables.stream().map(name -> each.variables().getOrDefault(name, "")).toList();
      if (positions.put(key, i) != null) {
        throw new InputException(
            frame.source(),
            "It does not say which of the " + groups.size() + " groups each count is for.",
            "Add a column named group.");
      }
    }
    // Numbers stand for groups, as in a MARK file, only if no group has a number for its name.
    if (group >= 0 && groups.stream().noneMatch(each -> Decimals.isDigits(each.name()))) {
      IntStream.range(0, groups.size())
          .forEach(i -> positions.put(List.of(Integer.toString(i + 1)), i));
    }
  }

  /**
   * Returns a study with the table's series added. A study with no data takes the table's groups.
   */
  public static Study add(Study study, Table table) {
    CountTable reader = new CountTable(table, study);
    reader.read();
    StudyBuilder builder = study.toBuilder();
    if (!reader.groups.equals(study.groups())) {
      builder =
          Study.builder()
              .source(study.source())
              .beginTime(study.beginTime())
              .sessions(study.sessions().stream().mapToInt(Integer::intValue).toArray())
              .intervals(study.intervals().stream().mapToDouble(Double::doubleValue).toArray())
              .ageBins(study.ageBins().stream().mapToDouble(Double::doubleValue).toArray());
      study.area().ifPresent(builder::area);
      study.tables().forEach(builder::table);
      study.designTables().forEach(builder::designTable);
      study.warnings().forEach(builder::warning);
      reader.groups.forEach(builder::defineGroup);
    }
    reader.series.forEach(builder::counts);
    reader.frame.warnings().forEach(builder::warning);
    return builder.build();
  }

  private int column(String... names) {
    for (String name : names) {
      int column = Names.find(frame.headings(), name);
      if (column >= 0) {
        return frame.take(column);
      }
    }
    return -1;
  }

  private void read() {
    int names = column("series", "name");
    int values = names < 0 ? -1 : column("count", "value", "counts");
    boolean timed =
        Stream.of(Role.OCCASION, Role.DATE, Role.SESSION)
            .anyMatch(role -> !frame.candidates(role).isEmpty());
    Map<List<Object>, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < frame.size(); row++) {
      rows.computeIfAbsent(List.of(frame.cell(row, names), group(row)), key -> new ArrayList<>())
          .add(row);
    }
    frame.problems().throwIfAny();
    Timeline timeline = timed && frame.size() > 0 ? new Timeline(frame) : null;
    if (timeline != null) {
      timeline.settle(timeline::hasOwnTime);
    }
    List<Integer> columns =
        values >= 0
            ? List.of(values)
            : IntStream.range(0, frame.headings().size())
                .filter(column -> !frame.isTaken(column))
                .boxed()
                .toList();
    if (columns.isEmpty() || rows.isEmpty()) {
      throw new InputException(
          frame.source(),
          "It holds no counts.",
          "Give a column for each series, such as Unmarked Seen, and a row for each occasion.");
    }
    Map<Integer, double[]> read =
        columns.stream().collect(Collectors.toMap(column -> column, this::values));
    for (List<Integer> own : rows.values()) {
      int first = own.get(0);
      if (names >= 0 && values < 0) {
        for (int row : own) {
          int length = columns.size();
          while (length > 0 && frame.cell(row, columns.get(length - 1)).isEmpty()) {
            length--;
          }
          add(
              frame.cell(row, names),
              row,
              columns.stream()
                  .limit(length)
                  .mapToDouble(column -> Objects.requireNonNull(read.get(column))[row])
                  .toArray());
        }
        continue;
      }
      List<Integer> ordered = timeline == null ? own : ordered(own, timeline);
      for (int column : columns) {
        double[] all = Objects.requireNonNull(read.get(column));
        add(
            names < 0 ? frame.headings().get(column) : frame.cell(first, names),
            first,
            ordered.stream().mapToDouble(row -> all[row]).toArray());
      }
    }
    frame.problems().throwIfAny();
  }

  /**
   * Puts a series' rows in order: one for each occasion, or with no occasion one for each session.
   */
  private List<Integer> ordered(List<Integer> rows, Timeline timeline) {
    List<Integer> ordered =
        rows.stream().sorted(Comparator.comparingInt(timeline::occasion)).toList();
    boolean bySession = rows.stream().noneMatch(timeline::hasOwnTime);
    int[] sessions = timeline.sessions();
    int[] expected =
        bySession
            ? IntStream.range(0, sessions.length)
                .map(s -> Arrays.stream(sessions, 0, s).sum())
                .toArray()
            : IntStream.range(0, timeline.size()).toArray();
    if (!Arrays.equals(ordered.stream().mapToInt(timeline::occasion).toArray(), expected)) {
      frame
          .problems()
          .add(
              frame.place(rows.get(0)),
              "The "
                  + rows.size()
                  + " counts that start here are not one for each of the "
                  + expected.length
                  + (bySession ? " sessions." : " occasions."),
              "Give each exactly one row, with 0 for none seen or NA for not counted.");
    }
    return ordered;
  }

  private double[] values(int column) {
    double[] values = numbers.read(column);
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row]) && !Decimals.isGap(frame.cell(row, column))) {
        frame.problem(
            row,
            column,
            "which is not a count.",
            "Give a number or NA, and leave out columns that are not counts.");
      }
    }
    return values;
  }

  private int group(int row) {
    List<String> key = groupColumns.stream().map(column -> frame.cell(row, column)).toList();
    Integer position = positions.get(key);
    if (position == null) {
      frame
          .problems()
          .add(
              frame.place(row),
              "The study has no group " + key + ".",
              Labels.suggest(String.join(".", key), groups.stream().map(Group::name).toList()));
    }
    return position == null ? 0 : position;
  }

  private void add(String name, int row, double[] values) {
    series.add(CountSeries.builder(name, values).group(group(row)).place(frame.place(row)).build());
  }
}
