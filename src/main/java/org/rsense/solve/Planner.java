package org.rsense.solve;

import java.util.List;
import org.rsense.game.Evidence;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;

/** Finds the distribution over patrols whose weakest spot is best protected. */
public final class Planner {
  private Planner() {}

  /**
   * Solves a game. Targets that no sensor can observe are left out and listed in the plan.
   *
   * <p>With lambda 1, the default algorithm gives each other target a positive chance, even if that
   * takes longer than the time limit; the plan's stop reason then says so.
   *
   * @throws IllegalArgumentException if the sensors can observe no target at all, or an oracle
   *     returns a patrol that is not feasible
   * @throws IllegalStateException if the plan beats its bound, as when an objective breaks its
   *     contract
   */
  public static Plan plan(Game game, PlanOptions options) {
    if (options.start != null && options.algorithm != Algorithm.RSENSE) {
      throw new IllegalArgumentException(
          options.algorithm + " cannot go on from an earlier plan; use the default algorithm");
    }
    try (Run run = new Run(options)) {
      Problem whole = Problem.of(game, options.lambda);
      Problem problem =
          options.algorithm == Algorithm.PAPER ? whole : whole.withoutDominatedTargets();
      Bound bound = Bound.of(problem);
      Solution solution =
          switch (options.algorithm) {
            case RSENSE ->
                problem.rowCount() == 1
                    ? new BestPatrol(problem, bound, run).solve()
                    : new DefaultPlanner(problem, new Responder(problem, options), bound, run)
                        .solve();
            case PAPER -> new PaperRsense(problem, bound, run).solve();
            case SATURATE -> new Saturate(problem, bound, run).solve();
            case DOUBLE_ORACLE -> new DoubleOracle(problem, bound, run).solve();
          };
      return assess(options.algorithm.toString(), solution, problem, bound, run);
    }
  }

  /**
   * Finds the best distribution over given patrols, with no search for others. This is quick, and
   * serves when a sensor drops out. Targets that none of the patrols sees are left out and listed.
   *
   * @throws IllegalArgumentException if a patrol is not feasible, or none sees any target
   */
  public static Plan reweight(Game game, List<Patrol> patrols, PlanOptions options) {
    patrols.forEach(game::check);
    try (Run run = new Run(options)) {
      Problem problem = Problem.within(game, options.lambda, patrols);
      Solution solution = Reweighting.solve(problem, patrols, run);
      return assess("reweight", solution, problem, Bound.of(problem), run);
    }
  }

  /** Every figure of a plan is computed here afresh, from the whole game. */
  private static Plan assess(
      String algorithm, Solution solution, Problem problem, Bound bound, Run run) {
    solution.mixture().patrols().forEach(problem.game::check);
    double[] payoffs = solution.mixture().expectedPayoffs(problem.game.objective());
    double score = problem.score(payoffs);
    double worstCase = Vectors.min(payoffs);
    double scoreBound =
        Bound.checked(bound.finish(solution.adversary(), () -> run.isOver(1)), score);
    Quality quality =
        new Quality(
            worstCase,
            Bound.checked(bound.onWorstCase(), worstCase),
            problem.unwatched(),
            problem.worstWatched(payoffs),
            problem.average(payoffs),
            problem.lambda,
            score,
            scoreBound);
    double gap = Math.max(0, solution.bestResponseScore() - score);
    Evidence evidence =
        new Evidence(
            algorithm,
            solution.stopReason(),
            run.closeHistory(score, scoreBound, gap),
            problem.perTarget(solution.adversary()),
            gap,
            run.calls());
    return new Plan(solution.mixture(), quality, evidence);
  }
}
