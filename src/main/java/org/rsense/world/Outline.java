package org.rsense.world;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * One polygon of a vector file, as it was drawn and in the file's coordinates.
 *
 * @param place where a user finds it in the file
 * @param rings the outer ring, then any holes
 * @param tags its properties, with keys in lower case
 */
record Outline(String place, List<Coordinate[]> rings, Map<String, String> tags) {
  /** Whether OpenStreetMap's tags call it a building or a part of one. */
  static boolean tagsABuilding(Map<String, String> tags) {
    return !tags.getOrDefault("building", "no").equalsIgnoreCase("no")
        || !tags.getOrDefault("building:part", "no").equalsIgnoreCase("no");
  }

  Envelope bounds() {
    Envelope bounds = new Envelope();
    for (Coordinate corner : rings.get(0)) {
      bounds.expandToInclude(corner);
    }
    return bounds;
  }

  /** Valid polygons in the map frame, to the millimetre; empty if it encloses nothing. */
  Geometry shape(Projection projection) {
    return Shapes.enclosedBy(rings.stream().map(ring -> project(ring, projection)).toList());
  }

  private static Coordinate[] project(Coordinate[] ring, Projection projection) {
    Coordinate[] projected = new Coordinate[ring.length];
    for (int k = 0; k < ring.length; k++) {
      Coordinate at = projection.toMap().apply(ring[k]);
      projected[k] = new Coordinate(Shapes.millimetres(at.x), Shapes.millimetres(at.y));
    }
    return projected;
  }
}
