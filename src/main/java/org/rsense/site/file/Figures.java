package org.rsense.site.file;

import org.rsense.input.YamlNode;
import org.rsense.site.Interval;
import org.rsense.world.geometry.Shapes;

/** Reads the coordinates and ranges that a site file spells out. */
final class Figures {
  /** Leaves room for national grids' coordinates, and keeps millimetres exact. */
  static final double FARTHEST = 1e8;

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
