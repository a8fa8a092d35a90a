package dev.resight.report.json;

import dev.resight.api.Criterion;
import dev.resight.api.Curve;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Link;
import dev.resight.api.RealRow;
import dev.resight.api.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of a fit, out and in. */
final class FitJson {
  /**
   * With more betas than this, the covariance is left to their loadings, which lose their zeros.
   */
  static final int MOST_DENSE = 1_000;

  private FitJson() {}

  static boolean isWide(Fit fit) {
    return fit.betas().size() > MOST_DENSE;
  }

  static void write(JsonOutput json, Fit fit, Criterion criterion) throws IOException {
    json.put("type", fit.type());
    json.put("model", fit.model());
    json.put("name", fit.name());
    json.put("status", fit.status());
    json.put("method", fit.method());
    json.put("level", fit.level());
    json.put("cHat", fit.cHat());
    json.put("minus2LogL", fit.minus2LogL());
    json.put("parameterCount", fit.parameterCount());
    json.put("effectiveSampleSize", fit.effectiveSampleSize());
    json.put("aicc", fit.aicc());
    json.put("qaicc", fit.qaicc());
    json.put("bic", fit.bic());
    json.put(ResultsWriter.deltaName(criterion), fit.delta());
    json.put("weight", fit.weight());
    json.put("deviance", fit.deviance());
    json.put("devianceDegreesOfFreedom", fit.devianceDegreesOfFreedom());
    if (fit.goodnessOfFit().isPresent()) {
      json.put("fletcherCHat", fit.goodnessOfFit().get().fletcherCHat());
      json.object("goodnessOfFit", fit.goodnessOfFit().get(), GoodnessJson::write);
    }
    json.objects("beta", fit.betas(), EstimateJson::writeBeta);
    json.objects("real", fit.reals(), EstimateJson::write);
    json.put("covariateMeans", fit.covariateMeans());
    json.objects("derived", fit.derived(), EstimateJson::write);
    json.objects("contrasts", fit.contrasts(), EstimateJson::write);
    json.objects("predictions", fit.predictions(), EstimateJson::writePrediction);
    json.objects("warnings", fit.warnings(), StudyJson::writeWarning);
    json.put("notes", fit.notes());
    json.put("title", fit.title());
    json.put("citation", fit.citation());
    json.object("wording", fit.wording(), WordingJson::write);
    json.object("study", fit.study(), StudyJson::write);
    json.object("provenance", fit.provenance(), StudyJson::writeProvenance);
    if (!isWide(fit) || fit.method() != Fit.Method.MAXIMUM_LIKELIHOOD) {
      json.put("covariance", fit.covariance());
    }
    json.objects("cells", fit.cells(), CellsJson::write);
    json.objects("design", fit.design(), FitJson::writeDesign);
    json.objects("curves", fit.curves(), FitJson::writeCurve);
    json.objects("profiles", fit.profiles(), FitJson::writeCurve);
    if (fit.posterior().isPresent()) {
      json.object("posterior", fit.posterior().get(), SamplerJson::write);
    }
    if (fit.surface().isPresent()) {
      json.object("surface", fit.surface().get(), SamplerJson::writeSurface);
    }
  }

  static Fit read(Node json) {
    json.require("type", "model", "status");
    List<Estimate> reals = json.objects("real", EstimateJson::read);
    Fit.Builder fit =
        Fit.builder(json.text("type"), json.text("model"))
            .status(json.constant("status", Fit.Status.CONVERGED))
            .method(json.constant("method", Fit.Method.MAXIMUM_LIKELIHOOD))
            .level(json.number("level", 0.95))
            .cHat(json.number("cHat", 1))
            .betas(json.objects("beta", EstimateJson::readBeta))
            .reals(reals)
            .covariateMeans(
                json.map("covariateMeans", (means, name) -> means.number(name, Double.NaN)))
            .derived(json.objects("derived", EstimateJson::read))
            .contrasts(json.objects("contrasts", EstimateJson::read))
            .predictions(json.objects("predictions", EstimateJson::readPrediction))
            .warnings(json.objects("warnings", StudyJson::readWarning))
            .notes(json.texts("notes"))
            .title(json.text("title"))
            .citation(json.text("citation"))
            .name(json.text("name"))
            .design(json.objects("design", FitJson::readDesign))
            .covariance(readCovariance(json))
            .cells(json.objects("cells", cells -> CellsJson.read(cells, reals.size())))
            .curves(json.objects("curves", FitJson::readCurve))
            .profiles(json.objects("profiles", FitJson::readCurve));
    json.number("minus2LogL").ifPresent(fit::minus2LogL);
    if (json.has("parameterCount")) {
      fit.parameterCount(json.integer("parameterCount"));
    }
    json.number("effectiveSampleSize").ifPresent(fit::effectiveSampleSize);
    json.number("aicc").ifPresent(fit::aicc);
    json.number("qaicc").ifPresent(fit::qaicc);
    json.number("bic").ifPresent(fit::bic);
    for (Criterion criterion : Criterion.values()) {
      json.number(ResultsWriter.deltaName(criterion)).ifPresent(fit::delta);
    }
    json.number("weight").ifPresent(fit::weight);
    json.number("deviance").ifPresent(fit::deviance);
    if (json.has("devianceDegreesOfFreedom")) {
      fit.devianceDegreesOfFreedom(json.integer("devianceDegreesOfFreedom"));
    }
    GoodnessJson.read(json).ifPresent(fit::goodnessOfFit);
    json.object("wording").map(WordingJson::read).ifPresent(fit::wording);
    json.object("study").map(StudyJson::read).ifPresent(fit::study);
    json.object("provenance").map(StudyJson::readProvenance).ifPresent(fit::provenance);
    json.object("posterior").map(SamplerJson::read).ifPresent(fit::posterior);
    json.object("surface").map(SamplerJson::readSurface).ifPresent(fit::surface);
    return checked(json, fit.build());
  }

  private static Fit checked(Node json, Fit fit) {
    if (!(fit.level() > 0 && fit.level() < 1)) {
      json.problem("level", "is " + fit.level() + ", which is not between 0 and 1");
    }
    if (!(fit.cHat() > 0 && Double.isFinite(fit.cHat()))) {
      json.problem("cHat", "is " + fit.cHat() + ", which is not a positive number");
    }
    return fit;
  }

  private static double[][] readCovariance(Node json) {
    double[][] covariance = json.matrix("covariance");
    if (Arrays.stream(covariance).anyMatch(row -> row.length != covariance.length)) {
      json.problem("covariance", "is not square");
    }
    return covariance;
  }

  private static void writeDesign(JsonOutput json, RealRow row) throws IOException {
    List<String> cells = row.design();
    int[] columns =
        IntStream.range(0, cells.size()).filter(i -> !cells.get(i).equals("0")).toArray();
    json.put("size", cells.size());
    json.put("at", columns);
    json.put("cells", Arrays.stream(columns).mapToObj(cells::get).toList());
    if (row.link().isPresent()) {
      json.put("link", row.link().get());
    }
    json.put("fixed", row.fixed());
  }

  private static RealRow readDesign(Node json) {
    List<String> cells = json.texts("cells");
    List<String> dense = new ArrayList<>();
    if (json.isSparse(cells.size(), Limits.COLUMNS)) {
      dense.addAll(Collections.nCopies(json.integer("size"), "0"));
      int[] at = json.wholes("at");
      for (int i = 0; i < at.length; i++) {
        dense.set(at[i], cells.get(i));
      }
    }
    RealRow.Builder row = RealRow.builder(dense);
    json.number("fixed").ifPresent(row::fixed);
    return (json.has("link") ? row.link(json.constant("link", Link.LOGIT)) : row).build();
  }

  private static void writeCurve(JsonOutput json, Curve curve) throws IOException {
    json.put("parameter", curve.parameter());
    json.put("at", curve.at());
    json.put("variable", curve.variable());
    json.put("x", curve.x());
    json.put("y", curve.y());
    json.put("lower", curve.lower());
    json.put("upper", curve.upper());
  }

  private static Curve readCurve(Node json) {
    json.require("parameter");
    Curve curve =
        Curve.builder(json.text("parameter"))
            .at(json.map("at", Node::text))
            .variable(json.text("variable"))
            .x(json.numbers("x"))
            .y(json.numbers("y"))
            .lower(json.numbers("lower"))
            .upper(json.numbers("upper"))
            .build();
    int points = curve.x().length;
    int band = curve.lower().length;
    if (curve.y().length != points
        || curve.upper().length != band
        || (band != 0 && band != points)) {
      json.problem("x", "differs in length from y, lower or upper");
    }
    return curve;
  }
}
