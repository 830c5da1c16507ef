package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.game.Corner;
import org.rsense.game.Point;
import org.rsense.site.Motion;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;

/**
 * What a robot's edges and corners take from its budget, as the metres that it could have cruised.
 *
 * <p>Edges are undirected, but the turn to face a look depends on the way that the robot comes. The
 * two directions of a leg together always need half a turn at each of its looks, so each end is
 * charged a quarter turn, and the cheaper direction of a tour is within what was charged.
 *
 * <p>A robot with a vehicle has its whole routes timed, so these charges only guide the search.
 * They are read off the timetables of sample routes, and the edges' are on the low side.
 */
final class Charges {
  /** A typical straight between two corners, in look spacings. */
  private static final double TYPICAL_STRAIGHT = 2;

  private static final double GENTLE_TURN = Math.toRadians(30);
  private static final double SHARP_TURN = Math.toRadians(120);

  /** The search favours looks that face along the route. */
  private static final double TYPICAL_TURN_TO_LOOK = Math.toRadians(30);

  private final Robot robot;
  private final Motion motion;
  private final double lookMeters;
  private final Corner atLook;
  private final Corner inPassing;

  Charges(Robot robot) {
    this.robot = robot;
    motion = robot.motion();
    if (motion.vehicle().isPresent()) {
      double spacing = robot.view().orElseThrow().lookSpacing();
      lookMeters = millimetres(lostAt(0, true, spacing));
      atLook = corner(true, TYPICAL_STRAIGHT * spacing);
      inPassing = corner(false, TYPICAL_STRAIGHT * spacing);
    } else {
      lookMeters = motion.dwellMeters() + (robot.hasLimitedView() ? motion.turnMeters(Math.PI) : 0);
      atLook = new Corner(0, 0, 0);
      inPassing = atLook;
    }
  }

  /** For a look on the way: the stop, the dwell, and the turns to it and from it. */
  double look() {
    return lookMeters;
  }

  /** For another look from the same spot. */
  double lookBeside(double radians) {
    if (motion.vehicle().isEmpty()) {
      return motion.dwellMeters() + motion.turnMeters(radians);
    }
    Waypoint first = new Waypoint(0, 0, 0, 0, motion.dwellSeconds(), 0);
    Waypoint second = new Waypoint(0, 0, 0, radians, motion.dwellSeconds(), 1);
    return meters(List.of(first, second)) - meters(List.of(first));
  }

  /** For a line from one stop to another, with its bends. */
  double way(List<Point> line) {
    double meters = (line.size() - 2) * inPassing.slightMeters();
    for (int k = 1; k < line.size(); k++) {
      meters += Points.distance(line.get(k - 1), line.get(k));
    }
    return meters;
  }

  /** For turning at a location, if that costs anything. */
  Optional<Corner> corner(int location, Look look) {
    Corner kind = look instanceof Look.Passing ? inPassing : atLook;
    return kind.reversalMeters() == 0
        ? Optional.empty()
        : Optional.of(new Corner(location, kind.slightMeters(), kind.reversalMeters()));
  }

  /** The cost of the game's form that is right for a gentle and for a sharp turn. */
  private Corner corner(boolean isLook, double straight) {
    double ahead = isLook ? lostAt(0, true, straight) : 0;
    double gentle = lostAt(GENTLE_TURN, isLook, straight) - ahead;
    double sharp = lostAt(SHARP_TURN, isLook, straight) - ahead;
    double low = Math.sin(GENTLE_TURN / 2);
    double slope = Math.max(0, sharp - gentle) / (Math.sin(SHARP_TURN / 2) - low);
    double slight = gentle - slope * low;
    return new Corner(0, millimetres(slight), millimetres(slight + slope));
  }

  private static double millimetres(double meters) {
    return Math.round(1000 * Math.max(0, meters)) / 1000.0;
  }

  /** What one more waypoint with a turn takes, beyond its straight, on a route of such turns. */
  private double lostAt(double turn, boolean isLook, double straight) {
    List<Waypoint> zigzag = new ArrayList<>();
    for (int k = 0; k < 6; k++) {
      double arrival = (k % 2 == 0 ? -turn : turn) / 2;
      zigzag.add(
          new Waypoint(
              k * straight * Math.cos(turn / 2),
              k % 2 * straight * Math.sin(turn / 2),
              0,
              arrival + TYPICAL_TURN_TO_LOOK,
              isLook ? motion.dwellSeconds() : 0,
              isLook ? k : Waypoint.NO_LOOK));
    }
    return (meters(zigzag) - meters(zigzag.subList(0, 4))) / 2 - straight;
  }

  private double meters(List<Waypoint> line) {
    return motion.speed() * robot.timetable(line).routeSeconds();
  }
}
