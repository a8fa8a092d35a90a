package dev.resight.model.smr.space;

import dev.resight.api.Surface;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/** Counts of activity centres in square cells, about 2,500 of which cover the state space. */
public final class DensityGrid {
  private final Region space;
  private final double west;
  private final double south;
  private final double side;
  private final int columns;
  private final int rows;
  private final long[] counts;

  public DensityGrid(Region space) {
    this.space = space;
    Envelope box = space.shape().getEnvelopeInternal();
    west = box.getMinX();
    south = box.getMinY();
    side = Math.max(Math.sqrt(space.area() / 2_500), box.maxExtent() / 400);
    columns = (int) Math.ceil(box.getWidth() / side - 1e-9);
    rows = (int) Math.ceil(box.getHeight() / side - 1e-9);
    counts = new long[rows * columns];
  }

  /** Counts one centre. */
  public void add(double x, double y) {
    counts[
        columns * Math.min(rows - 1, (int) ((y - south) / side))
            + Math.min(columns - 1, (int) ((x - west) / side))]++;
  }

  /** Adds the counts of another grid over the same state space. */
  public void add(DensityGrid other) {
    Arrays.setAll(counts, cell -> counts[cell] + other.counts[cell]);
  }

  /**
   * Returns the mean density over this many populations. Cells on the edge count their whole area,
   * so the surface sums to abundance.
   */
  public Surface.Builder surface(long populations) {
    double[][] values = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        long count = counts[row * columns + column];
        boolean inside =
            count > 0 || space.contains(west + (column + 0.5) * side, south + (row + 0.5) * side);
        values[rows - 1 - row][column] = inside ? count / (side * side * populations) : Double.NaN;
      }
    }
    return Surface.builder(west, south, side, values);
  }
}
