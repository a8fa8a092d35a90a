package dev.resight.model.smr.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.optim.probability.Variates;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class RegionTest {
  private static final String ISLANDS =
      "MULTIPOLYGON(((0 0, 9 1, 4 3, 8 7, 0 6, 0 0), (1 1, 3 2, 1 4, 1 1)), ((20 0, 30 9, 30 9.01,"
          + " 20 0)), ((12 2, 15 2, 14 5, 12 2)))";
  private final RandomGenerator random = Variates.stream(3);

  @Test
  void theRasterAgreesWithThePolygon() throws ParseException {
    Geometry shape = new WKTReader().read(ISLANDS);
    Region region = new Region(shape);
    for (int i = 0; i < 30_000; i++) {
      Coordinate point = new Coordinate(32 * random.nextDouble() - 1, 11 * random.nextDouble() - 1);
      assertThat(region.contains(point.x, point.y))
          .isEqualTo(shape.intersects(shape.getFactory().createPoint(point)));
    }
  }

  @Test
  void drawsAverageToTheCentroid() throws ParseException {
    Geometry shape = new WKTReader().read(ISLANDS);
    Region region = new Region(shape);
    Coordinate point = new Coordinate();
    Coordinate mean = new Coordinate(0, 0);
    for (int i = 0; i < 100_000; i++) {
      region.draw(random, point);
      assertThat(region.contains(point.x, point.y)).isTrue();
      mean.x += point.x / 100_000;
      mean.y += point.y / 100_000;
    }
    assertThat(mean.distance(shape.getCentroid().getCoordinate())).isLessThan(0.04);
  }

  /** A straight edge two standard deviations away cuts off 2.275%. */
  @Test
  void findsTheShareOfANormalBeyondAnEdge() throws ParseException {
    assertThat(
            new Region(new WKTReader().read("POLYGON((0 0, 50 0, 50 50, 0 50, 0 0))"))
                .shareOutside(2, 25, 1))
        .isCloseTo(0.02275, within(0.002));
  }

  @Test
  void theSurfaceRunsFromNorthToSouthAndIsEmptyOutside() throws ParseException {
    DensityGrid grid =
        new DensityGrid(new Region(new WKTReader().read("POLYGON((0 0, 10 0, 0 10, 0 0))")));
    grid.add(0.01, 0.01);
    double[][] values = grid.surface(1).build().values();
    assertThat(values[values.length - 1][0]).isCloseTo(2_500 / 50.0, within(1e-9));
    assertThat(values[0][values[0].length - 1]).isNaN();
  }
}
