package dev.resight.model.smr.survey;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.space.Region;
import dev.resight.spi.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Makes the state space and the marking area from polygon tables and options. */
final class Regions {
  private final GeometryFactory factory = new GeometryFactory();
  private final Tables tables;
  private final Problems problems;

  Regions(Tables tables, Problems problems) {
    this.tables = tables;
    this.problems = problems;
  }

  /** Returns the state space, unless none was given or it has a fault. */
  Optional<Region> stateSpace(Options options, Roster traps, Roster markingTraps) {
    Optional<Sheet> sheet = tables.find("state-space");
    List<String> sources = new ArrayList<>();
    sheet.ifPresent(found -> sources.add("table state-space"));
    Stream.of("bounds", "buffer")
        .filter(name -> options.text(name).isPresent())
        .forEach(name -> sources.add("option " + name));
    if (sources.size() > 1) {
      problems.add(
          sources.get(1),
          "The state space is given more than once: by " + String.join(" and ", sources) + ".",
          "Keep one.");
    }
    if (sources.size() != 1) {
      return Optional.empty();
    }
    Optional<Geometry> shape =
        sheet.isPresent()
            ? polygon(sheet.get())
            : Choices.attempt(
                () ->
                    options.text("bounds").isPresent()
                        ? Optional.of(bounds(options.numbers("bounds")))
                        : buffer(options.number("buffer").orElseThrow(), traps, markingTraps),
                Optional.empty(),
                problems);
    if (shape.isPresent() && traps.isLocated()) {
      double gap = shape.get().distance(points(traps));
      double spacing = traps.spacing();
      if (gap > (spacing > 0 ? 2 * spacing : Math.sqrt(shape.get().getArea()))) {
        Coordinate corner = shape.get().getCoordinate();
        problems.add(
            sheet.map(found -> found.place(0)).orElse(sources.get(0)),
            "The state space is nowhere near the traps: it starts at "
                + at(corner.x, corner.y)
                + ", trap "
                + traps.name(0)
                + " is at "
                + at(traps.x(0), traps.y(0))
                + ", and the nearest trap is "
                + Labels.number(Math.ceil(gap))
                + " away.",
            "Give both in one projection and unit, with x and y the same way round.");
        return Optional.empty();
      }
    }
    return shape.map(Region::new);
  }

  /** Returns the part of the marking area that is in the state space. */
  Optional<Region> markingArea(Optional<Region> space) {
    Optional<Sheet> sheet = tables.require("marking-area", ", and marking=area needs it");
    Optional<Geometry> shape = sheet.flatMap(this::polygon);
    if (shape.isEmpty() || space.isEmpty()) {
      return Optional.empty();
    }
    Geometry shared =
        factory.buildGeometry(
            PolygonExtracter.getPolygons(shape.get().intersection(space.get().shape())));
    if (!(shared.getArea() > 0)) {
      sheet
          .orElseThrow()
          .refuse(
              0,
              "The marking area lies wholly outside the state space.",
              "Give both in one projection and unit.");
      return Optional.empty();
    }
    return Optional.of(new Region(shared));
  }

  private Geometry bounds(double[] ends) {
    if (ends.length != 4
        || ends[0] >= ends[1]
        || ends[2] >= ends[3]
        || Arrays.stream(ends).anyMatch(end -> Math.abs(end) > 1e12)) {
      throw new InputException(
          "option bounds",
          "The numbers "
              + Arrays.stream(ends).mapToObj(Labels::number).collect(Collectors.joining(","))
              + " are not a rectangle.",
          "Give xmin,xmax,ymin,ymax, each minimum below its maximum.");
    }
    return factory.toGeometry(new Envelope(ends[0], ends[1], ends[2], ends[3]));
  }

  private Optional<Geometry> buffer(double width, Roster traps, Roster markingTraps) {
    if (!(width > 0 && width < 1e12)) {
      throw new InputException(
          "option buffer",
          "It is " + Labels.number(width) + ".",
          "Give a distance above 0; three times sigma or more is usual.");
    }
    if (!traps.isLocated()) {
      return Optional.empty();
    }
    Geometry all =
        markingTraps.isLocated() ? points(traps).union(points(markingTraps)) : points(traps);
    Geometry shape = all.convexHull().buffer(width, 32);
    if (!(shape.getArea() > 0)) {
      throw new InputException(
          "option buffer",
          "A buffer of " + width + " has no area.",
          "Give three times sigma or more.");
    }
    return Optional.of(shape);
  }

  private Geometry points(Roster traps) {
    return factory.createMultiPointFromCoords(
        IntStream.range(0, traps.size())
            .mapToObj(trap -> new Coordinate(traps.x(trap), traps.y(trap)))
            .toArray(Coordinate[]::new));
  }

  private record Ring(int firstRow, CoordinateList vertices) {}

  private Optional<Geometry> polygon(Sheet sheet) {
    if (!sheet.require("x", "y")) {
      return Optional.empty();
    }
    Map<String, TreeMap<Integer, Ring>> parts = new LinkedHashMap<>();
    boolean sound = true;
    for (int row = 0; row < sheet.size(); row++) {
      int first = row;
      int ring =
          sheet.has("ring") && !sheet.text(row, "ring").isEmpty()
              ? sheet.whole(row, "ring", 0, 1_000_000)
              : 0;
      Coordinate vertex = new Coordinate(sheet.number(row, "x"), sheet.number(row, "y"));
      sound &= ring >= 0 && vertex.isValid();
      parts
          .computeIfAbsent(
              sheet.has("part") ? sheet.text(row, "part") : "", part -> new TreeMap<>())
          .computeIfAbsent(ring, number -> new Ring(first, new CoordinateList()))
          .vertices()
          .add(vertex, false);
    }
    if (parts.isEmpty()) {
      problems.add(sheet.header(), "The polygon has no rows.", "List its vertices in order.");
    }
    if (!sound || parts.isEmpty()) {
      return Optional.empty();
    }
    List<Geometry> shapes = new ArrayList<>();
    parts.values().forEach(rings -> part(sheet, rings).ifPresent(shapes::add));
    return shapes.size() == parts.size()
        ? Optional.of(factory.buildGeometry(shapes).union())
        : Optional.empty();
  }

  private Optional<Geometry> part(Sheet sheet, NavigableMap<Integer, Ring> rings) {
    int firstRow = rings.firstEntry().getValue().firstRow();
    if (rings.firstKey() != 0) {
      sheet.refuse(
          firstRow,
          "This part starts with ring " + rings.firstKey() + ", so it has holes and no shell.",
          "Number the outer ring 0.");
      return Optional.empty();
    }
    List<LinearRing> closed = new ArrayList<>();
    for (Ring ring : rings.values()) {
      ring.vertices().closeRing();
      if (ring.vertices().size() < 4) {
        sheet.refuse(
            ring.firstRow(),
            "The ring that starts here has fewer than three vertices.",
            "List all its vertices in order.");
        return Optional.empty();
      }
      closed.add(factory.createLinearRing(ring.vertices().toCoordinateArray()));
    }
    Geometry shape =
        factory.createPolygon(closed.get(0), closed.stream().skip(1).toArray(LinearRing[]::new));
    TopologyValidationError fault = new IsValidOp(shape).getValidationError();
    if (fault != null) {
      sheet.refuse(
          firstRow,
          "The polygon that starts here is not valid: "
              + fault.getMessage().toLowerCase(Locale.ROOT)
              + " near "
              + at(fault.getCoordinate().x, fault.getCoordinate().y)
              + ".",
          "List the vertices in order round the edge, and number further parts and holes in the"
              + " columns part and ring.");
      return Optional.empty();
    }
    return Optional.of(shape);
  }

  static String at(double x, double y) {
    return "(" + Labels.number(x) + ", " + Labels.number(y) + ")";
  }
}
