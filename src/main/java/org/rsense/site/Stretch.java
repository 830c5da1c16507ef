package org.rsense.site;

/**
 * A straight line that a vehicle covers in one go, from rest to rest, with limited speed,
 * acceleration and jerk. At a corner, the next stretch begins before this one has ended, as early
 * as keeps the vehicle within its corner radius. That is ArduCopter's own scheme; other vehicles
 * are fitted to it.
 */
final class Stretch {
  /** PX4 stops before a leg that climbs or sinks by this many metres, its NAV_MC_ALT_RAD. */
  private static final double PX4_LEVEL_METERS = 0.8;

  /** The share of its top speed that Nav2 makes good: it weaves, and gives obstacles room. */
  private static final double NAV2_PACE = 0.92;

  final double meters;
  final double seconds;

  /** How long it speeds up for, and slows down for. */
  private final double rampSeconds;

  private final VehicleModel model;
  private final double east;
  private final double north;
  private final double up;

  Stretch(VehicleModel model, double cruiseSpeed, Waypoint from, Waypoint to) {
    this.model = model;
    meters = from.metersTo(to);
    double scale = meters == 0 ? 0 : 1 / meters;
    east = scale * (to.x() - from.x());
    north = scale * (to.y() - from.y());
    up = scale * (to.z() - from.z());
    double speed = topSpeed(cruiseSpeed);
    double jerk = model.jerk();
    double toFullThrust = model.acceleration() / jerk;
    double toFullSpeed =
        speed >= model.acceleration() * toFullThrust
            ? speed / model.acceleration() + toFullThrust
            : 2 * Math.sqrt(speed / jerk);
    if (meters >= speed * toFullSpeed) {
      rampSeconds = toFullSpeed;
      seconds = meters / speed + toFullSpeed;
    } else {
      rampSeconds =
          meters <= 2 * jerk * toFullThrust * toFullThrust * toFullThrust
              ? 2 * Math.cbrt(meters / (2 * jerk))
              : (toFullThrust
                      + Math.sqrt(toFullThrust * toFullThrust + 4 * meters / model.acceleration()))
                  / 2;
      seconds = 2 * rampSeconds;
    }
  }

  /** For how long this stretch and the next run at once, if it need not stop between them. */
  double overlapWith(Stretch next) {
    if (model.type() == VehicleModel.Type.PX4
        && Math.abs(next.up) * next.meters >= PX4_LEVEL_METERS) {
      return 0;
    }
    double dx = next.east - east;
    double dy = next.north - north;
    double dz = next.up - up;
    // Halfway through, it is this far from the corner along each stretch.
    double offset = model.cornerRadius() / Math.sqrt(dx * dx + dy * dy + dz * dz);
    return Math.min(Math.min(rampSeconds, next.rampSeconds), 2 * secondsFromRest(offset));
  }

  /** About when it has covered a distance, taking its ramps as ones of constant acceleration. */
  double secondsTo(double along) {
    if (meters == 0) {
      return 0;
    }
    double speed = meters / (seconds - rampSeconds);
    double nearer = Math.max(0, Math.min(along, meters - along));
    double fromEnd =
        2 * nearer < speed * rampSeconds
            ? Math.sqrt(2 * nearer * rampSeconds / speed)
            : nearer / speed + rampSeconds / 2;
    return 2 * along < meters ? fromEnd : seconds - fromEnd;
  }

  private double topSpeed(double cruiseSpeed) {
    if (model.type() == VehicleModel.Type.NAV2) {
      return NAV2_PACE * cruiseSpeed;
    }
    if (up == 0) {
      return cruiseSpeed;
    }
    double vertical = up > 0 ? model.climbSpeed() : model.descentSpeed();
    return Math.min(cruiseSpeed, vertical / Math.abs(up));
  }

  private double secondsFromRest(double distance) {
    double toFullThrust = model.acceleration() / model.jerk();
    return 6 * distance <= model.acceleration() * toFullThrust * toFullThrust
        ? Math.cbrt(6 * distance / model.jerk())
        : toFullThrust / 2
            + Math.sqrt(2 * distance / model.acceleration() - toFullThrust * toFullThrust / 12);
  }
}
