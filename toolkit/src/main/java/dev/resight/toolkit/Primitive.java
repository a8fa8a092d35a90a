package dev.resight.toolkit;

/**
 * A function of two numbers with its own derivatives, for what the arithmetic of {@link Num} cannot
 * say. Applications of equal primitives to equal arguments are computed once.
 */
@FunctionalInterface
public interface Primitive {
  /**
   * Returns the value, and writes its derivatives by x and by y to {@code slopes}, which hold 0.
   */
  double at(double x, double y, double[] slopes);
}
