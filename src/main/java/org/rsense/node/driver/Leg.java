package org.rsense.node.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.rsense.game.Point;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

/**
 * A straight stretch for the path follower, and what is done at its end. A rover's legs lie at z =
 * 0, since it cannot choose its height.
 *
 * @param speed the most, in metres a second
 * @param exitSpeed the most at its end
 * @param yaw to turn to at its end, for a look with a limited view
 * @param step the waypoint that is passed with it, or one less than the next if there is none
 */
record Leg(
    Vector3D start,
    Vector3D end,
    double speed,
    double exitSpeed,
    OptionalDouble yaw,
    double dwellSeconds,
    int step) {
  /** How far an aircraft may swing wide of a corner while it brakes, in metres. */
  private static final double SWING = 0.25;

  /** A rover stops and turns at a bend sharper than this, in radians. */
  private static final double GENTLE_BEND = 0.05;

  private static final double NO_LENGTH = 1e-6;

  /**
   * The legs of a route from its waypoint {@code from}, with a UAV's climb and landing.
   *
   * @param tolerance how near its pad, in metres, a UAV counts as over it
   */
  static List<Leg> along(
      Robot robot,
      List<Waypoint> route,
      int from,
      Vector3D position,
      double tolerance,
      double braking) {
    List<Leg> legs = new ArrayList<>();
    int last = route.size() - 1;
    if (robot instanceof Uav uav && isUnderBase(uav, position, tolerance)) {
      if (from == last && (from > 0 || !route.get(0).isLook())) {
        return List.of(plain(position, place(uav, uav.pad()), Uav.CLIMB_SPEED, last));
      }
      legs.add(plain(position, place(uav, uav.base()), Uav.CLIMB_SPEED, from - 1));
    }
    Vector3D start = legs.isEmpty() ? position : legs.get(0).end();
    for (int step = from; step <= last; step++) {
      Waypoint waypoint = route.get(step);
      legs.add(
          new Leg(
              step == 0 ? start : place(robot, route.get(step - 1).point()),
              place(robot, waypoint.point()),
              robot.motion().speed(),
              0,
              robot.hasLimitedView() && waypoint.isLook()
                  ? OptionalDouble.of(waypoint.yaw())
                  : OptionalDouble.empty(),
              waypoint.dwellSeconds(),
              robot instanceof Uav ? Math.min(step, last - 1) : step));
    }
    if (robot instanceof Uav uav) {
      legs.add(plain(place(uav, uav.base()), place(uav, uav.pad()), Uav.CLIMB_SPEED, last));
    }
    return withExitSpeeds(legs, robot instanceof Uav, braking);
  }

  /** The same end, straight from a position that is off this leg. It ends at rest. */
  Leg from(Vector3D position) {
    return new Leg(position, end, speed, 0, yaw, dwellSeconds, step);
  }

  static Vector3D place(Robot robot, Point point) {
    return new Vector3D(point.x(), point.y(), robot instanceof Uav ? point.z() : 0);
  }

  double length() {
    return start.distance(end);
  }

  /** A unit vector, or zero for a leg that goes nowhere. */
  Vector3D direction() {
    return length() < NO_LENGTH ? Vector3D.ZERO : end.subtract(start).normalize();
  }

  /** The distance still to go along the leg; negative beyond its end. */
  double remaining(Vector3D position) {
    return end.subtract(position).dotProduct(direction());
  }

  /** The point of the leg that is nearest to a position. */
  Vector3D nearest(Vector3D position) {
    return end.subtract(Math.max(0, Math.min(length(), remaining(position))), direction());
  }

  private static boolean isUnderBase(Uav uav, Vector3D position, double tolerance) {
    Point base = uav.base();
    return Math.hypot(position.getX() - base.x(), position.getY() - base.y()) <= tolerance
        && position.getZ() < base.z() - Math.min(tolerance, uav.altitude() / 2);
  }

  private static Leg plain(Vector3D start, Vector3D end, double speed, int step) {
    return new Leg(start, end, speed, 0, OptionalDouble.empty(), 0, step);
  }

  /** Works backward, so that every leg is left slowly enough to brake for all that follow. */
  private static List<Leg> withExitSpeeds(List<Leg> legs, boolean flies, double braking) {
    for (int k = legs.size() - 2; k >= 0; k--) {
      Leg leg = legs.get(k);
      Leg next = legs.get(k + 1);
      if (leg.yaw.isPresent()
          || leg.dwellSeconds > 0
          || Math.min(leg.length(), next.length()) < NO_LENGTH) {
        continue;
      }
      // At speed v the velocity changes by v * bend, and braking that takes (v * bend)^2 / 2a.
      double bend = leg.direction().distance(next.direction());
      double cornering = flies ? Math.sqrt(2 * braking * SWING) / bend : 0;
      double onward = Math.sqrt(next.exitSpeed * next.exitSpeed + 2 * braking * next.length());
      double exit =
          Math.min(Math.min(next.speed, onward), bend < GENTLE_BEND ? next.speed : cornering);
      legs.set(k, new Leg(leg.start, leg.end, leg.speed, exit, leg.yaw, 0, leg.step));
    }
    return legs;
  }
}
