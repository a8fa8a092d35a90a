package dev.resight.model.smr.space;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * A polygonal area. A raster answers for points away from the edge and the polygon for the rest, so
 * every answer is exact. Safe to share between threads.
 */
public final class Region {
  private static final int SIDE = 256;
  private static final int SPIRAL = 2_000;
  private static final byte OUTSIDE = 0;
  private static final byte INSIDE = 1;
  private static final byte EDGE = 2;

  private final Geometry shape;
  private final Envelope box;
  private final IndexedPointInAreaLocator locator;
  private final boolean rectangle;
  private final byte[] raster;
  private final int[] touched;
  private final double[] spiralX = new double[SPIRAL];
  private final double[] spiralY = new double[SPIRAL];

  /** Takes a valid polygon or multipolygon with some area. */
  public Region(Geometry shape) {
    this.shape = shape;
    box = shape.getEnvelopeInternal();
    locator = new IndexedPointInAreaLocator(shape);
    rectangle = shape.isRectangle();
    raster = new byte[rectangle ? 0 : SIDE * SIDE];
    if (!rectangle) {
      markEdges();
      fillRows();
    }
    touched = IntStream.range(0, raster.length).filter(pixel -> raster[pixel] != OUTSIDE).toArray();
    for (int i = 0; i < SPIRAL; i++) {
      double radius = Math.sqrt(-2 * Math.log((i + 0.5) / SPIRAL));
      double angle = i * Math.PI * (3 - Math.sqrt(5));
      spiralX[i] = radius * Math.cos(angle);
      spiralY[i] = radius * Math.sin(angle);
    }
  }

  /** Every point of the edge is within a pixel of a vertex of the densified edge. */
  private void markEdges() {
    double step =
        Math.max(Math.min(box.getWidth(), box.getHeight()) / SIDE, diagonal() / SIDE / 64);
    int columns = (int) Math.ceil(step * SIDE / box.getWidth());
    int rows = (int) Math.ceil(step * SIDE / box.getHeight());
    for (Coordinate vertex : Densifier.densify(shape.getBoundary(), step).getCoordinates()) {
      int pixel = pixel(vertex.x, vertex.y);
      for (int row = Math.max(0, pixel / SIDE - rows);
          row <= Math.min(SIDE - 1, pixel / SIDE + rows);
          row++) {
        Arrays.fill(
            raster,
            row * SIDE + Math.max(0, pixel % SIDE - columns),
            row * SIDE + Math.min(SIDE, pixel % SIDE + columns + 1),
            EDGE);
      }
    }
  }

  private void fillRows() {
    for (int pixel = 0; pixel < raster.length; pixel++) {
      if (raster[pixel] == EDGE) {
        continue;
      }
      if (pixel % SIDE > 0 && raster[pixel - 1] != EDGE) {
        raster[pixel] = raster[pixel - 1];
      } else {
        raster[pixel] = locate(x(pixel, 0.5), y(pixel, 0.5)) ? INSIDE : OUTSIDE;
      }
    }
  }

  private int pixel(double x, double y) {
    return SIDE * Math.min(SIDE - 1, (int) ((y - box.getMinY()) / box.getHeight() * SIDE))
        + Math.min(SIDE - 1, (int) ((x - box.getMinX()) / box.getWidth() * SIDE));
  }

  private double x(int pixel, double share) {
    return box.getMinX() + (pixel % SIDE + share) * box.getWidth() / SIDE;
  }

  private double y(int pixel, double share) {
    int row = pixel / SIDE;
    return box.getMinY() + (row + share) * box.getHeight() / SIDE;
  }

  private boolean locate(double x, double y) {
    return locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
  }

  /** Returns whether a point is inside or on the edge. */
  public boolean contains(double x, double y) {
    if (!box.contains(x, y)) {
      return false;
    }
    if (rectangle) {
      return true;
    }
    byte kind = raster[pixel(x, y)];
    return kind == INSIDE || (kind == EDGE && locate(x, y));
  }

  /** Sets a point to a uniform draw. */
  public void draw(RandomGenerator random, Coordinate point) {
    if (rectangle) {
      point.x = box.getMinX() + random.nextDouble() * box.getWidth();
      point.y = box.getMinY() + random.nextDouble() * box.getHeight();
      return;
    }
    int pixel;
    do {
      pixel = touched[(int) (random.nextDouble() * touched.length)];
      point.x = x(pixel, random.nextDouble());
      point.y = y(pixel, random.nextDouble());
    } while (raster[pixel] == EDGE && !locate(point.x, point.y));
  }

  /** Returns the region's nearest point to another. */
  public Coordinate nearest(double x, double y) {
    Coordinate point = new Coordinate(x, y);
    return contains(x, y)
        ? point
        : DistanceOp.nearestPoints(shape, shape.getFactory().createPoint(point))[0];
  }

  /**
   * Returns the share of a circular normal distribution that lies outside, counted over 2,000
   * points of equal mass on a golden-angle spiral.
   */
  public double shareOutside(double x, double y, double sigma) {
    int outside = 0;
    for (int i = 0; i < SPIRAL; i++) {
      outside += contains(x + sigma * spiralX[i], y + sigma * spiralY[i]) ? 0 : 1;
    }
    return (double) outside / SPIRAL;
  }

  public Geometry shape() {
    return shape;
  }

  public double area() {
    return shape.getArea();
  }

  /** Returns the diagonal of the bounding box. */
  public double diagonal() {
    return box.getDiameter();
  }
}
