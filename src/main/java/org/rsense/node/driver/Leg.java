package org.rsense.node.driver;

import java.util.OptionalDouble;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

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
  private static final double NO_LENGTH = 1e-6;

  /** The same end, straight from a position that is off this leg. It ends at rest. */
  Leg from(Vector3D position) {
    return new Leg(position, end, speed, 0, yaw, dwellSeconds, step);
  }

  Leg leftAt(double otherExitSpeed) {
    return new Leg(start, end, speed, otherExitSpeed, yaw, dwellSeconds, step);
  }

  double length() {
    return start.distance(end);
  }

  boolean isPoint() {
    return length() < NO_LENGTH;
  }

  /** A unit vector, or zero for a leg that goes nowhere. */
  Vector3D direction() {
    return isPoint() ? Vector3D.ZERO : end.subtract(start).normalize();
  }

  /** The distance still to go along the leg; negative beyond its end. */
  double remaining(Vector3D position) {
    return end.subtract(position).dotProduct(direction());
  }

  /** The point of the leg that is nearest to a position. */
  Vector3D nearest(Vector3D position) {
    return end.subtract(Math.max(0, Math.min(length(), remaining(position))), direction());
  }

  double distanceTo(Vector3D position) {
    return nearest(position).distance(position);
  }
}
