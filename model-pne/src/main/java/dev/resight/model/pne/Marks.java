package dev.resight.model.pne;

import dev.resight.spi.Sample;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sums over the marks present on each occasion, which stand for the unmarked animals too. Where
 * their number is unknown, each that was seen stands for 1 / p* marks. An occasion with none takes
 * one animal of mean covariates for its means.
 */
final class Marks {
  private final Tape tape;
  private final GroupData data;
  private final Rate[] rates;
  private final boolean differ;
  private final Map<String, int[]> parsed = new HashMap<>();
  private final @Nullable Num[] numbers;

  Marks(Tape tape, GroupData data, Rate[] rates) {
    this.tape = tape;
    this.data = data;
    this.rates = rates;
    Sample sample = tape.sample();
    differ =
        sample.varies(Parameters.ALPHA)
            || sample.varies(Parameters.SIGMA)
            || sample.varies(Parameters.IDENTIFICATION);
    numbers = new Num[rates.length];
  }

  boolean differ() {
    return differ;
  }

  /** Returns the marks that an animal with a history stands for on an occasion. */
  Num weight(int t, History history) {
    int entry = parsed.computeIfAbsent(history.text(), Entries::parse)[t];
    return entry > 0 || (data.isKnown(t) && Entries.isPresent(entry)) ? weight(t) : Num.ZERO;
  }

  private Num weight(int t) {
    return data.isKnown(t) ? Num.ONE : rates[t].seen.pow(-1);
  }

  Num sum(int t, Num each) {
    if (!data.hasMarks(t)) {
      return Num.ZERO;
    }
    Num weighted = weight(t).times(each);
    return differ
        ? tape.total(history -> weight(t, history).isZero() ? Num.ZERO : weighted)
        : weighted.times(data.isKnown(t) ? data.present[t] : data.seen[t]);
  }

  /** Returns n. */
  Num number(int t) {
    Num number = numbers[t];
    if (number == null) {
      number = sum(t, Num.ONE);
      numbers[t] = number;
    }
    return number;
  }

  Num mean(int t, Num each) {
    return differ && data.hasMarks(t) ? sum(t, each).over(number(t)) : each;
  }

  /** Returns the variance, over z and the marks, of a share of the rate. */
  Num variance(int t, Num share) {
    return mean(t, rates[t].square().times(share.pow(2)))
        .minus(mean(t, rates[t].mean().times(share)).pow(2));
  }
}
