package dev.resight.report.outline;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Fit;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.Posterior;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The sections that describe one fit. */
public final class FitOutline {
  private final Fit fit;
  private final EstimateTables tables;
  private final String whose;

  /** Takes the words that end each heading, to tell this fit's sections from others. */
  public FitOutline(Fit fit, String whose) {
    this.fit = fit;
    this.whose = whose;
    tables = new EstimateTables(fit);
  }

  /** Returns the model's name and the figures by which it is judged. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (!fit.model().isEmpty()) {
      facts.put("Model", fit.model());
    }
    StringJoiner figures = new StringJoiner(", ");
    figure(figures, "-2 log L ", fit.minus2LogL());
    if (fit.parameterCount().isPresent()) {
      figures.add(Digits.count(fit.parameterCount().getAsInt(), "parameter"));
    }
    figure(figures, "AICc ", fit.aicc());
    figure(figures, "QAICc ", fit.qaicc());
    figure(figures, "BIC ", fit.bic());
    figure(figures, "deviance ", fit.deviance());
    if (figures.length() > 0) {
      facts.put("Fit", figures.toString());
    }
    if (fit.cHat() != 1) {
      facts.put("c-hat", Labels.number(fit.cHat()) + ", by which variances are inflated");
    }
    return facts;
  }

  private static void figure(StringJoiner figures, String name, OptionalDouble value) {
    if (value.isPresent()) {
      figures.add(name + Digits.fixed(value, 2));
    }
  }

  /** Returns a caution if the fit did not finish, and then abundance and density. */
  public List<Block> headline() {
    List<Block> blocks = new ArrayList<>();
    if (fit.status() == Fit.Status.FAILED) {
      blocks.add(new Block.Caution("The model could not be fitted" + whose + "."));
    }
    if (fit.status() == Fit.Status.NOT_CONVERGED) {
      blocks.add(
          new Block.Caution("The fit did not converge" + whose + ". Do not rely on its numbers."));
    }
    blocks.addAll(tables.headline(EstimateTables.all(fit), whose));
    return blocks;
  }

  /** Returns everything but the headline and the warnings. */
  public List<Block> details() {
    List<Block> blocks = new ArrayList<>(tables.others(EstimateTables.all(fit), whose));
    blocks.addAll(tables.section("Coefficients on the link scale" + whose, fit.betas()));
    blocks.addAll(tables.section("Contrasts" + whose, fit.contrasts()));
    blocks.addAll(tables.predictions(fit.predictions(), whose));
    if (fit.goodnessOfFit().isPresent()) {
      goodness(fit.goodnessOfFit().get(), blocks);
    }
    if (fit.posterior().isPresent()) {
      sampler(fit.posterior().get(), blocks);
    }
    if (!fit.notes().isEmpty()) {
      blocks.add(new Block.Heading("Notes" + whose));
      blocks.add(new Block.Items(fit.notes(), false));
    }
    return blocks;
  }

  private void goodness(GoodnessOfFit goodness, List<Block> blocks) {
    Map<String, String> facts = new LinkedHashMap<>();
    fit.deviance().ifPresent(deviance -> facts.put("Deviance", Digits.fixed(deviance, 2)));
    String freedom =
        goodness.degreesOfFreedom().isPresent()
            ? " on "
                + Labels.number(goodness.degreesOfFreedom().getAsDouble())
                + " degrees of freedom"
            : "";
    goodness
        .pearson()
        .ifPresent(
            pearson -> facts.put("Pearson's chi-square", Digits.fixed(pearson, 2) + freedom));
    goodness.fletcherCHat().ifPresent(cHat -> facts.put("Fletcher's c-hat", Digits.fixed(cHat, 3)));
    if (goodness.bootstrapReplicates() > 0) {
      facts.put(
          "Bootstrap",
          Digits.count(goodness.bootstrapReplicates(), "simulated data set")
              + (goodness.bootstrapStatistic().isEmpty()
                  ? ""
                  : ", compared by " + goodness.bootstrapStatistic()));
      goodness
          .bootstrapProbability()
          .ifPresent(share -> facts.put("Bootstrap P", Digits.fixed(share, 3)));
      goodness
          .bootstrapCHat()
          .ifPresent(cHat -> facts.put("Bootstrap c-hat", Digits.fixed(cHat, 3)));
    }
    blocks.add(new Block.Heading("Goodness of fit" + whose));
    if (!facts.isEmpty()) {
      blocks.add(new Block.Facts(facts));
    }
    if (!goodness.tests().isEmpty()) {
      blocks.addAll(tests(goodness.tests()));
    } else if (facts.isEmpty()) {
      blocks.add(new Block.Paragraph("No statistic is available for this model."));
    }
  }

  /**
   * Returns a table of tests, with their notes numbered beneath it because they are whole
   * sentences.
   */
  static List<Block> tests(List<ChiSquareTest> tests) {
    List<String> notes =
        tests.stream().map(ChiSquareTest::note).filter(note -> !note.isEmpty()).distinct().toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new GridBuilder<>(tests)
            .text("Test", ChiSquareTest::name)
            .number("Chi-square", test -> Digits.fixed(test.statistic(), 2))
            .number("df", test -> Integer.toString(test.degreesOfFreedom()))
            .number("P", test -> Digits.probability(test.probability()))
            .text(
                "Note",
                test -> test.note().isEmpty() ? "" : "(" + (notes.indexOf(test.note()) + 1) + ")")
            .build());
    for (int i = 0; i < notes.size(); i++) {
      blocks.add(new Block.Paragraph("(" + (i + 1) + ") " + notes.get(i)));
    }
    return blocks;
  }

  private void sampler(Posterior posterior, List<Block> blocks) {
    Map<String, String> facts = new LinkedHashMap<>();
    String chains =
        posterior.traces().isEmpty()
            ? "each"
            : Integer.toString(posterior.traces().get(0).chains().length);
    facts.put(
        "Chains",
        chains
            + " of "
            + posterior.iterations()
            + " iterations, after "
            + posterior.warmUp()
            + " of warm-up");
    posterior.priors().forEach((parameter, prior) -> facts.put("Prior of " + parameter, prior));
    blocks.add(new Block.Heading("Sampler" + whose));
    blocks.add(new Block.Facts(facts));
    Block.Grid diagnostics = tables.diagnostics(EstimateTables.all(fit));
    if (diagnostics.size() > 0) {
      blocks.add(diagnostics);
    }
  }
}
