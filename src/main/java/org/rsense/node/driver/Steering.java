package org.rsense.node.driver;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.Angle;

/**
 * The control laws of the path follower: proportional, and tuned for 20 commands a second that take
 * effect within about 0.2 s.
 *
 * @param flies whether it can move sideways and up, rather than only forward
 * @param turnRate the fastest turn, in radians a second
 * @param braking the deceleration to plan with, in m/s^2
 */
record Steering(boolean flies, double turnRate, double braking) {
  /** A position in the map frame, and radians counter-clockwise from east. */
  record Pose(Vector3D position, double yaw) {
    /** The shorter turn to another yaw, counter-clockwise. */
    double turnTo(double other) {
      return Angle.normalize(other - yaw);
    }
  }

  /** A velocity in the robot's own frame, in metres and radians a second. */
  record Twist(double forward, double left, double up, double turn) {
    static final Twist STOP = new Twist(0, 0, 0, 0);
  }

  /** The usual time from a pose until the middle of the command that it leads to. */
  static final double DELAY_SECONDS = 0.07;

  /** Speed for each unit of error, in 1/s. */
  private static final double GAIN = 2.5;

  /** A rover turns on the spot while it points further than this from its way, in radians. */
  private static final double OFF_COURSE = 0.25;

  /** Moves along a leg, and back onto it. */
  Twist follow(Leg leg, Pose pose) {
    double remaining = Math.max(0, leg.remaining(pose.position()));
    double exit = leg.exitSpeed();
    double stoppable =
        Math.min(Math.sqrt(exit * exit + 2 * braking * remaining), exit + GAIN * remaining);
    double speed = Math.min(leg.speed(), stoppable);
    Vector3D way = leg.direction();
    Vector3D back = leg.nearest(pose.position()).subtract(pose.position());
    if (flies) {
      boolean vertical = Math.hypot(way.getX(), way.getY()) < 0.5;
      Vector3D velocity = new Vector3D(speed, way, GAIN / 2, back);
      return fly(velocity, leg.speed(), pose, vertical ? pose.yaw() : way.getAlpha());
    }
    double lookAhead = Math.max(0.3, leg.speed());
    double error = pose.turnTo(back.add(lookAhead, way).getAlpha());
    double onCourse = Math.max(0, 1 - Math.pow(error / OFF_COURSE, 2));
    return new Twist(speed * onCourse, 0, 0, turn(error));
  }

  /** Stays at a leg's end, and turns to its yaw if it has one. */
  Twist stay(Leg leg, Pose pose) {
    double yaw = leg.yaw().orElse(pose.yaw());
    return flies
        ? fly(leg.end().subtract(pose.position()).scalarMultiply(GAIN / 2), leg.speed(), pose, yaw)
        : new Twist(0, 0, 0, turn(pose.turnTo(yaw)));
  }

  private Twist fly(Vector3D wanted, double most, Pose pose, double yaw) {
    Vector3D velocity = wanted.scalarMultiply(Math.min(1, most / wanted.getNorm()));
    double turn = turn(pose.turnTo(yaw));
    // The command is in the body frame, which goes on turning while the command is in force.
    double heading = pose.yaw() + turn * DELAY_SECONDS;
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    return new Twist(
        cos * velocity.getX() + sin * velocity.getY(),
        cos * velocity.getY() - sin * velocity.getX(),
        velocity.getZ(),
        turn);
  }

  private double turn(double error) {
    return Math.max(-turnRate, Math.min(turnRate, GAIN * error));
  }
}
