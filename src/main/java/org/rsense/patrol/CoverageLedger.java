package org.rsense.patrol;

import java.util.Arrays;
import java.util.BitSet;
import org.rsense.game.Objective;

/** Adds up, for each target, what finished cycles promised and what they were credited with. */
final class CoverageLedger {
  private final Objective objective;
  private final double[] promised;
  private final double[] credited;
  private Coverage coverage = Coverage.NONE;

  CoverageLedger(Objective objective) {
    this.objective = objective;
    this.promised = new double[objective.targetCount()];
    this.credited = new double[objective.targetCount()];
  }

  /** Enters a finished cycle: the locations that it was to observe, and those that it did. */
  void enter(BitSet ordered, BitSet observed) {
    long cycles = coverage.cycles() + 1;
    double promisedLast = add(ordered, promised);
    double creditedLast = add(observed, credited);
    coverage =
        new Coverage(
            cycles, promisedLast, creditedLast, least(promised) / cycles, least(credited) / cycles);
  }

  Coverage coverage() {
    return coverage;
  }

  /** Adds each target's payoff to its total, and returns their mean. */
  private double add(BitSet locations, double[] totals) {
    double[] payoffs = objective.payoffs(locations.stream().toArray());
    double sum = 0;
    for (int target = 0; target < totals.length; target++) {
      totals[target] += payoffs[target];
      sum += payoffs[target];
    }
    return sum / totals.length;
  }

  private static double least(double[] totals) {
    return Arrays.stream(totals).min().orElse(0);
  }
}
