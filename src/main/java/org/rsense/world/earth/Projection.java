package org.rsense.world.earth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.rsense.world.geometry.Shapes;

/**
 * Converts between a file's coordinates and the map frame.
 *
 * @param isShift whether the two differ by an offset alone, so that a grid stays a grid
 * @param meridian the origin's x in the file, if that is a longitude
 */
public record Projection(
    UnaryOperator<Coordinate> toMap,
    UnaryOperator<Coordinate> toFile,
    boolean isShift,
    OptionalDouble meridian) {
  /** How far an edge may be from the curve that it is in the map frame, in metres. */
  private static final double LARGEST_SAG = 0.5;

  /** A shorter edge sags less than that, short of the poles. */
  private static final double ALWAYS_STRAIGHT = 1000;

  /** The longitude that means the same as another, and is nearest to a given one. */
  static double sameMeridianNear(double near, double longitude) {
    return longitude - 360 * Math.rint((longitude - near) / 360);
  }

  /** The corners of a rectangle of the file in the map frame, counter-clockwise. */
  public Coordinate[] corners(Envelope bounds) {
    return Arrays.stream(cornersOf(bounds)).map(toMap).toArray(Coordinate[]::new);
  }

  /** The smallest rectangle of the map frame around a rectangle of the file. */
  public Envelope toMap(Envelope bounds) {
    return CoordinateArrays.envelope(corners(bounds));
  }

  /** A line in the map frame. An edge is straight in the file, so one along a parallel bends. */
  public Coordinate[] toMap(Coordinate[] line, boolean closed) {
    Coordinate[] corners = Arrays.stream(line).map(toMap).toArray(Coordinate[]::new);
    List<Coordinate> curve = new ArrayList<>();
    for (int k = 0; k < line.length; k++) {
      int next = (k + 1) % line.length;
      curve.add(corners[k]);
      if ((closed || next > 0) && corners[k].distance(corners[next]) > ALWAYS_STRAIGHT) {
        addCurve(line[k], line[next], curve);
      }
    }
    return Shapes.toMillimetres(curve.toArray(Coordinate[]::new));
  }

  /** A rectangle of the file around one of the map frame, with longitudes as {@link #unwrapped}. */
  public Envelope toFile(Envelope box) {
    Envelope window = new Envelope();
    for (int column = 0; column <= 2; column++) {
      for (int row = 0; row <= 2; row++) {
        double x = box.getMinX() + box.getWidth() * column / 2;
        Coordinate at = toFile.apply(new Coordinate(x, box.getMinY() + box.getHeight() * row / 2));
        if (at.isValid()) {
          window.expandToInclude(
              meridian.isPresent() ? sameMeridianNear(meridian.getAsDouble(), at.x) : at.x, at.y);
        }
      }
    }
    return window;
  }

  /** A line with no jump at longitude 180, on the origin's side of that. */
  public Coordinate[] unwrapped(Coordinate[] line) {
    // A box round the whole world has edges as long as such jumps, and is meant as it is drawn.
    if (meridian.isEmpty() || CoordinateArrays.envelope(line).getHeight() > 90) {
      return line;
    }
    Coordinate[] whole = CoordinateArrays.copyDeep(line);
    for (int k = 1; k < whole.length; k++) {
      boolean rightRound = Math.abs(line[k].x - line[k - 1].x) == 360;
      whole[k].x =
          rightRound
              ? whole[k - 1].x + line[k].x - line[k - 1].x
              : sameMeridianNear(whole[k - 1].x, line[k].x);
    }
    double middle = CoordinateArrays.envelope(whole).centre().x;
    double turns = Math.rint((middle - meridian.getAsDouble()) / 360);
    Arrays.stream(whole).forEach(corner -> corner.x -= 360 * turns);
    return whole;
  }

  /** A rectangle's corners, counter-clockwise. */
  public static Coordinate[] cornersOf(Envelope box) {
    return new Coordinate[] {
      new Coordinate(box.getMinX(), box.getMinY()),
      new Coordinate(box.getMaxX(), box.getMinY()),
      new Coordinate(box.getMaxX(), box.getMaxY()),
      new Coordinate(box.getMinX(), box.getMaxY())
    };
  }

  private void addCurve(Coordinate from, Coordinate to, List<Coordinate> curve) {
    LineSegment chord = new LineSegment(toMap.apply(from), toMap.apply(to));
    Coordinate middle = LineSegment.midPoint(from, to);
    double sag = chord.distance(toMap.apply(middle));
    // Halving would never end where a projection tears.
    if (sag > LARGEST_SAG && sag < chord.getLength() && chord.getLength() > 1) {
      addCurve(from, middle, curve);
      curve.add(toMap.apply(middle));
      addCurve(middle, to, curve);
    }
  }
}
