package dev.resight.toolkit;

import dev.resight.toolkit.data.History;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.random.RandomGenerator;

/**
 * Draws histories from nothing but a model's probabilities. The chance of a history's beginning is
 * its probability with dots for the rest. So an animal's next departure from the likeliest entry,
 * which is usually its next capture, is found by inverting that chance, and then the same is done
 * from there. Animals that have had the same fate so far share the work.
 */
final class HistorySampler {
  /** How far from their whole the chances of an occasion's outcomes may sum. */
  private static final double ROUNDING = 1e-7;

  /** A rarer event cannot be conditioned on by subtraction. */
  private static final double LEAST_CONDITION = 1e-10;

  private static final int MOST_KEPT = 50_000;

  private final Tape tape;
  private final Model model;
  private final RandomGenerator random;
  private final Map<String, Tally> recorded = new HashMap<>();

  /** Whether one run has been checked throughout; the others are checked where animals depart. */
  private boolean checked;

  HistorySampler(Tape tape, Model model, RandomGenerator random) {
    this.tape = tape;
    this.model = model;
    this.random = random;
  }

  /** Some animals whose histories are drawn up to an occasion, with the log chance of that. */
  private record Beginning(String text, int next, long animals, double log) {}

  /**
   * Draws animals of a design at the selected reals, and gives each distinct history with their
   * number. Returns false if the model's probabilities are not those of a distribution.
   *
   * @param detected whether to draw them given that they are detected at all
   */
  boolean draw(History design, long animals, boolean detected, ObjLongConsumer<History> drawn) {
    String unknown = Outcomes.unobserved(design).text();
    Deque<Beginning> waiting = new ArrayDeque<>();
    waiting.push(new Beginning(unknown, 0, animals, log(design, unknown)));
    for (boolean conditional = detected; !waiting.isEmpty(); conditional = false) {
      if (!new Run(design, waiting.pop()).split(conditional, waiting, drawn)) {
        return false;
      }
    }
    return true;
  }

  private double log(History design, String text) {
    if (recorded.size() > MOST_KEPT) {
      recorded.clear();
    }
    return tape.values.log(
        recorded.computeIfAbsent(text, key -> Tally.of(model.probability(design.with(key)))));
  }

  /** The likeliest entries from a beginning to the end. */
  private final class Run {
    private final History design;
    private final Beginning start;
    private final int[] occasions;
    private final List<List<String>> outcomes = new ArrayList<>();
    private final StringBuilder whole;

    /** By number of open occasions: the chance of keeping to the run that far, or NaN. */
    private final double[] kept;

    private int length;

    Run(History design, Beginning start) {
      this.design = design;
      this.start = start;
      whole = new StringBuilder(start.text());
      occasions = new int[design.occasions() - start.next()];
      for (int t = start.next(); t < design.occasions(); t++) {
        if (design.isOpen(t)) {
          outcomes.add(Outcomes.at(model, design, whole, t));
          Outcomes.put(whole, t, outcomes.get(length).get(0));
          occasions[length++] = t;
        }
      }
      kept = new double[length + 1];
      Arrays.fill(kept, 1, kept.length, Double.NaN);
      kept[0] = 1;
    }

    private String text(int open, String entry) {
      int at = occasions[open] * entry.length();
      return whole
          .substring(0, at)
          .concat(entry)
          .concat(start.text().substring(at + entry.length()));
    }

    private double kept(int open) {
      if (Double.isNaN(kept[open])) {
        String text = text(open - 1, outcomes.get(open - 1).get(0));
        kept[open] = Math.exp(log(design, text) - start.log());
      }
      return kept[open];
    }

    boolean split(boolean detected, Deque<Beginning> waiting, ObjLongConsumer<History> drawn) {
      History end = design.with(whole.toString());
      double floor = detected && !Outcomes.isRecorded(end) ? kept(length) : 0;
      if (!(kept(length) < 1 + ROUNDING && floor < 1 - LEAST_CONDITION)) {
        return false;
      }
      long[] leaving = new long[length + 1];
      for (long animal = 0; animal < start.animals(); animal++) {
        leaving[departure(floor + (1 - floor) * random.nextDouble())]++;
      }
      if (leaving[length] > 0) {
        drawn.accept(end, leaving[length]);
      }
      for (int open = 0; open < length; open++) {
        if ((leaving[open] > 0 || !checked) && !branch(open, leaving[open], waiting)) {
          return false;
        }
      }
      checked |= length > 0;
      return true;
    }

    /** Returns the open occasions for which an animal keeps to the run, by bisection. */
    private int departure(double uniform) {
      if (uniform < kept[length]) {
        return length;
      }
      int low = 0;
      for (int high = length; high - low > 1; ) {
        int middle = (low + high) >>> 1;
        if (uniform < kept(middle)) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return low;
    }

    /** Shares the animals that depart on one occasion among its other outcomes. */
    private boolean branch(int open, long animals, Deque<Beginning> waiting) {
      List<String> entries = outcomes.get(open);
      double[] logs = new double[entries.size()];
      double[] cumulative = new double[entries.size()];
      for (int i = 1; i < logs.length; i++) {
        logs[i] = log(design, text(open, entries.get(i)));
        cumulative[i] = cumulative[i - 1] + Math.exp(logs[i] - start.log());
      }
      double total = cumulative[logs.length - 1];
      if (!((total > 0 || animals == 0)
          && Math.abs(kept(open) - kept(open + 1) - total) < ROUNDING)) {
        return false;
      }
      long[] numbers = new long[logs.length];
      for (long animal = 0; animal < animals; animal++) {
        double uniform = logs.length == 2 ? 0 : total * random.nextDouble();
        int i = 1;
        while (i < logs.length - 1 && uniform >= cumulative[i]) {
          i++;
        }
        numbers[i]++;
      }
      for (int i = 1; i < logs.length; i++) {
        if (numbers[i] > 0) {
          waiting.push(
              new Beginning(text(open, entries.get(i)), occasions[open] + 1, numbers[i], logs[i]));
        }
      }
      return true;
    }
  }
}
