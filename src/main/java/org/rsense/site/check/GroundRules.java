package org.rsense.site.check;

import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.site.Points;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.world.Terrain;
import org.rsense.world.World;

/** The leg checker's rules for the ground under a leg, which it samples. */
final class GroundRules {
  private static final int SAMPLES_PER_CELL = 8;
  private static final double LONGEST_STEP = 2;
  private static final int SAMPLES_PER_CLEARANCE = 4;

  private GroundRules() {}

  static Optional<String> flightFault(World world, Uav uav, Point a, Point b) {
    Optional<Terrain> near = world.terrain().filter(t -> mayReach(t, a, b, uav.clearance()));
    return along(
        world,
        a,
        b,
        at ->
            heightFault(world, at, uav.altitude())
                .or(() -> near.flatMap(t -> hillsideFault(t, at, uav.clearance()))));
  }

  static Optional<String> driveFault(World world, Rover rover, Point a, Point b) {
    return along(
        world,
        a,
        b,
        at ->
            heightFault(world, at, 0)
                .or(() -> world.terrain().flatMap(t -> slopeFault(t, at, rover.maxSlope()))));
  }

  private static Optional<String> along(
      World world, Point a, Point b, Function<Point, Optional<String>> rule) {
    double step =
        world
            .terrain()
            .map(terrain -> Math.min(LONGEST_STEP, terrain.cell() / SAMPLES_PER_CELL))
            .orElse(Double.POSITIVE_INFINITY);
    int steps = 1 + (int) (Points.distance(a, b) / step);
    for (int k = 0; k <= steps; k++) {
      Optional<String> fault = rule.apply(Points.between(a, b, (double) k / steps));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private static Optional<String> heightFault(World world, Point at, double altitude) {
    if (world.terrain().isPresent() && !world.terrain().get().isKnown(at.x(), at.y())) {
      return Optional.of("is where the terrain has no height");
    }
    double height = at.z() - world.ground(at.x(), at.y());
    double tolerance = world.terrain().isPresent() ? Uav.LAYER_TOLERANCE : LegRules.ROUNDING;
    return Math.abs(height - altitude) <= tolerance
        ? Optional.empty()
        : Optional.of(
            "is " + Words.number(height) + " m above the ground, not " + Words.number(altitude));
  }

  /** Whether any ground round a leg is high enough to come within its clearance. */
  private static boolean mayReach(Terrain terrain, Point a, Point b, double clearance) {
    Envelope around = new Envelope(a.x(), b.x(), a.y(), b.y());
    around.expandBy(clearance);
    return terrain.highest(around) > Math.min(a.z(), b.z()) - clearance;
  }

  /** On a slope the nearest ground is beside the UAV, not below it. */
  private static Optional<String> hillsideFault(Terrain terrain, Point at, double clearance) {
    if (!mayReach(terrain, at, at, clearance)) {
      return Optional.empty();
    }
    double step = clearance / SAMPLES_PER_CLEARANCE;
    for (int east = -SAMPLES_PER_CLEARANCE; east <= SAMPLES_PER_CLEARANCE; east++) {
      for (int north = -SAMPLES_PER_CLEARANCE; north <= SAMPLES_PER_CLEARANCE; north++) {
        double x = at.x() + east * step;
        double y = at.y() + north * step;
        double meters =
            Points.distance(at, new Point(x, y, Math.min(at.z(), terrain.height(x, y))));
        if (LegRules.isTooNear(meters, clearance)) {
          return LegRules.tooNear(meters, "the hillside", clearance);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> slopeFault(Terrain terrain, Point at, double steepest) {
    double slope = Math.atan(terrain.slope(terrain.patchColumn(at.x()), terrain.patchRow(at.y())));
    return slope <= steepest + 1e-9
        ? Optional.empty()
        : Optional.of(
            "is on a slope of "
                + Words.number(Math.toDegrees(slope), 1)
                + " degrees, above its max_slope_degrees");
  }
}
