package dev.resight.model.smr.simulation;

import dev.resight.api.Table;
import java.util.stream.IntStream;

/**
 * A square grid of traps.
 *
 * @param side the traps along each side
 * @param first the x and y of the first
 * @param spacing the distance between neighbours
 */
record Grid(int side, double first, double spacing) {
  int size() {
    return side * side;
  }

  double x(int trap) {
    return first + trap % side * spacing;
  }

  double y(int trap) {
    int row = trap / side;
    return first + row * spacing;
  }

  double last() {
    return first + (side - 1) * spacing;
  }

  /** Returns the half-normal kernel between a trap and a centre. */
  double kernel(int trap, double centreX, double centreY, double sigma) {
    return Math.exp(
        -(Math.pow(x(trap) - centreX, 2) + Math.pow(y(trap) - centreY, 2)) / (2 * sigma * sigma));
  }

  Table table(String name) {
    Rows rows = new Rows(name, "trap", "x", "y");
    IntStream.range(0, size()).forEach(trap -> rows.add(trap + 1, x(trap), y(trap)));
    return rows.table();
  }
}
