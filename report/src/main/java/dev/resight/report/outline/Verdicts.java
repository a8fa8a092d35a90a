package dev.resight.report.outline;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.text.Remedies;
import dev.resight.report.estimates.Digits;
import dev.resight.report.estimates.Glossary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Tables of tests, each with its verdict in words. */
final class Verdicts {
  /** The engine warns of lack of fit below this probability, and above this c-hat. */
  private static final double IMPROBABLE = 0.01;

  private static final double OVERDISPERSED = 2;
  private static final double UNLIKELY = 0.05;

  /** Above this c-hat, standard errors are over a tenth too small. */
  private static final double SLIGHT = 1.25;

  private Verdicts() {}

  private record Line(
      String name, String value, String freedom, String probability, String verdict, String note) {}

  static List<Block> goodness(GoodnessOfFit goodness, Glossary glossary) {
    List<Line> lines = new ArrayList<>();
    goodness.tests().forEach(test -> lines.add(line(test, ofFit(test.probability()))));
    if (goodness.bootstrapReplicates() > 0) {
      lines.add(
          new Line(
              "Bootstrap",
              "",
              "",
              Digits.fixed(goodness.bootstrapProbability(), 3),
              ofFit(goodness.bootstrapProbability()),
              "From "
                  + Digits.count(goodness.bootstrapReplicates(), "simulated data set")
                  + (goodness.bootstrapStatistic().isEmpty()
                      ? ""
                      : ", compared by " + goodness.bootstrapStatistic())
                  + "."));
    }
    goodness.bootstrapCHat().ifPresent(cHat -> lines.add(overdispersion("Bootstrap c-hat", cHat)));
    goodness.fletcherCHat().ifPresent(cHat -> lines.add(overdispersion("Fletcher's c-hat", cHat)));
    goodness
        .pearson()
        .ifPresent(
            pearson ->
                lines.add(
                    new Line(
                        "Pearson's chi-square",
                        Digits.fixed(pearson, 2),
                        Digits.fixed(goodness.degreesOfFreedom(), 0),
                        "",
                        goodness.fletcherCHat().isPresent()
                            ? "judge by Fletcher's c-hat, which allows for rare histories"
                            : "too few data to judge",
                        "")));
    if (lines.isEmpty()) {
      return List.of(new Block.Paragraph("No statistic is available for this model."));
    }
    List<Block> blocks = table(lines);
    Map<String, String> key = new LinkedHashMap<>();
    if (lines.stream().anyMatch(line -> !line.probability().isEmpty())
        && glossary.isFresh("P of fit")) {
      key.put(
          "P",
          "the chance of data that fit this badly, were the model true; df is the test's degrees of"
              + " freedom");
    }
    if (lines.stream().anyMatch(line -> line.name().endsWith("c-hat"))
        && glossary.isFresh("c-hat")) {
      key.put("c-hat", "how much more the data vary than the model expects; 1 is as expected");
    }
    if (!key.isEmpty()) {
      blocks.add(new Block.Key(key));
    }
    return blocks;
  }

  static List<Block> likelihoodRatios(List<ChiSquareTest> tests) {
    return table(
        tests.stream()
            .map(
                test ->
                    line(
                        test,
                        test.probability().isEmpty()
                            ? ""
                            : test.probability().getAsDouble() < UNLIKELY
                                ? "the second fits better"
                                : "no evidence that the second fits better"))
            .toList());
  }

  private static String ofFit(OptionalDouble probability) {
    return probability.isEmpty()
        ? "too few data to judge"
        : probability.getAsDouble() < IMPROBABLE
            ? "fails"
            : probability.getAsDouble() < UNLIKELY ? "doubtful" : "no sign of misfit";
  }

  private static Line overdispersion(String name, double cHat) {
    String verdict =
        !(cHat > 0)
            ? "too few data to judge"
            : cHat > OVERDISPERSED
                ? "fails"
                : cHat > SLIGHT
                    ? Remedies.forCaller("doubtful: intervals are too narrow without --c-hat")
                    : "no sign of misfit";
    return new Line(name, Digits.fixed(cHat, 3), "", "", verdict, "");
  }

  private static Line line(ChiSquareTest test, String verdict) {
    return new Line(
        test.name(),
        Digits.fixed(test.statistic(), 2),
        Integer.toString(test.degreesOfFreedom()),
        Digits.probability(test.probability()),
        verdict,
        test.note());
  }

  /** Notes are numbered beneath the table, because they are whole sentences. */
  private static List<Block> table(List<Line> lines) {
    List<String> notes =
        lines.stream().map(Line::note).filter(note -> !note.isEmpty()).distinct().toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new GridBuilder<>(lines)
            .text("Test", Line::name)
            .number("Statistic", Line::value)
            .number("df", Line::freedom)
            .number("P", Line::probability)
            .text("Verdict", Line::verdict)
            .text(
                "Note",
                line -> line.note().isEmpty() ? "" : "(" + (notes.indexOf(line.note()) + 1) + ")")
            .build());
    Map<String, String> numbered = new LinkedHashMap<>();
    notes.forEach(note -> numbered.put("(" + (numbered.size() + 1) + ")", note));
    if (!notes.isEmpty()) {
      blocks.add(new Block.Key(numbered));
    }
    return blocks;
  }
}
