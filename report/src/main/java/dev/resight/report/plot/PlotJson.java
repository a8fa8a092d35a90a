package dev.resight.report.plot;

import dev.resight.report.json.JsonOutput;
import java.io.IOException;
import java.io.StringWriter;

/** Hands a plot to the page's script. */
public final class PlotJson {
  private PlotJson() {}

  /** Returns the plot as a JSON object. */
  public static String of(Plot plot) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonOutput json = new JsonOutput(text)) {
      json.put("kind", JsonOutput.spelling(plot.kind()));
      json.put("xLabel", plot.xLabel());
      json.put("yLabel", plot.yLabel());
      json.put("rules", plot.rules().stream().mapToDouble(Double::doubleValue).toArray());
      json.objects("series", plot.series(), Series::write);
      json.finish();
    }
    return text.toString();
  }
}
