package dev.resight.report.json;

import dev.resight.api.Estimate;
import dev.resight.api.Interval;
import dev.resight.api.PosteriorSummary;
import dev.resight.api.Prediction;
import dev.resight.api.Range;
import dev.resight.api.text.Limits;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The fields of estimates and predictions, out and in. */
final class EstimateJson {
  private EstimateJson() {}

  static void writeBeta(JsonOutput json, Estimate beta) throws IOException {
    json.put("name", beta.parameter());
    writeValues(json, beta);
  }

  static void write(JsonOutput json, Estimate estimate) throws IOException {
    json.put("parameter", estimate.parameter());
    writeValues(json, estimate);
  }

  private static void writeValues(JsonOutput json, Estimate estimate) throws IOException {
    json.put("at", estimate.at());
    if (estimate.index().isPresent()) {
      json.put("index", estimate.index());
    }
    json.put("estimate", estimate.value());
    json.put("se", estimate.standardError());
    if (estimate.interval().isPresent()) {
      writeInterval(json, estimate.interval().get());
    } else {
      json.absent("lower");
      json.absent("upper");
      json.absent("interval");
    }
    json.put("status", estimate.status());
    json.put("range", estimate.range());
    json.put("minimum", estimate.minimum());
    if (estimate.posterior().isPresent()) {
      json.object("posterior", estimate.posterior().get(), EstimateJson::writeSummary);
    }
    if (json.sparse) {
      json.object("sparseLoadings", estimate.loadings(), EstimateJson::writeSparse);
    } else {
      json.put("loadings", estimate.loadings());
    }
  }

  private static void writeSparse(JsonOutput json, double[] loadings) throws IOException {
    int[] at = IntStream.range(0, loadings.length).filter(i -> loadings[i] != 0).toArray();
    json.put("size", loadings.length);
    json.put("at", at);
    json.put("values", Arrays.stream(at).mapToDouble(i -> loadings[i]).toArray());
  }

  private static double[] readSparse(Node json) {
    double[] values = json.numbers("values");
    if (!json.isSparse(values.length, Limits.MODELS * (Limits.BETAS + 1))) {
      return new double[0];
    }
    int[] at = json.wholes("at");
    double[] loadings = new double[json.integer("size")];
    for (int i = 0; i < at.length; i++) {
      loadings[at[i]] = values[i];
    }
    return loadings;
  }

  static Estimate readBeta(Node json) {
    return readNamed(json, "name");
  }

  static Estimate read(Node json) {
    return readNamed(json, "parameter");
  }

  private static Estimate readNamed(Node json, String name) {
    json.require(name);
    Estimate.Builder estimate =
        Estimate.builder(json.text(name), json.constant("range", Range.UNBOUNDED))
            .at(json.map("at", Node::text))
            .status(
                json.constant(
                    "status",
                    json.has("estimate")
                        ? Estimate.Status.ESTIMATED
                        : Estimate.Status.NOT_ESTIMABLE))
            .minimum(json.number("minimum", 0))
            .loadings(
                json.object("sparseLoadings")
                    .map(EstimateJson::readSparse)
                    .orElseGet(() -> json.numbers("loadings")));
    if (json.has("index")) {
      estimate.index(json.integer("index"));
    }
    json.number("estimate").ifPresent(estimate::value);
    json.number("se").ifPresent(estimate::standardError);
    readInterval(json).ifPresent(estimate::interval);
    json.object("posterior").map(EstimateJson::readSummary).ifPresent(estimate::posterior);
    return estimate.build();
  }

  private static void writeInterval(JsonOutput json, Interval interval) throws IOException {
    writeEnd(json, "lower", interval.lower(), Double.NEGATIVE_INFINITY);
    writeEnd(json, "upper", interval.upper(), Double.POSITIVE_INFINITY);
    json.put("interval", interval.method());
  }

  private static void writeEnd(JsonOutput json, String name, double end, double unbounded)
      throws IOException {
    if (end == unbounded) {
      json.absent(name);
      json.put(name + "Unbounded", true);
    } else {
      json.put(name, end);
    }
  }

  private static Optional<Interval> readInterval(Node json) {
    double lower =
        json.flag("lowerUnbounded") ? Double.NEGATIVE_INFINITY : json.number("lower", Double.NaN);
    double upper =
        json.flag("upperUnbounded") ? Double.POSITIVE_INFINITY : json.number("upper", Double.NaN);
    return json.has("interval") || !Double.isNaN(lower) || !Double.isNaN(upper)
        ? Optional.of(Interval.of(lower, upper, json.text("interval")))
        : Optional.empty();
  }

  private static void writeSummary(JsonOutput json, PosteriorSummary summary) throws IOException {
    json.put("median", summary.median());
    json.put("mode", summary.mode());
    if (summary.highestDensity().isPresent()) {
      json.object("highestDensity", summary.highestDensity().get(), EstimateJson::writeInterval);
    }
    json.put("rHat", summary.rHat());
    json.put("effectiveSize", summary.effectiveSize());
  }

  private static PosteriorSummary readSummary(Node json) {
    PosteriorSummary.Builder summary = PosteriorSummary.builder();
    json.number("median").ifPresent(summary::median);
    json.number("mode").ifPresent(summary::mode);
    json.object("highestDensity")
        .flatMap(EstimateJson::readInterval)
        .ifPresent(summary::highestDensity);
    json.number("rHat").ifPresent(summary::rHat);
    json.number("effectiveSize").ifPresent(summary::effectiveSize);
    return summary.build();
  }

  static void writePrediction(JsonOutput json, Prediction prediction) throws IOException {
    json.put("covariates", prediction.covariates());
    json.objects("estimates", prediction.estimates(), EstimateJson::write);
  }

  static Prediction readPrediction(Node json) {
    return Prediction.of(
        json.map("covariates", (values, name) -> values.number(name, Double.NaN)),
        json.objects("estimates", EstimateJson::read));
  }
}
