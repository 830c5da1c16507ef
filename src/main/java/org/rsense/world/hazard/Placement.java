package org.rsense.world.hazard;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Feature;
import org.rsense.world.geometry.Shapes;

/** Brings a file's features into the map frame, as far as they come near a rectangle of it. */
final class Placement {
  /** Beyond this, in metres, a flat frame tears shapes, so one that reaches so far is cut. */
  private static final double FLAT_ENOUGH = 2_000_000;

  /** Covers the bend of a projection, and circles up to this radius whose centre is far off. */
  private static final double SLACK = 300_000;

  private final Projection projection;
  private final Envelope box;
  private final Envelope near;
  private final Envelope flat;

  Placement(Projection projection, Envelope box) {
    this.projection = projection;
    this.box = box;
    near = window(SLACK);
    flat = projection.meridian().isPresent() ? window(FLAT_ENOUGH) : new Envelope();
  }

  /** Whether a feature, grown by some metres, may reach into the rectangle. */
  boolean isNear(Feature feature, double meters) {
    Envelope bounds = CoordinateArrays.envelope(projection.unwrapped(feature.outline()));
    if (meters < SLACK / 2 && !bounds.intersects(near)) {
      return false;
    }
    // A long edge may bend out of the rectangle of its ends.
    Envelope there = projection.toMap(bounds);
    return (!projection.isShift() && (isVast(bounds) || there.maxExtent() > 10_000))
        || there.distance(box) <= meters;
  }

  /** What a closed feature encloses: valid polygons, to the millimetre; empty if nothing. */
  Geometry area(Feature feature) {
    List<Coordinate[]> rings = feature.rings().stream().map(projection::unwrapped).toList();
    if (!isVast(CoordinateArrays.envelope(rings.get(0)))) {
      return project(rings);
    }
    Geometry part =
        OverlayNGRobust.overlay(
            Shapes.enclosedBy(rings), Shapes.FACTORY.toGeometry(near), OverlayNG.INTERSECTION);
    return Shapes.union(
        Shapes.polygons(part).stream().map(Shapes::rings).map(this::project).toList());
  }

  /** All within some metres of a feature's point or line. */
  Geometry around(Feature feature, double meters) {
    Coordinate[] line = projection.unwrapped(feature.outline());
    if (line.length == 1) {
      return Shapes.circle(projection.toMap().apply(line[0]), meters, false);
    }
    List<Geometry> pieces = new ArrayList<>();
    Geometry drawn = Shapes.FACTORY.createLineString(line);
    if (isVast(drawn.getEnvelopeInternal())) {
      drawn =
          OverlayNGRobust.overlay(drawn, Shapes.FACTORY.toGeometry(near), OverlayNG.INTERSECTION);
    }
    for (int k = 0; k < drawn.getNumGeometries(); k++) {
      Coordinate[] piece = drawn.getGeometryN(k).getCoordinates();
      if (piece.length > 1) {
        pieces.add(Shapes.widened(projection.toMap(piece, false), meters));
      }
    }
    return Shapes.union(pieces);
  }

  /** All that a jib, a rotor or stays reach, from anywhere on a feature's footprint. */
  Geometry reach(Feature feature, Geometry footprint, double meters) {
    return feature.form() == Feature.Form.POINT
        ? around(feature, meters)
        : Shapes.grown(footprint, meters);
  }

  /** A polygon inside the circle about a feature's point. */
  Geometry inside(Feature point, double meters) {
    return Shapes.circle(projection.toMap().apply(point.outline()[0]), meters, true);
  }

  private Geometry project(List<Coordinate[]> rings) {
    return Shapes.enclosedBy(rings.stream().map(ring -> projection.toMap(ring, true)).toList());
  }

  private boolean isVast(Envelope bounds) {
    return !flat.isNull() && !flat.covers(bounds);
  }

  private Envelope window(double meters) {
    Envelope grown = box.copy();
    grown.expandBy(meters);
    Envelope window = projection.toFile(grown);
    if (projection.meridian().isPresent()) {
      // Near a pole, the farthest corners may lie beyond it.
      window.expandToInclude(projection.toFile(box));
    }
    return window;
  }
}
