package org.rsense.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;

/** The default planner. It has a plan at all times; {@link #solve} tells how that improves. */
final class DefaultPlanner {
  /** The most that the ensemble takes of the time that is left at its start. */
  private static final double ENSEMBLE_SHARE = 0.3;

  /** The share of the time limit by which all searching ends. */
  private static final double SEARCH_SHARE = 0.96;

  private static final int SEARCHES_PER_ROUND = 24;
  private static final int STRETCHES_PER_ROUND = 2;

  /** The share of the intruder's weights that each round keeps; the pool's own swing too much. */
  private static final double SMOOTHING = 0.6;

  /** Additions for the bound in each round, by the searches' steps: about a third of the round. */
  private static final long BOUND_WORK_PER_STEP = 200_000;

  private final Problem problem;
  private final Responder responder;
  private final Bound bound;
  private final Run run;

  // The intruder's weights in the last round, and the most that a patrol scored against them.
  private double[] adversary;
  private double bestResponse;

  DefaultPlanner(Problem problem, Responder responder, Bound bound, Run run) {
    this.problem = problem;
    this.responder = responder;
    this.bound = bound;
    this.run = run;
    adversary = Vectors.uniform(problem.rowCount());
  }

  Solution solve() {
    // 1. A first plan, which gives every target a chance even if that takes too long.
    Optional<Blend> earlier = EarlierPlan.of(problem, run);
    Ensemble ensemble = new Ensemble(problem, responder, run, this::searchIsOver);
    List<Column> covering = cover(earlier.map(blend -> blend.columns).orElseGet(ensemble::seed));
    boolean overran = problem.lambda == 1 && run.timeUsed() >= 1 && !run.interrupted();
    Pool pool = new Pool(earlier.orElseGet(() -> Blend.uniform(covering)));
    pool.add(covering);

    // 2. Multiplicative weights spread many patrols over the site.
    if (earlier.isEmpty() && responder.searches()) {
      grow(ensemble, pool);
    }

    // 3. In turn, find the best probabilities for the pool, and patrols that would raise them.
    Plateau plateau = new Plateau(problem.game.locations().size());
    StopReason reason = answerIntruder(pool, plateau);

    // 4. Settle the probabilities, and spend any time that is left on the bound.
    Blend best = Reweighting.polish(pool, run);
    prove(best);
    return new Solution(
        BlindSpots.patch(problem, best, covering).toMixture(),
        adversary,
        Math.max(bestResponse, Column.best(best.columns, adversary).against(adversary)),
        overran ? StopReason.TIME_LIMIT_OVERRUN : reason);
  }

  private List<Column> cover(List<Column> columns) {
    List<Column> all = new ArrayList<>(columns);
    all.addAll(BlindSpots.cover(problem, columns, responder.quick, run.context(run::interrupted)));
    return all.stream().distinct().toList();
  }

  private void grow(Ensemble ensemble, Pool pool) {
    double end = run.timeUsed() + ENSEMBLE_SHARE * (1 - run.timeUsed());
    adversary = ensemble.adversary();
    while (!ensemble.isFull() && run.timeUsed() < end && reasonToStop(pool).isEmpty()) {
      ensemble.sweep();
      adversary = ensemble.adversary();
      pool.add(ensemble.members());
      pool.reweight(1, this::searchIsOver);
      endRound(pool, ensemble.members());
    }
  }

  private StopReason answerIntruder(Pool pool, Plateau plateau) {
    for (int round = 0; ; round++) {
      Optional<StopReason> reason = reasonToStop(pool);
      if (reason.isPresent() || plateau.isReached()) {
        return reason.orElse(StopReason.CONVERGED);
      }
      pool.reweight(STRETCHES_PER_ROUND, this::searchIsOver);
      double kept = run.round() == 0 ? 0 : round == 0 ? 1 : SMOOTHING;
      adversary = Vectors.mix(adversary, kept, pool.adversary());
      List<Column> found = search(pool.current(), plateau);
      pool.add(found);
      endRound(pool, found);
      plateau.note(pool.best().score);
    }
  }

  /** One round's searches on all threads. Work on the bound is one more task beside them. */
  private List<Column> search(Blend from, Plateau plateau) {
    int steps = plateau.steps();
    // A bound on routes is seldom met, so it waits until the plan has had its quick gains.
    boolean proving = plateau.hasStalled() || !problem.hasRobots();
    ResponseSearch search = new ResponseSearch(problem, responder, adversary, from, steps);
    Column[] found = new Column[run.width(SEARCHES_PER_ROUND)];
    OracleContext[] contexts = run.contexts(found.length, this::searchIsOver);
    run.inParallel(
        1 + found.length,
        task -> {
          if (task == 0) {
            if (proving) {
              bound.tighten(BOUND_WORK_PER_STEP * steps, from, adversary);
            }
          } else {
            found[task - 1] = search.fromBlend(contexts[task - 1]);
          }
        });
    return List.of(found);
  }

  private void prove(Blend plan) {
    boolean goesOn = true;
    while (goesOn && !bound.isMetBy(plan.score) && !run.isOver(1)) {
      goesOn = bound.tighten(BOUND_WORK_PER_STEP, plan, adversary);
    }
  }

  private void endRound(Pool pool, List<Column> found) {
    bestResponse = Column.best(found, adversary).against(adversary);
    run.endRound(pool.best().score, bound.value(), bestResponse - pool.best().score);
  }

  private Optional<StopReason> reasonToStop(Pool pool) {
    return bound.isMetBy(pool.best().score)
        ? Optional.of(StopReason.MET_BOUND)
        : run.reasonToStop(SEARCH_SHARE);
  }

  private boolean searchIsOver() {
    return run.isOver(SEARCH_SHARE);
  }
}
