package dev.resight.all;

import dev.resight.api.CountSeries;
import dev.resight.api.Covariate;
import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses to write a study when the file would not hold all of it. */
final class Losses {
  private static final Set<String> LOSSY_READS = Set.of("not-a-number", "column-left-out");

  private Losses() {}

  static void checkBefore(Study study, boolean asTables) {
    Problems problems = new Problems();
    String place = study.source().isEmpty() ? "the study" : study.source();
    if (!study.designTables().isEmpty()) {
      problems.add(
          place,
          "A data file has no place for design variables.",
          "Keep them in a table of their own, and give it when fitting.");
    }
    if (!asTables && !study.tables().isEmpty()) {
      problems.add(
          place,
          "One text file has no place for its tables.",
          "Write a folder or a .xlsx workbook.");
    }
    if (asTables && (study.size() > 0 || !study.counts().isEmpty())) {
      problems.add(place, "It has both tables and histories or counts.", "Write the two apart.");
    }
    for (Warning warning : study.warnings()) {
      if (LOSSY_READS.contains(warning.code())) {
        problems.add(place, "Writing it would lose what could not be read.", warning.message());
      }
    }
    problems.throwIfAny();
  }

  static void checkAfter(Study study, Study back, String format) {
    compare("the groups", study.groups(), back.groups(), format);
    compare("the counts", counts(study), counts(back), format);
    compare("the occasions", settings(study), settings(back), format);
    int[] records =
        IntStream.range(0, study.size()).filter(record -> study.frequency(record) != 0).toArray();
    compare("the number of records", records.length, back.size(), format);
    if (records.length > 0) {
      compare("the covariates", names(study), names(back), format);
    }
    for (int i = 0; i < records.length; i++) {
      List<Object> record = record(study, records[i]);
      if (!record.equals(record(back, i))) {
        compare(study.place(records[i]), record, record(back, i), format);
      }
    }
  }

  private static void compare(String what, Object given, Object back, String format) {
    if (!given.equals(back)) {
      throw new InputException(
          what,
          "Written as "
              + format
              + ", "
              + Source.quote(given.toString())
              + " would be read back as "
              + Source.quote(back.toString())
              + ".",
          "Use plainer names and labels, or another format.");
    }
  }

  private static List<String> names(Study study) {
    return study.covariates().stream().map(Covariate::name).toList();
  }

  private static List<CountSeries> counts(Study study) {
    return study.counts().stream().map(series -> series.toBuilder().place("").build()).toList();
  }

  private static List<Object> settings(Study study) {
    return List.of(
        study.sessions(), study.intervals(), study.ageBins(), study.beginTime(), study.area());
  }

  private static List<Object> record(Study study, int record) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                study.id(record).orElse(""),
                study.history(record),
                study.frequency(record),
                study.group(record)));
    // Adding zero makes minus zero equal to zero.
    for (Covariate covariate : study.covariates()) {
      parts.add(
          covariate
              .level(record)
              .<Object>map(level -> level)
              .orElse(covariate.value(record) + 0.0));
    }
    return parts;
  }
}
