package org.rsense.site.file;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.YamlNode;
import org.rsense.site.Interval;
import org.rsense.world.Shapes;

/** Reads the points, lines, polygons and ranges that a site file spells out. */
final class Figures {
  /** Leaves room for national grids' coordinates, and keeps millimetres exact. */
  static final double FARTHEST = 1e8;

  private static final int MOST_CORNERS = 10_000;

  private Figures() {}

  static double coordinate(YamlNode node) {
    return node.between(-FARTHEST, FARTHEST);
  }

  /** Coordinates with these names, to the millimetre. */
  static double[] position(YamlNode node, String... axes) {
    double[] position = node.numbers(axes);
    for (int axis = 0; axis < position.length; axis++) {
      position[axis] = Shapes.millimetres(coordinate(node.list().get(axis)));
    }
    return position;
  }

  static Coordinate point(YamlNode node) {
    double[] position = position(node, "x", "y");
    return new Coordinate(position[0], position[1]);
  }

  static Coordinate[] line(YamlNode node, int fewest) {
    List<YamlNode> corners = node.list();
    if (corners.size() < fewest || corners.size() > MOST_CORNERS) {
      throw node.expected("from " + fewest + " to " + MOST_CORNERS + " points, each as [x, y]");
    }
    return corners.stream().map(Figures::point).toArray(Coordinate[]::new);
  }

  /** A polygon, repaired if it crosses itself; {@code what} names it in an error. */
  static Geometry polygon(YamlNode node, String what) {
    Geometry shape = Shapes.enclosedBy(List.<Coordinate[]>of(line(node, 3)));
    if (shape.isEmpty()) {
      throw node.error(
          what + " encloses nothing, with its corners " + node + " in a line; give it some width");
    }
    return shape;
  }

  /** Two numbers in order, within limits. */
  static Interval interval(YamlNode node, double lowest, double highest) {
    double[] ends = node.numbers("least", "most");
    node.list().forEach(end -> end.between(lowest, highest));
    if (ends[0] > ends[1]) {
      throw node.expected("the lesser number first");
    }
    return new Interval(ends[0], ends[1]);
  }
}
