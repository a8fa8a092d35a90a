package dev.resight.toolkit;

import dev.resight.api.InputException;
import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A finite mixture: each animal belongs to one of a few classes, and which is not known (Pledger
 * 2000). The class is the last position of a parameter's cells, with the factor {@code mixture}. A
 * parameter gives the share of each class but the last. With one class it changes nothing.
 */
public final class Mixture {
  /** The option that gives the number of classes. */
  public static final String OPTION = "mixtures";

  /** The factor that tells the classes apart. */
  public static final String FACTOR = "mixture";

  private static final int MOST_CLASSES = 10;

  /** Reals that the model ties may differ by this much through rounding. */
  private static final double ROUNDING = 1e-12;

  private final Parameter share;
  private final int classes;

  private Mixture(Parameter share, int classes) {
    this.share = share;
    this.classes = classes;
  }

  /**
   * Reads the number of classes, and adds any fault to {@code problems}.
   *
   * @param implied whether the name by which the type was chosen means two classes, or as many as a
   *     run file says; the run files of other types give a number too, to no effect
   */
  public static Mixture of(Options options, Parameter share, boolean implied, Problems problems) {
    String stated = options.replay().map(settings -> settings.get(OPTION)).orElse("2");
    double usual = implied ? Labels.parse(stated).orElse(0) : 1;
    int classes = 2;
    try {
      if (usual != Math.rint(usual) || usual < 1 || usual > MOST_CLASSES) {
        throw new InputException(
            "proc chmatrix",
            "It has " + OPTION + "=" + stated + ".",
            "Give a whole number from 1 to " + MOST_CLASSES + ".");
      }
      classes = options.integer(OPTION, 1, MOST_CLASSES).orElse((int) usual);
    } catch (InputException e) {
      problems.addAll(e);
    }
    if (classes == 1 && options.mentions(share) && options.replay().isEmpty()) {
      problems.add(
          "parameter " + share,
          "It is a share of mixture classes, and there is only one.",
          "Add " + OPTION + "=2, or leave " + share + " out.");
    }
    return new Mixture(share, classes);
  }

  /** Returns the number of classes. */
  public int classes() {
    return classes;
  }

  /** Returns some cells once for each class. */
  public Cells cells(Cells each) {
    return each.times(classes == 1 ? Cells.of(1) : levels(classes));
  }

  /** Returns the cells of the shares, where the whole study has one set of them. */
  public Cells shares() {
    return levels(classes - 1);
  }

  /** Returns the cells of the shares, with a set for each of some cells, such as the sessions. */
  public Cells shares(Cells each) {
    return each.times(shares()).withSets(cell -> cell % each.size());
  }

  private static Cells levels(int count) {
    return Cells.of(count).withFactor(FACTOR, cell -> Integer.toString(cell + 1));
  }

  /**
   * Does {@link Likelihood#adapt}: by default the classes differ in {@code lead}, and in their
   * shares.
   */
  public Parameter adapt(Parameter declared, Parameter lead) {
    if (classes > 1 && declared.is(lead)) {
      return declared.withFormula("~" + FACTOR);
    }
    return classes > 2 && declared.is(share)
        ? declared.withFormula("~" + FACTOR).withLink(Link.MLOGIT)
        : declared;
  }

  /** Returns a class's share, in the set at a position if there are several. */
  public Num share(Tape tape, int of, int... position) {
    if (of < classes - 1) {
      int[] cell = Arrays.copyOf(position, position.length + 1);
      cell[position.length] = of;
      return tape.at(share, cell);
    }
    return Num.sum(0, of, other -> share(tape, other, position)).remainder();
  }

  /** Returns the mean of a formula over the classes. */
  public Num average(Tape tape, IntFunction<Num> ofClass, int... position) {
    return classes == 1
        ? ofClass.apply(0)
        : Num.sum(0, classes, of -> share(tape, of, position).times(ofClass.apply(of)));
  }

  /** Warns if the formulas make the classes alike in all the parameters that have them. */
  public void review(Tape tape, Review review, Parameter... parameters) {
    for (Parameter parameter : parameters) {
      int[] slots = tape.sample().slots(parameter);
      int size = slots.length / classes;
      if (classes == 1
          || !Arrays.equals(slots, size, slots.length, slots, 0, slots.length - size)) {
        return;
      }
    }
    review.warn(
        "classes-alike",
        "The formulas give every mixture class the same "
            + Stream.of(parameters).map(Parameter::name).collect(Collectors.joining(" and "))
            + ", so this is the model without a mixture. Add mixture to a formula, as in "
            + parameters[0]
            + "(~time + mixture).");
  }

  /**
   * Does {@link Model#relabel}: puts the classes in rising order of the first of the parameters
   * that have them, and then of the others, unless fixed or shared reals tell the classes apart.
   */
  public boolean relabel(Tape tape, double[] real, Parameter... parameters) {
    if (classes == 1) {
      return false;
    }
    Sample sample = tape.sample();
    List<int[]> slots = Stream.of(parameters).map(sample::slots).toList();
    List<double[][]> values = slots.stream().map(own -> byClass(own, classes, real)).toList();
    double[][] sums = new double[classes][slots.size()];
    for (int of = 0; of < classes; of++) {
      for (int i = 0; i < slots.size(); i++) {
        sums[of][i] = Arrays.stream(values.get(i)[of]).filter(Double::isFinite).sum();
      }
    }
    List<Integer> usual = IntStream.range(0, classes).boxed().toList();
    List<Integer> order =
        usual.stream().sorted((a, b) -> Arrays.compare(sums[a], sums[b])).toList();
    if (order.equals(usual)) {
      return false;
    }
    double[] sorted = new double[real.length];
    Arrays.setAll(sorted, sample::fixed);
    int[] shares = sample.slots(share);
    boolean movable = move(byClass(shares, classes - 1, real), order, shares, sorted);
    for (int i = 0; i < slots.size(); i++) {
      movable &= move(values.get(i), order, slots.get(i), sorted);
    }
    for (int slot = 0; movable && slot < real.length; slot++) {
      real[slot] = Double.isNaN(sorted[slot]) ? real[slot] : sorted[slot];
    }
    return movable;
  }

  /**
   * Returns values by class and cell. A last class that is not listed has what the others leave.
   */
  private double[][] byClass(int[] slots, int listed, double[] real) {
    int size = slots.length / listed;
    double[][] values = new double[classes][size];
    Arrays.fill(values[classes - 1], 1);
    for (int cell = 0; cell < slots.length; cell++) {
      values[classes - 1][cell % size] -= real[slots[cell]];
      values[cell / size][cell % size] = real[slots[cell]];
    }
    return values;
  }

  private static boolean move(
      double[][] values, List<Integer> order, int[] slots, double[] sorted) {
    int size = values[0].length;
    for (int cell = 0; cell < slots.length; cell++) {
      double value = values[order.get(cell / size)][cell % size];
      if (Math.abs(sorted[slots[cell]] - value) > ROUNDING) {
        return false;
      }
      sorted[slots[cell]] = value;
    }
    return true;
  }
}
