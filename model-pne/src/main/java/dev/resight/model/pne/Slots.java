package dev.resight.model.pne;

import dev.resight.spi.Sample;

/** Where one group's real parameters are: by occasion, or by cell of the triangle; -1 for none. */
final class Slots {
  final int[] alpha;
  final int[] sigma;
  final int[] unmarked;
  final int[] identification;
  final int[] survival;
  final int[] leaving;
  final int[] stayingAway;
  final int[] newAlive;
  final int[] newPresent;

  Slots(Sample sample, Layout layout) {
    alpha = layout.slots(sample, Parameters.ALPHA);
    sigma = layout.slots(sample, Parameters.SIGMA);
    unmarked = layout.slots(sample, Parameters.UNMARKED);
    identification = layout.slots(sample, Parameters.IDENTIFICATION);
    survival = layout.slots(sample, Parameters.SURVIVAL);
    leaving = layout.slots(sample, Parameters.LEAVING);
    stayingAway = layout.slots(sample, Parameters.STAYING_AWAY);
    newAlive = layout.slots(sample, Parameters.NEW_ALIVE);
    newPresent = layout.slots(sample, Parameters.NEW_PRESENT);
  }
}
