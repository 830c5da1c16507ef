package org.rsense.oracle;

import java.util.Arrays;
import java.util.OptionalInt;
import org.rsense.game.Roadmap;
import org.rsense.game.Sensor;

/** A route's constraint, in the local ids of its {@link Metric}. */
final class Robot {
  final int sensor;
  final Metric metric;
  final Roadmap roadmap;
  final int start;
  final int end;

  /** What a route may cost, as the game measures it. */
  final double exactBudget;

  /** The same with room for the metric's rounding, which must not hide a route that just fits. */
  final double budget;

  /** The locations that some feasible route passes. */
  final int[] reach;

  Robot(int sensor, Sensor.Route route, Roadmap roadmap, Metric metric, int[] reachedLocations) {
    this.sensor = sensor;
    this.metric = metric;
    this.roadmap = roadmap;
    this.start = local(route.start());
    this.end = local(route.end());
    double least = roadmap.hasCornerCosts() ? 0 : metric.meters(start, end);
    this.exactBudget = route.budgetMeters() + Sensor.Route.ROUNDING_METERS;
    this.budget = Math.max(exactBudget, least) * (1 + Metric.ROUNDING_SHARE);
    this.reach = Arrays.stream(reachedLocations).map(metric::local).toArray();
  }

  /** What the game charges for a turn at a location, on the straight lines to two others. */
  double corner(int before, int at, int after) {
    return before == metric.anywhere || at == metric.anywhere || after == metric.anywhere
        ? 0
        : roadmap.cornerMeters(
            metric.location(before), metric.location(at), metric.location(after));
  }

  private int local(OptionalInt location) {
    return location.isPresent() ? metric.local(location.getAsInt()) : metric.anywhere;
  }
}
