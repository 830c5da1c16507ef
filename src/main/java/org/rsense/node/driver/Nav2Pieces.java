package org.rsense.node.driver;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;

/**
 * Cuts a route into pieces that Nav2 can drive through without stopping.
 *
 * <p>Nav2's stock tree may drop a pose 0.7 m before the rover is there, and head for the next. So
 * the rover stops wherever that could take it further from a waypoint than a stop does. And a goal
 * succeeds whenever the rover is near its last pose, so a piece only ever leads away from its
 * start.
 */
final class Nav2Pieces {
  /** The radius of RemovePassedGoals in the stock tree, from Humble to Lyrical. */
  static final double DROP_METERS = 0.7;

  /** Nav2's sample goal tolerance: by this much a rover that stops cuts a corner too. */
  private static final double MOST_CUT_METERS = 0.25;

  /** Past a sharper bend, however short its legs, the rover's place no longer shows its step. */
  private static final double SHARPEST_BEND = Math.PI / 4;

  /** The tree plans every 3 s, and a controller brakes for the end of the path that it has. */
  private static final double AHEAD_SECONDS = 12;

  private final Robot rover;
  private final List<Waypoint> route;
  private final boolean[] stops;

  Nav2Pieces(Robot rover, List<Waypoint> route) {
    this.rover = rover;
    this.route = route;
    stops = new boolean[route.size()];
    // Backward, because a cut ends at the next stop at the latest.
    for (int step = route.size() - 1; step >= 0; step--) {
      stops[step] = step == 0 || step == route.size() - 1 || mustStopAt(step);
    }
  }

  /** The last step of the piece that begins with {@code first}. */
  int lastFrom(int first) {
    Coordinate start = at(Math.max(0, first - 1));
    double meters = 0;
    int last = first;
    while (!stops[last]
        && meters < AHEAD_SECONDS * rover.motion().speed()
        && start.distance(at(last + 1)) > start.distance(at(last))) {
      meters += at(last).distance(at(last + 1));
      last++;
    }
    return last;
  }

  private boolean mustStopAt(int step) {
    Waypoint here = route.get(step);
    if (here.dwellSeconds() > 0
        || (here.isLook() && rover.hasLimitedView())
        || here.sharesSpotWith(route.get(step - 1))
        || here.sharesSpotWith(route.get(step + 1))) {
      return true;
    }
    double bend = Math.PI - Angle.angleBetween(at(step - 1), at(step), at(step + 1));
    return bend > SHARPEST_BEND || worstCut(step) > MOST_CUT_METERS;
  }

  /** How far from a dropped waypoint the rover could pass, if it is first to drop this one. */
  private double worstCut(int step) {
    Coordinate here = at(step);
    Coordinate before = at(step - 1);
    double leg = here.distance(before);
    double worst = 0;
    for (double early = Math.min(leg, DROP_METERS); early > 0; early -= DROP_METERS / 10) {
      Coordinate from =
          new Coordinate(
              here.x + (before.x - here.x) * early / leg,
              here.y + (before.y - here.y) * early / leg);
      int kept = step + 1;
      while (!stops[kept] && from.distance(at(kept)) <= DROP_METERS) {
        kept++;
      }
      for (int dropped = step; dropped < kept; dropped++) {
        worst = Math.max(worst, Distance.pointToSegment(at(dropped), from, at(kept)));
      }
    }
    return worst;
  }

  private Coordinate at(int step) {
    return new Coordinate(route.get(step).x(), route.get(step).y());
  }
}
