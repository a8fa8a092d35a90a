package dev.resight.api;

import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Study}. {@link #animal} starts a record, and {@link #frequency}, {@link #group},
 * {@link #covariate(String, double)}, {@link #id} and {@link #line} describe the record last
 * started. Not safe to share between threads.
 */
public final class StudyBuilder {
  final List<Group> groups = new ArrayList<>();
  final List<CountSeries> counts = new ArrayList<>();
  final List<Table> tables = new ArrayList<>();
  final List<Table> designTables = new ArrayList<>();
  final Map<String, String> notes = new LinkedHashMap<>();
  final Map<String, String> references = new LinkedHashMap<>();

  /** Each warning, and whether it bears on a model that reads some variables. */
  final Map<Warning, Predicate<Collection<String>>> warnings = new LinkedHashMap<>();

  List<Integer> sessions = List.of();
  List<Double> intervals = List.of();
  List<Double> ageBins = List.of();
  double beginTime = 1;
  OptionalDouble area = OptionalDouble.empty();
  String source = "";
  private final Map<String, Integer> groupPositions = new HashMap<>();
  private final Map<String, CovariateColumn> covariates = new LinkedHashMap<>();
  private RecordColumns records = new RecordColumns();

  StudyBuilder() {}

  void adopt(RecordColumns adopted, List<Covariate> columns) {
    records = adopted;
    for (Covariate covariate : columns) {
      CovariateColumn column = column(covariate.name());
      for (int i = 0; i < records.size; i++) {
        if (covariate.isFactor()) {
          column.set(i, covariate.level(i).orElse(""));
        } else {
          column.set(i, covariate.value(i));
        }
      }
    }
  }

  /**
   * Starts a record of one animal, such as {@code 0110} or, for counts, {@code 03+0} or {@code
   * 3,+0,120}.
   */
  public StudyBuilder animal(String history) {
    if (records.size == Limits.RECORDS) {
      throw new InputException(
          records.place(source, last()),
          "There are more than " + Limits.RECORDS + " records, which is the limit.",
          "Give identical records once, with a frequency.");
    }
    records.add(Objects.requireNonNull(history));
    return this;
  }

  /** Sets how many animals the record stands for; negative for losses on capture. */
  public StudyBuilder frequency(double frequency) {
    records.frequencies[last()] = frequency;
    return this;
  }

  /** Puts the record in a group, which is added if it is new. */
  public StudyBuilder group(String name) {
    records.groups[last()] = position(name);
    return this;
  }

  /** Gives the record a numeric covariate; NaN is a gap. */
  public StudyBuilder covariate(String name, double value) {
    if (Double.isInfinite(value)) {
      throw new InputException(
          records.place(source, last()),
          "Covariate " + name + " is infinite.",
          "Give a finite number, or NaN for a gap.");
    }
    column(name).set(last(), value);
    return this;
  }

  /** Gives the record a level of a factor; null or an empty one is a gap. */
  @SuppressWarnings("exports")
  public StudyBuilder covariate(String name, @Nullable String level) {
    column(name).set(last(), text(level));
    return this;
  }

  /**
   * Gives the record a value as a database returns it: a number, null for a gap, or anything else
   * as a level. A {@code Character} is a number, as a {@code char} is.
   */
  @SuppressWarnings("exports")
  public StudyBuilder covariate(String name, @Nullable Object value) {
    if (value instanceof Character code) {
      return covariate(name, (double) code.charValue());
    }
    return value instanceof Number number
        ? covariate(name, number.doubleValue())
        : covariate(name, text(value));
  }

  /** Gives the record a tag or name, which messages quote. */
  public StudyBuilder id(String id) {
    records.ids[last()] = id;
    return this;
  }

  /** Sets the record's line in the {@link #source}. */
  public StudyBuilder line(int line) {
    records.lines[last()] = line;
    return this;
  }

  /** Adds a group, or replaces the one of its name. */
  public StudyBuilder defineGroup(Group group) {
    groups.set(position(group.name()), group);
    return this;
  }

  /** Adds a group for each level of one grouping variable. */
  public StudyBuilder defineGroups(String variable, String... levels) {
    for (String level : levels) {
      defineGroup(Group.builder(level).variables(Map.of(variable, level)).build());
    }
    return this;
  }

  /** Sets the number of occasions in each primary session. */
  public StudyBuilder sessions(int... occasions) {
    sessions = Arrays.stream(occasions).boxed().toList();
    return this;
  }

  /** Sets the times between occasions. Zeros join occasions into a session. */
  public StudyBuilder intervals(double... lengths) {
    intervals = Arrays.stream(lengths).boxed().toList();
    return this;
  }

  /** Sets the label of the first occasion, such as a year; 1 by default. */
  public StudyBuilder beginTime(double time) {
    beginTime = time;
    return this;
  }

  /**
   * Sets the ages at which a new level of {@code age} begins: 1 and 3 give {@code 0}, {@code 1} and
   * {@code 3+}.
   */
  public StudyBuilder ageBins(double... starts) {
    ageBins = Arrays.stream(starts).boxed().toList();
    return this;
  }

  /** Sets the size of the study area, so that density is reported beside abundance. */
  public StudyBuilder area(double size) {
    area = OptionalDouble.of(size);
    return this;
  }

  /** Adds counts for the first or only group; NaN is a missing count. */
  public StudyBuilder counts(String name, double... values) {
    return counts(CountSeries.builder(name, values).build());
  }

  /** Adds counts for a group, which is added if it is new. */
  public StudyBuilder counts(String name, String group, double... values) {
    return counts(CountSeries.builder(name, values).group(position(group)).build());
  }

  /** Adds a count series. */
  public StudyBuilder counts(CountSeries series) {
    counts.add(series);
    return this;
  }

  /** Adds a table that the data type reads, such as trap positions. */
  public StudyBuilder table(Table table) {
    tables.add(table);
    table.warnings().forEach(this::warning);
    return this;
  }

  /**
   * Adds design variables. Columns named for existing ones ({@code time}, {@code session}, {@code
   * group}, a grouping variable and so on) say which cells a row is for; each other column is a new
   * variable, and text makes it a factor.
   */
  public StudyBuilder designTable(Table table) {
    designTables.add(table);
    table.warnings().forEach(this::warning);
    return this;
  }

  /**
   * Adds a design variable, such as effort, from its value at each level of another, such as {@code
   * time}.
   */
  public StudyBuilder designVariable(String name, String by, Map<?, ?> values) {
    String[][] rows =
        values.entrySet().stream()
            .map(entry -> new String[] {text(entry.getKey()), text(entry.getValue())})
            .sorted(Comparator.comparing(row -> row[0]))
            .toArray(String[][]::new);
    return designTable(Table.builder(name, List.of(by, name), rows).build());
  }

  /** Names the file that the data came from, for messages. */
  public StudyBuilder source(String name) {
    source = name;
    return this;
  }

  /** Adds a reader's warning, which every fit passes on. */
  public StudyBuilder warning(Warning warning) {
    warnings.put(warning, variables -> true);
    return this;
  }

  /** Adds a warning about a column, which only fits whose formulas read the column pass on. */
  public StudyBuilder warningIfRead(String column, Warning warning) {
    warnings.merge(warning, variables -> reads(variables, column), Predicate::or);
    return this;
  }

  /** Adds a warning that a column was passed over, which fits whose formulas read it leave out. */
  public StudyBuilder warningUnlessRead(String column, Warning warning) {
    warnings.merge(warning, variables -> !reads(variables, column), Predicate::or);
    return this;
  }

  /** A formula reads a column by its name, or by the stem of a run such as mass1, mass2. */
  private static boolean reads(Collection<String> variables, String column) {
    return variables.stream()
        .anyMatch(name -> Labels.key(column).matches(Pattern.quote(Labels.key(name)) + "[0-9.]*"));
  }

  /** Adds a line to what {@link Study#notes()} says of a topic. */
  public StudyBuilder note(String topic, String line) {
    notes.merge(topic, line, (before, next) -> before + "\n" + next);
    return this;
  }

  /** Makes a level the reference of a factor: a covariate, a grouping or a design variable. */
  public StudyBuilder reference(String factor, String level) {
    references.put(factor, level);
    return this;
  }

  /**
   * Returns the study.
   *
   * @throws InputException if its parts contradict each other
   */
  public Study build() {
    Problems problems = new Problems();
    RecordColumns built = records.copy();
    StudyChecks.records(built, groups.size(), source, problems);
    StudyChecks.counts(counts, Math.max(1, groups.size()), problems);
    StudyChecks.settings(this, problems);
    List<Integer> joined = StudyChecks.sessions(sessions, intervals, problems);
    List<Covariate> columns = new ArrayList<>();
    for (CovariateColumn column : covariates.values()) {
      columns.add(column.build(built.size, references, problems));
    }
    problems.throwIfAny();
    return new Study(this, built, columns, joined);
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : value.toString();
  }

  private CovariateColumn column(String name) {
    CovariateColumn column = covariates.computeIfAbsent(name, CovariateColumn::new);
    if ((long) covariates.size() * records.size > Limits.COVARIATE_VALUES) {
      throw new InputException(
          records.place(source, last()),
          "There are more than "
              + Limits.COVARIATE_VALUES
              + " covariate values, which is the limit.",
          "Leave out the columns that no model uses.");
    }
    return column;
  }

  private int position(String name) {
    Integer known = groupPositions.get(name);
    if (known != null) {
      return known;
    }
    if (groups.size() == Limits.GROUPS) {
      throw new InputException(
          "group " + name,
          "There are more than " + Limits.GROUPS + " groups, which is the limit.",
          "Make the grouping variable a covariate.");
    }
    groupPositions.put(name, groups.size());
    groups.add(Group.builder(name).build());
    return groups.size() - 1;
  }

  private int last() {
    if (records.size == 0) {
      throw new IllegalStateException("Start a record with animal() first.");
    }
    return records.size - 1;
  }
}
