package org.rsense.patrol.plans;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.rsense.game.StopReason;
import org.rsense.patrol.plans.PlanSource.Loaded;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * Goes on with a plan whose time ran out, until it has converged. It works in stints that each go
 * on from the last and are saved, so a restart loses one stint at most.
 */
final class Improvement implements Runnable {
  /** Stints double from this, since a young plan gains fastest. */
  private static final Duration FIRST_STINT = Duration.ofSeconds(10);

  private static final Duration LONGEST_STINT = Duration.ofMinutes(10);

  /** The longest stint must take this share off the risk, or the plan counts as converged. */
  private static final double LEAST_GAIN = 5e-4;

  private final SitePlan first;
  private final PlanSource source;
  private final PlanOptions options;
  private final AtomicReference<@Nullable Loaded> better = new AtomicReference<>();
  private volatile boolean givenUp;
  private volatile @Nullable String problem;

  Improvement(SitePlan first, PlanSource source, PlanOptions options) {
    this.first = first;
    this.source = source;
    this.options =
        options.withLambda(first.quality().lambda()).withThreads(1).withStopSignal(() -> givenUp);
  }

  /** Whether a plan is the node's own, and more time may improve it. */
  static boolean isDue(SitePlan plan) {
    StopReason reason = plan.evidence().stopReason();
    return plan.isNodesOwn()
        && (reason == StopReason.TIME_LIMIT || reason == StopReason.TIME_LIMIT_OVERRUN);
  }

  @Override
  public void run() {
    try {
      SitePlan plan = first;
      for (int stint = 0; isDue(plan) && !givenUp; stint++) {
        plan = goOnFrom(plan, stint);
        Optional<Loaded> kept = source.keep(plan, () -> givenUp);
        if (kept.isEmpty()) {
          return;
        }
        better.set(kept.get());
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      problem = "the plan goes on as it is, because improving it failed: " + e;
    }
  }

  /** The best plan so far, if it is new since the last call. */
  Optional<Loaded> take() {
    return Optional.ofNullable(better.getAndSet(null));
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  void giveUp() {
    givenUp = true;
  }

  private SitePlan goOnFrom(SitePlan plan, int stint) {
    Duration doubled = FIRST_STINT.multipliedBy(1L << Math.min(stint, 16));
    boolean isLongest = doubled.compareTo(LONGEST_STINT) >= 0;
    PlanOptions timed =
        options.withSeed(stint + 1).withTimeLimit(isLongest ? LONGEST_STINT : doubled);
    SitePlan next = SitePlanner.plan(plan.survey(), Optional.of(plan), timed).asNodesOwn();
    double before = plan.quality().score();
    boolean stalled = next.quality().score() - before < LEAST_GAIN * (1 - before);
    return isLongest && stalled ? next.asConverged() : next;
  }
}
