package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was read, kept with each fit so that a report needs no data. */
public final class StudySummary {
  private final String source;
  private final int records;
  private final double animals;
  private final int occasions;
  private final List<Integer> sessions;
  private final double beginTime;
  private final List<Group> groups;
  private final Map<String, String> covariates;
  private final List<CountSeries> counts;
  private final Map<String, Integer> tables;
  private final List<Warning> warnings;

  private StudySummary(Builder builder) {
    source = builder.source;
    records = builder.records;
    animals = builder.animals;
    occasions = builder.occasions;
    sessions = builder.sessions;
    beginTime = builder.beginTime;
    groups = builder.groups;
    covariates = builder.covariates;
    counts = builder.counts;
    tables = builder.tables;
    warnings = builder.warnings;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.source = source;
    builder.records = records;
    builder.animals = animals;
    builder.occasions = occasions;
    builder.sessions = sessions;
    builder.beginTime = beginTime;
    builder.groups = groups;
    builder.covariates = covariates;
    builder.counts = counts;
    builder.tables = tables;
    builder.warnings = warnings;
    return builder;
  }

  /** Returns the data's file name; empty if they came from a program. */
  public String source() {
    return source;
  }

  /** Returns the number of encounter records. */
  public int records() {
    return records;
  }

  /** Returns the sum of the records' absolute frequencies. */
  public double animals() {
    return animals;
  }

  /** Returns the number of occasions; 0 where it is not known. */
  public int occasions() {
    return occasions;
  }

  /** Returns the occasions in each session. */
  public List<Integer> sessions() {
    return sessions;
  }

  /** Returns the label of the first occasion or session; 1 in results that 1.0.0 saved. */
  public double beginTime() {
    return beginTime;
  }

  /** Returns the groups. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns each covariate's range and mean, or its levels and reference level. */
  public Map<String, String> covariates() {
    return covariates;
  }

  /** Returns the count series. */
  public List<CountSeries> counts() {
    return counts;
  }

  /** Returns the number of rows in each table. */
  public Map<String, Integer> tables() {
    return tables;
  }

  /** Returns the reader's warnings. */
  public List<Warning> warnings() {
    return warnings;
  }

  private Object[] parts() {
    return new Object[] {
      source,
      records,
      animals,
      occasions,
      sessions,
      beginTime,
      groups,
      covariates,
      counts,
      tables,
      warnings
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof StudySummary that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "StudySummary" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link StudySummary}. Not safe to share between threads. */
  public static final class Builder {
    private String source = "";
    private int records;
    private double animals;
    private int occasions;
    private List<Integer> sessions = List.of();
    private double beginTime = 1;
    private List<Group> groups = List.of();
    private Map<String, String> covariates = Map.of();
    private List<CountSeries> counts = List.of();
    private Map<String, Integer> tables = Map.of();
    private List<Warning> warnings = List.of();

    private Builder() {}

    /** Sets {@link StudySummary#source()}. */
    public Builder source(String source) {
      this.source = Objects.requireNonNull(source);
      return this;
    }

    /** Sets {@link StudySummary#records()}. */
    public Builder records(int records) {
      this.records = records;
      return this;
    }

    /** Sets {@link StudySummary#animals()}. */
    public Builder animals(double animals) {
      this.animals = animals;
      return this;
    }

    /** Sets {@link StudySummary#occasions()}. */
    public Builder occasions(int occasions) {
      this.occasions = occasions;
      return this;
    }

    /** Sets {@link StudySummary#sessions()}. */
    public Builder sessions(List<Integer> sessions) {
      this.sessions = List.copyOf(sessions);
      return this;
    }

    /** Sets {@link StudySummary#beginTime()}. */
    public Builder beginTime(double beginTime) {
      this.beginTime = beginTime;
      return this;
    }

    /** Sets {@link StudySummary#groups()}. */
    public Builder groups(List<Group> groups) {
      this.groups = List.copyOf(groups);
      return this;
    }

    /** Sets {@link StudySummary#covariates()}. */
    public Builder covariates(Map<String, String> covariates) {
      this.covariates = Collections.unmodifiableMap(new LinkedHashMap<>(covariates));
      return this;
    }

    /** Sets {@link StudySummary#counts()}. */
    public Builder counts(List<CountSeries> counts) {
      this.counts = List.copyOf(counts);
      return this;
    }

    /** Sets {@link StudySummary#tables()}. */
    public Builder tables(Map<String, Integer> tables) {
      this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
      return this;
    }

    /** Sets {@link StudySummary#warnings()}. */
    public Builder warnings(List<Warning> warnings) {
      this.warnings = List.copyOf(warnings);
      return this;
    }

    /** Returns the finished value. */
    public StudySummary build() {
      return new StudySummary(this);
    }
  }
}
