package org.rsense.patrol.storm;

import java.util.Arrays;
import java.util.BitSet;
import org.rsense.game.Objective;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.Status;

/** The books of a site that runs in common cycles. */
final class CycleBooks implements Books {
  private final Objective objective;
  private final Referee referee;
  private final BitSet observed;
  private final double[] totals;
  private double least;
  private double idleSeconds;

  /**
   * {@code observed} always has the locations that the cycle which ended last may have observed.
   */
  CycleBooks(Objective objective, Referee referee, BitSet observed) {
    this.objective = objective;
    this.referee = referee;
    this.observed = observed;
    totals = new double[objective.targetCount()];
  }

  @Override
  public void audit(Status before, Status status, double seconds) {
    Coverage coverage = status.coverage();
    if (before != null && !Auditor.runsACycle(before) && !Auditor.runsACycle(status)) {
      idleSeconds += seconds;
    }
    if (before != null && coverage.cycles() > before.coverage().cycles()) {
      double[] payoffs = objective.payoffs(observed.stream().toArray());
      Arrays.setAll(totals, target -> totals[target] + payoffs[target]);
      least = Arrays.stream(totals).min().orElseThrow();
      double mean = Arrays.stream(payoffs).average().orElseThrow();
      referee.atMost(Rule.TRUE_CREDIT, "credited_last", coverage.creditedLast(), mean);
    }
    // The status may book the time in which no cycle runs a whole cycle at a time.
    double cycles = coverage.cycles() + Math.max(0, idleSeconds / status.cycleSeconds() - 1);
    referee.atMost(
        Rule.TRUE_CREDIT, "credited_worst", coverage.creditedWorst(), least / Math.max(1, cycles));
  }
}
