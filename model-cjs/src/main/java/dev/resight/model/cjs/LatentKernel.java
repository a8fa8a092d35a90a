package dev.resight.model.cjs;

import dev.resight.spi.Kernel;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The likelihood with mixture classes (Pledger, Pollock and Norris 2003), individual random effects
 * (Gimenez and Choquet 2010), or both: a history's probability is the sum over classes of the
 * class's share times its {@link LatentClass} probability.
 */
final class LatentKernel implements Kernel {
  private final Layout layout;
  private final Records records;
  private final Effect survival;
  private final Effect recapture;
  private final Patterns patterns;
  private final LatentClass[] classes;
  private final double[] shares;
  private final double[] chances;
  private final List<Patterns.Pattern> gathered = new ArrayList<>();
  private final LogProduct logs = new LogProduct();

  LatentKernel(Layout layout, Records records, Sample sample) {
    this.layout = layout;
    this.records = records;
    survival = new Effect(layout.sigmaPhi, sample);
    recapture = new Effect(layout.sigmaP, sample);
    patterns = new Patterns(layout, records, survival, recapture);
    classes = new LatentClass[layout.classes];
    Arrays.setAll(
        classes, m -> new LatentClass(m, layout.intervals, survival.weights, recapture.weights));
    shares = new double[layout.classes];
    chances = new double[layout.classes];
  }

  @Override
  public void prepare(double[] real) {
    survival.discard();
    recapture.discard();
    logs.take();
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    for (int m = 0; m < shares.length; m++) {
      shares[m] = layout.share(m, real);
      if (shares[m] < 0) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    gather(from, to);
    survival.select(real);
    recapture.select(real);
    double total = 0;
    for (int start = 0, end = 0; start < gathered.size(); start = end) {
      Patterns.Cohort cohort = gathered.get(start).cohort;
      int earliest = layout.intervals + 1;
      int reach = cohort.first;
      for (; end < gathered.size() && gathered.get(end).cohort.id == cohort.id; end++) {
        Patterns.Pattern pattern = gathered.get(end);
        earliest = pattern.lost ? earliest : Math.min(earliest, pattern.history.last());
        reach = pattern.lost ? Math.max(reach, pattern.history.last()) : layout.intervals;
      }
      for (LatentClass latent : classes) {
        latent.open(cohort, earliest, reach, real);
      }
      for (int i = start; i < end; i++) {
        total += add(gathered.get(i), gradient);
      }
      for (LatentClass latent : classes) {
        latent.close(cohort, earliest, reach);
      }
    }
    survival.flush(true, gradient);
    recapture.flush(true, gradient);
    return total;
  }

  @Override
  public double finish(double[] real, double[] gradient) {
    survival.flush(false, gradient);
    recapture.flush(false, gradient);
    return logs.take();
  }

  /** Pools a run's records by pattern, leaving out those that tell nothing. */
  private void gather(int from, int to) {
    gathered.clear();
    for (int record = from; record < to; record++) {
      History history = records.histories[record];
      double frequency = records.frequencies[record];
      if (history.first() < (frequency < 0 ? history.last() : layout.intervals)) {
        Patterns.Pattern pattern = patterns.of(record);
        if (pattern.animals == 0) {
          gathered.add(pattern);
        }
        pattern.animals += Math.abs(frequency);
      }
    }
  }

  /** Adds a pattern's term, and returns any part of it that was not left in {@link #logs}. */
  private double add(Patterns.Pattern pattern, double[] gradient) {
    double animals = pattern.animals;
    pattern.animals = 0;
    double scaled = 0;
    for (int m = 0; m < classes.length; m++) {
      chances[m] = classes[m].probability(pattern);
      scaled += shares[m] * chances[m];
    }
    if (scaled <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double seed = animals / scaled;
    int last = classes.length - 1;
    for (int m = 0; m <= last; m++) {
      classes[m].differentiate(pattern, seed * shares[m]);
      if (m < last) {
        gradient[layout.shares[m]] += seed * (chances[m] - chances[last]);
      }
    }
    if (scaled < 1) {
      return animals * (Math.log(scaled) - Math.log(LatentClass.SCALE));
    }
    logs.add(scaled / LatentClass.SCALE, animals);
    return 0;
  }
}
