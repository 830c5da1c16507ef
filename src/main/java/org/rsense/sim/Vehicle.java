package org.rsense.sim;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Point;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

/**
 * A robot's body following waypoints, in exact steps from event to event. It keeps its speed with
 * no inertia, dwells at looks, and turns on the spot for them if its view is limited. A UAV climbs
 * from its pad first and lands on it last.
 */
public final class Vehicle {
  /** Hears of each waypoint, while the vehicle's pose and time are those of the event. */
  public interface Listener {

    /** It has reached a waypoint and faces as it should. */
    default void arrived(int step) {}

    /** It has stayed there for the dwell. */
    default void dwelt(int step) {}

    /** It is done with the waypoint; after the last, that includes landing. */
    default void passed(int step) {}
  }

  private enum Stage {
    CLIMB,
    TURN_AWAY,
    TRAVEL,
    TURN_TO_LOOK,
    DWELL,
    LAND
  }

  private final Robot robot;
  private final Point rest;
  private final boolean turnsForLooks;
  private List<Waypoint> route = List.of();
  private int step;
  private Stage stage = Stage.TRAVEL;
  private double dwellLeft;
  private double time;
  private double x;
  private double y;
  private double z;
  private double yaw;

  /** Puts a robot at its base, at time 0. */
  public Vehicle(Robot robot) {
    this.robot = robot;
    this.rest = robot instanceof Uav uav ? uav.pad() : robot.base();
    this.turnsForLooks = robot.hasLimitedView();
    carryHome();
  }

  public Point position() {
    return new Point(x, y, z);
  }

  /** Radians counter-clockwise from east. */
  public double yaw() {
    return yaw;
  }

  public double time() {
    return time;
  }

  /** Whether it has waypoints left. */
  public boolean isBusy() {
    return step < route.size();
  }

  /** Whether it stands at its base with nothing to do. */
  public boolean isParked() {
    return !isBusy() && x == rest.x() && y == rest.y() && z == rest.z();
  }

  /** Heads for the waypoint {@code from}, and then for all that follow. */
  public void follow(List<Waypoint> waypoints, int from) {
    route = waypoints;
    step = from;
    stage = x == rest.x() && y == rest.y() && robot instanceof Uav ? Stage.CLIMB : Stage.TRAVEL;
  }

  /** Drops its route and stays where it is. */
  public void halt() {
    route = List.of();
  }

  /** Drops its route and is put back at its base. */
  public void carryHome() {
    halt();
    x = rest.x();
    y = rest.y();
    z = rest.z();
  }

  /** Moves on until a time, and returns for how many seconds of that it was busy. */
  double advanceTo(double until, Listener listener) {
    double from = time;
    while (isBusy() && finishesStage(until)) {
      nextStage(listener);
    }
    double busy = time - from;
    time = until;
    return busy;
  }

  private boolean finishesStage(double until) {
    Waypoint to = route.get(step);
    return switch (stage) {
      case CLIMB -> move(x, y, robot.base().z(), Uav.CLIMB_SPEED, until);
      case TURN_AWAY -> turn(courseTo(to), until);
      case TRAVEL -> {
        yaw = courseTo(to);
        yield move(to.x(), to.y(), to.z(), robot.motion().speed(), until);
      }
      case TURN_TO_LOOK -> turn(to.yaw(), until);
      case DWELL -> {
        double share = spend(dwellLeft, until);
        dwellLeft *= 1 - share;
        yield share == 1;
      }
      case LAND -> move(rest.x(), rest.y(), rest.z(), Uav.CLIMB_SPEED, until);
    };
  }

  private void nextStage(Listener listener) {
    Waypoint here = route.get(step);
    boolean facesLook = turnsForLooks && here.isLook();
    switch (stage) {
      case CLIMB, TURN_AWAY -> stage = Stage.TRAVEL;
      case TRAVEL, TURN_TO_LOOK -> {
        if (stage == Stage.TRAVEL && facesLook) {
          stage = Stage.TURN_TO_LOOK;
        } else {
          stage = Stage.DWELL;
          dwellLeft = here.dwellSeconds();
          listener.arrived(step);
        }
      }
      case DWELL -> {
        listener.dwelt(step);
        if (step == route.size() - 1) {
          stage = Stage.LAND;
        } else {
          stage = facesLook ? Stage.TURN_AWAY : Stage.TRAVEL;
          listener.passed(step++);
        }
      }
      case LAND -> listener.passed(step++);
    }
  }

  private double courseTo(Waypoint to) {
    return to.x() == x && to.y() == y ? yaw : Math.atan2(to.y() - y, to.x() - x);
  }

  private boolean move(double toX, double toY, double toZ, double speed, double until) {
    double dx = toX - x;
    double dy = toY - y;
    double dz = toZ - z;
    double share = spend(Math.sqrt(dx * dx + dy * dy + dz * dz) / speed, until);
    x = share == 1 ? toX : x + share * dx;
    y = share == 1 ? toY : y + share * dy;
    z = share == 1 ? toZ : z + share * dz;
    return share == 1;
  }

  private boolean turn(double toYaw, double until) {
    double angle = Angle.normalize(toYaw - yaw);
    double share = spend(Math.abs(angle) / robot.motion().turnRate(), until);
    yaw = share == 1 ? toYaw : Angle.normalize(yaw + share * angle);
    return share == 1;
  }

  /** Spends time on something that needs {@code seconds}, and returns the share that got done. */
  private double spend(double seconds, double until) {
    double left = Math.max(0, until - time);
    if (seconds <= left) {
      time += seconds;
      return 1;
    }
    time = until;
    return left / seconds;
  }
}
