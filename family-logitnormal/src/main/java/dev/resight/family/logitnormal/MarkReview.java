package dev.resight.family.logitnormal;

import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.spi.Review;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.data.Counts;
import java.util.Locale;
import java.util.StringJoiner;

/** What a logit-normal model's fixed values and estimates show to be wrong. */
public final class MarkReview {
  /** A chance of being seen below this has run to 0. */
  private static final double NEVER_SEEN = 1e-4;

  /** Above this chance a count is as good as a census, and its normal density is too narrow. */
  private static final double ALL_SEEN = 0.99;

  /** An estimate may fall this far short of a whole number of animals, and round to it. */
  private static final double ROUNDING = 0.5;

  private MarkReview() {}

  static void refuseImpossible(MarkedAnimals animals) {
    Resightings data = animals.data;
    Problems problems = new Problems();
    for (int i = 0; animals.tape.has(SightingModel.R) && i < data.sessions().occasions(); i++) {
      if (animals.identification(i).isOne() && animals.marks.unidentified(i) > 0) {
        problems.add(
            new Counts(data.study(), problems)
                .place(Resightings.UNIDENTIFIED, animals.tape.sample().group()),
            Resightings.UNIDENTIFIED
                + " is "
                + Labels.number(animals.marks.unidentified(i))
                + " on "
                + data.sessions().describe(i)
                + ", which is impossible with r fixed at 1.",
            "Estimate r, with r(~1).");
      }
    }
    problems.throwIfAny();
  }

  /**
   * Reports where the chance of being seen has reached 0, or 1, at which the model of the counts
   * fails.
   */
  public static void sightings(MarkedAnimals animals, Review review) {
    Sessions sessions = animals.data.sessions();
    StringJoiner certain = new StringJoiner(", ");
    boolean adjusted = false;
    boolean any = false;
    for (int i = 0; i < sessions.occasions(); i++) {
      double mean = animals.tape.value(animals.mean(i));
      any |=
          mean >= NEVER_SEEN
              || animals.marks.identified(i) > 0
              || animals.marks.unidentified(i) > 0;
      if (mean + animals.adjustment(i) > ALL_SEEN) {
        certain.add(sessions.describe(i));
        adjusted |= animals.adjustment(i) > 0;
      }
    }
    if (!any) {
      review.abundanceNotIdentified(
          "No marked animal was resighted, so nothing tells what share of the population was"
              + " seen.");
    }
    if (certain.length() > 0) {
      review.warn(
          "all-seen",
          "The fit has practically every animal seen on "
              + certain
              + ", which treats the count as a census; its standard error is then too small. "
              + (adjusted
                  ? "The adjustment for unidentified marks can cause this: add r(~1) to the model."
                  : "Use a profile interval, or let p be shared with other occasions."));
    }
  }

  /** Warns if an abundance is estimated below the animals known to exist. */
  public static void abundance(String name, double estimate, double known, Review review) {
    if (estimate < known - ROUNDING) {
      review.warn(
          "below-known",
          String.format(
              Locale.ROOT,
              "%s is estimated at %.1f, below the %s animals known to exist. The model does not"
                  + " suit the counts: check them, and let more vary in it.",
              name,
              estimate,
              Labels.number(Math.floor(known))));
    }
  }
}
