package dev.resight.io.inp;

import dev.resight.api.CountSeries;
import dev.resight.api.Covariate;
import dev.resight.api.Study;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.Annotations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a study as a MARK data file. */
final class InpWriter {
  private InpWriter() {}

  static void write(Study study, Appendable out) throws IOException {
    List<String> annotations = new ArrayList<>(Annotations.ofGroups(study));
    for (Covariate covariate : study.covariates()) {
      List<String> fields = new ArrayList<>(List.of(covariate.name()));
      fields.addAll(covariate.levels());
      annotations.add(Annotations.line(covariate.isFactor() ? "factor" : "covariate", fields));
    }
    annotations.addAll(Annotations.ofSettings(study));
    for (String annotation : annotations) {
      out.append("/* ").append(annotation).append(" */\n");
    }
    for (int i = 0; i < study.size(); i++) {
      if (study.id(i).isPresent()) {
        out.append("/* ").append(Annotations.escape(study.id(i).orElse(""))).append(" */ ");
      }
      out.append(study.history(i));
      for (int group = 0; group < study.groups().size(); group++) {
        out.append(' ').append(group == study.group(i) ? Decimals.write(study.frequency(i)) : "0");
      }
      for (Covariate covariate : study.covariates()) {
        out.append(' ').append(number(covariate.value(i)));
      }
      out.append(";\n");
    }
    for (CountSeries series : study.counts()) {
      out.append('\n')
          .append(series.name())
          .append(" Group=")
          .append(Integer.toString(series.group() + 1))
          .append(";\n");
      out.append(
              Arrays.stream(series.values())
                  .mapToObj(InpWriter::number)
                  .collect(Collectors.joining(" ")))
          .append(";\n");
    }
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "." : Decimals.write(value);
  }
}
