package dev.resight.io.table.spatial;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * Turns longitude and latitude into km, by Lambert's azimuthal equal-area projection about the
 * traps. It keeps areas, and within 200 km changes no distance by more than about 0.01%.
 */
final class Projection {
  private static final List<String> DEGREES =
      List.of(
          "lon",
          "long",
          "lng",
          "longitude",
          "decimal longitude",
          "lat",
          "latitude",
          "decimal latitude");

  private final String definition;
  private final org.locationtech.proj4j.proj.Projection projection;
  private final double centre;

  /** Centres on the median trap, which a stray one does not move. */
  Projection(Table traps) {
    double[][] points = points(traps);
    centre =
        Arrays.stream(points).mapToDouble(point -> point[0]).sorted().toArray()[points.length / 2];
    double latitude =
        Arrays.stream(points).mapToDouble(point -> point[1]).sorted().toArray()[points.length / 2];
    definition =
        "+proj=laea +lat_0="
            + Labels.number(latitude)
            + " +lon_0="
            + Labels.number(centre)
            + " +ellps=WGS84 +units=km";
    // The library does not wrap longitudes at the date line, so it is given them from the centre.
    projection =
        new CRSFactory()
            .createFromParameters(
                "traps",
                "+proj=laea +lat_0=" + Labels.number(latitude) + " +lon_0=0 +ellps=WGS84 +units=km")
            .getProjection();
  }

  /**
   * Takes the columns of a table's coordinates, projected ones for choice, and returns them under
   * the names x and y.
   */
  static Map<Integer, String> take(Frame frame) {
    Map<Integer, String> columns = new LinkedHashMap<>();
    for (Role role : List.of(Role.X, Role.Y)) {
      frame.candidates(role).stream()
          .min(Comparator.comparing(column -> isDegrees(frame.name(column))))
          .ifPresent(column -> columns.put(frame.take(column, role.label()), role.label()));
    }
    return columns;
  }

  /** Returns whether a table's coordinates are named as longitude and latitude. */
  static boolean isNamed(Frame frame, Map<Integer, String> columns) {
    return columns.entrySet().stream()
        .anyMatch(
            column -> column.getValue().equals("x") && isDegrees(frame.name(column.getKey())));
  }

  private static boolean isDegrees(String heading) {
    return Names.find(DEGREES, heading) >= 0;
  }

  /** Returns a table with its x and y projected. */
  Table apply(Table table) {
    String[][] cells = table.cells();
    double[][] points = points(table);
    for (int row = 0; row < cells.length; row++) {
      double east = Math.IEEEremainder(points[row][0] - centre, 360);
      if (Math.abs(east) > 90) {
        throw new InputException(
            table.place(row),
            "The longitude "
                + Labels.number(points[row][0])
                + " is on the other side of the world from the traps.",
            "Mend its sign or its digits.");
      }
      ProjCoordinate km =
          projection.project(new ProjCoordinate(east, points[row][1]), new ProjCoordinate());
      cells[row][table.column("x").orElseThrow()] = Decimals.write(Math.rint(km.x * 1e6) / 1e6);
      cells[row][table.column("y").orElseThrow()] = Decimals.write(Math.rint(km.y * 1e6) / 1e6);
    }
    return table.toBuilder().cells(cells).build();
  }

  private static double[][] points(Table table) {
    Problems problems = new Problems();
    double[][] points = new double[table.size()][];
    for (int row = 0; row < points.length; row++) {
      String x = table.cell(row, table.column("x").orElseThrow());
      String y = table.cell(row, table.column("y").orElseThrow());
      points[row] = new double[] {Decimals.parse(x), Decimals.parse(y)};
      if (!(Math.abs(points[row][0]) <= 360 && Math.abs(points[row][1]) <= 90)) {
        problems.add(
            "degrees",
            table.place(row),
            Source.quote(x + ", " + y) + " is not a longitude and a latitude.",
            "Give every table's coordinates in decimal degrees, or every table's in one"
                + " projection.");
      }
    }
    problems.throwIfAny();
    return points;
  }

  /** Returns the projection as PROJ and GIS programs take it. */
  @Override
  public String toString() {
    return definition;
  }
}
