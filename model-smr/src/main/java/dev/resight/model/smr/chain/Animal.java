package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.survey.Fixes;
import java.util.Arrays;

/** One animal in a chain's population. */
final class Animal {
  private static final int[] NONE = {};

  /** {@link Model#MARKED} or {@link Model#UNMARKED}. */
  final int kind;

  final Fixes fixes;

  /** The classes that it can be in. */
  final int[] possible;

  double x;
  double y;
  int group;
  Footprint footprint = new Footprint();

  /** Its footprint under a proposal. */
  Footprint proposed = new Footprint();

  /**
   * Its own sightings: a mark's identified ones, or those that an unmarked animal holds under
   * Bernoulli observation.
   */
  int[] visits = NONE;

  int[] counts = NONE;
  int entries;

  /** The last count of which it was noted as a holder. */
  long stamp;

  Animal(int kind, Fixes fixes, int[] possible) {
    this.kind = kind;
    this.fixes = fixes;
    this.possible = possible;
  }

  void addSightings(int visit, int count) {
    if (entries > 0 && visits[entries - 1] == visit) {
      counts[entries - 1] += count;
      return;
    }
    if (entries == visits.length) {
      visits = Arrays.copyOf(visits, 2 * entries + 2);
      counts = Arrays.copyOf(counts, visits.length);
    }
    visits[entries] = visit;
    counts[entries++] = count;
  }

  /** Returns its fixes together with a fix at the trap for each sighting. */
  Fixes evidence(Layout layout) {
    int count = fixes.count();
    double sumX = count * fixes.x();
    double sumY = count * fixes.y();
    for (int i = 0; i < entries; i++) {
      int site = layout.siteOfVisit[visits[i]];
      count += counts[i];
      sumX += counts[i] * layout.x[site];
      sumY += counts[i] * layout.y[site];
    }
    return new Fixes(count, sumX / Math.max(1, count), sumY / Math.max(1, count), 0);
  }

  /** Takes the proposed footprint. */
  void adopt() {
    Footprint old = footprint;
    footprint = proposed;
    proposed = old;
  }
}
