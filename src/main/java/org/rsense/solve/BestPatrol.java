package org.rsense.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;

/**
 * The default planner where the intruder has no choice, as with lambda 0: one patrol is then best.
 *
 * <p>Several chains of ever longer searches run side by side. After each round the weakest chain
 * starts afresh and the next weakest takes over the best patrol.
 */
final class BestPatrol {
  private static final int CHAINS = 6;
  private static final int FIRST_STEPS = 200;

  private static final int MOST_STEPS = 4000;

  /** It has converged after this many steps for each location with no better patrol. */
  private static final int PATIENCE_STEPS_PER_LOCATION = 1500;

  private static final double[] ONLY_ROW = {1};

  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Responder responder;
  private final double[] weights;

  BestPatrol(Problem problem, Bound bound, Run run) {
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    this.responder = new Responder(problem, run.options);
    this.weights = problem.oracleWeights(ONLY_ROW);
  }

  Solution solve() {
    BooleanSupplier over = () -> run.isOver(1);
    bound.finish(ONLY_ROW, over);
    Column best = problem.column(responder.quick.respond(weights, run.context(over)));
    for (Column earlier : EarlierPlan.of(problem, run).map(it -> it.columns).orElse(List.of())) {
      best = score(earlier) > score(best) ? earlier : best;
    }
    List<Column> chains = List.of(best);
    long patience = (long) PATIENCE_STEPS_PER_LOCATION * problem.game.locations().size();
    long idleSteps = 0;
    Optional<StopReason> reason = Optional.empty();
    for (int steps = FIRST_STEPS;
        reason.isEmpty();
        steps = Math.min(MOST_STEPS, steps + steps / 2)) {
      chains = advance(chains, steps, over);
      idleSteps += (long) steps * chains.size();
      if (score(chains.get(0)) > score(best)) {
        best = chains.get(0);
        idleSteps = 0;
      }
      run.endRound(score(best), bound.value(), 0);
      if (bound.isMetBy(score(best))) {
        reason = Optional.of(StopReason.MET_BOUND);
      } else {
        reason = idleSteps >= patience ? Optional.of(StopReason.CONVERGED) : run.reasonToStop(1);
      }
    }
    return new Solution(
        Blend.uniform(List.of(best)).toMixture(), ONLY_ROW, score(best), reason.get());
  }

  /** One round; chains come and go best first. */
  private List<Column> advance(List<Column> chains, int steps, BooleanSupplier over) {
    Column[] next = new Column[run.width(CHAINS)];
    OracleContext[] contexts = run.contexts(next.length, over);
    run.inParallel(
        next.length,
        k -> {
          // Task 0 starts afresh, and goes first because it takes longest.
          Patrol start =
              k == 0 || !responder.searches()
                  ? responder.thorough.respond(weights, contexts[k])
                  : chains.get(Math.min(Math.max(0, k - 2), chains.size() - 1)).patrol;
          next[k] = problem.column(responder.improve(start, weights, steps, contexts[k]));
        });
    List<Column> ranked = new ArrayList<>(List.of(next));
    ranked.sort(Comparator.comparingDouble(column -> -score(column)));
    return ranked.stream().distinct().toList();
  }

  private static double score(Column column) {
    return column.entries[0];
  }
}
