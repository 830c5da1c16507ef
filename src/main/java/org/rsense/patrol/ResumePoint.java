package org.rsense.patrol;

import java.util.List;
import java.util.OptionalInt;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;

/** Finds the waypoint that an interrupted robot should head for. Leg k ends at waypoint k. */
final class ResumePoint {
  private final List<Waypoint> route;
  private final Fix fix;
  private final Axes axes;
  private final double tolerance;

  ResumePoint(Robot robot, List<Waypoint> route, Fix fix) {
    this.route = route;
    this.fix = fix;
    this.axes = Axes.ofTravel(robot);
    this.tolerance = robot.connection().tolerance();
  }

  /**
   * The end of the first leg from {@code next} on that the robot is on. A tour may cross itself,
   * and the first such leg is the one that skips nothing.
   */
  OptionalInt onRoute(int next) {
    for (int leg = next; leg < route.size(); leg++) {
      if (metersTo(leg) <= tolerance) {
        return OptionalInt.of(leg);
      }
    }
    return OptionalInt.empty();
  }

  /** Moves on from a leg for as long as the one after it is nearer, so that it never turns back. */
  int past(int leg) {
    int nearest = leg;
    while (nearest > 0 && nearest + 1 < route.size() && metersTo(nearest + 1) < metersTo(nearest)) {
      nearest++;
    }
    return nearest;
  }

  /** The end of the nearest leg from {@code next} on. */
  int nearest(int next) {
    int nearest = next;
    for (int leg = next + 1; leg < route.size(); leg++) {
      nearest = metersTo(leg) < metersTo(nearest) ? leg : nearest;
    }
    return nearest;
  }

  private double metersTo(int leg) {
    return axes.metersToLeg(fix, route.get(Math.max(0, leg - 1)), route.get(leg));
  }
}
