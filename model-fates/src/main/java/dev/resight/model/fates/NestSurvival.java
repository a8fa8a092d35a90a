package dev.resight.model.fates;

import dev.resight.api.Range;
import dev.resight.spi.Review;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A nest survives each day from when it was found until it was last seen alive. If it failed, it
 * did not survive all the days from then until it was last checked (Dinsmore, White and Knopf
 * 2002).
 */
record NestSurvival(Tape tape, NestLikelihood season) implements Model {
  private Num survival(int from, int to) {
    return Num.product(
        from - 1, to - 1, t -> tape.at(KnownFateType.S, t).pow(season.days.interval(t)));
  }

  @Override
  public Num probability(History history) {
    Nest nest = Nest.of(history.text()).orElseThrow();
    return survival(nest.found(), nest.present())
        .times(nest.failed() ? survival(nest.present(), nest.checked()).not() : Num.ONE);
  }

  @Override
  public void derive(Quantities derived) {
    derived.quantity(
        "overallSurvival", Range.PROBABILITY, Map.of(), survival(1, season.days.count()));
    if (season.period > 0) {
      derived.quantity(
          "nestSuccess",
          Range.PROBABILITY,
          Map.of(),
          survival(season.start, season.start + season.period));
      derived.quantity("periodStart", Range.POSITIVE, Map.of(), Num.of(season.start));
    }
  }

  @Override
  public void review(Review review) {
    double age = season.ageOnDay1 + season.start - 1;
    if (season.period > 1
        && Math.abs(age - 1) > 0.5
        && tape.slot(KnownFateType.S, season.start - 1)
            != tape.slot(KnownFateType.S, season.start)) {
      review.warn(
          "nest-age",
          "On day "
              + season.start
              + ", where nestSuccess starts, the mean nest is aged "
              + Math.round(age)
              + ". If S depends on NestAge, that is not the success of a new nest. Leave start out,"
              + " and give --occasions if the season is too short.");
    }
  }

  /**
   * Of the visits only these are known, so a nest could have failed between any two of them, or not
   * at all.
   */
  @Override
  public Optional<List<String>> alternatives(History history) {
    Nest nest = Nest.of(history.text()).orElseThrow();
    return Optional.of(
        Stream.of(
                new Nest(nest.found(), nest.end(), nest.end(), false),
                new Nest(nest.found(), nest.found(), nest.present(), true))
            .filter(Nest::isSound)
            .map(Nest::text)
            .toList());
  }

  /** Only a scenario says when nests are visited, so there is no bootstrap. */
  @Override
  public boolean simulate(Redraw redraw) {
    for (int nest = 0; season.visits > 0 && nest < tape.sample().frequency(0); nest++) {
      int found = 1 + (int) (redraw.random().nextDouble() * (season.days.count() - season.period));
      Nest known = new Nest(found, found, found, false);
      while (!known.failed() && known.present() < found + season.period) {
        int next = Math.min(known.present() + season.visits, found + season.period);
        boolean failed =
            redraw.random().nextDouble() >= tape.value(survival(known.present(), next));
        known = new Nest(found, failed ? known.present() : next, next, failed);
      }
      redraw.replicate().animal(known.text(), 1, -1);
    }
    return season.visits > 0;
  }
}
