package dev.resight.family.closed;

import dev.resight.spi.Review;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Finds fits of a closed population whose abundance the data do not bear out. */
public final class CaptureReview {
  /** A chance this near 1, or 0, has run to that edge. */
  private static final double EDGE = 1e-4;

  private static final double NEGLIGIBLE_SHARE = 1e-6;

  /** A class with a smaller share than this adds too few animals to matter. */
  private static final double FAIR_SHARE = 0.05;

  /** A class is as good as unseen if it is caught this rarely beside the average animal. */
  private static final double RARELY_CAUGHT = 0.05;

  private final Captures captures;
  private final Tape tape;
  private final History design;
  private final Review review;

  private CaptureReview(Captures captures, History design, Review review) {
    this.captures = captures;
    this.design = design;
    this.review = review;
    tape = captures.tape;
  }

  /**
   * Reviews the captures of a group that has some.
   *
   * @param design the occasions on which it was sampled
   * @param studied the animals caught in all groups, which may share a class's probabilities
   * @param place names an occasion
   */
  public static void of(
      Captures captures, History design, double studied, IntFunction<String> place, Review review) {
    CaptureReview own = new CaptureReview(captures, design, review);
    int occasion = own.freeFinalCapture();
    if (occasion >= 0) {
      review.abundanceNotIdentified(
          "Nothing constrains p at "
              + place.apply(occasion)
              + ", so any abundance from the number caught upward fits as well; tie it to other"
              + " occasions or to c.");
    }
    if (own.hasUnseenClass(studied)) {
      review.abundanceNotIdentified(
          "One mixture class has p so near 0 that none of it would have been caught, so the data"
              + " cannot show that its animals exist; use fewer classes, or leave pi free.");
    }
  }

  private double share(int of) {
    return tape.value(captures.mixture.share(tape, of, captures.set));
  }

  private boolean isFree(int slot) {
    return Double.isNaN(tape.sample().fixed(slot));
  }

  /**
   * Returns the occasion on which every animal left is said to be caught only because the model
   * lets the last first-capture probability be 1 (Otis et al. 1978), or -1. One that reaches 1
   * while it is tied to recaptures or to other occasions is evidence that every animal was caught.
   */
  private int freeFinalCapture() {
    int latest = -1;
    for (int of = 0; of < captures.mixture.classes(); of++) {
      if (share(of) > NEGLIGIBLE_SHARE) {
        int occasion = freeFinalCapture(of);
        if (occasion < 0) {
          return -1;
        }
        latest = Math.max(latest, occasion);
      }
    }
    return latest;
  }

  private int freeFinalCapture(int of) {
    int found = -1;
    for (int t = captures.to - 1; t >= captures.from; t--) {
      int slot = tape.slot(Captures.P, t, of);
      double p = tape.value(tape.at(Captures.P, t, of));
      // An occasion on which nothing can be caught is as good as none.
      if (!design.sampled(t) || p < EDGE) {
        continue;
      }
      if (!isFree(slot) || uses(slot, of) > 1) {
        break;
      }
      found = p > 1 - EDGE || (found < 0 && review.isConfounded(slot)) ? t : found;
    }
    return found;
  }

  /** Returns how many of a class's cells, on any occasions of the study, have a slot. */
  private long uses(int slot, int of) {
    return Stream.of(Captures.P, Captures.C)
        .map(tape.sample()::slots)
        .flatMapToInt(
            slots -> {
              int size = slots.length / captures.mixture.classes();
              return Arrays.stream(slots, of * size, (of + 1) * size);
            })
        .filter(other -> other == slot)
        .count();
  }

  /**
   * Returns whether a class that the model did not fix holds a fair share of the animals but would
   * have given no capture. One can be added to any fit and leave its likelihood as it was (Link
   * 2003).
   */
  private boolean hasUnseenClass(double studied) {
    double[] caught = new double[captures.mixture.classes()];
    boolean[] free = new boolean[caught.length];
    double overall = 0;
    for (int of = 0; of < caught.length; of++) {
      for (int t = captures.from; t < captures.to; t++) {
        caught[of] +=
            design.sampled(t) ? (1 - caught[of]) * tape.value(tape.at(Captures.P, t, of)) : 0;
        free[of] |= isFree(tape.slot(Captures.P, t, of));
      }
      overall += share(of) * caught[of];
    }
    for (int of = 0; of < caught.length; of++) {
      if (free[of]
          && share(of) > FAIR_SHARE
          && caught[of] < RARELY_CAUGHT * overall
          && studied * share(of) * caught[of] < overall) {
        return true;
      }
    }
    return false;
  }
}
