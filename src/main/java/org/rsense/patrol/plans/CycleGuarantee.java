package org.rsense.patrol.plans;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.rsense.patrol.status.Guarantee.Basis;

/**
 * The worst case of one cycle. Robots that are under way keep their routes, so after a loss it is
 * that of the plan which the cycle was drawn from, less whoever has dropped out. It depends on that
 * plan alone, not on the draw.
 */
public final class CycleGuarantee {
  private final TeamPlan drawnFrom;
  private final Executor worker;
  private final Set<String> serving;
  private CompletableFuture<Double> worstCase;

  CycleGuarantee(TeamPlan drawnFrom, Executor worker) {
    this.drawnFrom = drawnFrom;
    this.worker = worker;
    serving = new HashSet<>(drawnFrom.team());
    worstCase =
        drawnFrom.guarantee().basis() == Basis.CUT_DOWN
            ? workOut()
            : CompletableFuture.completedFuture(drawnFrom.guarantee().worstCase());
  }

  /** A sensor that has dropped out stays out of the figure: it may have missed looks. */
  public void follow(Set<String> onDuty) {
    if (serving.retainAll(onDuty)) {
      worstCase = workOut();
    }
  }

  /** Empty until it has been worked out, beside the patrol. */
  public OptionalDouble worstCase() {
    return worstCase.isDone() ? OptionalDouble.of(worstCase.join()) : OptionalDouble.empty();
  }

  private CompletableFuture<Double> workOut() {
    Set<String> sensors = Set.copyOf(serving);
    return CompletableFuture.supplyAsync(() -> drawnFrom.worstCaseWithOnly(sensors), worker);
  }
}
