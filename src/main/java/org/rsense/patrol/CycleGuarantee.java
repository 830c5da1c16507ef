package org.rsense.patrol;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.Status.SensorStatus;

/**
 * The worst case of one cycle. Robots that are under way keep their routes, so after a loss it is
 * that of the plan which the cycle was drawn from, less whoever has dropped out. It depends on that
 * plan alone, not on the draw.
 */
final class CycleGuarantee {
  private final TeamPlan drawnFrom;
  private final Set<String> serving;
  private @Nullable CompletableFuture<Double> worstCase;

  CycleGuarantee(TeamPlan drawnFrom) {
    this.drawnFrom = drawnFrom;
    this.serving = new HashSet<>(drawnFrom.team());
  }

  /** A sensor that has dropped out stays out of the figure: it may have missed looks. */
  void follow(List<SensorStatus> sensors) {
    for (SensorStatus sensor : sensors) {
      if (sensor.state() != SensorState.ON_DUTY && serving.remove(sensor.name())) {
        worstCase = null;
      }
    }
  }

  /** Empty until it has been worked out, beside the patrol. */
  OptionalDouble worstCase(PlanKeeper plans) {
    if (worstCase == null) {
      worstCase = plans.worstCaseOf(drawnFrom, Set.copyOf(serving));
    }
    return worstCase.isDone() ? OptionalDouble.of(worstCase.join()) : OptionalDouble.empty();
  }
}
