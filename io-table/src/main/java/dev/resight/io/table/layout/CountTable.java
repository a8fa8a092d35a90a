package dev.resight.io.table.layout;

import dev.resight.api.CountSeries;
import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Species;
import dev.resight.io.table.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  private final boolean data;

  private CountTable(Frame frame, Study study, boolean data) {
    this.frame = frame;
    this.data = data;
    frame.dropOthers();
    numbers = new Numbers(frame);
    int group = column("group");
    List<String> variables =
        group >= 0
            ? List.of()
            : study.groups().get(0).variables().keySet().stream()
                .filter(name -> frame.find(name) >= 0)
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

  /** Returns whether a table's columns are count series and nothing of single animals. */
  public static boolean isData(List<String> headings, ReadOptions options) {
    return options.history().isEmpty()
        && options.removals().isEmpty()
        && !Role.CH.isAmong(headings, options)
        && !Role.ID.isAmong(headings, options)
        && headings.stream()
            .anyMatch(
                heading ->
                    Names.key(heading).equals("series") || series(heading, options).isPresent());
  }

  /** Returns the series that a column is named for, by the user or the data type. */
  private static Optional<String> series(String heading, ReadOptions options) {
    Stream<String> named =
        options.columns().keySet().stream()
            .filter(
                key ->
                    !Role.labels().contains(key)
                        && Names.key(options.columns().getOrDefault(key, ""))
                            .equals(Names.key(heading)));
    Stream<String> known =
        options.type().stream()
            .flatMap(type -> type.counts().keySet().stream())
            .filter(
                name ->
                    Names.key(name).equals(Names.key(heading))
                        && Names.find(List.copyOf(options.columns().keySet()), name) < 0);
    return Stream.concat(named, known).filter(name -> !heading.isEmpty()).findFirst();
  }

  /** Returns a study of nothing but a table's series, which are the columns named for them. */
  public static StudyBuilder asData(Frame frame) {
    StudyBuilder study = Study.builder().source(frame.source());
    frame.dropOthers();
    if (!frame.options().per().isEmpty() || !frame.options().groupBy().isEmpty()) {
      Grouping.of(frame, row -> true).define(study);
    }
    return add(study.build(), frame, true, Optional.empty());
  }

  /**
   * Returns a study with the table's series added. A study with no data takes the table's groups.
   */
  public static StudyBuilder add(Study study, Frame frame, Optional<Timeline> occasions) {
    return add(study, frame, false, occasions);
  }

  private static StudyBuilder add(
      Study study, Frame frame, boolean data, Optional<Timeline> occasions) {
    CountTable reader = new CountTable(frame, study, data);
    reader.read(occasions);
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
    return builder;
  }

  private int column(String... names) {
    return frame.take(frame.find(names), names[0]);
  }

  private void read(Optional<Timeline> occasions) {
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
    CountTimes times =
        timed && frame.size() > 0 ? new CountTimes(frame, this::group, occasions) : null;
    List<Integer> columns = values >= 0 ? List.of(values) : seriesColumns(names >= 0);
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
      int[] ordered =
          times == null ? own.stream().mapToInt(row -> row).toArray() : times.ordered(own, !data);
      for (int column : columns) {
        double[] all = Objects.requireNonNull(read.get(column));
        add(
            names < 0
                ? series(frame.headings().get(column), frame.options())
                    .orElse(frame.headings().get(column))
                : frame.cell(first, names),
            first,
            Arrays.stream(ordered).mapToDouble(row -> row < 0 ? Double.NaN : all[row]).toArray());
      }
    }
    frame.problems().throwIfAny();
  }

  /** Takes the columns of counts. A table that is the data may have others beside them. */
  private List<Integer> seriesColumns(boolean byRow) {
    List<Integer> columns = new ArrayList<>();
    for (int column : frame.free()) {
      Optional<String> name = series(frame.headings().get(column), frame.options());
      name.ifPresent(found -> frame.remarks().use("--column " + found));
      if (column == 0 && frame.headings().get(0).isEmpty()) {
        continue;
      }
      if (name.isPresent() || byRow || !data) {
        columns.add(frame.take(column, name.orElse("counts")));
      } else if (isPopulation(column)) {
        frame.warn(
            "several-populations",
            "The rows were read as the occasions of one population, whatever their "
                + frame.name(column)
                + ". To keep them apart, give --per "
                + frame.name(column)
                + ".");
      } else if (frame.values(column).allMatch(Decimals::isDigits) && !frame.isEmpty(column)) {
        frame.warn(
            "column-ignored",
            "Column "
                + frame.name(column)
                + " was not read. If it is a count series, name it with --column SERIES="
                + frame.name(column)
                + "; 'resight types' lists each type's series.");
      }
    }
    Species.check(frame);
    return columns;
  }

  /**
   * Returns whether a column of places, years or seasons has several values, some on several rows,
   * within a group.
   */
  private boolean isPopulation(int column) {
    String name = frame.name(column);
    if (!Names.isPlace(name) && !Names.isAmong(Names.key(name), "year season")) {
      return false;
    }
    long pairs =
        IntStream.range(0, frame.size())
            .mapToObj(row -> List.of(group(row), frame.cell(row, column)))
            .distinct()
            .count();
    return pairs > groups.size() && pairs < frame.size();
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
