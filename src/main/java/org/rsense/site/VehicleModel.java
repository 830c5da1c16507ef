package org.rsense.site;

import java.util.Locale;

/**
 * How long a real vehicle takes, as its autopilot or navigator drives it; {@link Timetable} applies
 * it to a route.
 *
 * @param acceleration in m/s^2
 * @param jerk in m/s^3
 * @param cornerRadius how far from a corner it may pass, in metres
 * @param stopSeconds what each stop takes beyond braking, turning, dwelling and setting off
 * @param climbSpeed a UAV's fastest climb, in m/s
 * @param descentSpeed a UAV's fastest descent, in m/s
 * @param startSeconds from an order to the first waypoint, without the climb at full speed
 * @param endSeconds from the last waypoint until it is ready, without the descent at full speed
 * @param margin the share by which it may be slower than all this says, and still be in time
 * @param drivesThrough whether it passes waypoints where it has nothing to do without stopping
 */
public record VehicleModel(
    Type type,
    double acceleration,
    double jerk,
    double cornerRadius,
    double stopSeconds,
    double climbSpeed,
    double descentSpeed,
    double startSeconds,
    double endSeconds,
    double margin,
    boolean drivesThrough) {
  /** The software that drives it. */
  public enum Type {
    ARDUCOPTER(60),
    PX4(45),
    NAV2(45);

    /** How fast it turns on the spot unless the site says otherwise. */
    public final double turnDegreesPerSecond;

    Type(double turnDegreesPerSecond) {
      this.turnDegreesPerSecond = turnDegreesPerSecond;
    }

    /** Its name in a site file. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** From the order to the start of the route, for a UAV at an altitude or a rover at 0. */
  public double launchSeconds(double altitude) {
    return startSeconds + altitude / climbSpeed;
  }

  /** From the end of the route until it is ready again. */
  public double landingSeconds(double altitude) {
    return endSeconds + altitude / descentSpeed;
  }
}
