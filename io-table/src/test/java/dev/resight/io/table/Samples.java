package dev.resight.io.table;

import dev.resight.api.Covariate;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Annotations;
import dev.resight.io.source.Source;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Reads small tables, with ~ for a line end, and shows a study as one line to compare. */
final class Samples {
  private Samples() {}

  static Source source(String text) {
    return new Source(
        "a.csv", text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), Optional.empty());
  }

  static Study read(String text) {
    return read(text, ReadOptions.builder());
  }

  static Study read(String text, ReadOptions.Builder options) {
    return TableFiles.read(source(text), options.build());
  }

  static ReadOptions.Builder forType(TypeInfo.Histories histories, String... counts) {
    return ReadOptions.builder()
        .type(
            TypeInfo.builder("type", "Type")
                .histories(histories)
                .counts(Arrays.stream(counts).collect(Collectors.toMap(name -> name, name -> "")))
                .build());
  }

  static String show(Study study) {
    StringJoiner all = new StringJoiner(" / ");
    for (int i = 0; i < study.size(); i++) {
      StringJoiner record = new StringJoiner(" ").add(study.history(i));
      if (study.frequency(i) != 1) {
        record.add("x" + Labels.number(study.frequency(i)));
      }
      if (study.groups().size() > 1) {
        record.add("in " + study.groups().get(study.group(i)).name());
      }
      for (Covariate covariate : study.covariates()) {
        record.add(covariate.level(i).orElse(Labels.number(covariate.value(i))));
      }
      all.add(record.toString());
    }
    study
        .counts()
        .forEach(
            series ->
                all.add(
                    series.name()
                        + " "
                        + (series.group() + 1)
                        + ": "
                        + Annotations.words(series.values())));
    return all.toString();
  }

  static List<String> codes(Study study) {
    return study.warnings().stream().map(Warning::code).toList();
  }
}
