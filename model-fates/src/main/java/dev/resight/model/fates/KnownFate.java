package dev.resight.model.fates;

import dev.resight.api.Range;
import dev.resight.spi.Occasions;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import dev.resight.toolkit.data.LiveDead;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Each interval in which an animal is watched is a trial, which it survives with the chance S^L.
 */
record KnownFate(Tape tape, Occasions occasions) implements Model {
  private Num survival(int interval) {
    return tape.at(KnownFateType.S, interval).pow(occasions.interval(interval));
  }

  @Override
  public Num probability(History history) {
    int death = LiveDead.death(history.text());
    return LiveDead.endsAtDeath(history.text())
        ? Num.product(
            0,
            history.occasions(),
            t -> history.seen(t) ? survival(t).bernoulli(t != death) : Num.ONE)
        : Num.ZERO;
  }

  @Override
  public void derive(Quantities derived) {
    derived.quantity(
        "overallSurvival",
        Range.PROBABILITY,
        Map.of(),
        Num.product(0, occasions.count() - 1, this::survival));
  }

  /** An animal that died is taken to have been watched to the end, had it lived. */
  @Override
  public History design(History history) {
    int death = LiveDead.death(history.text());
    return history.with(
        IntStream.range(0, history.occasions())
            .mapToObj(t -> history.seen(t) || (death >= 0 && t > death) ? "??" : "00")
            .collect(Collectors.joining()));
  }

  @Override
  public List<String> outcomes(String before, List<String> alphabet) {
    return LiveDead.outcomes(before, "10", "11");
  }

  /** The design depends on the fate, so the animals of one are no multinomial sample. */
  @Override
  public boolean hasExpectedFrequencies() {
    return false;
  }
}
