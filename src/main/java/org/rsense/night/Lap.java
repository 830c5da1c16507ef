package org.rsense.night;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Timetable;

/** One way round a lap: its looks, each as an instant, in seconds from its first waypoint. */
final class Lap {
  final double seconds;
  final int[] locations;
  final double[] times;

  /** For each look, the last one before it from the same location, or -1. */
  final int[] earlier;

  Lap(double seconds, int[] locations, double[] times) {
    this.seconds = seconds;
    this.locations = locations.clone();
    this.times = times.clone();
    earlier = new int[locations.length];
    Map<Integer, Integer> latest = new HashMap<>();
    for (int look = 0; look < locations.length; look++) {
      earlier[look] = latest.getOrDefault(locations[look], -1);
      latest.put(locations[look], look);
    }
  }

  /** The ways in which a route may be drawn, which are equally likely. */
  static List<Lap> waysRound(Robot robot, Order.Route route) {
    return route.reversible()
        ? List.of(of(robot, route), of(robot, route.reversed()))
        : List.of(of(robot, route));
  }

  private static Lap of(Robot robot, Order.Route route) {
    Timetable timetable = robot.timetable(route);
    double start = robot.launchSeconds();
    int[] looks =
        IntStream.range(0, route.steps()).filter(k -> route.waypoints().get(k).isLook()).toArray();
    // A navigator may have to turn on the spot between two laps.
    boolean turns = robot instanceof Rover && robot.motion().vehicle().isPresent();
    return new Lap(
        timetable.routeSeconds()
            + (turns && route.steps() > 1 ? Math.PI / robot.motion().turnRate() : 0),
        IntStream.of(looks).map(route::location).toArray(),
        IntStream.of(looks).mapToDouble(step -> timetable.dwellStart(step) - start).toArray());
  }
}
