package dev.resight.model.pne;

import dev.resight.toolkit.Effect;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One history under heterogeneity across occasions, where a mark keeps its z throughout. Its counts
 * then enter only through the sightings and the occasions at each distinct rate.
 */
final class LastingRate {
  /** Moves the outer nodes further out, since the lower tail is longer than the mode suggests. */
  private static final double STRETCH = 0.008;

  private final Effect effect;
  private final Rate[] rates;

  /** By slot of sigma: an occasion that has it, and its sightings and its median exposure. */
  private final Map<Integer, Part> parts = new TreeMap<>();

  private Num medians = Num.ONE;

  private static final class Part {
    final Num sigma;
    double sightings;
    Num exposure = Num.ZERO;

    Part(Num sigma) {
      this.sigma = sigma;
    }
  }

  /** Takes the count on each occasion, which is negative where there is none. */
  LastingRate(Tape tape, Rate[] rates, int[] counts, Effect effect) {
    this.effect = effect;
    this.rates = rates;
    for (int t = 0; t < counts.length; t++) {
      if (counts[t] >= 0) {
        Num sigma = rates[t].sigma;
        Part part = parts.computeIfAbsent(tape.slot(Parameters.SIGMA, t), slot -> new Part(sigma));
        part.sightings += counts[t];
        part.exposure = part.exposure.plus(rates[t].median);
        medians = medians.times(rates[t].median.pow(counts[t]));
      }
    }
  }

  /**
   * Returns the mean over z of the counts' probabilities, times their factorials, and of the chance
   * of the mark's whereabouts given each occasion's P(0).
   */
  Num average(int[] history, int first, Function<IntFunction<Num>, Num> whereabouts) {
    List<Part> all = List.copyOf(parts.values());
    double sightings = all.stream().mapToDouble(part -> part.sightings).sum();
    Num exposure = Num.sum(0, all.size(), i -> all.get(i).exposure);
    Num sigma =
        all.isEmpty()
            ? Num.ZERO
            : Num.sum(0, all.size(), i -> all.get(i).sigma).times(1.0 / all.size());
    if (all.size() <= 1
        && IntStream.range(first, history.length).noneMatch(t -> history[t] == Entries.UNSEEN)) {
      return medians
          .times(Integral.logPoisson(sightings, exposure, sigma).exp())
          .times(whereabouts.apply(t -> Num.ONE));
    }
    // The nodes go where the counts put the mark's z, and are as far apart as they leave it unsure.
    Num mode = Integral.mode(sightings, exposure, sigma);
    Num width = sigma.pow(2).times(exposure).times(sigma.times(mode).exp()).plus(1).pow(-0.5);
    Num u = effect.z();
    Num z = mode.plus(width.times(u.plus(u.pow(3).times(STRETCH))));
    Num log =
        u.pow(2)
            .times(0.5)
            .plus(u.pow(2).times(3 * STRETCH).plus(1).log())
            .minus(z.pow(2).times(0.5));
    for (Part part : all) {
      Num shift = part.sigma.times(z);
      log = log.plus(shift.times(part.sightings)).minus(part.exposure.times(shift.exp()));
    }
    IntFunction<Num> missed =
        t -> rates[t].median.times(-1).times(rates[t].sigma.times(z).exp()).exp();
    // Taking out the value at the mode keeps a history of many sightings from overflow.
    Num peak = sigma.times(mode).times(sightings).minus(exposure.times(sigma.times(mode).exp()));
    return medians
        .times(width)
        .times(peak.exp())
        .times(effect.average(log.minus(peak).exp().times(whereabouts.apply(missed))));
  }
}
