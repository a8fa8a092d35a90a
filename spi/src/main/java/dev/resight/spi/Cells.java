package dev.resight.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one parameter in one group, numbered from 0, with their design variables. Immutable:
 * each method returns a copy with more. The engine adds the group's variables and the user's.
 */
public final class Cells {
  private final int size;
  private final Map<String, IntFunction<String>> factors = new LinkedHashMap<>();
  private final Map<String, IntToDoubleFunction> trends = new LinkedHashMap<>();
  private final List<IntToDoubleFunction> starts = new ArrayList<>();
  private IntToDoubleFunction fixed = cell -> Double.NaN;
  private IntToDoubleFunction offset = cell -> 0;
  private IntToDoubleFunction known = cell -> 0;
  private double scale = 1;
  private @Nullable IntUnaryOperator set;
  private String remainder = "";
  private List<String> remainderFactors = List.of();
  private final Map<String, IntFunction<String>> remainderKinds = new LinkedHashMap<>();
  private int axes = 1;
  private Locator locator;
  private volatile @Nullable Map<List<String>, Integer> byLevels;

  /** Finds the cell at a position whose own coordinates begin at {@code from}; -1 for none. */
  interface Locator {
    int cell(int[] position, int from);
  }

  private Cells(int size) {
    this.size = size;
    locator =
        (position, from) -> position[from] >= 0 && position[from] < size ? position[from] : -1;
  }

  /** Returns this many cells, with no variables yet. */
  public static Cells of(int size) {
    return new Cells(size);
  }

  private Cells copy() {
    Cells copy = new Cells(size);
    copy.factors.putAll(factors);
    copy.trends.putAll(trends);
    copy.starts.addAll(starts);
    copy.fixed = fixed;
    copy.offset = offset;
    copy.known = known;
    copy.scale = scale;
    copy.set = set;
    copy.remainder = remainder;
    copy.remainderFactors = remainderFactors;
    copy.remainderKinds.putAll(remainderKinds);
    copy.axes = axes;
    copy.locator = locator;
    return copy;
  }

  /**
   * Adds a factor, such as {@code time}. The factors together must tell every cell from the others.
   */
  public Cells withFactor(String name, IntFunction<String> level) {
    Cells copy = copy();
    copy.factors.put(name, level);
    return copy;
  }

  /** Adds a numeric variable, such as {@code Time}. */
  public Cells withTrend(String name, IntToDoubleFunction value) {
    Cells copy = copy();
    copy.trends.put(name, value);
    return copy;
  }

  /**
   * Adds starting values, on the real scale. Each further call adds another start, for a likelihood
   * with local maxima: the engine's k-th search takes each parameter's k-th start, or its first if
   * it has fewer.
   */
  public Cells withStart(IntToDoubleFunction value) {
    Cells copy = copy();
    copy.starts.add(value);
    return copy;
  }

  /** Fixes cells unless the model fixes them otherwise; NaN leaves a cell free. */
  public Cells withFixed(IntToDoubleFunction value) {
    Cells copy = copy();
    copy.fixed = value;
    return copy;
  }

  /** Makes the link apply to the real less this offset, such as the marks in an abundance. */
  public Cells withOffset(IntToDoubleFunction value) {
    Cells copy = copy();
    copy.offset = value;
    return copy;
  }

  /**
   * Sets the animals known to exist, where they are more than the offset; an interval stays above
   * them.
   */
  public Cells withKnown(IntToDoubleFunction value) {
    Cells copy = copy();
    copy.known = value;
    return copy;
  }

  /** Sets the size of a large change in an unbounded parameter; 1 by default. */
  public Cells withScale(double change) {
    Cells copy = copy();
    copy.scale = change;
    return copy;
  }

  /**
   * Divides them into sets of chances that exclude each other, such as the moves from one state.
   * Under the mlogit link, the members of each set and one more chance, which is no cell, sum to 1.
   *
   * @param number the same for the cells of a set, from 0 and below the number of cells
   */
  public Cells withSets(IntUnaryOperator number) {
    Cells copy = copy();
    copy.set = number;
    return copy;
  }

  /**
   * Has what each distinct set leaves of 1 reported as a derived quantity, placed by some factors.
   */
  public Cells withRemainder(String name, String... placedBy) {
    Cells copy = copy();
    copy.remainder = name;
    copy.remainderFactors = List.of(placedBy);
    return copy;
  }

  /**
   * Adds a factor that says what each remainder is the chance of, where an option can change that.
   * It is always reported, so that unlike remainders are never averaged.
   *
   * @param level by any cell of the set
   */
  public Cells withRemainderKind(String name, IntFunction<String> level) {
    Cells copy = copy();
    copy.remainderKinds.put(name, level);
    return copy;
  }

  /** Returns them with positions that count from a first occasion, or the like, and not from 0. */
  public Cells countedFrom(int first) {
    return located(
        1,
        (position, from) ->
            position[from] >= first && position[from] - first < size ? position[from] - first : -1);
  }

  Cells located(int coordinates, Locator by) {
    Cells copy = copy();
    copy.axes = coordinates;
    copy.locator = by;
    return copy;
  }

  /**
   * Returns a copy of these cells for each of some others, one copy after another, with the
   * variables of both. A position is one of these and then one of the others. Nothing is listed, so
   * a product costs no more than its parts.
   */
  public Cells times(Cells others) {
    Cells product =
        others.size == 1
            ? copy()
            : view(Math.multiplyExact(size, others.size), cell -> cell % size);
    others.factors.forEach(
        (name, level) -> product.factors.put(name, cell -> level.apply(cell / size)));
    others.trends.forEach(
        (name, value) -> product.trends.put(name, cell -> value.applyAsDouble(cell / size)));
    if (set != null) {
      product.set = cell -> cell / size * size + set(cell % size);
    }
    product.axes = axes + others.axes;
    product.locator =
        (position, from) -> {
          int own = locator.cell(position, from);
          int other = others.locator.cell(position, from + axes);
          return own < 0 || other < 0 ? -1 : own + size * other;
        };
    return product;
  }

  /** Returns some of the cells, numbered afresh but at the positions that they had. */
  public Cells subset(IntPredicate kept) {
    int[] cells = IntStream.range(0, size).filter(kept).toArray();
    Cells subset = view(cells.length, cell -> cells[cell]);
    if (set != null) {
      Map<Integer, Integer> numbers = new HashMap<>();
      int[] sets =
          Arrays.stream(cells)
              .map(cell -> numbers.computeIfAbsent(set(cell), key -> numbers.size()))
              .toArray();
      subset.set = cell -> sets[cell];
    }
    subset.axes = axes;
    subset.locator =
        (position, from) -> Math.max(-1, Arrays.binarySearch(cells, locator.cell(position, from)));
    return subset;
  }

  /** Returns cells each of which is like one of these. */
  private Cells view(int count, IntUnaryOperator like) {
    Cells view = new Cells(count);
    UnaryOperator<IntToDoubleFunction> mapped =
        value -> cell -> value.applyAsDouble(like.applyAsInt(cell));
    factors.forEach(
        (name, level) -> view.factors.put(name, cell -> level.apply(like.applyAsInt(cell))));
    trends.forEach((name, value) -> view.trends.put(name, mapped.apply(value)));
    starts.forEach(start -> view.starts.add(mapped.apply(start)));
    view.fixed = mapped.apply(fixed);
    view.offset = mapped.apply(offset);
    view.known = mapped.apply(known);
    view.scale = scale;
    view.remainder = remainder;
    view.remainderFactors = remainderFactors;
    remainderKinds.forEach(
        (name, level) -> view.remainderKinds.put(name, cell -> level.apply(like.applyAsInt(cell))));
    return view;
  }

  /**
   * Returns the cell at a position, or -1 if there is none. A position is the cell's own number,
   * unless what made the cells says otherwise: {@link Occasions} gives the occasion, or the cohort
   * and the interval, and {@link #times} joins positions. A single cell needs none.
   */
  public int index(int... position) {
    if (position.length == 0 && size == 1) {
      return 0;
    }
    if (position.length != axes) {
      throw new IllegalArgumentException(
          "A position among cells by "
              + factors.keySet()
              + " has "
              + axes
              + " numbers, not "
              + position.length
              + ".");
    }
    return locator.cell(position, 0);
  }

  /** Returns the cell that has these levels of all its factors, or -1 if there is none. */
  public int index(Map<String, String> levels) {
    Map<List<String>, Integer> cells = byLevels;
    if (cells == null) {
      cells = new HashMap<>();
      for (int i = 0; i < size; i++) {
        int cell = i;
        cells.put(factors.values().stream().map(level -> level.apply(cell)).toList(), cell);
      }
      byLevels = cells;
    }
    return cells.getOrDefault(
        factors.keySet().stream().map(name -> levels.getOrDefault(name, "")).toList(), -1);
  }

  /** Returns whether they were divided into sets; otherwise they are one. */
  public boolean hasSets() {
    return set != null;
  }

  /** Returns the number of a cell's set. */
  public int set(int cell) {
    return set == null ? 0 : set.applyAsInt(cell);
  }

  /** Returns the name under which the sets' remainders are reported, if they are. */
  public Optional<String> remainder() {
    return Optional.of(remainder).filter(name -> !name.isEmpty());
  }

  /** Returns the factors that place a remainder. */
  public List<String> remainderFactors() {
    return remainderFactors;
  }

  /** Returns the factors that say what a remainder is the chance of. */
  public Map<String, IntFunction<String>> remainderKinds() {
    return Collections.unmodifiableMap(remainderKinds);
  }

  /** Returns the number of cells. */
  public int size() {
    return size;
  }

  /** Returns the factors, in order. */
  public Map<String, IntFunction<String>> factors() {
    return Collections.unmodifiableMap(factors);
  }

  /** Returns the numeric variables, in order. */
  public Map<String, IntToDoubleFunction> trends() {
    return Collections.unmodifiableMap(trends);
  }

  /** Returns the starts; empty leaves them to the engine. */
  public List<IntToDoubleFunction> starts() {
    return Collections.unmodifiableList(starts);
  }

  /** Returns a cell's fixed value, or NaN. */
  public double fixed(int cell) {
    return fixed.applyAsDouble(cell);
  }

  /** Returns a cell's offset. */
  public double offset(int cell) {
    return offset.applyAsDouble(cell);
  }

  /** Returns the animals known to exist in a cell. */
  public double known(int cell) {
    return Math.max(offset(cell), known.applyAsDouble(cell));
  }

  /** Returns the size of a large change. */
  public double scale() {
    return scale;
  }
}
