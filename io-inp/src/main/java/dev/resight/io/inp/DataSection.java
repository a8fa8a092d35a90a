package dev.resight.io.inp;

import dev.resight.api.CountSeries;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.api.text.Remedies;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads records, count blocks and their declarations, up to a run file's {@code proc estimate}. */
final class DataSection {
  private final Lines lines;
  private final ReadOptions options;
  private final Records records;
  private final Declarations declared;
  private final Blocks blocks;
  private final List<CountSeries> counts = new ArrayList<>();
  private long countValues;
  private int unended;
  private int firstUnended;

  DataSection(Lines lines, ReadOptions options) {
    this.lines = lines;
    this.options = options;
    records = new Records(lines, options);
    declared = new Declarations(lines);
    blocks = new Blocks(lines, records);
  }

  private static final class Patterns {
    static final Pattern COUNT_HEADER =
        Pattern.compile("(?is)(\\p{L}[^=]{0,99}?)\\s{1,99}group\\s*+=\\s*+(\\d{1,9})(\\s.*)?");
  }

  static Matcher countHeader(Statement statement) {
    return Patterns.COUNT_HEADER.matcher(statement.text());
  }

  Map<String, String> settings() {
    return declared.settings;
  }

  Study read() {
    boolean skipping = false;
    for (Statement next = lines.peek();
        next != null && !next.startsWith("proc", "estimate");
        next = lines.peek()) {
      lines.next();
      if (next.startsWith("proc")) {
        // RELEASE's other procedures have statements of their own, which hold no data.
        skipping =
            !(next.startsWith("proc", "title")
                || next.startsWith("proc", "chmatrix")
                || next.startsWith("proc", "stop"));
      }
      if (skipping) {
        if (next.startsWith("proc") && lines.warnings.size() < 10) {
          lines.warnings.add(
              Warning.of(
                  "procedure-skipped",
                  Source.quote(next.text())
                      + " at "
                      + lines.place(next)
                      + " and its statements were not read."));
        }
      } else if (!next.startsWithLetter()) {
        record(next);
      } else if (!declared.read(next) && !countBlock(next)) {
        if (next.words().size() > 1
            && next.hasNumbersFrom(1)
            && next.words().get(0).indexOf('=') < 0) {
          record(next);
        } else {
          lines.problem(
              next,
              Source.quote(next.text()) + " is not a record or a count block.",
              "Put titles and notes between /* and */, and start a count block as in: Unmarked Seen"
                  + " Group=1;");
        }
      }
    }
    lines.release();
    return build();
  }

  private void record(Statement first) {
    Statement record =
        first.ended() || !lines.punctuated
            ? first
            : lines.complete(first, next -> endsRecord(first, next));
    if (!record.ended() && (lines.punctuated || record.words().size() > 1) && unended++ == 0) {
      firstUnended = record.line();
    }
    if (!blocks.add(record)) {
      records.add(record);
    }
  }

  /** A line with the shape of the one before is plainly a record, not the rest of that one. */
  private boolean endsRecord(Statement record, Statement next) {
    boolean full =
        record.words().size() > declared.number("groups") + Math.max(0, declared.number("icovar"));
    return (full
            && next.words().size() == record.words().size()
            && next.words().get(0).length() == record.words().get(0).length())
        || isWords(next);
  }

  private static boolean isWords(Statement line) {
    return line.startsWithLetter() && !Decimals.isGap(line.words().get(0));
  }

  private boolean countBlock(Statement header) {
    Matcher parts = countHeader(header);
    boolean grouped = parts.matches();
    if (!grouped && !isCountName(header.text())) {
      return false;
    }
    String name = (grouped ? parts.group(1) : header.text()).strip();
    if (grouped
        && parts.group(3) == null
        && !isCountName(name)
        && blocks.begin(name, Integer.parseInt(parts.group(2)), header)) {
      return true;
    }
    Statement values;

    if (grouped && parts.group(3) != null) {
      values = Statement.of(parts.group(3), header.line(), header.ended(), "");
    } else {
      values = lines.peek();
      if (values == null || isWords(values)) {
        lines.problem(
            header,
            name + " has no counts after it.",
            "Give them on the next line, ended by a semicolon.");
        return true;
      }
      lines.next();
    }
    values = lines.complete(values, DataSection::isWords);
    if (!values.ended() && unended++ == 0) {
      firstUnended = values.line();
    }
    countValues += values.words().size();
    if (countValues > Limits.TABLE_FIELDS || counts.size() == Limits.LEVELS) {
      throw new InputException(
          lines.place(header),
          "The count blocks are past the limit of their size.",
          "Pool occasions or groups.");
    }
    counts.add(
        CountSeries.builder(name, numbers(name, values))
            .group(grouped ? Integer.parseInt(parts.group(2)) - 1 : 0)
            .place(lines.place(header))
            .build());
    return true;
  }

  private boolean isCountName(String text) {
    return options.type().isPresent()
        && options.type().get().counts().keySet().stream()
            .anyMatch(name -> Labels.key(name).equals(Labels.key(text)));
  }

  private double[] numbers(String name, Statement values) {
    double[] numbers = new double[values.words().size()];
    for (int i = 0; i < numbers.length; i++) {
      String word = values.words().get(i);
      numbers[i] = Decimals.parse(word.endsWith(",") ? word.substring(0, word.length() - 1) : word);
      if (Double.isNaN(numbers[i]) && !Decimals.isGap(word)) {
        lines.problem(
            values,
            name + " holds " + Source.quote(word) + ", which is not a number.",
            "Set counts apart by spaces, with no thousands marks, and write a dot for a missing"
                + " one.");
      }
    }
    return numbers;
  }

  private Study build() {
    StudyBuilder study = Study.builder().source(lines.source.name());
    blocks.finish(declared, options);
    if (unended > 0) {
      lines.warnings.add(
          Warning.of(
              "missing-semicolon",
              "A semicolon is missing at "
                  + lines.source.place(firstUnended)
                  + (unended > 1 ? " and on " + (unended - 1) + " more lines" : "")
                  + ". The line end was taken in its place."));
    }
    if (records.size() == 0 && counts.isEmpty() && lines.problems.isEmpty()) {
      lines.problems.add(
          lines.source.name(),
          "It holds no records.",
          "Give a history, a frequency and a semicolon on each line.");
    }
    if (!counts.isEmpty()
        && lines.problems.isEmpty()
        && options.occasions().isEmpty()
        && options.type().isPresent()
        && counts.stream().allMatch(series -> isCountName(series.name()))) {
      records.histories.leaveTyposToType();
    }
    records.check();
    if (!blocks.hasNests()) {
      declared.checkOccasions(records);
    }
    Columns columns = Columns.of(lines, options, declared, records, counts);
    lines.problems.throwIfAny();
    records.addTo(study, columns);
    for (CountSeries series : counts) {
      study.counts(series);
    }
    lines.annotations.apply(study);
    if (declared.intervals.length > 0) {
      study.intervals(declared.intervals);
    }
    for (Warning warning : lines.warnings) {
      study.warning(Warning.of(warning.code(), Remedies.forCaller(warning.message())));
    }
    lines.problems.throwIfAny();
    return study.build();
  }
}
