package org.rsense.site.check;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Order;
import org.rsense.site.Placed;
import org.rsense.site.Points;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;

/**
 * Checks orders against the site itself. It knows nothing of the game or the roadmap, and shares no
 * geometry with them but JTS and the world's data, so that a mistake there cannot hide here too.
 * Threads may share it.
 */
public final class LegChecker {
  private static final double BUDGET_TOLERANCE_METERS = 1e-3;
  private static final double BATTERY_TOLERANCE_SECONDS = 0.1;

  private record Leg(String robot, Point from, Point to) {}

  private final Site site;
  private final LegRules rules;

  /** A plan's patrols share most of their legs. */
  private final Set<Leg> passed = ConcurrentHashMap.newKeySet();

  public LegChecker(Site site) {
    this(site, List.of());
  }

  /** A checker that knows the bed under a field's locations too, which a site does not hold. */
  public LegChecker(Site site, List<Point> fieldLocations) {
    this.site = site;
    rules = new LegRules(site, fieldLocations);
  }

  /** What is wrong with an order, if anything. */
  public Optional<String> fault(Order order) {
    return order.match(
        route -> faultFor(Robot.class, order, robot -> routeFault(robot, route)),
        aim -> faultFor(Ptz.class, order, ptz -> aimFault(ptz, aim.presets())),
        place -> faultFor(Placed.class, order, placed -> placeFault(placed, place.points())));
  }

  /** Returns a route that was put together from checked parts, once it has passed as a whole. */
  public Order.Route passed(Order.Route route) {
    Optional<String> fault = fault(route);
    if (fault.isPresent()) {
      throw new IllegalStateException(route.sensor() + "'s sortie is unsafe: " + fault.get());
    }
    return route;
  }

  /** What is wrong with one straight leg that is no part of a route, such as a way back to it. */
  public Optional<String> legFault(Robot robot, Point from, Point to) {
    return rules.fault(robot, from, to);
  }

  /** What is wrong with the column from a UAV's pad up to its layer. */
  public Optional<String> climbFault(Uav uav) {
    return rules.climbFault(uav);
  }

  private <T extends Device> Optional<String> faultFor(
      Class<T> kind, Order order, Function<T, Optional<String>> check) {
    return site.sensors(kind).stream()
        .filter(sensor -> sensor.name().equals(order.sensor()))
        .findAny()
        .map(check)
        .orElse(Optional.of("the site has no sensor of this name and kind"));
  }

  private Optional<String> placeFault(Placed placed, List<Point> points) {
    return points.size() > placed.count()
        ? Optional.of("it has more places than its " + placed.count() + " sensors")
        : points.stream().flatMap(at -> rules.placeFault(at).stream()).findFirst();
  }

  private Optional<String> routeFault(Robot robot, Order.Route route) {
    List<Waypoint> line = route.waypoints();
    for (Waypoint at : line) {
      if (!Double.isFinite(at.x() + at.y() + at.z() + at.yaw() + at.dwellSeconds())
          || at.dwellSeconds() < 0) {
        return Optional.of("a waypoint is not a pose: " + at);
      }
    }
    if (line.isEmpty() || isAway(robot, line.get(0)) || isAway(robot, line.get(line.size() - 1))) {
      return Optional.of("the route does not start and end at the base");
    }
    Optional<String> tooLong =
        site.night()
            .map(night -> batteryFault(robot, night.batteryOf(robot), route))
            .orElseGet(() -> budgetFault(robot, route));
    if (tooLong.isPresent()) {
      return tooLong;
    }
    if (robot instanceof Uav uav) {
      Optional<String> fault = rules.climbFault(uav);
      if (fault.isPresent()) {
        return Optional.of("the climb from the base " + fault.get());
      }
    }
    for (int k = 0; k < line.size(); k++) {
      Leg leg = new Leg(robot.name(), line.get(Math.max(0, k - 1)).point(), line.get(k).point());
      Optional<String> fault =
          passed.contains(leg)
              ? Optional.empty()
              : rules
                  .fault(robot, leg.from(), leg.to())
                  .or(() -> rules.fenceFault(robot, leg.from(), leg.to()));
      if (fault.isPresent()) {
        return Optional.of(
            "the leg from " + words(leg.from()) + " to " + words(leg.to()) + " " + fault.get());
      }
      passed.add(leg);
    }
    return Optional.empty();
  }

  private static Optional<String> budgetFault(Robot robot, Order.Route route) {
    double seconds = robot.timetable(route).routeSeconds();
    if (route.reversible() && robot.motion().vehicle().isPresent()) {
      seconds = Math.max(seconds, robot.timetable(route.reversed()).routeSeconds());
    }
    double meters = seconds * robot.motion().speed();
    if (meters > robot.motion().budgetMeters() + BUDGET_TOLERANCE_METERS) {
      return Optional.of(
          "the route takes "
              + Words.number(meters)
              + " m with its dwells and turns, but the budget is "
              + Words.number(robot.motion().budgetMeters())
              + " m");
    }
    return Optional.empty();
  }

  /** A sortie has many laps, so it is the battery that limits it. */
  private static Optional<String> batteryFault(Robot robot, Battery battery, Order.Route route) {
    double seconds = robot.timetable(route).seconds() * (1 + robot.motion().margin());
    return seconds <= battery.secondsOn(1) + BATTERY_TOLERANCE_SECONDS
        ? Optional.empty()
        : Optional.of(
            "the route takes "
                + Words.number(seconds)
                + " s, but the battery has "
                + Words.number(battery.secondsOn(1))
                + " s above its reserve");
  }

  private static boolean isAway(Robot robot, Waypoint waypoint) {
    return Points.distance(waypoint.point(), robot.base()) > LegRules.ROUNDING;
  }

  private static Optional<String> aimFault(Ptz ptz, List<Preset> presets) {
    if (presets.isEmpty() || presets.size() > ptz.presets()) {
      return Optional.of("it has " + presets.size() + " presets, not from 1 to " + ptz.presets());
    }
    return presets.stream()
        .filter(
            preset ->
                !ptz.pan().contains(preset.pan())
                    || !ptz.tilt().contains(preset.tilt())
                    || !ptz.zoom().contains(preset.zoom()))
        .findFirst()
        .map(preset -> preset + " is outside the camera's limits");
  }

  private static String words(Point point) {
    return Words.point(point.x(), point.y(), point.z());
  }
}
