package dev.resight.api;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a reader needs to know where a data file does not say. */
public final class ReadOptions {
  private final String groupVariable;
  private final List<String> groups;
  private final List<String> covariates;
  private final List<String> groupBy;
  private final String history;
  private final OptionalInt occasions;
  private final List<Integer> sessions;
  private final Optional<Charset> encoding;
  private final Optional<TypeInfo> type;

  private ReadOptions(Builder builder) {
    groupVariable = builder.groupVariable;
    groups = builder.groups;
    covariates = builder.covariates;
    groupBy = builder.groupBy;
    history = builder.history;
    occasions = builder.occasions;
    sessions = builder.sessions;
    encoding = builder.encoding;
    type = builder.type;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.groupVariable = groupVariable;
    builder.groups = groups;
    builder.covariates = covariates;
    builder.groupBy = groupBy;
    builder.history = history;
    builder.occasions = occasions;
    builder.sessions = sessions;
    builder.encoding = encoding;
    builder.type = type;
    return builder;
  }

  /**
   * Returns what the frequency columns of a MARK file distinguish, such as {@code sex}; or empty.
   */
  public String groupVariable() {
    return groupVariable;
  }

  /** Returns the names of those frequency columns. */
  public List<String> groups() {
    return groups;
  }

  /** Returns the names of the covariate columns of a file with no header. */
  public List<String> covariates() {
    return covariates;
  }

  /** Returns the table columns that define groups. */
  public List<String> groupBy() {
    return groupBy;
  }

  /** Returns a run of table columns, one for each occasion, as {@code first:last}; or empty. */
  public String history() {
    return history;
  }

  /** Returns the length of a history, which restores zeros that a spreadsheet dropped. */
  public OptionalInt occasions() {
    return occasions;
  }

  /** Returns the occasions in each session. */
  public List<Integer> sessions() {
    return sessions;
  }

  /** Returns the text encoding; if absent, it is detected. */
  public Optional<Charset> encoding() {
    return encoding;
  }

  /** Returns the data type that the study is for, which decides what a field log becomes. */
  public Optional<TypeInfo> type() {
    return type;
  }

  /** Returns options that leave everything to the file. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  private Object[] parts() {
    return new Object[] {
      groupVariable, groups, covariates, groupBy, history, occasions, sessions, encoding, type
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "ReadOptions" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link ReadOptions}. Not safe to share between threads. */
  public static final class Builder {
    private String groupVariable = "";
    private List<String> groups = List.of();
    private List<String> covariates = List.of();
    private List<String> groupBy = List.of();
    private String history = "";
    private OptionalInt occasions = OptionalInt.empty();
    private List<Integer> sessions = List.of();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<TypeInfo> type = Optional.empty();

    private Builder() {}

    /** Sets {@link ReadOptions#groupVariable()}. */
    public Builder groupVariable(String groupVariable) {
      this.groupVariable = Objects.requireNonNull(groupVariable);
      return this;
    }

    /** Sets {@link ReadOptions#groups()}. */
    public Builder groups(List<String> groups) {
      this.groups = List.copyOf(groups);
      return this;
    }

    /** Sets {@link ReadOptions#covariates()}. */
    public Builder covariates(List<String> covariates) {
      this.covariates = List.copyOf(covariates);
      return this;
    }

    /** Sets {@link ReadOptions#groupBy()}. */
    public Builder groupBy(List<String> groupBy) {
      this.groupBy = List.copyOf(groupBy);
      return this;
    }

    /** Sets {@link ReadOptions#history()}. */
    public Builder history(String history) {
      this.history = Objects.requireNonNull(history);
      return this;
    }

    /** Sets {@link ReadOptions#occasions()}. */
    public Builder occasions(int occasions) {
      this.occasions = OptionalInt.of(occasions);
      return this;
    }

    /** Sets {@link ReadOptions#sessions()}. */
    public Builder sessions(List<Integer> sessions) {
      this.sessions = List.copyOf(sessions);
      return this;
    }

    /** Sets {@link ReadOptions#encoding()}. */
    public Builder encoding(Charset encoding) {
      this.encoding = Optional.of(encoding);
      return this;
    }

    /** Sets {@link ReadOptions#type()}. */
    public Builder type(TypeInfo type) {
      this.type = Optional.of(type);
      return this;
    }

    /** Returns the finished value. */
    public ReadOptions build() {
      return new ReadOptions(this);
    }
  }
}
