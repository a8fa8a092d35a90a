package dev.resight.report.json;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Frequency;
import dev.resight.api.GoodnessOfFit;
import java.io.IOException;
import java.util.Optional;

/** The fields of goodness of fit and of chi-square tests, out and in. */
final class GoodnessJson {
  private GoodnessJson() {}

  /** Writes all but Fletcher's c-hat, which stands in the fit itself. */
  static void write(JsonOutput json, GoodnessOfFit goodness) throws IOException {
    json.put("pearson", goodness.pearson());
    json.put("degreesOfFreedom", goodness.degreesOfFreedom());
    json.put("bootstrapReplicates", goodness.bootstrapReplicates());
    json.put("bootstrapStatistic", goodness.bootstrapStatistic());
    json.put("bootstrapProbability", goodness.bootstrapProbability());
    json.put("bootstrapCHat", goodness.bootstrapCHat());
    json.objects("tests", goodness.tests(), GoodnessJson::writeTest);
    json.objects(
        "frequencies",
        goodness.frequencies(),
        (row, frequency) -> {
          row.put("label", frequency.label());
          row.put("observed", frequency.observed());
          row.put("expected", frequency.expected());
        });
  }

  static Optional<GoodnessOfFit> read(Node fit) {
    GoodnessOfFit.Builder goodness = GoodnessOfFit.builder();
    fit.number("fletcherCHat").ifPresent(goodness::fletcherCHat);
    fit.object("goodnessOfFit").ifPresent(json -> readInto(goodness, json));
    return fit.has("goodnessOfFit") || fit.has("fletcherCHat")
        ? Optional.of(goodness.build())
        : Optional.empty();
  }

  private static void readInto(GoodnessOfFit.Builder goodness, Node json) {
    json.number("pearson").ifPresent(goodness::pearson);
    json.number("degreesOfFreedom").ifPresent(goodness::degreesOfFreedom);
    json.number("bootstrapProbability").ifPresent(goodness::bootstrapProbability);
    json.number("bootstrapCHat").ifPresent(goodness::bootstrapCHat);
    goodness
        .bootstrapReplicates(json.integer("bootstrapReplicates"))
        .bootstrapStatistic(json.text("bootstrapStatistic"))
        .tests(json.objects("tests", GoodnessJson::readTest))
        .frequencies(
            json.objects(
                "frequencies",
                row ->
                    Frequency.of(
                        row.text("label"),
                        row.number("observed", Double.NaN),
                        row.number("expected", Double.NaN))));
  }

  static void writeTest(JsonOutput json, ChiSquareTest test) throws IOException {
    json.put("name", test.name());
    json.put("statistic", test.statistic());
    json.put("degreesOfFreedom", test.degreesOfFreedom());
    json.put("probability", test.probability());
    json.put("note", test.note());
  }

  static ChiSquareTest readTest(Node json) {
    json.require("name", "degreesOfFreedom");
    ChiSquareTest.Builder test =
        ChiSquareTest.builder(
                json.text("name"),
                json.number("statistic", Double.NaN),
                json.integer("degreesOfFreedom"))
            .note(json.text("note"));
    json.number("probability").ifPresent(test::probability);
    return test.build();
  }
}
