package org.rsense.site.check;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.rsense.game.Point;
import org.rsense.input.Words;

/**
 * The leg checker's rule for a gantry in a field: no leg passes under the lowest location at an x.
 */
final class BedRule {
  /**
   * A location farther than this from the gantry's plane, in metres, says nothing of the bed there.
   */
  private static final double IN_THE_PLANE = 1e-6;

  private final NavigableMap<Double, Double> lowest = new TreeMap<>();

  /** A field's gantry moves in the plane y = 0. */
  BedRule(List<Point> locations) {
    locations.stream()
        .filter(at -> Math.abs(at.y()) <= IN_THE_PLANE)
        .forEach(at -> lowest.merge(at.x(), at.z(), Math::min));
  }

  Optional<String> fault(Point a, Point b) {
    if (a.x() == b.x()) {
      return Optional.empty();
    }
    double slope = (b.z() - a.z()) / (b.x() - a.x());
    return lowest
        .subMap(Math.min(a.x(), b.x()), false, Math.max(a.x(), b.x()), false)
        .entrySet()
        .stream()
        .map(bed -> bed.getValue() - (a.z() + slope * (bed.getKey() - a.x())))
        .filter(meters -> meters > LegRules.ROUNDING)
        .findFirst()
        .map(meters -> "is " + Words.number(meters) + " m below the bed");
  }
}
