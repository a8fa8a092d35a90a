package dev.resight.api;

import dev.resight.api.text.Labels;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * The data of one study: encounter records, the occasions, named counts and named tables. It knows
 * no data type; each type checks that a study suits it. Records count from 0.
 */
public final class Study {
  private final RecordColumns records;
  private final List<Group> groups;
  private final List<Covariate> covariates;
  private final List<Integer> sessions;
  private final List<Double> intervals;
  private final List<Double> ageBins;
  private final List<CountSeries> counts;
  private final List<Table> tables;
  private final List<Table> designTables;
  private final Map<Warning, Predicate<Collection<String>>> warnings;
  private final Map<String, String> notes;
  private final Map<String, String> references;
  private final double beginTime;
  private final OptionalDouble area;
  private final String source;

  Study(
      StudyBuilder builder,
      RecordColumns records,
      List<Covariate> covariates,
      List<Integer> sessions) {
    this.records = records;
    this.covariates = List.copyOf(covariates);
    this.sessions = List.copyOf(sessions);
    groups =
        builder.groups.isEmpty()
            ? List.of(Group.builder("1").build())
            : List.copyOf(builder.groups);
    intervals = builder.intervals;
    ageBins = builder.ageBins;
    counts = List.copyOf(builder.counts);
    tables = List.copyOf(builder.tables);
    designTables = List.copyOf(builder.designTables);
    warnings = new LinkedHashMap<>(builder.warnings);
    notes = Collections.unmodifiableMap(new LinkedHashMap<>(builder.notes));
    references = Collections.unmodifiableMap(new LinkedHashMap<>(builder.references));
    beginTime = builder.beginTime;
    area = builder.area;
    source = builder.source;
  }

  /** Returns an empty builder. */
  public static StudyBuilder builder() {
    return new StudyBuilder();
  }

  /** Returns a builder that holds all of this study. */
  public StudyBuilder toBuilder() {
    StudyBuilder builder = toEmptyBuilder();
    counts.forEach(builder::counts);
    builder.warnings.putAll(warnings);
    builder.notes.putAll(notes);
    builder.adopt(records.copy(), covariates);
    return builder;
  }

  /**
   * Returns a builder with this study's occasions, groups and tables, but no records, counts or
   * warnings.
   */
  public StudyBuilder toEmptyBuilder() {
    StudyBuilder builder = new StudyBuilder().source(source).beginTime(beginTime);
    builder.sessions = sessions;
    builder.intervals = intervals;
    builder.ageBins = ageBins;
    builder.area = area;
    groups.forEach(builder::defineGroup);
    builder.tables.addAll(tables);
    builder.designTables.addAll(designTables);
    builder.references.putAll(references);
    return builder;
  }

  /** Returns the number of encounter records. */
  public int size() {
    return records.size;
  }

  /** Returns a record's history as it was given. */
  public String history(int record) {
    return records.histories[record];
  }

  /**
   * Returns how many animals a record stands for; a negative number were lost on their last
   * capture.
   */
  public double frequency(int record) {
    return records.frequencies[record];
  }

  /** Returns the position of a record's group in {@link #groups()}. */
  public int group(int record) {
    return records.groups[record];
  }

  /** Returns a record's tag or name, if it has one. */
  public Optional<String> id(int record) {
    return Optional.ofNullable(records.ids[record]);
  }

  /** Returns where a record came from, for messages. */
  public String place(int record) {
    return records.place(source, record);
  }

  /** Returns the groups; there is always at least one. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns the covariates. */
  public List<Covariate> covariates() {
    return covariates;
  }

  /** Returns the covariate of exactly this name. */
  public Optional<Covariate> covariate(String name) {
    for (Covariate covariate : covariates) {
      if (covariate.name().equals(name)) {
        return Optional.of(covariate);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the occasions in each session, as given or as zero intervals imply; otherwise empty.
   */
  public List<Integer> sessions() {
    return sessions;
  }

  /** Returns the times between occasions as given; empty means that each is 1. */
  public List<Double> intervals() {
    return intervals;
  }

  /** Returns the label of the first occasion. */
  public double beginTime() {
    return beginTime;
  }

  /**
   * Returns the ages at which a new level of {@code age} begins; empty means a level for each age.
   */
  public List<Double> ageBins() {
    return ageBins;
  }

  /** Returns all count series. */
  public List<CountSeries> counts() {
    return counts;
  }

  /** Returns one group's series of this name. */
  public Optional<CountSeries> counts(String name, int group) {
    String key = Labels.key(name);
    for (CountSeries series : counts) {
      if (series.group() == group && Labels.key(series.name()).equals(key)) {
        return Optional.of(series);
      }
    }
    return Optional.empty();
  }

  /** Returns the tables that data types read. */
  public List<Table> tables() {
    return tables;
  }

  /** Returns the table of this name, matched as count series are. */
  public Optional<Table> table(String name) {
    return tables.stream()
        .filter(table -> Labels.key(table.name()).equals(Labels.key(name)))
        .findFirst();
  }

  /** Returns the tables of the user's design variables; see {@link StudyBuilder#designTable}. */
  public List<Table> designTables() {
    return designTables;
  }

  /** Returns the size of the study area, which turns abundance into density. */
  public OptionalDouble area() {
    return area;
  }

  /** Returns the name of the file it was read from; empty if it came from a program. */
  public String source() {
    return source;
  }

  /** Returns the reader's warnings. */
  public List<Warning> warnings() {
    return List.copyOf(warnings.keySet());
  }

  /** Returns those of the reader's warnings that bear on a model that reads these variables. */
  public List<Warning> warningsFor(Collection<String> variables) {
    return warnings.entrySet().stream()
        .filter(entry -> entry.getValue().test(variables))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns what each step of reading did, by topic. The wording may change in any release. */
  public Map<String, String> notes() {
    return notes;
  }

  /** Returns the reference level of each factor for which one was chosen. */
  public Map<String, String> references() {
    return references;
  }

  @Override
  public String toString() {
    return "Study of " + size() + " records in " + groups.size() + " groups";
  }
}
