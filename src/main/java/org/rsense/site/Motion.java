package org.rsense.site;

/**
 * How a robot gets about.
 *
 * @param speed metres a second
 * @param budgetMeters the longest route, with dwells and turns counted as the distance lost to them
 * @param dwellSeconds how long it stays at each look
 * @param turnRate radians a second when it turns on the spot
 */
public record Motion(double speed, double budgetMeters, double dwellSeconds, double turnRate) {
  /** The share of a cycle that a default budget leaves for corners, wind and detours. */
  public static final double RESERVE = 0.2;

  /** What a dwell takes from the budget. */
  public double dwellMeters() {
    return speed * dwellSeconds;
  }

  /** What a turn on the spot takes from the budget. */
  public double turnMeters(double radians) {
    return speed * radians / turnRate;
  }
}
