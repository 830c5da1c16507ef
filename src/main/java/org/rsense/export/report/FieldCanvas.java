package org.rsense.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.rsense.export.page.Drawing;
import org.rsense.game.Point;
import org.rsense.world.geometry.Shapes;

/** Lays out a field: a plan to scale, or a cross-section whose height is stretched to fit. */
final class FieldCanvas {
  private static final double SECTION_SHAPE = 0.38;

  /** How far the field is drawn beyond its outermost locations, as a share of its width. */
  private static final double RIM = 0.018;

  private final Projection projection;
  private final List<Coordinate> places;
  private final Envelope bounds = new Envelope();
  private final double shape;

  /** Into the drawing's own proportions with a width of 1, where "near" is what looks near. */
  private final AffineTransformation toPaper;

  private final AffineTransformation fromPaper;

  /** Makes room for {@code bases} too, which may lie beyond the locations. */
  FieldCanvas(List<Point> locations, List<Point> bases) {
    projection = Projection.suiting(locations);
    places = locations.stream().map(projection::of).toList();
    places.forEach(bounds::expandToInclude);
    bases.forEach(base -> bounds.expandToInclude(projection.of(base)));
    if (projection == Projection.FROM_ABOVE) {
      bounds.init(Backdrop.padded(bounds));
      shape = bounds.getHeight() / bounds.getWidth();
    } else {
      bounds.expandBy(margin(bounds.getWidth(), 0.03), margin(bounds.getHeight(), 0.08));
      shape = SECTION_SHAPE;
    }
    toPaper = AffineTransformation.scaleInstance(1 / bounds.getWidth(), shape / bounds.getHeight());
    fromPaper = AffineTransformation.scaleInstance(bounds.getWidth(), bounds.getHeight() / shape);
  }

  Projection projection() {
    return projection;
  }

  /** Where a location is drawn. */
  Coordinate place(int location) {
    return places.get(location);
  }

  Drawing newDrawing() {
    return Drawing.withAxes(bounds, shape, projection.acrossLabel, projection.upLabel);
  }

  /** The area that the locations span. */
  Geometry outline() {
    return fromPaper.transform(outlineOnPaper());
  }

  /**
   * For each place, the corners of the part of the outline that is nearer to it than to any other.
   * JTS's Voronoi builder throws on locations in a grid, so the outline is cut at each bisector.
   */
  Map<Coordinate, List<Coordinate>> cells() {
    Map<Coordinate, Coordinate> onPaper = new TreeMap<>();
    places.forEach(place -> onPaper.put(place, toPaper.transform(place, new Coordinate())));
    List<Coordinate> outline = List.of(outlineOnPaper().getCoordinates());
    Map<Coordinate, List<Coordinate>> cells = new TreeMap<>();
    onPaper.forEach(
        (place, centre) -> {
          List<Coordinate> cell = outline;
          for (Coordinate other : onPaper.values()) {
            cell = nearerPart(cell, centre, other);
          }
          cells.put(
              place, cell.stream().map(c -> fromPaper.transform(c, new Coordinate())).toList());
        });
    return cells;
  }

  private static List<Coordinate> nearerPart(
      List<Coordinate> ring, Coordinate own, Coordinate other) {
    List<Coordinate> part = new ArrayList<>();
    for (int k = 0; k < ring.size(); k++) {
      Coordinate a = ring.get(k);
      Coordinate b = ring.get((k + 1) % ring.size());
      double aBeyond = beyond(a, own, other);
      double bBeyond = beyond(b, own, other);
      if (aBeyond <= 0) {
        part.add(a);
      }
      if (aBeyond * bBeyond < 0) {
        part.add(new LineSegment(a, b).pointAlong(aBeyond / (aBeyond - bBeyond)));
      }
    }
    return part;
  }

  /** How far a point is past the bisector, towards {@code other}, times their distance. */
  private static double beyond(Coordinate point, Coordinate own, Coordinate other) {
    return (point.x - (own.x + other.x) / 2) * (other.x - own.x)
        + (point.y - (own.y + other.y) / 2) * (other.y - own.y);
  }

  private Geometry outlineOnPaper() {
    Coordinate[] all = places.toArray(Coordinate[]::new);
    Geometry hull = Shapes.FACTORY.createMultiPointFromCoords(all).convexHull();
    Geometry span =
        projection == Projection.FROM_ABOVE || hull.getDimension() < 2 ? hull : aboveTheBed(hull);
    return toPaper.transform(span).buffer(RIM, 4);
  }

  /** Cuts the hull at the line through the lowest places, if they stand in columns. */
  private Geometry aboveTheBed(Geometry hull) {
    NavigableMap<Double, Double> lowest = new TreeMap<>();
    places.forEach(place -> lowest.merge(place.x, place.y, Math::min));
    if (2 * lowest.size() > places.size()) {
      return hull;
    }
    List<Coordinate> ring = new ArrayList<>();
    lowest.forEach((x, y) -> ring.add(new Coordinate(x, y)));
    ring.add(new Coordinate(lowest.lastKey(), bounds.getMaxY()));
    ring.add(new Coordinate(lowest.firstKey(), bounds.getMaxY()));
    ring.add(ring.get(0));
    return OverlayNGRobust.overlay(
        Shapes.FACTORY.createPolygon(ring.toArray(Coordinate[]::new)),
        hull,
        OverlayNG.INTERSECTION);
  }

  private static double margin(double extent, double share) {
    return extent > 0 ? share * extent : 1;
  }
}
