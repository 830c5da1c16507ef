package org.rsense.patrol;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.Guarantee.Basis;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * The best plan so far for any team of one site. Asking never waits: it starts the work that leads
 * from the full plan cut down, to the same re-weighted, to a fresh plan.
 */
final class Fallbacks {
  private static final Duration REWEIGHTING_TIME = Duration.ofSeconds(1);

  /** A robot that comes and goes finds its team's plan again; older teams' plans are dropped. */
  private static final int TEAMS_KEPT = 8;

  private final SitePlan plan;
  private final TeamPlan full;
  private final PlanOptions options;
  private final Executor reweighting;
  private final Executor planning;
  private final Map<Set<String>, TeamPlan> prepared = new ConcurrentHashMap<>();

  /** Least recently used first. Its own lock guards it. */
  private final Map<Set<String>, TeamPlan> kept = new LinkedHashMap<>(16, 0.75f, true);

  /** The plan of the team that was last asked for. Work for any other team is given up. */
  private volatile TeamPlan wanted;

  /** The team that is likely to be asked for next. */
  private volatile Set<String> expected = Set.of();

  private volatile boolean closed;
  private volatile @Nullable String problem;

  Fallbacks(SitePlan plan, PlanOptions options, Executor reweighting, Executor planning) {
    this.plan = plan;
    this.full = TeamPlan.of(plan, Basis.FULL);
    this.options = options.withLambda(plan.quality().lambda());
    this.reweighting = reweighting;
    this.planning = planning;
    this.wanted = full;
  }

  /** The best plan that there is now for these sensors. */
  TeamPlan planFor(Set<String> team) {
    if (!wanted.team().equals(team)) {
      Set<String> names = Set.copyOf(team);
      problem = null;
      synchronized (kept) {
        wanted = bestKnown(names);
      }
      improve(names);
    }
    return wanted;
  }

  /**
   * Re-weights for the loss of each one of these sensors ahead of need: that a robot is not back is
   * known only when the cycle starts. In a large fleet this would take long and matter little.
   */
  void prepareForLossOf(List<String> sensors) {
    if (sensors.size() > TEAMS_KEPT || full.team().size() == 1) {
      return;
    }
    for (String lost : sensors) {
      Set<String> others = new HashSet<>(full.team());
      others.remove(lost);
      Set<String> team = Set.copyOf(others);
      run(planning, () -> prepared.computeIfAbsent(team, this::reweight));
    }
  }

  /** Re-weights for a team ahead of need, unless another is expected before its turn comes. */
  void prepareFor(Set<String> team) {
    if (!expected.equals(team)) {
      Set<String> names = Set.copyOf(team);
      expected = names;
      run(reweighting, () -> reweightIfNeeded(names));
    }
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Gives up all work. */
  void close() {
    closed = true;
  }

  private TeamPlan bestKnown(Set<String> team) {
    if (team.equals(full.team())) {
      return full;
    }
    TeamPlan known = kept.getOrDefault(team, prepared.get(team));
    return known != null ? known : TeamPlan.cutDown(plan, team);
  }

  private void improve(Set<String> team) {
    if (needs(team, Basis.CUT_DOWN)) {
      run(reweighting, () -> reweightIfNeeded(team));
    } else if (needs(team, Basis.REWEIGHTED)) {
      run(planning, () -> planIfWanted(team));
    }
  }

  private void reweightIfNeeded(Set<String> team) {
    boolean needed;
    synchronized (kept) {
      needed =
          needs(team, Basis.CUT_DOWN)
              || (team.equals(expected) && bestKnown(team).guarantee().basis() == Basis.CUT_DOWN);
    }
    if (needed) {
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
      StopOnce stop = new StopOnce(team);
      TeamPlan fresh = before.afresh(options.withStopSignal(stop::isDue));
      if (!stop.given) {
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

  /** Remembers that a search was cut short, so that its result is not taken for a finished one. */
  private final class StopOnce {
    private final Set<String> team;
    private volatile boolean given;

    StopOnce(Set<String> team) {
      this.team = team;
    }

    boolean isDue() {
      if (closed || !wanted.team().equals(team)) {
        given = true;
      }
      return given;
    }
  }
}
