package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Pools;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The animals of one kind and class under one value of sigma, summed so that the likelihood of any
 * lam0 and c needs no further look at them.
 */
final class Tally {
  /** The sum of their kernels at each site. */
  final double[] kernels;

  /** Under Bernoulli observation, their kernels one by one at each site. */
  final Column[] present;

  private final Model model;
  private final int kind;
  private final int group;
  private final double[] sightings;
  private final Column[] seen;
  private final double[] lastRate;
  private final double[] lastTerm;
  private double scaleTerms;

  Tally(Model model, int kind, int group) {
    this.model = model;
    this.kind = kind;
    this.group = group;
    Layout layout = model.layout;
    kernels = new double[layout.sites()];
    sightings = new double[model.bernoulli || kind == Model.MARKED ? layout.visits() : 0];
    lastRate = new double[sightings.length];
    lastTerm = new double[sightings.length];
    present =
        Stream.generate(Column::new)
            .limit(model.bernoulli ? layout.sites() : 0)
            .toArray(Column[]::new);
    seen =
        Stream.generate(Column::new)
            .limit(model.bernoulli ? layout.visits() : 0)
            .toArray(Column[]::new);
  }

  /** Forgets the footprints. */
  void clear() {
    Arrays.fill(kernels, 0);
    for (Column column : present) {
      column.size = 0;
    }
  }

  /** Adds the footprint of the animal at a position in its list. */
  void add(Footprint footprint, int owner) {
    int[] sites = footprint.sites;
    double[] values = footprint.values;
    int size = footprint.size;
    for (int i = 0; i < size; i++) {
      kernels[sites[i]] += values[i];
    }
    if (model.bernoulli) {
      for (int i = 0; i < size; i++) {
        present[sites[i]].add(values[i], owner);
      }
    }
  }

  /** Sums their own sightings and their fixes. */
  void sumSightings(List<Animal> animals, Rates rates) {
    Layout layout = model.layout;
    Arrays.fill(sightings, 0);
    Arrays.fill(lastRate, Double.NaN);
    for (Column column : seen) {
      column.size = 0;
    }
    scaleTerms = 0;
    double fixes = 0;
    for (Animal animal : animals) {
      if (animal.group != group) {
        continue;
      }
      for (int i = 0; i < animal.entries; i++) {
        int visit = animal.visits[i];
        int site = layout.siteOfVisit[visit];
        double dx = layout.x[site] - animal.x;
        double dy = layout.y[site] - animal.y;
        double exponent = (dx * dx + dy * dy) * rates.decay[group][site];
        sightings[visit] += animal.counts[i];
        scaleTerms -= animal.counts[i] * exponent;
        for (int each = 0; model.bernoulli && each < animal.counts[i]; each++) {
          seen[visit].add(HalfNormal.of(exponent), 0);
        }
      }
      if (animal.fixes.count() > 0) {
        fixes += animal.fixes.count();
        scaleTerms -= animal.fixes.squaresAbout(animal.x, animal.y) * rates.decay[group][0];
      }
    }
    scaleTerms -= 2 * fixes * Math.log(rates.sigma[group]);
  }

  /** Returns their expected Poisson sightings. */
  double exposure(Rates rates) {
    double[] exposure = rates.exposure[kind][group];
    double sum = 0;
    for (int site = 0; site < kernels.length; site++) {
      sum += exposure[site] * kernels[site];
    }
    return sum;
  }

  /** Returns their expected sightings of every sort. */
  double expected(Rates rates) {
    double sum = exposure(rates);
    for (int visit = 0; visit < seen.length; visit++) {
      sum +=
          model.layout.trials[visit]
              * rates.own[kind][group][visit]
              * kernels[model.layout.siteOfVisit[visit]];
    }
    return sum;
  }

  /** Adds their part to the means of their kind's pools. */
  void addMeans(Rates rates, double[] means) {
    Pools pools = model.pools(kind);
    double[] link = rates.link[kind][group];
    for (int each = 0; each < pools.poolOfLink.length; each++) {
      means[pools.poolOfLink[each]] +=
          link[each] * kernels[model.layout.siteOfVisit[pools.visitOfLink[each]]];
    }
  }

  /** Returns their log-likelihood, but for the pools' counts. */
  double logLikelihood(Rates rates) {
    double[] own = rates.own[kind][group];
    double sum = scaleTerms - exposure(rates);
    for (int visit = 0; visit < sightings.length; visit++) {
      double rate = own[visit];
      if (rate != lastRate[visit]) {
        lastRate[visit] = rate;
        lastTerm[visit] = sightings[visit] > 0 ? sightings[visit] * Math.log(rate) : 0;
        if (model.bernoulli) {
          lastTerm[visit] +=
              model.layout.trials[visit] * present[model.layout.siteOfVisit[visit]].logMissed(rate)
                  - seen[visit].logMissed(rate);
        }
      }
      sum += lastTerm[visit];
    }
    return sum;
  }
}
