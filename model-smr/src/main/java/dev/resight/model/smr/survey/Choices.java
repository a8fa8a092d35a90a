package dev.resight.model.smr.survey;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.spi.Options;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The options of a model that shape its likelihood.
 *
 * @param bernoulli whether an animal is seen at most once at a trap on an occasion
 * @param marksKnown whether the table of marked animals lists every mark present
 * @param marksReleased the most marks that there can be
 * @param binomial whether identification is estimated from the share of marks identified alone
 * @param marking where the marks are
 */
public record Choices(
    boolean bernoulli, boolean marksKnown, int marksReleased, boolean binomial, Marking marking) {
  /** The models of where the marks are. */
  public enum Marking {
    RANDOM,
    AREA,
    NORMAL,
    TRAPS;

    /** Returns the one that the option {@code marking} names. */
    public static Marking of(Options options) {
      return valueOf(
          options.choice("marking", "random", "area", "normal", "traps").toUpperCase(Locale.ROOT));
    }
  }

  /** Returns each option's name and meaning. */
  public static Map<String, String> meanings() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("bounds", "xmin,xmax,ymin,ymax of a rectangular state space");
    options.put("buffer", "the width of a state space round the traps' convex hull");
    options.put(
        "observation",
        "poisson (default) for counts, or bernoulli if an animal counts once at a trap on an"
            + " occasion");
    options.put("marks", "known (default), or unknown to estimate how many marks are present");
    options.put("marksReleased", "with marks=unknown, the most marks that there can be");
    options.put(
        "identification",
        "poisson (default) models the unidentified sightings; binomial takes c from the share"
            + " identified");
    options.put("marking", "where the marks are: random (default), area, normal or traps");
    return options;
  }

  static Choices read(Options options, Problems problems) {
    Choices choices =
        new Choices(
            attempt(
                () -> options.choice("observation", "poisson", "bernoulli").equals("bernoulli"),
                false,
                problems),
            attempt(
                () -> options.choice("marks", "known", "unknown").equals("known"), false, problems),
            attempt(
                () -> options.integer("marksReleased", 0, 1_000_000).orElse(Integer.MAX_VALUE),
                Integer.MAX_VALUE,
                problems),
            attempt(
                () -> options.choice("identification", "poisson", "binomial").equals("binomial"),
                false,
                problems),
            attempt(() -> Marking.of(options), Marking.RANDOM, problems));
    if (choices.marksKnown && options.text("marksReleased").isPresent()) {
      problems.add(
          "option marksReleased",
          "It has no use when the marks are known.",
          "Add marks=unknown, or leave it out.");
    }
    if (choices.marking == Marking.TRAPS
        && options.text("marks").filter("unknown"::equalsIgnoreCase).isPresent()) {
      problems.add(
          "option marks",
          "Under marking=traps the marks present are the animals caught, so their number is known.",
          "Leave out marks=unknown, or use marking=area or marking=normal.");
    }
    return choices;
  }

  static <T> T attempt(Supplier<T> read, T otherwise, Problems problems) {
    try {
      return read.get();
    } catch (InputException bad) {
      problems.addAll(bad);
      return otherwise;
    }
  }
}
