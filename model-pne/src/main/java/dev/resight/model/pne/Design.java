package dev.resight.model.pne;

import dev.resight.spi.Occasions;
import dev.resight.spi.Sample;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the parts of one kernel share: a group's data, its slots, and its distinct sighting rates.
 */
final class Design {
  final Sightings sightings;
  final Occasions occasions;
  final GroupData data;
  final Variant variant;
  final Sample sample;
  final Slots slots;
  final Quadrature quadrature;

  /** Whether sigma is anything but a fixed zero. */
  final boolean heterogeneous;

  /** The rate on each occasion; occasions that the model makes alike have the same one. */
  final Rate[] rates;

  private final Map<String, int[]> parsed = new HashMap<>();

  Design(Sightings sightings, Variant variant, Sample sample, Layout layout) {
    this.sightings = sightings;
    this.variant = variant;
    this.sample = sample;
    occasions = sightings.occasions;
    data = sightings.groups.get(sample.group());
    slots = new Slots(sample, layout);
    quadrature = new Quadrature(occasions.count(), sample.refinement());
    heterogeneous = !sample.isOffOr(Parameters.SIGMA, 0);
    rates = new Rate[occasions.count()];
    Map<List<Integer>, Rate> distinct = new HashMap<>();
    for (int t = 0; t < rates.length; t++) {
      boolean published = variant.published && heterogeneous && !data.isKnown(t);
      Rate rate =
          new Rate(
              t,
              slots.alpha[t],
              slots.sigma[t],
              slots.identification[t],
              new Unseen(quadrature, published));
      rates[t] =
          distinct.computeIfAbsent(
              List.of(rate.alpha, rate.sigma, rate.identification, published ? 1 : 0), key -> rate);
    }
  }

  /** Returns the entries of a pooled record. */
  int[] history(int record) {
    return parsed.computeIfAbsent(sample.history(record), Entries::parse);
  }

  /** Returns whether a slot exists and differs between animals. */
  boolean varies(int slot) {
    return slot >= 0 && sample.varies(slot);
  }

  boolean varies(Rate rate) {
    return varies(rate.alpha) || varies(rate.sigma) || varies(rate.identification);
  }
}
