package org.rsense.sim;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Point;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Timetable;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

/**
 * A robot's body following waypoints by its {@link Timetable}, in exact steps from event to event
 * and evenly in between. A UAV climbs from its pad first and lands on it last.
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

  /** An even change of pose, and what is told when it is over. */
  private record Move(double seconds, Point to, double yaw, Consumer<Listener> event) {}

  private final Robot robot;
  private final Point rest;
  private final Deque<Move> moves = new ArrayDeque<>();

  /** How long the first of the moves has been under way. */
  private double spent;

  private double time;
  private Point position;
  private double yaw;

  /** Puts a robot at its base, at time 0. */
  public Vehicle(Robot robot) {
    this.robot = robot;
    rest = robot instanceof Uav uav ? uav.pad() : robot.base();
    position = rest;
  }

  public Point position() {
    return position;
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
    return !moves.isEmpty();
  }

  /** Whether it stands at its base with nothing to do. */
  public boolean isParked() {
    return !isBusy() && Points.distance(position, rest) == 0;
  }

  /** Heads for the waypoint {@code from}, and then for all that follow. */
  public void follow(List<Waypoint> waypoints, int from) {
    halt();
    if (from >= waypoints.size()) {
      return;
    }
    moves.add(launch());
    Point start = moves.getLast().to;
    List<Waypoint> line = new ArrayList<>(waypoints.subList(from, waypoints.size()));
    int first = Points.distance(start, line.get(0).point()) > 0 ? 1 : 0;
    if (first == 1) {
      line.add(0, new Waypoint(start.x(), start.y(), start.z(), yaw, 0, Waypoint.NO_LOOK));
    }
    Timetable times = robot.timetable(line);
    for (int k = first; k < line.size(); k++) {
      visit(line, times, k, from + k - first);
    }
    add(robot.landingSeconds(), rest, listener -> listener.passed(waypoints.size() - 1));
  }

  /** Drops its route and stays where it is. */
  public void halt() {
    moves.clear();
    spent = 0;
  }

  /** Drops its route and is put back at its base. */
  public void carryHome() {
    halt();
    position = rest;
  }

  /** Moves on until a time, and returns for how many seconds of that it was busy. */
  double advanceTo(double until, Listener listener) {
    double from = time;
    while (isBusy() && finishes(moves.getFirst(), until)) {
      spent = 0;
      moves.removeFirst().event.accept(listener);
    }
    double busy = time - from;
    time = until;
    return busy;
  }

  /** What is left of its take-off or undocking: nothing once it is away from its base. */
  private Move launch() {
    if (position.x() != rest.x() || position.y() != rest.y()) {
      return new Move(0, position, yaw, listener -> {});
    }
    double left =
        robot instanceof Uav uav ? Math.abs(robot.base().z() - position.z()) / uav.altitude() : 1;
    return new Move(left * robot.launchSeconds(), robot.base(), yaw, listener -> {});
  }

  /**
   * Adds the way to the waypoint {@code k} of a line, which is a step of the order, and the stay.
   */
  private void visit(List<Waypoint> line, Timetable times, int k, int step) {
    Waypoint at = line.get(k);
    if (k > 0) {
      Waypoint before = line.get(k - 1);
      double course =
          before.sharesSpotWith(at)
              ? moves.getLast().yaw
              : Points.bearing(before.point(), at.point());
      moves.add(new Move(afterDwell(line, times, k - 1), before.point(), course, listener -> {}));
      add(times.arrival(k) - times.departure(k - 1), at.point(), listener -> {});
    }
    double facing = robot.hasLimitedView() && at.isLook() ? at.yaw() : moves.getLast().yaw;
    double turning = times.dwellStart(k) - times.arrival(k);
    moves.add(new Move(turning, at.point(), facing, listener -> listener.arrived(step)));
    add(at.dwellSeconds(), at.point(), listener -> listener.dwelt(step));
    if (k == line.size() - 1) {
      add(afterDwell(line, times, k), at.point(), listener -> {});
    } else {
      add(0, at.point(), listener -> listener.passed(step));
    }
  }

  private static double afterDwell(List<Waypoint> line, Timetable times, int k) {
    return Math.max(0, times.departure(k) - times.dwellStart(k) - line.get(k).dwellSeconds());
  }

  /** Adds a move with no turn. */
  private void add(double seconds, Point to, Consumer<Listener> event) {
    moves.add(new Move(seconds, to, moves.getLast().yaw, event));
  }

  private boolean finishes(Move move, double until) {
    double needed = move.seconds - spent;
    double available = Math.max(0, until - time);
    if (needed <= available) {
      time += needed;
      position = move.to;
      yaw = move.yaw;
      return true;
    }
    position = Points.between(position, move.to, available / needed);
    yaw = Angle.normalize(yaw + available / needed * Angle.normalize(move.yaw - yaw));
    spent += available;
    time = until;
    return false;
  }
}
