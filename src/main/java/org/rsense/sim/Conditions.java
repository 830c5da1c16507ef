package org.rsense.sim;

import java.util.List;

/**
 * What goes wrong in a simulation. Every strategy meets the same breakdowns at the same moments.
 *
 * @param enduranceSeconds how long a robot can be out on a full battery; may be infinite
 * @param rechargeSeconds how long a flat battery takes to fill, at the base
 * @param failureRate each working sensor's chance of breaking down in a cycle
 * @param repairCycles how many whole cycles a sensor misses after a random breakdown, or a robot
 *     after its battery ran flat away from its base
 * @param outages breakdowns at set times
 */
public record Conditions(
    double enduranceSeconds,
    double rechargeSeconds,
    double failureRate,
    int repairCycles,
    List<Outage> outages) {
  /** Nothing goes wrong. */
  public static final Conditions IDEAL = withOutages(List.of());

  /**
   * A sensor breaks down a quarter of the way into the cycle {@code first}, and is back at its base
   * when the cycle {@code last} ends. Cycles count from 1.
   */
  public record Outage(String sensor, long first, long last) {}

  public Conditions {
    outages = List.copyOf(outages);
  }

  /** Nothing goes wrong but these. */
  public static Conditions withOutages(List<Outage> outages) {
    return new Conditions(Double.POSITIVE_INFINITY, 1, 0, 1, outages);
  }
}
