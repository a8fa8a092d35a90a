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
              + ". N there is too low by at least the difference. If every mark's presence was"
              + " known, give their number as Known Marks.");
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
    if (Arrays.stream(design.rates).anyMatch(Rate::isPublished)) {
      review.warn(
          "truncation-bias",
          "The published zero-truncated likelihood underestimates abundance when animals differ in"
              + " their sighting rates and the marks are unknown. Use zipne if every release was"
              + " recorded, and otherwise truncation=marginal.");
    }
  }
}
