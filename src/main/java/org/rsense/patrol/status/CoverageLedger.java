package org.rsense.patrol.status;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rsense.game.Objective;
import org.rsense.store.SitePlan;

/**
 * Adds up, for each target, what finished cycles promised and what they were credited with. Time in
 * which no cycle ran counts against the credit, as so many cycles that observed nothing.
 */
public final class CoverageLedger {
  private final Objective objective;
  private final double cycleSeconds;
  private final double[] promised;
  private final double[] credited;
  private final List<Runnable> unsettled = new ArrayList<>();
  private long cycles;
  private double promisedLast;
  private double creditedLast;
  private double idleCycles;
  private long idleCyclesShown;
  private Coverage coverage = new Coverage(0, 0, 0, 0, 0);

  /** Opens the books of a plan. */
  public CoverageLedger(SitePlan plan) {
    objective = plan.game().objective();
    cycleSeconds = plan.site().cycleSeconds();
    promised = new double[objective.targetCount()];
    credited = new double[objective.targetCount()];
  }

  /** Takes a finished cycle: the locations that it was to observe, and those that it did. */
  public void addCycle(BitSet ordered, BitSet observed) {
    unsettled.add(
        () -> {
          promisedLast = add(ordered, promised);
          creditedLast = add(observed, credited);
        });
  }

  /** Takes seconds in which nothing was patrolled; negative ones take some back. */
  public void addDowntime(double seconds) {
    idleCycles = Math.max(0, idleCycles + seconds / cycleSeconds);
  }

  /** Does the sums, which no command should wait for, if a cycle or its length has passed. */
  public void settle() {
    if (unsettled.isEmpty() && (cycles == 0 || (long) idleCycles == idleCyclesShown)) {
      return;
    }
    unsettled.forEach(Runnable::run);
    cycles += unsettled.size();
    unsettled.clear();
    idleCyclesShown = (long) idleCycles;
    double creditedWorst = least(credited) / (cycles + idleCycles);
    coverage =
        new Coverage(cycles, promisedLast, creditedLast, least(promised) / cycles, creditedWorst);
  }

  /** As of the last {@link #settle}. */
  public Coverage coverage() {
    return coverage;
  }

  /** Adds each target's payoff to its total, and returns their mean. */
  private double add(BitSet locations, double[] totals) {
    double[] payoffs = objective.payoffs(locations.stream().toArray());
    Arrays.setAll(totals, target -> totals[target] + payoffs[target]);
    return Arrays.stream(payoffs).average().orElse(0);
  }

  private static double least(double[] totals) {
    return Arrays.stream(totals).min().orElse(0);
  }
}
