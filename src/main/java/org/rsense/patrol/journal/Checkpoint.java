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
 */
public record Checkpoint(
    String event,
    double time,
    long cycle,
    double start,
    OptionalDouble pausedAt,
    String fingerprint,
    List<IssuedOrder> orders) {
  public Checkpoint {
    orders = List.copyOf(orders);
  }
}
