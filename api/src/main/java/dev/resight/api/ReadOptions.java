package dev.resight.api;

import dev.resight.api.text.Limits;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final List<String> factors;
  private final Map<String, String> columns;
  private final String history;
  private final OptionalInt occasions;
  private final List<Integer> sessions;
  private final String knownMarks;
  private final String sheet;
  private final Optional<Charset> encoding;
  private final Optional<DecimalMark> decimalMark;
  private final Optional<DateOrder> dateOrder;
  private final Optional<TypeInfo> type;

  private ReadOptions(Builder builder) {
    groupVariable = builder.groupVariable;
    groups = builder.groups;
    covariates = builder.covariates;
    groupBy = builder.groupBy;
    factors = builder.factors;
    columns = builder.columns;
    history = builder.history;
    occasions = builder.occasions;
    sessions = builder.sessions;
    knownMarks = builder.knownMarks;
    sheet = builder.sheet;
    encoding = builder.encoding;
    decimalMark = builder.decimalMark;
    dateOrder = builder.dateOrder;
    type = builder.type;

    if (occasions.orElse(1) < 1 || occasions.orElse(1) > Limits.OCCASIONS) {
      throw new InputException(
          "occasions",
          "The number of occasions is " + occasions.orElse(1) + ".",
          "Give 1 to " + Limits.OCCASIONS + ", which is the limit.");
    }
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
    builder.factors = factors;
    builder.columns = columns;
    builder.history = history;
    builder.occasions = occasions;
    builder.sessions = sessions;
    builder.knownMarks = knownMarks;
    builder.sheet = sheet;
    builder.encoding = encoding;
    builder.decimalMark = decimalMark;
    builder.dateOrder = dateOrder;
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

  /** Returns the table columns that are factors, with levels exactly as written. */
  public List<String> factors() {
    return factors;
  }

  /**
   * Returns the table column that plays each role ({@code ch}, {@code freq}, {@code id}, {@code
   * date}, {@code occasion}, {@code session}, {@code event}, {@code count}), where its name does
   * not tell; an empty name means that none does.
   */
  public Map<String, String> columns() {
    return columns;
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

  /**
   * Returns the occasions of a field log on which the number of marks is known: {@code all}, {@code
   * none} or a list such as {@code 1,2}; if empty, all where the log lists the marks released.
   */
  public String knownMarks() {
    return knownMarks;
  }

  /** Returns the sheet of a workbook to read; if empty, the one that holds data. */
  public String sheet() {
    return sheet;
  }

  /** Returns the text encoding; if absent, it is detected. */
  public Optional<Charset> encoding() {
    return encoding;
  }

  /** Returns what sets decimals apart; if absent, it is detected. */
  public Optional<DecimalMark> decimalMark() {
    return decimalMark;
  }

  /** Returns the order of the numbers in a date; if absent, it is detected. */
  public Optional<DateOrder> dateOrder() {
    return dateOrder;
  }

  /** Returns the data type that the study is for, which decides what a field log becomes. */
  public Optional<TypeInfo> type() {
    return type;
  }

  /** Returns options that leave everything to the file. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** What sets decimals apart; the other mark sets thousands apart. */
  public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** The order of the numbers in a date. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  private Object[] parts() {
    return new Object[] {
      groupVariable,
      groups,
      covariates,
      groupBy,
      factors,
      columns,
      history,
      occasions,
      sessions,
      knownMarks,
      sheet,
      encoding,
      decimalMark,
      dateOrder,
      type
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
    private List<String> factors = List.of();
    private Map<String, String> columns = Map.of();
    private String history = "";
    private OptionalInt occasions = OptionalInt.empty();
    private List<Integer> sessions = List.of();
    private String knownMarks = "";
    private String sheet = "";
    private Optional<Charset> encoding = Optional.empty();
    private Optional<DecimalMark> decimalMark = Optional.empty();
    private Optional<DateOrder> dateOrder = Optional.empty();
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

    /** Sets {@link ReadOptions#factors()}. */
    public Builder factors(List<String> factors) {
      this.factors = List.copyOf(factors);
      return this;
    }

    /** Sets {@link ReadOptions#columns()}. */
    public Builder columns(Map<String, String> columns) {
      this.columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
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

    /** Sets {@link ReadOptions#knownMarks()}. */
    public Builder knownMarks(String knownMarks) {
      this.knownMarks = Objects.requireNonNull(knownMarks);
      return this;
    }

    /** Sets {@link ReadOptions#sheet()}. */
    public Builder sheet(String sheet) {
      this.sheet = Objects.requireNonNull(sheet);
      return this;
    }

    /** Sets {@link ReadOptions#encoding()}. */
    public Builder encoding(Charset encoding) {
      this.encoding = Optional.of(encoding);
      return this;
    }

    /** Sets {@link ReadOptions#decimalMark()}. */
    public Builder decimalMark(DecimalMark decimalMark) {
      this.decimalMark = Optional.of(decimalMark);
      return this;
    }

    /** Sets {@link ReadOptions#dateOrder()}. */
    public Builder dateOrder(DateOrder dateOrder) {
      this.dateOrder = Optional.of(dateOrder);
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
