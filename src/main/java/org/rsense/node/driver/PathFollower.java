package org.rsense.node.driver;

import java.util.List;
import java.util.Optional;
import org.rsense.node.driver.Steering.Pose;
import org.rsense.node.driver.Steering.Twist;

/**
 * Takes a robot along straight legs, with its turns and dwells. It sees no obstacles: all that
 * keeps it safe is that it stays on the checked route, so it gives up when it cannot.
 */
final class PathFollower {
  /** A leg ends this far, in metres, before its end. */
  private static final double ARRIVED_ON_WHEELS = 0.03;

  private static final double ARRIVED_IN_THE_AIR = 0.1;

  /** Less than this, in metres and in radians, is no movement; and no error of a look's yaw. */
  private static final double SLIGHT = 0.04;

  private static final double STUCK_SECONDS = 10;

  /** A descent that ends early for this long has met ground that is higher than the map says. */
  private static final double LANDED_SECONDS = 2;

  private final List<Leg> legs;
  private final Steering steering;
  private final double tolerance;
  private int current;
  private boolean arrived;
  private double dwelt;
  private int passed = -1;
  private Pose lastMoved;
  private double stillSeconds;
  private Optional<String> failure = Optional.empty();

  /** {@code tolerance} is how far, in metres, the robot may stray from a leg. */
  PathFollower(List<Leg> legs, Steering steering, double tolerance, Pose pose) {
    this.legs = legs;
    this.steering = steering;
    this.tolerance = tolerance;
    lastMoved = pose;
  }

  /** The command for a pose, {@code seconds} after the last one. */
  Twist command(Pose pose, double seconds) {
    noteMovement(pose, seconds);
    while (!isOver()) {
      Leg leg = legs.get(current);
      if (leg.distanceTo(pose.position()) > tolerance + reach(leg)) {
        return fail("it strayed from its route by more than its tolerance");
      }
      arrived = arrived || hasArrived(leg, pose);
      boolean turning =
          leg.yaw().isPresent() && Math.abs(pose.turnTo(leg.yaw().getAsDouble())) > SLIGHT;
      if (!arrived || (turning && dwelt == 0)) {
        if (stillSeconds > STUCK_SECONDS) {
          return fail("it is stuck: it does not move as it is told");
        }
        return arrived ? steering.stay(leg, pose) : steering.follow(leg, pose);
      }
      if (dwelt < leg.dwellSeconds()) {
        dwelt += seconds;
        stillSeconds = 0;
        return steering.stay(leg, pose);
      }
      passed = leg.step();
      current++;
      arrived = false;
      dwelt = 0;
    }
    return Twist.STOP;
  }

  /** The last waypoint that is done, or -1. */
  int passed() {
    return passed;
  }

  /** Whether it has finished or failed. */
  boolean isOver() {
    return current == legs.size() || failure.isPresent();
  }

  Optional<String> failure() {
    return failure;
  }

  private boolean hasArrived(Leg leg, Pose pose) {
    double remaining = leg.remaining(pose.position());
    boolean landing = steering.flies() && current == legs.size() - 1;
    return remaining <= reach(leg)
        || (landing && remaining <= tolerance && stillSeconds > LANDED_SECONDS);
  }

  /** A fast robot must be given its next leg before it gets to the corner. */
  private double reach(Leg leg) {
    return (steering.flies() ? ARRIVED_IN_THE_AIR : ARRIVED_ON_WHEELS)
        + leg.exitSpeed() * Steering.DELAY_SECONDS;
  }

  private void noteMovement(Pose pose, double seconds) {
    stillSeconds += seconds;
    if (pose.position().distance(lastMoved.position()) > SLIGHT
        || Math.abs(pose.turnTo(lastMoved.yaw())) > SLIGHT) {
      lastMoved = pose;
      stillSeconds = 0;
    }
  }

  private Twist fail(String reason) {
    failure = Optional.of(reason);
    return Twist.STOP;
  }
}
