package org.rsense.node.driver;

import java.util.Arrays;
import java.util.List;
import org.rsense.site.Waypoint;

/**
 * Tells from a rover's track which waypoints it has driven past, and how near it came. Nav2's own
 * count will not do: it drops a pose early, or, as it looks only every 3 s, overlooks one and sends
 * the rover back to it.
 */
final class Nav2Passage {
  /** Further from a waypoint than this, the rover is on its way round something, or gone. */
  private static final double NEAR_METERS = Nav2Pieces.DROP_METERS + 0.3;

  private final List<Waypoint> route;
  private final double tolerance;
  private final double[] nearest;
  private double x = Double.NaN;
  private double y = Double.NaN;

  Nav2Passage(List<Waypoint> route, double tolerance) {
    this.route = route;
    this.tolerance = tolerance;
    nearest = new double[route.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
  }

  /**
   * Takes a position on the piece from {@code first} to {@code last}, and gives the step that the
   * rover now heads for.
   *
   * @param posesLeft how many of the piece's poses Nav2 has not dropped
   */
  int see(double nowX, double nowY, int first, int last, int posesLeft) {
    x = nowX;
    y = nowY;
    for (int step = first; step <= last; step++) {
      nearest[step] = Math.min(nearest[step], metersTo(step));
    }
    int next = first;
    while (next < last
        && (metersTo(next) <= NEAR_METERS ? isBeyond(next) : next <= last - posesLeft)) {
      next++;
    }
    return next;
  }

  boolean cameNear(int step) {
    return nearest[step] <= tolerance;
  }

  boolean isAt(int step) {
    return metersTo(step) <= tolerance;
  }

  private boolean isBeyond(int step) {
    Waypoint here = route.get(step);
    Waypoint onward = route.get(step + 1);
    return (x - here.x()) * (onward.x() - here.x()) + (y - here.y()) * (onward.y() - here.y()) >= 0;
  }

  private double metersTo(int step) {
    return Math.hypot(x - route.get(step).x(), y - route.get(step).y());
  }
}
