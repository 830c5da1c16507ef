package org.rsense.oracle;

import java.util.Arrays;
import java.util.OptionalInt;
import org.rsense.game.Sensor;

/** A route's constraint, in the local ids of its {@link Metric}. */
final class Robot {
  final int sensor;
  final Metric metric;
  final int start;
  final int end;
  final double budget;

  /** The locations that some feasible route passes. */
  final int[] reach;

  Robot(int sensor, Sensor.Route route, Metric metric, int[] reachedLocations) {
    this.sensor = sensor;
    this.metric = metric;
    this.start = local(route.start());
    this.end = local(route.end());
    this.budget =
        Math.max(route.budgetMeters() + Sensor.Route.ROUNDING_METERS, metric.meters(start, end));
    this.reach = Arrays.stream(reachedLocations).map(metric::local).toArray();
  }

  private int local(OptionalInt location) {
    return location.isPresent() ? metric.local(location.getAsInt()) : metric.anywhere;
  }
}
