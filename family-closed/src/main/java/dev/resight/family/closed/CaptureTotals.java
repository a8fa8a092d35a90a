package dev.resight.family.closed;

import dev.resight.spi.Alphabet;
import dev.resight.toolkit.data.Animals;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One group's captures, summed over its animals. Occasions count from 0. */
public final class CaptureTotals {
  private final double[] captured;
  private final double[] firstCaptured;
  private final double[] lost;
  private final boolean[] sampled;
  private final boolean[] skipped;
  private final boolean[] skippedUnmarked;
  private final boolean[] recorded;
  private double animals;
  private double repeated;

  /**
   * Sums the captures on the occasions {@code from} up to but not {@code to}, which it counts from
   * 0.
   */
  public CaptureTotals(List<Animals> group, int from, int to) {
    int occasions = to - from;
    captured = new double[occasions];
    firstCaptured = new double[occasions];
    lost = new double[occasions];
    sampled = new boolean[occasions];
    skipped = new boolean[occasions];
    skippedUnmarked = new boolean[occasions];
    recorded = new boolean[occasions];
    for (Animals some : group) {
      History history = some.history();
      String own = history.text().substring(from, to);
      if (own.indexOf('1') >= 0) {
        add(own, history.isLost() && history.last() < to ? -some.number() : some.number());
      }
    }
  }

  private void add(String history, double frequency) {
    double count = Math.abs(frequency);
    int first = history.indexOf('1');
    int last = history.lastIndexOf('1');
    for (int t = 0; t < captured.length; t++) {
      char entry = history.charAt(t);
      if (frequency > 0 || t <= last) {
        skipped[t] |= entry == '.';
        sampled[t] |= entry != '.';
      }
      skippedUnmarked[t] |= entry == '.' && t < first;
      recorded[t] |= entry != '.';
      captured[t] += entry == '1' ? count : 0;
    }
    firstCaptured[first] += count;
    lost[last] += frequency < 0 ? count : 0;
    animals += count;
    repeated += last > first ? count : 0;
  }

  /** Returns the animals caught at least once. */
  public double animals() {
    return animals;
  }

  /** Returns the animals caught on an occasion. */
  public double captured(int occasion) {
    return captured[occasion];
  }

  /** Returns those of them that had been caught before. */
  public double recaptured(int occasion) {
    return captured[occasion] - firstCaptured[occasion];
  }

  /** Returns those of them that were not released. */
  public double lost(int occasion) {
    return lost[occasion];
  }

  /** Returns whether any animal was sampled on an occasion, or the group has none to tell by. */
  public boolean sampled(int occasion) {
    // The zeros that pad a history after a loss count only where no living animal has a dot.
    return sampled[occasion] || (recorded[occasion] && !skipped[occasion]) || animals == 0;
  }

  /** Returns the design of an animal that was sampled whenever any was. */
  public History design() {
    StringBuilder design = new StringBuilder();
    for (int t = 0; t < occasions(); t++) {
      design.append(sampled(t) ? '?' : '.');
    }
    return History.of(design.toString(), Alphabet.BINARY, false);
  }

  /** Returns whether some animals have a dot on an occasion on which others were sampled. */
  public boolean hasUnevenDots() {
    return IntStream.range(0, occasions()).anyMatch(t -> sampled(t) && skipped[t]);
  }

  /** Returns whether any such dot comes before its animal's first capture. */
  public boolean hasUnevenDotsBeforeCapture() {
    return IntStream.range(0, occasions()).anyMatch(t -> sampled(t) && skippedUnmarked[t]);
  }

  /** Returns the animals caught more than once. */
  double repeated() {
    return repeated;
  }

  double captures() {
    return Arrays.stream(captured).sum();
  }

  int occasions() {
    return captured.length;
  }
}
