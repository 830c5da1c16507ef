package org.rsense.patrol;

import java.util.List;
import java.util.OptionalDouble;

/**
 * All that a new process needs to go on where this one is. Times are seconds on the coordinator's
 * clock.
 *
 * @param event what led to it, for people who read the journal
 * @param start when the cycle started, moved on by pauses
 * @param fingerprint that of the site that the cycle was drawn for
 * @param assignments this cycle's, and those of earlier cycles that robots have yet to finish; a
 *     finished route goes on from the step after its last
 */
record Checkpoint(
    String event,
    double time,
    long cycle,
    double start,
    OptionalDouble pausedAt,
    String fingerprint,
    List<Assignment> assignments) {
  Checkpoint {
    assignments = List.copyOf(assignments);
  }

  /** The same with one robot further along its route. */
  Checkpoint withProgress(String sensor, int next) {
    List<Assignment> moved =
        assignments.stream()
            .map(
                each ->
                    each.order().sensor().equals(sensor) && next >= 0 && next <= each.lastFrom()
                        ? each.goingOnFrom(next)
                        : each)
            .toList();
    return new Checkpoint(event, time, cycle, start, pausedAt, fingerprint, moved);
  }
}
