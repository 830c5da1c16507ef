package org.rsense.patrol;

import java.util.Set;
import org.rsense.patrol.duty.Fitness;
import org.rsense.patrol.duty.Roster;

/** Everybody who is ready starts together, once a cycle. */
final class EveryCycle implements Schedule {
  @Override
  public double nextStart(Cycle cycle) {
    return cycle.isRunning() ? cycle.timeAt(1) : Double.NEGATIVE_INFINITY;
  }

  /** Whoever is left out loses a whole cycle, so it waits for those who have yet to report. */
  @Override
  public Set<String> starters(Roster roster, boolean hurried) {
    boolean wait = !hurried && !roster.names(Fitness::isAwaited).isEmpty();
    return wait ? Set.of() : roster.names(Fitness::isReady);
  }
}
