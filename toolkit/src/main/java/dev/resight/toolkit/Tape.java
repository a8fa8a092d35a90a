package dev.resight.toolkit;

import dev.resight.spi.Cells;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One group's real parameters as formulas, for its {@link Model}. One thread uses it at a time. */
public final class Tape {
  final Graph graph = new Graph();
  final Values values = new Values(graph);
  private final ModelLikelihood likelihood;
  private final Sample sample;
  private final Map<Parameter, Layout> layouts = new HashMap<>();
  private final @Nullable Num[] bySlot;
  private final @Nullable History[] histories;
  private final Map<String, History> released = new HashMap<>();
  private final Map<String, History> lost = new HashMap<>();
  private boolean integrates;

  private static final class Layout {
    final Cells cells;
    final int[] slots;

    Layout(Cells cells, int[] slots) {
      this.cells = cells;
      this.slots = slots;
    }
  }

  Tape(ModelLikelihood likelihood, Sample sample) {
    this.likelihood = likelihood;
    this.sample = sample;
    bySlot = new Num[sample.slotCount()];
    histories = new History[sample.records()];
  }

  /** Returns the group's pooled records, and its slots. */
  public Sample sample() {
    return sample;
  }

  /** Returns whether a parameter is on and has cells. */
  public boolean has(Parameter parameter) {
    return layout(parameter).slots.length > 0;
  }

  /**
   * Returns a parameter in the cell at a position; see {@link Cells#index(int...)}. A parameter
   * with one cell needs no position.
   */
  public Num at(Parameter parameter, int... position) {
    return real(slot(parameter, position));
  }

  /** Returns a parameter in the cell that has these levels of its factors. */
  public Num at(Parameter parameter, Map<String, String> levels) {
    Layout layout = layout(parameter);
    int cell = layout.slots.length == 0 ? -1 : layout.cells.index(levels);
    if (cell < 0) {
      throw new IllegalArgumentException(parameter + " is off, or has no cell at " + levels + ".");
    }
    return real(layout.slots[cell]);
  }

  /** Returns the slot of a parameter's cell. Cells that the model makes equal have the same one. */
  public int slot(Parameter parameter, int... position) {
    Layout layout = layout(parameter);
    int cell = layout.slots.length == 0 ? -1 : layout.cells.index(position);
    if (cell < 0) {
      throw new IllegalArgumentException(
          parameter + " is off, or has no cell at " + Arrays.toString(position) + ".");
    }
    return layout.slots[cell];
  }

  private Layout layout(Parameter parameter) {
    Layout layout = layouts.get(parameter);
    if (layout == null) {
      int[] slots = sample.slots(parameter);
      layout =
          new Layout(
              slots.length == 0 ? Cells.of(0) : likelihood.cells(parameter, sample.group()), slots);
      layouts.put(parameter, layout);
    }
    return layout;
  }

  private Num real(int slot) {
    Num real = bySlot[slot];
    if (real == null) {
      double fixed = sample.fixed(slot);
      real =
          Double.isNaN(fixed)
              ? graph.leaf(Node.Op.REAL, slot, null, sample.varies(slot)).num
              : new Num(graph, fixed);
      bySlot[slot] = real;
    }
    return real;
  }

  /** Returns a new random effect with a standard deviation. Make it when the model is made. */
  public Effect effect(Parameter sigma) {
    Effect effect = new Effect(this, sigma);
    integrates |= effect.isOn();
    return effect;
  }

  boolean integrates() {
    return integrates;
  }

  /** Returns a pooled record's history. */
  public History history(int record) {
    History history = histories[record];
    if (history == null) {
      boolean isLost = sample.frequency(record) < 0;
      Map<String, History> known = isLost ? lost : released;
      history = known.get(sample.history(record));
      if (history == null) {
        history = History.of(sample.history(record), likelihood.alphabet(), isLost);
        known.put(history.text(), history);
      }
      histories[record] = history;
    }
    return history;
  }

  /**
   * Returns the sum of a formula over the group's animals, each with its own covariates. It is for
   * count terms and derived quantities, where any real outside a total is the mean animal's.
   */
  public Num total(Function<History, Num> each) {
    Map<History, Num> formulas = new HashMap<>();
    Tally shared = new Tally();
    Tally byStratum = new Tally();
    double constant = 0;
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        Num formula = formulas.computeIfAbsent(history(record), each);
        double animals = Math.abs(sample.frequency(record));
        if (formula.isConstant()) {
          constant += animals * formula.constant();
        } else if (formula.node().varies) {
          byStratum.add(formula.node(), stratum, animals);
        } else {
          shared.add(formula.node(), 0, animals);
        }
      }
    }
    Num sum = Num.sum(0, shared.size, i -> shared.nodes[i].num.times(shared.weights[i]));
    if (byStratum.size > 0) {
      Node total = graph.leaf(Node.Op.TOTAL, 0, null, false);
      total.summands = byStratum;
      sum = sum.plus(total.num);
    }
    return sum.plus(constant);
  }

  /**
   * Returns a formula's value at the estimates, for the mean animal unless another stratum is
   * selected. It serves only within {@link Model#review} and {@link Model#simulate}.
   */
  public double value(Num formula) {
    return values.of(formula);
  }

  /**
   * Chooses the stratum of the {@link #sample} that {@link #value} is for, or {@link Reals#MEAN}.
   */
  public void select(int stratum) {
    values.select(stratum);
  }
}
