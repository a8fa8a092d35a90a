package dev.resight.spi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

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

  private Cells(int size) {
    this.size = size;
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
