package org.rsense.site;

import java.util.ArrayList;
import java.util.List;

/** A sortie is one route of several laps, each from the base and back. */
public final class Laps {
  private Laps() {}

  /** One lap after the other, with no stop in between that neither of them has. */
  public static Order.Route joined(List<Order.Route> laps) {
    List<Waypoint> line = new ArrayList<>();
    for (Order.Route lap : laps) {
      List<Waypoint> next = lap.waypoints();
      if (!line.isEmpty()) {
        Waypoint end = line.get(line.size() - 1);
        boolean repeats = end.location() == next.get(0).location() && end.dwellSeconds() == 0;
        if (repeats || !end.isLook()) {
          line.remove(line.size() - 1);
        } else if (!next.get(0).isLook()) {
          next = next.subList(1, next.size());
        }
      }
      line.addAll(next);
    }
    return new Order.Route(laps.get(0).sensor(), line, false);
  }

  /** The first step from this one on at which a route is about to leave its base, or its last. */
  public static int nextEnd(Order.Route route, int from) {
    List<Waypoint> line = route.waypoints();
    int step = from;
    while (step < line.size() - 1 && !(isAtBase(line, step) && !isAtBase(line, step + 1))) {
      step++;
    }
    return Math.min(step, line.size() - 1);
  }

  /** A route as far as a step at its base. */
  public static Order.Route upTo(Order.Route route, int end) {
    return new Order.Route(route.sensor(), route.waypoints().subList(0, end + 1), false);
  }

  private static boolean isAtBase(List<Waypoint> line, int step) {
    return line.get(step).metersTo(line.get(0)) == 0;
  }
}
