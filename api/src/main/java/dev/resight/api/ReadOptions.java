package dev.resight.api;

import dev.resight.api.text.Limits;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a reader needs to know where a data file does not say. */
public final class ReadOptions {
  private final Builder given;

  private ReadOptions(Builder builder) {
    given = builder.copy();
    OptionalInt occasions = given.occasions;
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
    return given.copy();
  }

  /**
   * Returns what the frequency columns of a MARK file distinguish, such as {@code sex}; or empty.
   */
  public String groupVariable() {
    return given.groupVariable;
  }

  /** Returns the names of those frequency columns. */
  public List<String> groups() {
    return given.groups;
  }

  /** Returns the names of the covariate columns of a file with no header. */
  public List<String> covariates() {
    return given.covariates;
  }

  /** Returns the table columns that define groups. */
  public List<String> groupBy() {
    return given.groupBy;
  }

  /** Returns the table columns that are factors, with levels exactly as written. */
  public List<String> factors() {
    return given.factors;
  }

  /**
   * Returns the table column that plays each role, such as {@code id}, {@code date}, {@code dead}
   * or the name of a count series, where its own name does not tell; an empty name means that none
   * does.
   */
  public Map<String, String> columns() {
    return given.columns;
  }

  /** Returns a run of table columns, one for each occasion, as {@code first:last}; or empty. */
  public String history() {
    return given.history;
  }

  /** Returns the length of a history, which restores zeros that a spreadsheet dropped. */
  public OptionalInt occasions() {
    return given.occasions;
  }

  /** Returns the occasions in each session. */
  public List<Integer> sessions() {
    return given.sessions;
  }

  /**
   * Returns the occasions of a field log on which the number of marks is known: {@code all}, {@code
   * none} or a list such as {@code 1,2}; if empty, all where the log lists the marks released.
   */
  public String knownMarks() {
    return given.knownMarks;
  }

  /** Returns the sheet of a workbook to read; if empty, the one that holds data. */
  public String sheet() {
    return given.sheet;
  }

  /** Returns the text encoding; if absent, it is detected. */
  public Optional<Charset> encoding() {
    return given.encoding;
  }

  /** Returns what sets decimals apart; if absent, it is detected. */
  public Optional<DecimalMark> decimalMark() {
    return given.decimalMark;
  }

  /** Returns the order of the numbers in a date; if absent, it is detected. */
  public Optional<DateOrder> dateOrder() {
    return given.dateOrder;
  }

  /** Returns the data type that the study is for, which decides what a field log becomes. */
  public Optional<TypeInfo> type() {
    return given.type;
  }

  /**
   * Returns what sets the cells of a text table apart, a space for any white space; if absent, it
   * is detected.
   */
  public Optional<Character> separator() {
    return given.separator;
  }

  /**
   * Returns the conditions that a row must meet to exist, such as {@code grid=north,south} or
   * {@code date>=2020-01-01}. Each applies to every table that has its column.
   */
  public List<String> where() {
    return given.where;
  }

  /** Returns conditions as in {@link #where()}, but the other rows still show a survey. */
  public List<String> only() {
    return given.only;
  }

  /**
   * Returns the event that each of the user's words stands for in a log, such as {@code unmarked}
   * for {@code um}. Besides the events there are {@code untagged} and {@code ignore}.
   */
  public Map<String, String> codes() {
    return given.codes;
  }

  /**
   * Returns what joins dates into an occasion: {@code week}, {@code month}, {@code year}, a number
   * of days such as {@code 5d}, or {@code session}; if empty, each date is one.
   */
  public String pool() {
    return given.pool;
  }

  /** Returns when a day starts, so that a night can be one occasion; if absent, at midnight. */
  public Optional<LocalTime> dayStarts() {
    return given.dayStarts;
  }

  /** Returns when a year starts, so that a winter can be one occasion; if absent, on 1 January. */
  public Optional<MonthDay> yearStarts() {
    return given.yearStarts;
  }

  /** Returns the most days between two surveys of one session, if sessions follow from dates. */
  public OptionalInt sessionGap() {
    return given.sessionGap;
  }

  /** Returns the unit of intervals that come from dates: days, weeks, months or years. */
  public Optional<ChronoUnit> timeUnit() {
    return given.timeUnit;
  }

  /** Returns the labels of occasions or sessions, in order of time. */
  public List<String> order() {
    return given.order;
  }

  /** Returns the times between occasions, in place of any that the file gives. */
  public List<Double> intervals() {
    return given.intervals;
  }

  /** Returns the label of the first occasion, in place of any that the file gives. */
  public OptionalDouble beginTime() {
    return given.beginTime;
  }

  /**
   * Returns the columns whose combinations are populations. Each becomes a group with its own
   * occasions, and an animal may be in several.
   */
  public List<String> per() {
    return given.per;
  }

  /**
   * Returns the columns of a log that give a covariate for each occasion, not the earliest value.
   */
  public List<String> byOccasion() {
    return given.byOccasion;
  }

  /**
   * Returns a run of columns with the numbers removed on each pass, as {@code first:last}; or
   * empty.
   */
  public String removals() {
    return given.removals;
  }

  /** Returns the reference level of each factor whose first level is not to be that. */
  public Map<String, String> references() {
    return given.references;
  }

  /** Returns the time within which an animal's records at one camera count once. */
  public Optional<Duration> minGap() {
    return given.minGap;
  }

  /**
   * Returns the unit of coordinates named x and y: {@code m}, {@code km} or {@code degrees}; or
   * empty.
   */
  public String unit() {
    return given.unit;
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
      given.groupVariable,
      given.groups,
      given.covariates,
      given.groupBy,
      given.factors,
      given.columns,
      given.history,
      given.occasions,
      given.sessions,
      given.knownMarks,
      given.sheet,
      given.encoding,
      given.decimalMark,
      given.dateOrder,
      given.type,
      given.separator,
      given.where,
      given.only,
      given.codes,
      given.pool,
      given.dayStarts,
      given.yearStarts,
      given.sessionGap,
      given.timeUnit,
      given.order,
      given.intervals,
      given.beginTime,
      given.per,
      given.byOccasion,
      given.removals,
      given.references,
      given.minGap,
      given.unit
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
    private Optional<Character> separator = Optional.empty();
    private List<String> where = List.of();
    private List<String> only = List.of();
    private Map<String, String> codes = Map.of();
    private String pool = "";
    private Optional<LocalTime> dayStarts = Optional.empty();
    private Optional<MonthDay> yearStarts = Optional.empty();
    private OptionalInt sessionGap = OptionalInt.empty();
    private Optional<ChronoUnit> timeUnit = Optional.empty();
    private List<String> order = List.of();
    private List<Double> intervals = List.of();
    private OptionalDouble beginTime = OptionalDouble.empty();
    private List<String> per = List.of();
    private List<String> byOccasion = List.of();
    private String removals = "";
    private Map<String, String> references = Map.of();
    private Optional<Duration> minGap = Optional.empty();
    private String unit = "";

    private Builder() {}

    private Builder copy() {
      Builder copy = new Builder();
      copy.groupVariable = groupVariable;
      copy.groups = groups;
      copy.covariates = covariates;
      copy.groupBy = groupBy;
      copy.factors = factors;
      copy.columns = columns;
      copy.history = history;
      copy.occasions = occasions;
      copy.sessions = sessions;
      copy.knownMarks = knownMarks;
      copy.sheet = sheet;
      copy.encoding = encoding;
      copy.decimalMark = decimalMark;
      copy.dateOrder = dateOrder;
      copy.type = type;
      copy.separator = separator;
      copy.where = where;
      copy.only = only;
      copy.codes = codes;
      copy.pool = pool;
      copy.dayStarts = dayStarts;
      copy.yearStarts = yearStarts;
      copy.sessionGap = sessionGap;
      copy.timeUnit = timeUnit;
      copy.order = order;
      copy.intervals = intervals;
      copy.beginTime = beginTime;
      copy.per = per;
      copy.byOccasion = byOccasion;
      copy.removals = removals;
      copy.references = references;
      copy.minGap = minGap;
      copy.unit = unit;
      return copy;
    }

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

    /** Sets {@link ReadOptions#separator()}. */
    public Builder separator(char separator) {
      this.separator = Optional.of(separator);
      return this;
    }

    /** Sets {@link ReadOptions#where()}. */
    public Builder where(List<String> where) {
      this.where = List.copyOf(where);
      return this;
    }

    /** Sets {@link ReadOptions#only()}. */
    public Builder only(List<String> only) {
      this.only = List.copyOf(only);
      return this;
    }

    /** Sets {@link ReadOptions#codes()}. */
    public Builder codes(Map<String, String> codes) {
      this.codes = Collections.unmodifiableMap(new LinkedHashMap<>(codes));
      return this;
    }

    /** Sets {@link ReadOptions#pool()}. */
    public Builder pool(String pool) {
      this.pool = Objects.requireNonNull(pool);
      return this;
    }

    /** Sets {@link ReadOptions#dayStarts()}. */
    public Builder dayStarts(LocalTime dayStarts) {
      this.dayStarts = Optional.of(dayStarts);
      return this;
    }

    /** Sets {@link ReadOptions#yearStarts()}. */
    public Builder yearStarts(MonthDay yearStarts) {
      this.yearStarts = Optional.of(yearStarts);
      return this;
    }

    /** Sets {@link ReadOptions#sessionGap()}. */
    public Builder sessionGap(int sessionGap) {
      this.sessionGap = OptionalInt.of(sessionGap);
      return this;
    }

    /** Sets {@link ReadOptions#timeUnit()}. */
    public Builder timeUnit(ChronoUnit timeUnit) {
      this.timeUnit = Optional.of(timeUnit);
      return this;
    }

    /** Sets {@link ReadOptions#order()}. */
    public Builder order(List<String> order) {
      this.order = List.copyOf(order);
      return this;
    }

    /** Sets {@link ReadOptions#intervals()}. */
    public Builder intervals(List<Double> intervals) {
      this.intervals = List.copyOf(intervals);
      return this;
    }

    /** Sets {@link ReadOptions#beginTime()}. */
    public Builder beginTime(double beginTime) {
      this.beginTime = OptionalDouble.of(beginTime);
      return this;
    }

    /** Sets {@link ReadOptions#per()}. */
    public Builder per(List<String> per) {
      this.per = List.copyOf(per);
      return this;
    }

    /** Sets {@link ReadOptions#byOccasion()}. */
    public Builder byOccasion(List<String> byOccasion) {
      this.byOccasion = List.copyOf(byOccasion);
      return this;
    }

    /** Sets {@link ReadOptions#removals()}. */
    public Builder removals(String removals) {
      this.removals = Objects.requireNonNull(removals);
      return this;
    }

    /** Sets {@link ReadOptions#references()}. */
    public Builder references(Map<String, String> references) {
      this.references = Collections.unmodifiableMap(new LinkedHashMap<>(references));
      return this;
    }

    /** Sets {@link ReadOptions#minGap()}. */
    public Builder minGap(Duration minGap) {
      this.minGap = Optional.of(minGap);
      return this;
    }

    /** Sets {@link ReadOptions#unit()}. */
    public Builder unit(String unit) {
      this.unit = Objects.requireNonNull(unit);
      return this;
    }

    /** Returns the finished value. */
    public ReadOptions build() {
      return new ReadOptions(this);
    }
  }
}
