package org.rsense.patrol.duty;

import java.util.List;
import java.util.OptionalInt;
import org.rsense.game.Point;
import org.rsense.site.Gantry;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;

/** Finds the waypoint that an interrupted robot should head for. Leg k ends at waypoint k. */
final class ResumePoint {
  /**
   * Within this many tolerances of its route, a robot has braked or drifted, not been taken away.
   */
  private static final double MOST_STRAYING = 5;

  private final Robot robot;
  private final List<Waypoint> route;
  private final Point position;
  private final Axes axes;
  private final double tolerance;

  ResumePoint(Robot robot, List<Waypoint> route, Point position) {
    this.robot = robot;
    this.route = route;
    this.position = position;
    this.axes = Axes.of(robot);
    this.tolerance = robot.connection().tolerance();
  }

  /**
   * For a robot that finds its own way, and so may be far from the straight leg.
   *
   * @param next the waypoint that it was last known to head for
   * @param unseen whether it may have gone on since then
   */
  int forNavigator(int next, boolean unseen) {
    if (unseen) {
      return past(firstWithin(tolerance, next).orElseGet(() -> nearest(next)));
    }
    boolean carriedHome = Axes.isAtBase(robot, position);
    return carriedHome ? firstWithin(tolerance, next).orElse(next) : next;
  }

  /** For a robot that goes straight to a waypoint; empty if that would not be safe. */
  OptionalInt forFollower(int next, boolean unseen, LegChecker checker) {
    if (robot instanceof Uav
        && Axes.isAtBase(robot, position)
        && axes.meters(position, robot.base()) > tolerance) {
      // A UAV over its pad but off its layer has only that column. Once it has been up, it
      // may be landing, and must not be made to climb.
      return OptionalInt.of(next > 0 ? route.size() - 1 : 0);
    }
    OptionalInt onRoute = firstWithin(tolerance, next);
    OptionalInt nearby =
        onRoute.isPresent() ? onRoute : firstWithin(MOST_STRAYING * tolerance, next);
    if (nearby.isEmpty()) {
      return nearby;
    }
    int leg = onRoute.isPresent() && !unseen ? nearby.getAsInt() : past(nearby.getAsInt());
    return hasSafeLine(leg, checker) ? OptionalInt.of(leg) : OptionalInt.empty();
  }

  /**
   * Legs graze their clearance and the checker holds a UAV to its very layer, so it would refuse
   * most real poses. An offset within the tolerance is forgiven, unless it uses up half the
   * clearance sideways or all of it downward.
   */
  private boolean hasSafeLine(int leg, LegChecker checker) {
    Point onLeg = nearestOn(leg);
    Point from = axes.complete(position, onLeg);
    if (metersTo(leg) <= tolerance) {
      if (robot instanceof Gantry || Axes.isAtBase(robot, position)) {
        return true;
      } else if (onLeg.z() - from.z() < robot.clearance()) {
        from = Axes.GROUND.complete(from, onLeg);
      }
    }
    return Points.distance(from, onLeg) <= Math.min(tolerance, robot.clearance() / 2)
        || checker.legFault(robot, from, route.get(leg).point()).isEmpty();
  }

  /**
   * A route may cross itself, and the first leg that the robot is on is the one that skips nothing.
   */
  private OptionalInt firstWithin(double meters, int next) {
    for (int leg = next; leg < route.size(); leg++) {
      if (metersTo(leg) <= meters) {
        return OptionalInt.of(leg);
      }
    }
    return OptionalInt.empty();
  }

  /** Moves on from a leg for as long as the one after it is nearer, so that it never turns back. */
  private int past(int leg) {
    int nearest = leg;
    while (nearest > 0 && nearest + 1 < route.size() && isNearer(nearest + 1, nearest)) {
      nearest++;
    }
    return nearest;
  }

  private int nearest(int next) {
    int nearest = next;
    for (int leg = next + 1; leg < route.size(); leg++) {
      nearest = isNearer(leg, nearest) ? leg : nearest;
    }
    return nearest;
  }

  /** The way out and the way back along one line are equally near, whatever rounding says. */
  private boolean isNearer(int leg, int other) {
    return metersTo(leg) < metersTo(other) - 1e-6;
  }

  private double metersTo(int leg) {
    return axes.meters(position, nearestOn(leg));
  }

  private Point nearestOn(int leg) {
    return axes.nearestOnSegment(
        position, route.get(Math.max(0, leg - 1)).point(), route.get(leg).point());
  }
}
