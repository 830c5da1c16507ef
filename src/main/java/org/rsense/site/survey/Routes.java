package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.site.Gantry;
import org.rsense.site.Order;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.VehicleModel;
import org.rsense.site.Waypoint;
import org.rsense.world.geometry.Shapes;

/** Turns a robot's choice in the game into its route, and times it. */
final class Routes {
  /** A corner that lengthens the way by less than this, in metres, is a point on a straight leg. */
  private static final double STRAIGHT = 1e-9;

  /** Directions that differ by less are alike, whatever a processor's last bits say. */
  private static final double SAME_SECONDS = 1e-9;

  private final List<Point> eyes;
  private final List<Look> looks;
  private final Map<Survey.Link, List<Point>> bends;

  Routes(List<Point> eyes, List<Look> looks, Map<Survey.Link, List<Point>> bends) {
    this.eyes = eyes;
    this.looks = looks;
    this.bends = bends;
  }

  /** The game with the walks of robots that have a vehicle measured by their timetables. */
  Game timing(Game game, Site site) {
    // Each robot's locations are numbered on from its base.
    NavigableMap<Integer, Robot> robots = new TreeMap<>();
    for (Sensor sensor : game.sensors()) {
      if (sensor instanceof Sensor.Route route
          && site.sensor(route.name()) instanceof Robot robot) {
        route.start().ifPresent(base -> robots.put(base, robot));
      }
    }
    return robots.values().stream().allMatch(robot -> robot.motion().vehicle().isEmpty())
        ? game
        : game.withWalkMeasure(walk -> meters(robots.floorEntry(walk[0]).getValue(), walk));
  }

  /** What a walk takes from a vehicle's budget, in whichever direction it may be drawn. */
  double meters(Robot robot, int[] walk) {
    if (robot.motion().vehicle().isEmpty()) {
      return 0;
    }
    List<Waypoint> line = line(robot, walk, false);
    double forward = seconds(robot, line);
    double backward = seconds(robot, reversed(line));
    return robot.motion().speed()
        * (robot.hasLimitedView() ? Math.min(forward, backward) : Math.max(forward, backward));
  }

  /** Round the clock, a look that costs nothing is taken at every pass, and not only the first. */
  Order.Route along(Robot robot, int[] choice, boolean roundTheClock) {
    boolean looksAreFree =
        !robot.hasLimitedView()
            && robot.motion().dwellSeconds() == 0
            && robot.motion().vehicle().map(VehicleModel::drivesThrough).orElse(true);
    List<Waypoint> line = line(robot, choice, roundTheClock && looksAreFree);
    if (!robot.hasLimitedView()) {
      return new Order.Route(robot.name(), Waypoint.facingOnward(line, false), true);
    }
    // Only the direction with less turning is known to be within the budget.
    List<Waypoint> backward = reversed(line);
    boolean turnsBack =
        robot.motion().vehicle().isPresent()
            ? seconds(robot, backward) < seconds(robot, line) - SAME_SECONDS
            : turning(backward) < turning(line);
    return new Order.Route(
        robot.name(), Waypoint.facingOnward(turnsBack ? backward : line, true), false);
  }

  private static double seconds(Robot robot, List<Waypoint> line) {
    return robot.timetable(line).routeSeconds();
  }

  private static <T> List<T> reversed(List<T> items) {
    List<T> backward = new ArrayList<>(items);
    Collections.reverse(backward);
    return backward;
  }

  private List<Waypoint> line(Robot robot, int[] choice, boolean looksAgain) {
    List<Waypoint> line = new ArrayList<>(choice.length);
    BitSet taken = new BitSet(eyes.size());
    // A gantry's base need not be a location of the field that it samples.
    Point base = robot.base();
    Waypoint home = new Waypoint(base.x(), base.y(), base.z(), 0, 0, Waypoint.NO_LOOK);
    boolean baseIsApart = robot instanceof Gantry && !eyes.get(choice[0]).equals(base);
    if (baseIsApart) {
      line.add(home);
    }
    for (int step = 0; step < choice.length; step++) {
      int location = choice[step];
      if (step > 0 && !bends.isEmpty()) {
        for (Point bend : bends(choice[step - 1], location)) {
          append(line, new Waypoint(bend.x(), bend.y(), bend.z(), 0, 0, Waypoint.NO_LOOK));
        }
      }
      Point eye = eyes.get(location);
      Look look = looks.get(location);
      boolean observes = !(look instanceof Look.Passing) && !taken.get(location);
      taken.set(location, !looksAgain);
      append(
          line,
          new Waypoint(
              eye.x(),
              eye.y(),
              robot.eyeHeight() == 0 ? eye.z() : Shapes.millimetres(eye.z() - robot.eyeHeight()),
              look instanceof Look.Facing facing ? facing.yaw() : 0,
              observes ? robot.motion().dwellSeconds() : 0,
              observes ? location : Waypoint.NO_LOOK));
    }
    if (baseIsApart) {
      append(line, home);
    }
    return line;
  }

  private List<Point> bends(int from, int to) {
    List<Point> between = bends.get(new Survey.Link(Math.min(from, to), Math.max(from, to)));
    return between == null ? List.of() : from < to ? between : reversed(between);
  }

  /** Adds a waypoint, leaving out those that are neither a look nor a corner. */
  private static void append(List<Waypoint> line, Waypoint next) {
    int last = line.size() - 1;
    if (last >= 0 && !next.isLook() && line.get(last).metersTo(next) == 0) {
      return;
    }
    if (last >= 0 && !line.get(last).isLook()) {
      Waypoint before = line.get(Math.max(0, last - 1));
      Waypoint corner = line.get(last);
      double detour = before.metersTo(corner) + corner.metersTo(next) - before.metersTo(next);
      if (last > 0 ? detour < STRAIGHT : corner.metersTo(next) == 0) {
        line.remove(last);
      }
    }
    line.add(next);
  }

  /** The radians turned on the spot to face each look and to set off from it. */
  private static double turning(List<Waypoint> line) {
    double turned = 0;
    for (int k = 1; k < line.size(); k++) {
      Waypoint from = line.get(k - 1);
      Waypoint to = line.get(k);
      double course = from.sharesSpotWith(to) ? to.yaw() : Points.bearing(from.point(), to.point());
      turned += from.isLook() ? Angle.diff(from.yaw(), course) : 0;
      turned += to.isLook() ? Angle.diff(course, to.yaw()) : 0;
    }
    return turned;
  }
}
