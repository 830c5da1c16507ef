package org.rsense.site;

import java.util.Optional;

/**
 * How a robot gets about.
 *
 * @param speed metres a second: its cruise speed with a vehicle, and else its mean
 * @param budgetMeters the longest route, with all that delays it counted as the distance lost
 * @param dwellSeconds how long it stays at each look
 * @param turnRate radians a second when it turns on the spot
 * @param vehicle empty for a robot that is planned as if it had no inertia
 */
public record Motion(
    double speed,
    double budgetMeters,
    double dwellSeconds,
    double turnRate,
    Optional<VehicleModel> vehicle) {
  /** The share of a cycle that a default budget leaves for corners and wind, with no vehicle. */
  public static final double RESERVE = 0.2;

  /** The motion of a robot with no vehicle. */
  public Motion(double speed, double budgetMeters, double dwellSeconds, double turnRate) {
    this(speed, budgetMeters, dwellSeconds, turnRate, Optional.empty());
  }

  /** The share by which it may be slower than its timetable, and still be in time. */
  public double margin() {
    return vehicle.map(VehicleModel::margin).orElse(0.0);
  }

  /** What a dwell takes from the budget. */
  public double dwellMeters() {
    return speed * dwellSeconds;
  }

  /** What a turn on the spot takes from the budget. */
  public double turnMeters(double radians) {
    return speed * radians / turnRate;
  }
}
