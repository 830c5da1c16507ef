package org.rsense.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Marginals;
import org.rsense.game.Mixture;
import org.rsense.game.Objective;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;

/**
 * SATURATE (Krause, McMahan, Guestrin and Gupta, 2008): the best fixed patrol that it finds.
 *
 * <p>It bisects on a level c. The sum of min(F_i, c) keeps diminishing returns, and is full just if
 * every target reaches c. Its guarantee needs more sensors than allowed, so as in the RSENSE paper
 * it is a heuristic here. To give it every chance, local search follows each greedy step and
 * targets that stay short gain weight. If no patrol sees every target, it returns the one that sees
 * most.
 */
final class Saturate {
  /** The tries at each level, in each pass. A cheap pass comes first, in case time is short. */
  private static final int[] ATTEMPTS = {2, 10, 40};

  private static final int BISECTIONS = 8;
  private static final int WIDEST_STEPS = 2400;
  private static final int SEARCH_STEPS = 60;

  /** What a target's weight is multiplied by after an attempt that left it short. */
  private static final double SHORTFALL_BOOST = 1.3;

  /** A payoff that counts as being seen at all. */
  private static final double GLIMPSE = 1e-6;

  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Responder plain;
  private Patrol best;
  private double bestScore;

  Saturate(Problem problem, Bound bound, Run run) {
    if (problem.lambda != 1) {
      throw new IllegalArgumentException(
          "saturate optimizes the worst case alone, but lambda is "
              + problem.lambda
              + "; leave it at 1");
    }
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    plain = new Responder(problem, run.options);
    best =
        plain.quick.respond(problem.oracleWeights(Vectors.uniform(problem.rowCount())), context(1));
    if (!seesAll(best)) {
      best = widestPatrol();
    }
    bestScore = score(best);
  }

  Solution solve() {
    for (int pass = 0; pass < ATTEMPTS.length; pass++) {
      // Later passes can only add a little, so they look nearer.
      bisect(bestScore + (bound.value() - bestScore) / Math.pow(4, pass), ATTEMPTS[pass]);
    }
    double[] entries = problem.entries(problem.payoffs(best));
    double[] weakest = Vectors.softMin(entries, 1 / GLIMPSE);
    Patrol response = plain.quick.respond(problem.oracleWeights(weakest), context(1));
    return new Solution(
        new Mixture(List.of(best), new double[] {1}),
        weakest,
        problem.column(response).against(weakest),
        run.reasonToStop(1).orElse(StopReason.CONVERGED));
  }

  private void bisect(double ceiling, int attempts) {
    double high = ceiling;
    for (int k = 0;
        k < BISECTIONS && high > bestScore + GLIMPSE && run.reasonToStop(1).isEmpty();
        k++) {
      // While some target is unseen, the only question is whether that can be helped.
      double level = bestScore == 0 ? GLIMPSE : (bestScore + high) / 2;
      high = reach(level, attempts) ? high : level;
      run.endRound(bestScore, bound.value(), 0);
    }
  }

  private boolean seesAll(Patrol patrol) {
    double[] payoffs = problem.payoffs(patrol);
    return IntStream.of(problem.rowTargets).allMatch(target -> payoffs[target] > 0);
  }

  /** The patrol that sees most targets of the whole game, dominated ones included. */
  private Patrol widestPatrol() {
    int targets = problem.game.objective().targetCount();
    Responder responder = responder(problem.game, Vectors.filled(targets, GLIMPSE));
    double[] weights = problem.game.values().orElseGet(() -> Vectors.uniform(targets));
    Patrol start = responder.quick.respond(weights, context(1));
    return responder.improve(start, weights, WIDEST_STEPS, context(0.5));
  }

  /** Looks for a patrol in which every row reaches a level, and keeps the best that it meets. */
  private boolean reach(double level, int attempts) {
    double[] caps = new double[problem.searched.objective().targetCount()];
    double[] weights = new double[caps.length];
    for (int row = 0; row < problem.rowCount(); row++) {
      double stake = problem.rowStakes[row];
      caps[problem.rowTargets[row]] = stake > 1 - level ? 1 - (1 - level) / stake : 0;
      weights[problem.rowTargets[row]] = 1;
    }
    Responder responder = responder(problem.searched, caps);
    Patrol patrol = best;
    for (int attempt = 0; attempt < attempts && bestScore < level && !run.isOver(1); attempt++) {
      if (attempt == 1 || !responder.searches()) {
        patrol = responder.quick.respond(weights, context(1));
      }
      patrol = responder.improve(patrol, weights, SEARCH_STEPS, context(1));
      if (score(patrol) > bestScore) {
        best = patrol;
        bestScore = score(patrol);
      }
      double[] payoffs = problem.payoffs(patrol);
      for (int target = 0; target < caps.length; target++) {
        weights[target] *= payoffs[target] < caps[target] ? SHORTFALL_BOOST : 1;
      }
    }
    return bestScore >= level;
  }

  private Responder responder(Game game, double[] caps) {
    return new Responder(game.withObjective(new Capped(game.objective(), caps)), run.options);
  }

  private double score(Patrol patrol) {
    return Vectors.min(problem.entries(problem.payoffs(patrol)));
  }

  private OracleContext context(double shareOfTime) {
    return run.context(() -> run.isOver(shareOfTime));
  }

  /** An objective with each F_i cut off at its cap. */
  private static final class Capped implements Objective {
    private final Objective whole;
    private final double[] caps;

    Capped(Objective whole, double[] caps) {
      this.whole = whole;
      this.caps = caps;
    }

    @Override
    public int locationCount() {
      return whole.locationCount();
    }

    @Override
    public int targetCount() {
      return whole.targetCount();
    }

    @Override
    public boolean isSubmodular() {
      return whole.isSubmodular();
    }

    @Override
    public double[] payoffs(int[] locations) {
      double[] payoffs = whole.payoffs(locations);
      for (int target = 0; target < payoffs.length; target++) {
        payoffs[target] = Math.min(payoffs[target], caps[target]);
      }
      return payoffs;
    }

    @Override
    public Marginals marginals(double[] weights) {
      return whole.cappedMarginals(weights, caps);
    }
  }
}
