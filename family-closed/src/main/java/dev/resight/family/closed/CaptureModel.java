package dev.resight.family.closed;

import dev.resight.spi.Review;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;

/** What the models of one closed group share. A data type adds how abundance enters. */
public abstract class CaptureModel implements Model {
  /** The group's tape. */
  protected final Tape tape;

  /** Its captures. */
  protected final Captures captures;

  /** Its totals. */
  protected final CaptureTotals totals;

  /** The design of an animal that was sampled whenever any of the group was. */
  protected final History sampled;

  private final CaptureLikelihood likelihood;

  /** Makes the model of a tape's group. */
  protected CaptureModel(CaptureLikelihood likelihood, Tape tape) {
    this.likelihood = likelihood;
    this.tape = tape;
    totals = likelihood.data().totals(tape.sample().group());
    sampled = totals.design();
    captures =
        new Captures(
            tape, likelihood.mixture, tape.effect(Captures.SIGMA), 0, likelihood.occasions());
  }

  @Override
  public final Num probability(History history) {
    return captures.probability(history);
  }

  @Override
  public final History design(History history) {
    return Captures.exposure(history, sampled);
  }

  /** Returns the animals known to exist. With misidentification a single capture proves none. */
  protected final double known() {
    return captures.identification().isOne() ? totals.animals() : totals.repeated();
  }

  @Override
  public final void review(Review review) {
    likelihood.mixture.review(tape, review, Captures.P, Captures.C);
    if (totals.animals() > 0) {
      double studied = likelihood.effectiveSampleSize() / likelihood.occasions();
      CaptureReview.of(
          captures, sampled, studied, t -> "time " + likelihood.times.label(t), review);
    }
  }

  @Override
  public final boolean relabel(double[] real) {
    return likelihood.mixture.relabel(tape, real, Captures.P, Captures.C);
  }
}
