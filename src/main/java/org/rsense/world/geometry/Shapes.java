package org.rsense.world.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Makes valid JTS polygons of outlines as people draw them, and takes them apart. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private static final int MOST_SIDES = 4096;

  private Shapes() {}

  /** A length to the millimetre, which keeps files short. */
  public static double millimetres(double meters) {
    return Math.round(meters * 1000) / 1000.0;
  }

  public static Point point(double x, double y) {
    return FACTORY.createPoint(new Coordinate(x, y));
  }

  /**
   * What the first ring encloses, less the others. Rings may be open or cross themselves; the
   * result is valid, and empty if they enclose nothing.
   */
  public static Geometry enclosedBy(List<Coordinate[]> rings) {
    List<LinearRing> closed = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      CoordinateList corners = new CoordinateList(ring, false);
      corners.closeRing();
      if (corners.size() >= 4) {
        closed.add(FACTORY.createLinearRing(corners.toCoordinateArray()));
      } else if (closed.isEmpty()) {
        break;
      }
    }
    if (closed.isEmpty()) {
      return FACTORY.createPolygon();
    }
    LinearRing[] holes = closed.subList(1, closed.size()).toArray(LinearRing[]::new);
    return repaired(FACTORY.createPolygon(closed.get(0), holes));
  }

  /** A polygon that covers a circle, or with {@code inside} one that the circle covers. */
  public static Geometry circle(Coordinate centre, double radius, boolean inside) {
    double slack = Math.min(1, radius / 50);
    int sides = (int) Math.min(MOST_SIDES, Math.ceil(Math.PI / Math.acos(1 - slack / radius)));
    double reach = inside ? radius - 0.001 : radius / Math.cos(Math.PI / sides) + 0.001;
    Coordinate[] corners = new Coordinate[sides];
    for (int k = 0; k < sides; k++) {
      double angle = 2 * Math.PI * k / sides;
      corners[k] =
          new Coordinate(centre.x + reach * Math.cos(angle), centre.y + reach * Math.sin(angle));
    }
    return enclosedBy(List.<Coordinate[]>of(toMillimetres(corners)));
  }

  /** Polygons that cover all within a distance of a line: a rectangle round each of its edges. */
  public static Geometry widened(Coordinate[] line, double meters) {
    LineString[] edges = new LineString[line.length - 1];
    Arrays.setAll(edges, k -> FACTORY.createLineString(new Coordinate[] {line[k], line[k + 1]}));
    Geometry wide =
        BufferOp.bufferOp(
            FACTORY.createMultiLineString(edges),
            meters,
            new BufferParameters(1, BufferParameters.CAP_SQUARE));
    return GeometryPrecisionReducer.reduce(wide, new PrecisionModel(1000));
  }

  /** Polygons that cover all within a distance of others. */
  public static Geometry grown(Geometry polygons, double meters) {
    // A rounded corner is made of chords, which fall short by up to this share.
    Geometry wide = polygons.buffer(1.02 * meters);
    return GeometryPrecisionReducer.reduce(wide, new PrecisionModel(1000));
  }

  /** The polygons of a shape that lie in another, to the millimetre. */
  public static Geometry within(Geometry shape, Geometry other) {
    return joined(
        OverlayNG.overlay(shape, other, OverlayNG.INTERSECTION, new PrecisionModel(1000)));
  }

  /** All that any of these polygons cover. */
  public static Geometry union(List<Geometry> shapes) {
    return shapes.size() == 1 ? shapes.get(0) : joined(OverlayNGRobust.union(shapes, FACTORY));
  }

  private static Geometry joined(Geometry parts) {
    List<Polygon> polygons = polygons(parts);
    return polygons.isEmpty() ? FACTORY.createPolygon() : FACTORY.buildGeometry(polygons);
  }

  public static Coordinate[] toMillimetres(Coordinate[] line) {
    return Arrays.stream(line)
        .map(at -> new Coordinate(millimetres(at.x), millimetres(at.y)))
        .toArray(Coordinate[]::new);
  }

  /** The polygons themselves if they are valid, or else valid ones that cover the same ground. */
  public static Geometry repaired(Geometry polygons) {
    return polygons.isValid() ? polygons : GeometryFixer.fix(polygons);
  }

  /** The polygons of a shape that are not empty. */
  public static List<Polygon> polygons(Geometry shape) {
    List<?> parts = PolygonExtracter.getPolygons(shape);
    return parts.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** A polygon's closed rings: the outer one, then its holes. */
  public static List<Coordinate[]> rings(Polygon polygon) {
    List<Coordinate[]> rings = new ArrayList<>();
    rings.add(polygon.getExteriorRing().getCoordinates());
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(polygon.getInteriorRingN(hole).getCoordinates());
    }
    return rings;
  }
}
