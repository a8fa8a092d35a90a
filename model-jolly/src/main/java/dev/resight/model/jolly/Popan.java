package dev.resight.model.jolly;

import static dev.resight.model.jolly.PopanType.N;
import static dev.resight.model.jolly.PopanType.PENT;

import dev.resight.api.Range;
import dev.resight.spi.Occasions;
import dev.resight.toolkit.LogDensity;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Primitive;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A superpopulation of N animals, of which the share b_j = pent_j enters before occasion j, and the
 * rest is there at the start (Schwarz and Arnason 1996). With M caught, u_j of them first on j, the
 * count term is ln(N! / (N - M)!) - sum ln u_j! + (N - M) ln(1 - sum q_j).
 */
final class Popan extends JollySeber {
  /** ln phi / (phi - 1), the animals that enter for each that lives to the next occasion. */
  private static final Primitive GROSS =
      (phi, unused, slopes) -> {
        double loss = 1 - phi;
        boolean near = loss < 1e-5;
        double gross = near ? 1 + loss / 2 + loss * loss / 3 : -Math.log(phi) / loss;
        slopes[0] = near ? -0.5 - 2 * loss / 3 : (gross - 1 / phi) / loss;
        return gross;
      };

  private final Histories histories;
  private final int group;
  private final History everyOccasion;

  Popan(Tape tape, Occasions occasions, Histories histories) {
    super(tape, occasions);
    this.histories = histories;
    group = tape.sample().group();
    everyOccasion = History.of("?".repeat(count), histories.alphabet(), false);
  }

  @Override
  Num entering(int occasion) {
    return occasion > 0 ? tape.at(PENT, occasion) : Num.sum(1, count, this::entering).remainder();
  }

  private double animals(Predicate<History> counted) {
    return histories.sum(group, history -> counted.test(history) ? 1 : 0);
  }

  private Num uncaught() {
    return tape.at(N).plus(-animals(history -> true));
  }

  @Override
  public List<Num> counts() {
    double orders =
        IntStream.range(0, count)
            .mapToDouble(t -> LogDensity.factorial(animals(history -> history.first() == t)))
            .sum();
    Num term =
        LogDensity.neverCaught(
            uncaught(),
            animals(history -> true),
            probability(everyOccasion.blank()),
            caught(everyOccasion));
    return List.of(term.plus(-orders));
  }

  @Override
  public void derive(Quantities derived) {
    IntFunction<Num> net = t -> tape.at(N).times(entering(t));
    IntFunction<Num> gross = t -> net.apply(t).times(survival(t - 1).apply(GROSS, Num.ZERO));
    for (int t = 1; t < count; t++) {
      derived.quantity("B", Range.POSITIVE, at(t), net.apply(t));
    }
    for (int t = 1; t < count; t++) {
      derived.quantity("Bstar", Range.POSITIVE, at(t), gross.apply(t));
    }
    Num survivors = Num.ZERO;
    for (int i = 0; i < count; i++) {
      int t = i;
      Num present = survivors.plus(net.apply(t));
      derived.abundance("Nhat", at(t), present, 0, Num.ZERO);
      double lost = animals(history -> history.isLost() && history.last() == t);
      survivors = t < count - 1 ? present.plus(-lost).times(survival(t)) : Num.ZERO;
    }
    derived.abundance("Nstar", Map.of(), net.apply(0).plus(Num.sum(1, count, gross)), 0, Num.ZERO);
  }

  @Override
  public boolean simulate(Redraw redraw) {
    return redraw.population(everyOccasion, tape.value(uncaught()));
  }
}
