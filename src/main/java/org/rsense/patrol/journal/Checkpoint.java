package org.rsense.patrol.journal;

import java.util.List;
import java.util.OptionalDouble;
import org.rsense.patrol.port.IssuedOrder;

/**
 * All that a new process needs to go on where this one is. Times are seconds on the coordinator's
 * clock.
 *
 * @param event what led to it, for people who read the journal
 * @param start when the cycle started, moved on by pauses
 * @param fingerprint that of the site that the cycle was drawn for
 * @param orders this cycle's, and those of earlier cycles that robots have yet to finish; a
 *     finished route goes on from the step after its last
 * @param shifts round the clock, each sensor's own time; otherwise none
 */
public record Checkpoint(
    String event,
    double time,
    long cycle,
    double start,
    OptionalDouble pausedAt,
    String fingerprint,
    List<IssuedOrder> orders,
    List<Shift> shifts) {
  /**
   * Where a sensor's own clock stands. A wait that has been drawn is left out, and drawn anew.
   *
   * @param elapsed since its last order, without pauses
   * @param term how long that order should take; 0 once it is over
   * @param charge from 0 to 1, as reported or modelled
   */
  public record Shift(String sensor, double elapsed, double term, double charge) {}

  public Checkpoint {
    shifts = List.copyOf(shifts);
    orders = List.copyOf(orders);
  }
}
