package org.rsense.world;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/** Makes valid JTS polygons of outlines as people draw them, and takes them apart. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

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

  /** The polygons themselves if they are valid, or else valid ones that cover the same ground. */
  static Geometry repaired(Geometry polygons) {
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
