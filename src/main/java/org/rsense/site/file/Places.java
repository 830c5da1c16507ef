package org.rsense.site.file;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.earth.Units;
import org.rsense.world.geometry.Shapes;

/** Reads the points, lines and shapes that a site file spells out, in metres or in degrees. */
final class Places {
  private static final int MOST_CORNERS = 10_000;

  /** Plain numbers this near the origin's longitude and latitude may be meant as such. */
  private static final double NEAR_THE_ORIGINS_NUMBERS = 1;

  /** No shape that is meant in metres is this small. */
  private static final double SPECK = 0.2;

  /** Beyond this, in metres, a place in degrees is a slip of the pen. */
  private static final double FARTHEST_FROM_ORIGIN = 100_000;

  private final Optional<GeoFrame> frame;
  private final boolean wary;

  private Places(Optional<GeoFrame> frame, boolean wary) {
    this.frame = frame;
    this.wary = wary;
  }

  /** Refuses plain numbers that look like degrees. */
  static Places ofSite(Optional<GeoFrame> frame) {
    return new Places(frame, true);
  }

  /** Takes the numbers as they were taken when the plan was made. */
  static Places ofPlan(Optional<GeoFrame> frame) {
    return new Places(frame, false);
  }

  static GeoFrame.Place degrees(YamlNode place) {
    YamlNode latitude = place.get("latitude");
    if (Math.abs(latitude.number()) > 90) {
      throw latitude.expected("degrees from -90 to 90: are latitude and longitude swapped?");
    }
    return new GeoFrame.Place(latitude.number(), place.get("longitude").between(-180, 180));
  }

  /** {@code [x, y]} or {@code {latitude, longitude}}, to the millimetre. */
  Coordinate point(YamlNode node) {
    requireNoDegreesAsMetres(node, List.of(node));
    return corner(node);
  }

  /**
   * A point with z as its height: {@code [x, y, height]} or {@code {latitude, longitude, height}}.
   */
  Coordinate withHeight(YamlNode node) {
    if (node.isMap()) {
      Coordinate at = fromDegrees(node.allowOnly("latitude", "longitude", "height"));
      return new Coordinate(at.x, at.y, Shapes.millimetres(Figures.coordinate(node.get("height"))));
    }
    double[] at = Figures.position(node, "x", "y", "height");
    requireNoDegreesAsMetres(node, List.of(node));
    return new Coordinate(at[0], at[1], at[2]);
  }

  Coordinate[] line(YamlNode node, int fewest) {
    List<YamlNode> corners = node.list();
    if (corners.size() < fewest || corners.size() > MOST_CORNERS) {
      throw node.expected("from " + fewest + " to " + MOST_CORNERS + " points, each as [x, y]");
    }
    Coordinate[] line = corners.stream().map(this::corner).toArray(Coordinate[]::new);
    requireNoDegreesAsMetres(node, corners);
    return line;
  }

  /** A polygon, repaired if it crosses itself; {@code what} names it in an error. */
  Geometry polygon(YamlNode node, String what) {
    Geometry shape = Shapes.enclosedBy(List.<Coordinate[]>of(line(node, 3)));
    if (shape.isEmpty()) {
      throw node.error(
          what + " encloses nothing, with its corners " + node + " in a line; give it some width");
    }
    return shape;
  }

  /**
   * The {@code polygon} of a named entry, or a polygon round its {@code centre} and {@code radius}.
   */
  Geometry shape(YamlNode entry, String what) {
    if (entry.find("centre").isEmpty() && entry.find("radius").isEmpty()) {
      return polygon(entry.get("polygon"), what);
    }
    if (entry.find("polygon").isPresent()) {
      throw entry.error("it has both a polygon and a circle; keep polygon, or centre and radius");
    }
    return circle(entry, false);
  }

  Geometry circle(YamlNode entry, boolean inside) {
    return Shapes.circle(
        point(entry.get("centre")),
        entry.get("radius").between(0.05, FARTHEST_FROM_ORIGIN),
        inside);
  }

  private Coordinate corner(YamlNode node) {
    if (node.isMap()) {
      return fromDegrees(node.allowOnly("latitude", "longitude"));
    }
    double[] position = Figures.position(node, "x", "y");
    return new Coordinate(position[0], position[1]);
  }

  private Coordinate fromDegrees(YamlNode node) {
    GeoFrame.Place place = degrees(node);
    Coordinate at =
        frame
            .orElseThrow(
                () ->
                    node.error(
                        "a place in degrees needs to know where the map frame's (0, 0) is; add"
                            + " under world, such as: origin: "
                            + place.spelled()))
            .toMap(place);
    if (Math.hypot(at.x, at.y) > FARTHEST_FROM_ORIGIN) {
      throw node.error(
          place.spelled()
              + " is "
              + Words.number(Math.hypot(at.x, at.y) / 1000, 0)
              + " km from world.origin; check its signs, and that latitude and longitude are not"
              + " swapped");
    }
    return new Coordinate(Shapes.millimetres(at.x), Shapes.millimetres(at.y));
  }

  /** A keep-out that is typed in degrees would otherwise be a speck, and routes would cross it. */
  private void requireNoDegreesAsMetres(YamlNode node, List<YamlNode> corners) {
    List<Coordinate> typed =
        corners.stream()
            .filter(corner -> wary && corner.isList() && corner.list().size() > 1)
            .map(it -> new Coordinate(it.list().get(0).number(), it.list().get(1).number()))
            .toList();
    if (typed.isEmpty()) {
      return;
    }
    Envelope box = CoordinateArrays.envelope(typed.toArray(Coordinate[]::new));
    boolean fine = typed.stream().anyMatch(at -> Units.isFine(at.x) || Units.isFine(at.y));
    boolean speck = typed.size() > 1 && box.maxExtent() < SPECK;
    Coordinate first = typed.get(0);
    // A lone point has only its decimals to show for it, so it must be nearer.
    double near = typed.size() > 1 ? NEAR_THE_ORIGINS_NUMBERS : SPECK;
    if ((speck || fine) && frame.filter(Units::tellsDegreesByPlace).isPresent()) {
      Coordinate origin = new Coordinate(frame.get().latitude(), frame.get().longitude());
      for (Coordinate pair : List.of(first, new Coordinate(first.y, first.x))) {
        if (pair.distance(origin) < near && box.maxExtent() < 2 * near) {
          throw inDegrees(node, pair);
        }
      }
    }
    if (speck
        && fine
        && Math.hypot(first.x, first.y) > 1
        && Math.max(Math.abs(first.x), Math.abs(first.y)) <= 180) {
      throw inDegrees(node, Math.abs(first.x) <= 90 ? first : new Coordinate(first.y, first.x));
    }
  }

  private static InputException inDegrees(YamlNode node, Coordinate latitudeFirst) {
    return node.error(
        node
            + " looks like degrees, but plain numbers are metres; write each place in degrees as "
            + new GeoFrame.Place(latitudeFirst.x, latitudeFirst.y).spelled());
  }
}
