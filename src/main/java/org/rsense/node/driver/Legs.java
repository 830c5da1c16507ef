package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.rsense.game.Point;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;

/** Turns one robot's routes into legs for the path follower. */
final class Legs {
  /** How far an aircraft may swing wide of a corner while it brakes, in metres. */
  private static final double SWING = 0.25;

  /** A rover stops and turns at a bend sharper than this, in radians. */
  private static final double GENTLE_BEND = 0.05;

  private final Robot robot;
  private final double tolerance;
  private final double braking;

  /** {@code braking} is the deceleration to plan with, in m/s^2. */
  Legs(Robot robot, double braking) {
    this.robot = robot;
    this.tolerance = robot.connection().tolerance();
    this.braking = braking;
  }

  /**
   * As {@link #along}, but a robot that is off its first leg goes straight to that leg's end if the
   * checker passes the way. If it does not, the follower finds the robot astray and never moves it.
   */
  List<Leg> rejoining(List<Waypoint> route, int from, Vector3D position, LegChecker checker) {
    List<Leg> legs = new ArrayList<>(along(route, from, position));
    Leg first = legs.get(0);
    if (first.distanceTo(position) > tolerance) {
      Point to = route.get(from).point();
      double z = robot instanceof Uav ? position.getZ() : to.z();
      if (checker.legFault(robot, new Point(position.getX(), position.getY(), z), to).isEmpty()) {
        legs.set(0, first.from(position));
      }
    }
    return legs;
  }

  /** The legs of a route from its waypoint {@code from}, with a UAV's climb and landing. */
  List<Leg> along(List<Waypoint> route, int from, Vector3D position) {
    List<Leg> legs = new ArrayList<>();
    int last = route.size() - 1;
    if (robot instanceof Uav uav && isUnderBase(uav, position)) {
      if (from == last && (from > 0 || !route.get(0).isLook())) {
        return List.of(vertical(position, uav.pad(), last));
      }
      legs.add(vertical(position, uav.base(), from - 1));
    }
    Vector3D start = legs.isEmpty() ? position : legs.get(0).end();
    for (int step = from; step <= last; step++) {
      Waypoint waypoint = route.get(step);
      legs.add(
          new Leg(
              step == 0 ? start : place(route.get(step - 1).point()),
              place(waypoint.point()),
              robot.motion().speed(),
              0,
              robot.hasLimitedView() && waypoint.isLook()
                  ? OptionalDouble.of(waypoint.yaw())
                  : OptionalDouble.empty(),
              waypoint.dwellSeconds(),
              robot instanceof Uav ? Math.min(step, last - 1) : step));
    }
    if (robot instanceof Uav uav) {
      legs.add(vertical(place(uav.base()), uav.pad(), last));
    }
    setExitSpeeds(legs);
    return legs;
  }

  private Vector3D place(Point point) {
    return new Vector3D(point.x(), point.y(), robot instanceof Uav ? point.z() : 0);
  }

  private boolean isUnderBase(Uav uav, Vector3D position) {
    Point base = uav.base();
    return Math.hypot(position.getX() - base.x(), position.getY() - base.y()) <= tolerance
        && position.getZ() < base.z() - Math.min(tolerance, uav.altitude() / 2);
  }

  private Leg vertical(Vector3D start, Point end, int step) {
    return new Leg(start, place(end), Uav.CLIMB_SPEED, 0, OptionalDouble.empty(), 0, step);
  }

  /** Works backward, so that every leg is left slowly enough to brake for all that follow. */
  private void setExitSpeeds(List<Leg> legs) {
    for (int k = legs.size() - 2; k >= 0; k--) {
      Leg leg = legs.get(k);
      Leg next = legs.get(k + 1);
      if (leg.yaw().isPresent() || leg.dwellSeconds() > 0 || leg.isPoint() || next.isPoint()) {
        continue;
      }
      // At speed v the velocity changes by v * bend, and braking that takes (v * bend)^2 / 2a.
      double bend = leg.direction().distance(next.direction());
      double cornering = robot instanceof Uav ? Math.sqrt(2 * braking * SWING) / bend : 0;
      double onward = Math.sqrt(next.exitSpeed() * next.exitSpeed() + 2 * braking * next.length());
      double most = Math.min(next.speed(), onward);
      legs.set(k, leg.leftAt(bend < GENTLE_BEND ? most : Math.min(most, cornering)));
    }
  }
}
