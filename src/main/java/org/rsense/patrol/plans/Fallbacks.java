package org.rsense.patrol.plans;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.status.Guarantee.Basis;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * The best plan so far for any team of one site. Nothing here waits: work on other threads leads
 * from the full plan cut down, to the same re-weighted, to a fresh plan.
 */
public final class Fallbacks {
  private static final Duration REWEIGHTING_TIME = Duration.ofSeconds(1);

  /** A robot that comes and goes finds its team's plan again; older teams' plans are dropped. */
  private static final int TEAMS_KEPT = 8;

  private final SitePlan plan;
  private final TeamPlan full;
  private final PlanOptions options;
  private final Workers workers;
  private final Map<Set<String>, TeamPlan> prepared = new ConcurrentHashMap<>();

  /** Least recently wanted first. Its own lock guards it. */
  private final Map<Set<String>, TeamPlan> kept = new LinkedHashMap<>();

  /** The plan of the team that was last wanted. Work for any other team is given up. */
  private volatile TeamPlan wanted;

  /** The team that is likely to be wanted next. */
  private volatile Set<String> expected = Set.of();

  private volatile boolean closed;
  private volatile @Nullable String problem;

  Fallbacks(SitePlan plan, PlanOptions options, Workers workers) {
    this.plan = plan;
    this.full = TeamPlan.of(plan, Basis.FULL);
    this.options = options.withLambda(plan.quality().lambda());
    this.workers = workers;
    this.wanted = full;
  }

  /** The fallbacks under a better plan of the same survey. No team loses the plan that it has. */
  Fallbacks under(SitePlan better) {
    Fallbacks next = new Fallbacks(better, options, workers);
    next.prepared.putAll(prepared);
    synchronized (kept) {
      next.kept.putAll(kept);
    }
    return next;
  }

  /** The best plan that there is now for these sensors. Asking starts and cancels nothing. */
  public TeamPlan planFor(Set<String> team) {
    TeamPlan known = wanted;
    if (known.team().equals(team)) {
      return known;
    }
    synchronized (kept) {
      known = team.equals(full.team()) ? full : kept.getOrDefault(team, prepared.get(team));
    }
    return known != null ? known : TeamPlan.cutDown(plan, Set.copyOf(team));
  }

  /** Starts to improve the plan for these sensors, and gives up the work for any others. */
  public void want(Set<String> team) {
    if (!wanted.team().equals(team)) {
      problem = null;
      synchronized (kept) {
        wanted = planFor(team);
        if (kept.containsKey(team)) {
          keep(wanted);
        }
      }
      improve(wanted.team());
    }
  }

  /** Starts to follow the worst case of a cycle that was drawn from a plan. */
  public CycleGuarantee guaranteeOfCycleFrom(TeamPlan drawnFrom) {
    return new CycleGuarantee(drawnFrom, workers.reweighting());
  }

  /**
   * Re-weights for the loss of each one of these sensors ahead of need: that a robot is not back is
   * known only when the cycle starts. In a large fleet this would take long and matter little.
   */
  public void prepareForLossOf(Set<String> sensors) {
    if (workers.areInline() || sensors.size() > TEAMS_KEPT || full.team().size() == 1) {
      return;
    }
    for (String lost : sensors) {
      Set<String> others = new HashSet<>(full.team());
      others.remove(lost);
      Set<String> team = Set.copyOf(others);
      run(workers.planning(), () -> prepared.put(team, reweight(team)));
    }
  }

  /** Re-weights for a team ahead of need, unless another is expected before its turn comes. */
  public void prepareFor(Set<String> team) {
    if (!workers.areInline() && !expected.equals(team)) {
      Set<String> names = Set.copyOf(team);
      expected = names;
      run(workers.reweighting(), () -> reweightIfNeeded(names));
    }
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Gives up all work. */
  void close() {
    closed = true;
  }

  private void improve(Set<String> team) {
    if (needs(team, Basis.CUT_DOWN)) {
      run(workers.reweighting(), () -> reweightIfNeeded(team));
    } else if (needs(team, Basis.REWEIGHTED)) {
      run(workers.planning(), () -> planIfWanted(team));
    }
  }

  private void reweightIfNeeded(Set<String> team) {
    boolean isExpected =
        team.equals(expected) && planFor(team).guarantee().basis() == Basis.CUT_DOWN;
    if (isExpected || needs(team, Basis.CUT_DOWN)) {
      keep(reweight(team));
      improve(team);
    }
  }

  private TeamPlan reweight(Set<String> team) {
    return TeamPlan.reweighted(
        plan, team, options.withTimeLimit(REWEIGHTING_TIME).withStopSignal(() -> closed));
  }

  private void planIfWanted(Set<String> team) {
    TeamPlan before = wanted;
    if (before.team().equals(team) && before.guarantee().basis() == Basis.REWEIGHTED) {
      // A search that was cut short must not be taken for a finished one.
      AtomicBoolean givenUp = new AtomicBoolean();
      BooleanSupplier stop =
          () -> {
            givenUp.compareAndSet(false, closed || !wanted.team().equals(team));
            return givenUp.get();
          };
      TeamPlan fresh = before.afresh(options.withStopSignal(stop));
      if (!givenUp.get()) {
        keep(fresh);
      }
    }
  }

  private boolean needs(Set<String> team, Basis betterThan) {
    TeamPlan now = wanted;
    return now.team().equals(team) && now.guarantee().basis() == betterThan;
  }

  private void keep(TeamPlan better) {
    synchronized (kept) {
      kept.remove(better.team());
      kept.put(better.team(), better);
      if (kept.size() > TEAMS_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
      if (wanted.team().equals(better.team())) {
        wanted = better;
      }
    }
  }

  private void run(Executor executor, Runnable work) {
    if (closed) {
      return;
    }
    executor.execute(
        () -> {
          try {
            if (!closed) {
              work.run();
            }
          } catch (RuntimeException | OutOfMemoryError e) {
            problem = "no better plan could be made for the sensors that are left: " + e;
          }
        });
  }
}
