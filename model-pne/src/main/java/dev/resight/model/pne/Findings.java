package dev.resight.model.pne;

import dev.resight.api.text.Labels;
import dev.resight.spi.Review;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** What a group's estimates show to be doubtful. */
final class Findings {
  /** With fewer unseen new marks expected than this, leaving them out would matter little. */
  private static final double SURPRISING_ZEROS = 1.5;

  /** A variance understated by this factor turns a 95% interval into one of 92%. */
  private static final double UNDERSTATED = 1.25;

  private Findings() {}

  /** Reports on marks that have been gathered for a report at the estimates. */
  static void report(Design design, Marks marks, Review review) {
    GroupData data = design.data;
    int group = design.sample.group();
    StringJoiner shortfalls = new StringJoiner("; ");
    double expectedZeros = 0;
    double zeros = 0;
    for (int t = 0; t < data.occasions(); t++) {
      if (!data.isKnown(t)) {
        if (marks.number(t) < data.present[t] - 0.05) {
          shortfalls.add(
              Labels.number(Math.rint(10 * marks.number(t)) / 10)
                  + " against "
                  + Labels.number(data.present[t])
                  + " at "
                  + design.sightings.describe(group, List.of(t)));
        }
        expectedZeros += data.entering[t] * (1 - marks.sums[t].seen / marks.sums[t].animals);
        zeros += data.entering[t] - data.enteringSeen[t];
      }
    }
    if (shortfalls.length() > 0) {
      review.warn(
          "marks-below-known",
          "The estimated number of marks is below the number known to be alive and present: "
              + shortfalls
              + ". N there is likely to be too low. If every mark's presence was known, give their"
              + " number as Known Marks.");
    }
    if (design.variant.inflated && zeros == 0 && expectedZeros > SURPRISING_ZEROS) {
      review.warn(
          "unseen-marks-missing",
          "Where the marks are unknown"
              + design.sightings.inGroup(group)
              + ", every history begins with a sighting, though about "
              + Math.round(expectedZeros)
              + " should begin with a zero. zipne needs every mark from its release, seen or not,"
              + " and is biased low without them. If any were left out, add them, or use ztpne with"
              + " truncation=marginal.");
    }
    double understatement = understatement(design, marks);
    if (understatement > UNDERSTATED) {
      review.warn(
          "narrow-intervals",
          "Many sightings of marks were not identified, and the likelihood treats them as "
              + (design.variant.identification
                  ? "independent of the identified ones"
                  : "free of error")
              + ". The standard error of abundance should be up to "
              + Math.round(100 * (Math.sqrt(understatement) - 1))
              + "% larger."
              + (design.variant.identification
                  ? ""
                  : " A model with r(~1) allows for more of it."));
    }
    if (Arrays.stream(design.rates).anyMatch(Rate::isPublished)) {
      review.warn(
          "truncation-bias",
          "The published zero-truncated likelihood underestimates abundance when animals differ in"
              + " their sighting rates and the marks are unknown. Use zipne if every release was"
              + " recorded, and otherwise truncation=marginal.");
    }
  }

  /**
   * Returns the variance of the marks' sightings, lambda + x each, over what the likelihood takes
   * it to be. With r that lacks the covariance 2 r (1 - r) x of the identified and the
   * unidentified; without r it is the variance of the identified alone.
   */
  private static double understatement(Design design, Marks marks) {
    double actual = 0;
    double assumed = 0;
    for (int t = 0; t < design.data.occasions(); t++) {
      if (design.data.hasMarks(t)
          && !Double.isNaN(design.data.unidentified[t])
          && marks.sums[t].rate > 0) {
        Moments sum = marks.sums[t];
        double spread = sum.square - sum.rate * sum.rate / sum.animals;
        double unread = sum.unreadRate / sum.rate;
        double scale =
            design.variant.identification ? 1 : 1 + design.data.unidentified[t] / sum.rate;
        actual += scale * (sum.rate + scale * spread);
        assumed += sum.rate + spread * (1 - 2 * unread * (1 - unread));
      }
    }
    return assumed > 0 ? actual / assumed : 1;
  }
}
