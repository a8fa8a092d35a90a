package dev.resight.io.inp;

import dev.resight.api.Covariate;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Link;
import dev.resight.api.MarkRun;
import dev.resight.api.RealRow;
import dev.resight.api.WholeMatrix;
import dev.resight.api.text.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Writes the part of Program MARK's listing that RMark reads. RMark finds each line by searching
 * the whole file for a phrase, and each number by its columns.
 */
final class ListingWriter {
  private static final int LABEL = 20;
  private static final int NUMBER = 15;
  private static final int BETAS_TO_A_LINE = 25;

  /**
   * What a name must not hold: the phrases that RMark looks for, and what would upset its cutting.
   */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "(?i)effective sample|-2logL|number of estimated|deviance|aicc|link|real function"
              + "|variable *value|attempted ordering|proc stop|[#{}\"\\\\]|[^ -~]");

  private static final List<Estimate.Status> BY_ESTIMABILITY =
      List.of(
          Estimate.Status.ESTIMATED,
          Estimate.Status.BOUNDARY,
          Estimate.Status.NOT_ESTIMABLE,
          Estimate.Status.FIXED);

  private final StringBuilder text = new StringBuilder();
  private final MarkRun run;
  private final Fit fit;
  private final WholeMatrix whole;
  private final String name;

  private ListingWriter(MarkRun run, Fit fit) {
    this.run = run;
    this.fit = fit;
    whole = fit.wholeMatrix().orElseThrow();
    name = "{ " + safe(run.model().name()) + " }";
  }

  static String text(MarkRun run, Fit fit) {
    ListingWriter listing = new ListingWriter(run, fit);
    listing.line(
        " Written by Resight "
            + fit.provenance().version()
            + ". Any warnings went to the console.\n");
    listing.statistics();
    listing.betas();
    listing.reals();
    listing.ordering();
    listing.line("\n proc stop;");
    return listing.text.toString();
  }

  private void statistics() {
    double minus2LogL = fit.minus2LogL().orElseThrow();
    line(" Effective Sample Size = " + Decimals.write(fit.effectiveSampleSize().orElseThrow()));
    statistic("-2logL", minus2LogL);
    statistic("Number of Estimated Parameters", fit.parameterCount().orElseThrow());
    statistic("DEVIANCE", fit.deviance().orElse(minus2LogL));
    OptionalInt degrees = fit.devianceDegreesOfFreedom();
    statistic("DEVIANCE Degrees of Freedom", degrees.isPresent() ? degrees.getAsInt() : Double.NaN);
    statistic("AICc", fit.aicc().orElse(Double.NaN));
  }

  private void statistic(String phrase, double value) {
    line(" " + phrase + " " + name + " = " + Decimals.write(value));
  }

  private void betas() {
    line(
        "\n "
            + run.model().link().map(Link::name).orElse("PARM-SPECIFIC")
            + " Link Function Parameters of "
            + name);
    heading(5);
    int column = 0;
    for (Estimate beta : whole.betas()) {
      row(++column, 5, beta.parameter(), Figures.ofBeta(beta));
      line("");
    }
  }

  private void reals() {
    line("\n Real Function Parameters of " + name);
    if (!run.study().covariates().isEmpty()) {
      line(" Variable   Value");
      line(" " + "-".repeat(LABEL + NUMBER - 1));
      for (Covariate covariate : run.study().covariates()) {
        double mean = fit.covariateMeans().getOrDefault(covariate.name(), Double.NaN);
        double value = run.covariateValues().getOrDefault(covariate.name(), mean);
        line(label(" " + covariate.name()) + Figures.right(number(value), NUMBER));
      }
      line("");
    }
    heading(6);
    for (int i = 0; i < whole.reals().size(); i++) {
      RealRow row = run.model().reals().get(i);
      Estimate real = whole.reals().get(i);
      row(i + 1, 6, row.label().isEmpty() ? real.parameter() : row.label(), Figures.of(real));
      line(row.fixed().isPresent() ? "  Fixed" : "");
    }
  }

  /** RMark takes the betas that come after as many as were counted to be the ones not estimated. */
  private void ordering() {
    text.append("\n Attempted ordering of parameters by estimatibility:");
    List<Estimate> betas = whole.betas();
    int listed = 0;
    for (Estimate.Status status : BY_ESTIMABILITY) {
      for (int i = 0; i < betas.size(); i++) {
        if (betas.get(i).status() == status) {
          text.append(listed++ % BETAS_TO_A_LINE == 0 ? "\n " : " ")
              .append(Figures.right(Integer.toString(i + 1), 3));
        }
      }
    }
    line("");
  }

  private void heading(int indexWidth) {
    text.append(" ".repeat(indexWidth + 1 + LABEL));
    for (String title : List.of("Estimate", "Standard Error", "Lower", "Upper")) {
      text.append(Figures.right(title, NUMBER + 1));
    }
    line("");
  }

  private void row(int index, int indexWidth, String label, Figures figures) {
    text.append(Figures.right(Integer.toString(index), indexWidth))
        .append(':')
        .append(label(label));
    for (double figure : figures.all()) {
      text.append(Figures.right(number(figure), NUMBER + 1));
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private static String label(String label) {
    return (safe(label) + " ".repeat(LABEL)).substring(0, LABEL);
  }

  private static String safe(String name) {
    return UNSAFE.matcher(name).replaceAll("_");
  }

  /** Returns as many digits as fit, since RMark computes with what is printed. */
  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
    }
    String written = Decimals.write(value);
    for (int digits = NUMBER - 1; written.length() > NUMBER; digits--) {
      written = new BigDecimal(value).round(new MathContext(digits)).toString();
    }
    return written;
  }
}
