package dev.resight.io.inp;

import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Annotations;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The records of a MARK file, held until it is known which columns are frequencies. */
final class Records {
  private static final int BLOCK = 1 << 14;

  private record WordColumn(Statement first, String word, Map<Integer, String> byRecord) {}

  final HistoryList histories;
  private final Lines lines;
  private final ReadOptions options;
  private final List<String> tags = new ArrayList<>();
  private final List<double[]> blocks = new ArrayList<>();

  /** The columns that have words, which are factors unless they also have numbers. */
  private final Map<Integer, WordColumn> worded = new HashMap<>();

  private final BitSet numeric = new BitSet();
  private int[] widths = new int[64];
  private int values;
  private int width;

  /** The leftmost column with a number that no frequency is written like, and that number. */
  private int oddColumn = Integer.MAX_VALUE;

  private String odd = "";
  private int oddLine;

  Records(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    histories = new HistoryList(lines.source.name(), options);
  }

  int size() {
    return histories.size();
  }

  /** Returns how many numbers follow each history. */
  int width() {
    return width;
  }

  double value(int record, int column) {
    int at = record * width + column;
    return blocks.get(at / BLOCK)[at % BLOCK];
  }

  void add(Statement record) {
    List<String> words = record.words();
    if (words.get(0).indexOf(',') >= 0 && !startsWithCounts(words)) {
      words =
          Arrays.stream(String.join(",", words).split(",", -1))
              .filter(word -> !word.isEmpty())
              .toList();
      if (words.isEmpty()) {
        return;
      }
    }
    if (size() == widths.length) {
      widths = Arrays.copyOf(widths, 2 * size());
    }
    widths[size()] = words.size() - 1;
    histories.add(words.get(0), record.line());
    tags.add(record.tag());
    for (int i = 1; i < words.size(); i++) {
      if (values == Limits.FIELDS || i > Limits.COLUMNS) {
        throw Source.pastLimit(
            lines.place(record),
            i > Limits.COLUMNS ? Limits.COLUMNS : Limits.FIELDS,
            i > Limits.COLUMNS ? "columns" : "numbers",
            "Leave out the columns that no model uses.");
      }
      if (values % BLOCK == 0) {
        blocks.add(new double[BLOCK]);
      }
      blocks.get(values / BLOCK)[values % BLOCK] = number(words.get(i), i - 1, record);
      values++;
    }
  }

  /** Tells {@code 3,+0,120 1} from {@code 0110,1} and {@code 0110, 1}. */
  private static boolean startsWithCounts(List<String> words) {
    String first = words.get(0);
    int comma = first.indexOf(',');
    boolean padded = comma > 2 && first.charAt(0) == '0';
    return words.size() > 1
        && comma > 0
        && comma < 7
        && !padded
        && !words.get(1).endsWith(",")
        && !words.get(1).startsWith(",");
  }

  private double number(String word, int column, Statement record) {
    double value = Decimals.parse(word);
    boolean historyLike = word.length() > 3 && word.charAt(0) == '0' && word.matches("[01]+");
    if ((Double.isNaN(value) || historyLike) && column < oddColumn) {
      oddColumn = column;
      odd = word;
      oddLine = record.line();
    }
    if (Decimals.isGap(word)) {
      return value;
    }
    if (column > 0 && Character.isLetter(word.charAt(0))) {
      worded
          .computeIfAbsent(column, unused -> new WordColumn(record, word, new HashMap<>()))
          .byRecord()
          .put(size() - 1, word.intern());
      return value;
    }
    numeric.set(column);
    if (!Double.isNaN(value)) {
      return value;
    }
    int comma = word.indexOf(',');
    ReadOptions.DecimalMark mark = options.decimalMark().orElse(null);
    value =
        Decimals.parse(
            word.replace(
                ",",
                mark == ReadOptions.DecimalMark.POINT
                        && word.matches("-?\\d{1,3}(,\\d{3}){1,5}(\\.\\d*)?")
                    ? ""
                    : "."));
    if (Double.isNaN(value)) {
      notANumber(record, word);
    } else if (mark == null
        && comma == word.length() - 4
        && !word.startsWith("0")
        && !word.startsWith("-0")) {
      lines.problem(
          record,
          "The comma in " + Source.quote(word) + " may mark decimals or thousands.",
          "Give --decimal comma or --decimal point.");
    }
    return value;
  }

  private void notANumber(Statement record, String word) {
    lines.problems.add(
        "not a number",
        lines.place(record),
        Source.quote(word) + " is not a number.",
        "A record is a history, numbers and a semicolon; put anything else between /* and */.");
  }

  /** Checks that all records have one shape. */
  void check() {
    worded.forEach(
        (column, words) -> {
          if (numeric.get(column) || options.covariates().isEmpty()) {
            lines.problem(
                words.first(),
                Source.quote(words.word()) + " is not a number.",
                numeric.get(column)
                    ? "Give a column numbers only, or words only."
                    : "If it is a covariate, name the covariates with --covariates; put anything"
                        + " else between /* and */.");
          }
        });
    histories.check(lines.problems, lines.warnings::add);
    int[] tally = new int[Limits.COLUMNS + 1];
    for (int i = 0; i < size(); i++) {
      width = ++tally[widths[i]] > tally[width] ? widths[i] : width;
    }
    for (int i = 0; i < size() && tally[width] < size(); i++) {
      if (widths[i] != width) {
        lines.problems.add(
            histories.place(i),
            "The history "
                + Source.quote(histories.get(i))
                + " has "
                + widths[i]
                + " numbers after it, where other records have "
                + width
                + ".",
            "Give a frequency for each group and a value for each covariate, and end each record"
                + " with a semicolon.");
      }
    }
    if (tally[width] < size()) {
      lines.problems.throwIfAny();
    }
  }

  /** Adds a record for each frequency that is not zero. */
  void addTo(StudyBuilder study, Columns columns) {
    int frequencies = size() == 0 ? 0 : width - columns.covariates().size();
    if (oddColumn < frequencies) {
      throw new InputException(
          lines.source.place(oddLine),
          Source.quote(odd) + " stands where a frequency belongs.",
          "Give the history as one word at the start of the record, then the number of animals in"
              + " each group, with spaces between.");
    }
    for (Group group : columns.groups()) {
      study.defineGroup(group);
    }
    boolean whole = true;
    for (int i = 0; i < size(); i++) {
      for (int group = 0; group < columns.groups().size(); group++) {
        double frequency = frequencies == 0 ? 1 : value(i, group);
        if (frequency == 0) {
          continue;
        }
        if (whole && frequency != Math.rint(frequency)) {
          whole = false;
          fraction(i, frequency);
        }
        study
            .animal(histories.get(i))
            .frequency(frequency)
            .group(columns.groups().get(group).name())
            .line(histories.line(i));
        if (!tags.get(i).isEmpty()) {
          study.id(lines.annotations.isEmpty() ? tags.get(i) : Annotations.unescape(tags.get(i)));
        }
        for (int c = 0; c < columns.covariates().size(); c++) {
          WordColumn words = worded.get(frequencies + c);
          if (words == null) {
            covariate(study, columns.covariates().get(c), i, value(i, frequencies + c));
          } else {
            study.covariate(columns.covariates().get(c), words.byRecord().getOrDefault(i, ""));
          }
        }
      }
    }
    // The study is copied as it is built, which needs the room.
    blocks.clear();
  }

  private void fraction(int record, double frequency) {
    String found = "The frequency " + Labels.number(frequency) + " is not a whole number";
    if (lines.punctuated) {
      lines.warnings.add(
          Warning.of(
              "fractional-frequency",
              found + " at " + histories.place(record) + ". It was used as it stands."));
    } else {
      lines.problems.add(
          histories.place(record),
          found + ".",
          "If the column is a covariate, name it with --covariates.");
    }
  }

  private void covariate(StudyBuilder study, String name, int record, double value) {
    List<String> levels = lines.annotations.covariates().getOrDefault(name, List.of());
    if (levels.isEmpty() || Double.isNaN(value)) {
      study.covariate(name, value);
    } else if (value >= 0 && value < levels.size() && value == Math.rint(value)) {
      study.covariate(name, levels.get((int) value));
    } else {
      lines.problems.add(
          histories.place(record),
          "Factor " + name + " has no level " + Labels.number(value) + ".",
          "Give 0 to " + (levels.size() - 1) + ", for the levels that its annotation lists.");
    }
  }
}
