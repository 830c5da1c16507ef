package org.rsense.world;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * One polygon of a vector file, as it was drawn and in the file's coordinates.
 *
 * @param place where a user finds it in the file
 * @param rings the outer ring, then any holes
 * @param tags its properties, with keys in lower case
 */
record Outline(String place, List<Coordinate[]> rings, Map<String, String> tags) {
  /** How far an edge may be from the curve that it is in the map frame, in metres. */
  private static final double LARGEST_SAG = 0.5;

  /** A shorter edge sags less than that, short of the poles. */
  private static final double ALWAYS_STRAIGHT = 1000;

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
    Coordinate[] corners = Arrays.stream(ring).map(projection.toMap()).toArray(Coordinate[]::new);
    List<Coordinate> line = new ArrayList<>();
    for (int k = 0; k < ring.length; k++) {
      int next = (k + 1) % ring.length;
      line.add(corners[k]);
      if (corners[k].distance(corners[next]) > ALWAYS_STRAIGHT) {
        addCurve(ring[k], ring[next], projection.toMap(), line);
      }
    }
    return line.stream()
        .map(at -> new Coordinate(Shapes.millimetres(at.x), Shapes.millimetres(at.y)))
        .toArray(Coordinate[]::new);
  }

  /**
   * An edge is straight in the file's coordinates, so one along a parallel is curved on the map.
   */
  private static void addCurve(
      Coordinate from, Coordinate to, UnaryOperator<Coordinate> toMap, List<Coordinate> line) {
    LineSegment chord = new LineSegment(toMap.apply(from), toMap.apply(to));
    Coordinate middle = LineSegment.midPoint(from, to);
    double sag = chord.distance(toMap.apply(middle));
    // The middle of an edge across longitude 180 is on the far side of the Earth.
    if (sag > LARGEST_SAG && sag < chord.getLength()) {
      addCurve(from, middle, toMap, line);
      line.add(toMap.apply(middle));
      addCurve(middle, to, toMap, line);
    }
  }
}
