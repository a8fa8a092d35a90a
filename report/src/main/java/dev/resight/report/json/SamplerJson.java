package dev.resight.report.json;

import dev.resight.api.Posterior;
import dev.resight.api.Surface;
import dev.resight.api.Trace;
import java.io.IOException;
import java.util.Arrays;

/** The fields of draws and of density surfaces, out and in. */
final class SamplerJson {
  private SamplerJson() {}

  static void write(JsonOutput json, Posterior posterior) throws IOException {
    json.put("iterations", posterior.iterations());
    json.put("warmUp", posterior.warmUp());
    json.put("priors", posterior.priors());
    json.objects(
        "traces",
        posterior.traces(),
        (row, trace) -> {
          row.put("label", trace.label());
          row.put("chains", trace.chains());
        });
  }

  static Posterior read(Node json) {
    return Posterior.builder()
        .iterations(json.whole("iterations"))
        .warmUp(json.whole("warmUp"))
        .priors(json.map("priors", Node::text))
        .traces(json.objects("traces", row -> Trace.of(row.text("label"), row.matrix("chains"))))
        .build();
  }

  static void writeSurface(JsonOutput json, Surface surface) throws IOException {
    json.put("west", surface.west());
    json.put("south", surface.south());
    json.put("cellSize", surface.cellSize());
    json.put("sites", surface.sites());
    json.put("values", surface.values());
  }

  static Surface readSurface(Node json) {
    double[][] values = json.matrix("values");
    double[][] sites = json.matrix("sites");
    Surface surface =
        Surface.builder(
                json.number("west", Double.NaN),
                json.number("south", Double.NaN),
                json.number("cellSize", Double.NaN),
                values)
            .sites(sites)
            .build();
    if (!(Double.isFinite(surface.west())
        && Double.isFinite(surface.south())
        && Double.isFinite(surface.cellSize())
        && surface.cellSize() > 0)) {
      json.problem("cellSize", "must be positive, with a finite west and south");
    }
    if (Arrays.stream(values).anyMatch(row -> row.length != values[0].length)) {
      json.problem("values", "has rows of different lengths");
    }
    if (Arrays.stream(sites).anyMatch(site -> site.length != 2)) {
      json.problem("sites", "must give an x and a y for each site");
    }
    return surface;
  }
}
