package dev.resight.report.outline;

import dev.resight.api.Criterion;
import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The sections that describe a set of fits. Models are numbered from 1 in the order they were
 * given.
 */
public final class ResultsOutline {
  private static final int MOST_UNRANKED = 12;

  /** The words that end the heading of a model average. */
  public static final String AVERAGED = " (model average)";

  private final ModelSet set;
  private final List<Fit> fits;
  private final List<Integer> detailed = new ArrayList<>();
  private final List<String> warnings;

  /**
   * Chooses the fits to describe in full: the best one, or where none is weighed, the first few.
   */
  public ResultsOutline(ModelSet set) {
    this.set = set;
    fits = set.fits();
    warnings = WarningList.of(set);
    Optional<Fit> best = fits.size() > 1 ? set.best() : Optional.empty();
    if (best.isPresent()) {
      detailed.add(fits.indexOf(best.get()));
    }
    for (int i = 0; best.isEmpty() && i < fits.size() && detailed.size() < MOST_UNRANKED; i++) {
      if (fits.size() == 1 || fits.get(i).status() != Fit.Status.FAILED) {
        detailed.add(i);
      }
    }
  }

  /** Returns the report that suits plain text: the estimates, and then the warnings. */
  public static List<Block> brief(ModelSet set) {
    ResultsOutline outline = new ResultsOutline(set);
    List<Block> blocks = outline.opening();
    if (!outline.warnings.isEmpty()) {
      blocks.add(
          new Block.Caution(
              "Read the "
                  + (outline.warnings.size() == 1
                      ? "warning"
                      : outline.warnings.size() + " warnings")
                  + " at the end before using these results."));
    }
    blocks.addAll(outline.models());
    blocks.addAll(outline.headline());
    blocks.addAll(outline.details());
    blocks.addAll(outline.warnings());
    return blocks;
  }

  /** Returns the positions of the fits that are described in full. */
  public List<Integer> detailed() {
    return detailed;
  }

  /** Returns the words that tell one fit's headings from another's. */
  public String whose(int position) {
    return fits.size() == 1
        ? ""
        : fits.get(position).weight().isPresent() && detailed.contains(position)
            ? " (model " + (position + 1) + ", the best)"
            : " (model " + (position + 1) + ")";
  }

  /** Returns the title, and a line each on the data and the model. */
  public List<Block> opening() {
    List<Block> blocks = new ArrayList<>();
    Set<String> titles = new LinkedHashSet<>();
    for (Fit fit : fits) {
      titles.add(fit.title().isEmpty() ? fit.type() : fit.title() + " (" + fit.type() + ")");
    }
    blocks.add(
        new Block.Title(fits.isEmpty() ? "No models were fitted" : String.join("; ", titles)));
    Map<String, String> facts = new LinkedHashMap<>();
    String data = fits.isEmpty() ? "" : StudyOutline.line(fits.get(0).study());
    if (!data.isEmpty()) {
      facts.put("Data", data);
    }
    if (fits.size() == 1) {
      facts.putAll(new FitOutline(fits.get(0), "").facts());
    } else if (!fits.isEmpty() && fits.get(0).cHat() != 1) {
      facts.put("c-hat", Labels.number(fits.get(0).cHat()) + ", by which variances are inflated");
    }
    if (!facts.isEmpty()) {
      blocks.add(new Block.Facts(facts));
    }
    return blocks;
  }

  /** Returns the positions of the fits, best first. */
  public List<Integer> ranked() {
    return IntStream.range(0, fits.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> fits.get(i).weight().isEmpty())
                .thenComparingDouble(i -> fits.get(i).delta().orElse(Double.POSITIVE_INFINITY)))
        .toList();
  }

  /** Returns the model table, if there are several models. */
  public List<Block> models() {
    List<Block> blocks = new ArrayList<>();
    if (fits.size() > 1) {
      String criterion = name(set.criterion());
      boolean mixed = fits.stream().map(Fit::type).distinct().count() > 1;
      boolean weighed = set.best().isPresent();
      blocks.add(new Block.Heading(weighed ? "Models, ranked by " + criterion : "Models"));
      blocks.add(
          new GridBuilder<>(ranked())
              .number("No.", i -> Integer.toString(i + 1))
              .text("Type", i -> mixed ? fits.get(i).type() : "")
              .text("Model", i -> fits.get(i).model())
              .number(
                  "K",
                  i ->
                      fits.get(i).parameterCount().isPresent()
                          ? Integer.toString(fits.get(i).parameterCount().getAsInt())
                          : "")
              .number(criterion, i -> Digits.fixed(score(fits.get(i)), 2))
              .number("Delta", i -> Digits.fixed(fits.get(i).delta(), 2))
              .number("Weight", i -> Digits.fixed(fits.get(i).weight(), 3))
              .number("-2 log L", i -> Digits.fixed(fits.get(i).minus2LogL(), 2))
              .number("Deviance", i -> Digits.fixed(fits.get(i).deviance(), 2))
              .text("Note", i -> note(fits.get(i), weighed))
              .build());
    }

    return blocks;
  }

  static String name(Criterion criterion) {
    return switch (criterion) {
      case AICC -> "AICc";
      case QAICC -> "QAICc";
      case BIC -> "BIC";
    };
  }

  private OptionalDouble score(Fit fit) {
    return switch (set.criterion()) {
      case AICC -> fit.aicc();
      case QAICC -> fit.qaicc();
      case BIC -> fit.bic();
    };
  }

  private static String note(Fit fit, boolean weighed) {
    StringJoiner note = new StringJoiner("; ");
    if (fit.status() != Fit.Status.CONVERGED) {
      note.add(fit.status() == Fit.Status.FAILED ? "failed" : "did not converge");
    } else if (weighed && fit.weight().isEmpty()) {
      note.add("no weight");
    }
    if (!fit.warnings().isEmpty()) {
      note.add(Digits.count(fit.warnings().size(), "warning"));
    }
    return note.toString();
  }

  /** Returns abundance and density, averages first. */
  public List<Block> headline() {
    List<Block> blocks = new ArrayList<>();
    if (!fits.isEmpty()) {
      blocks.addAll(new EstimateTables(fits.get(0)).headline(set.averaged(), AVERAGED));
    }
    for (int i : detailed) {
      blocks.addAll(new FitOutline(fits.get(i), whose(i)).headline());
    }
    return blocks;
  }

  /**
   * Returns the other estimates, averages first, and what else is known of the fits that are
   * described in full.
   */
  public List<Block> details() {
    List<Block> blocks = new ArrayList<>();
    if (!fits.isEmpty()) {
      EstimateTables tables = new EstimateTables(fits.get(0));
      String whose = fits.size() > 1 ? AVERAGED : "";
      blocks.addAll(tables.others(set.averaged(), AVERAGED));
      if (fits.size() > 1 || !set.contrasts().equals(fits.get(0).contrasts())) {
        blocks.addAll(tables.section("Contrasts" + whose, set.contrasts()));
      }
      if (fits.size() > 1 || !set.predictions().equals(fits.get(0).predictions())) {
        blocks.addAll(tables.predictions(set.predictions(), whose));
      }
    }
    if (!set.tests().isEmpty()) {
      blocks.add(new Block.Heading("Likelihood-ratio tests"));
      blocks.addAll(FitOutline.tests(set.tests()));
    }
    for (int i : detailed) {
      blocks.addAll(new FitOutline(fits.get(i), whose(i)).details());
    }
    if (detailed.size() == MOST_UNRANKED && fits.size() > MOST_UNRANKED) {
      blocks.add(
          new Block.Paragraph("The csv and json formats hold the estimates of every model."));
    }
    return blocks;
  }

  /** Returns the warnings of the reader, of the set and of every fit. */
  public List<Block> warnings() {
    return warnings.isEmpty()
        ? List.of()
        : List.of(new Block.Heading("Warnings"), new Block.Items(warnings, true));
  }
}
