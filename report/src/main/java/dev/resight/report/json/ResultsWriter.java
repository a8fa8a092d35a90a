package dev.resight.report.json;

import dev.resight.api.Criterion;
import dev.resight.api.ModelSet;
import java.io.IOException;
import java.io.Writer;

/** Writes a set of fits as JSON. */
public final class ResultsWriter {
  static final String FORMAT = "resight-results";

  /** The latest. A document that needs nothing of it is written as version 1. */
  static final int VERSION = 2;

  private ResultsWriter() {}

  /** Writes the whole document. */
  public static void write(ModelSet set, Writer out) throws IOException {
    try (JsonOutput json = new JsonOutput(out)) {
      json.put("format", FORMAT);
      json.sparse = set.fits().stream().anyMatch(FitJson::isWide);
      boolean runs =
          set.fits().stream().flatMap(fit -> fit.cells().stream()).anyMatch(CellsJson::needsRuns);
      json.put("version", json.sparse || runs ? VERSION : 1);
      json.put("criterion", set.criterion());
      json.objects("warnings", set.warnings(), StudyJson::writeWarning);
      json.objects("fits", set.fits(), (row, fit) -> FitJson.write(row, fit, set.criterion()));
      json.objects("averaged", set.averaged(), EstimateJson::write);
      json.objects("predictions", set.predictions(), EstimateJson::writePrediction);
      json.objects("contrasts", set.contrasts(), EstimateJson::write);
      json.objects("tests", set.tests(), GoodnessJson::writeTest);
      json.finish();
    }
  }

  /** Returns the name of the field that holds a fit's distance from the best. */
  public static String deltaName(Criterion criterion) {
    return switch (criterion) {
      case AICC -> "deltaAicc";
      case QAICC -> "deltaQaicc";
      case BIC -> "deltaBic";
    };
  }
}
