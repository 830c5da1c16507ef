package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Point;
import org.rsense.site.Gantry;
import org.rsense.site.Order;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;
import org.rsense.world.geometry.Shapes;

/** Turns a robot's choice in the game into its route. */
final class Routes {
  /** A corner that lengthens the way by less than this, in metres, is a point on a straight leg. */
  private static final double STRAIGHT = 1e-9;

  private Routes() {}

  static Order.Route along(Survey survey, Robot robot, int[] choice) {
    List<Waypoint> line = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    // A gantry's base need not be a location of the field that it samples.
    Point base = robot.base();
    Waypoint home = new Waypoint(base.x(), base.y(), base.z(), 0, 0, Waypoint.NO_LOOK);
    boolean baseIsApart =
        robot instanceof Gantry && !survey.game().locations().get(choice[0]).equals(base);
    if (baseIsApart) {
      line.add(home);
    }
    for (int step = 0; step < choice.length; step++) {
      int location = choice[step];
      if (step > 0) {
        for (Point bend : bends(survey, choice[step - 1], location)) {
          append(line, new Waypoint(bend.x(), bend.y(), bend.z(), 0, 0, Waypoint.NO_LOOK));
        }
      }
      Point eye = survey.game().locations().get(location);
      Look look = survey.looks().get(location);
      boolean observes = !(look instanceof Look.Passing) && taken.add(location);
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
    if (!robot.hasLimitedView()) {
      return new Order.Route(robot.name(), Waypoint.facingOnward(line, false), true);
    }
    // The game charges each look the mean of its turns in the two directions, so the direction
    // with less turning is within the budget.
    List<Waypoint> backward = new ArrayList<>(line);
    Collections.reverse(backward);
    List<Waypoint> cheaper = turning(backward) < turning(line) ? backward : line;
    return new Order.Route(robot.name(), Waypoint.facingOnward(cheaper, true), false);
  }

  private static List<Point> bends(Survey survey, int from, int to) {
    Survey.Link link = new Survey.Link(Math.min(from, to), Math.max(from, to));
    List<Point> bends = new ArrayList<>(survey.bends().getOrDefault(link, List.of()));
    if (from > to) {
      Collections.reverse(bends);
    }
    return bends;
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
