package dev.resight.model.pne;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.spi.Options;
import java.util.LinkedHashMap;
import java.util.Map;

/** Which of the family's likelihoods a type, its alias and a model's options ask for. */
final class Variant {
  /** Whether histories start at release (zipne), not at the first sighting (ztpne). */
  final boolean inflated;

  /** Whether an animal keeps one random effect over all occasions. */
  final boolean across;

  /** Whether unknown marks take the truncation of the MARK book. */
  final boolean published;

  /** Whether the model has r. */
  final boolean identification;

  final boolean skipsZeroCounts;
  final boolean replay;

  Variant(Options options, boolean inflated, Problems problems) {
    this.inflated = inflated;
    replay = options.replay().isPresent();
    across =
        options.alias().endsWith("across")
            ? !isOther(options, "heterogeneity", "across", "within", problems)
            : isOther(options, "heterogeneity", "within", "across", problems);
    skipsZeroCounts =
        replay
            ? !isOther(options, "zeroCounts", "skip", "exact", problems)
            : isOther(options, "zeroCounts", "exact", "skip", problems);
    identification =
        inflated
            || options.alias().startsWith("UnId")
            || options.mentions(Parameters.IDENTIFICATION);
    if (across && isOther(options, "truncation", "marginal", "published", problems)) {
      problems.add(
          "option truncation",
          "truncation=published does not exist for heterogeneity=across.",
          "Leave the option out, or use heterogeneity=within.");
    }
    published =
        !inflated && !across && !isOther(options, "truncation", "published", "marginal", problems);
  }

  static Map<String, String> options(boolean inflated) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put(
        "heterogeneity",
        "within (default): an animal's rate is drawn anew on each occasion; across: it keeps its"
            + " place among the others");
    if (!inflated) {
      options.put(
          "truncation",
          "where marks are unknown: published (default for within), as in the MARK book, or"
              + " marginal, which is not biased by heterogeneity");
    }
    options.put(
        "zeroCounts",
        "exact (default): a count of zero has its exact probability; skip: it has no term, as in"
            + " MARK");
    return options;
  }

  private static boolean isOther(
      Options options, String name, String usual, String other, Problems problems) {
    try {
      return options.choice(name, usual, other).equals(other);
    } catch (InputException misspelt) {
      problems.addAll(misspelt);
      return false;
    }
  }

  /** Returns whether a count of unmarked or unidentified animals has a term. */
  boolean reads(double count) {
    return count > 0 || (count == 0 && !skipsZeroCounts);
  }
}
