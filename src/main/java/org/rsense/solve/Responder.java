package org.rsense.solve;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.oracle.Oracle;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.PatrolSearch;

/** Where best responses come from: the caller's oracle unaided, or ours with local search. */
final class Responder {
  /** Makes a patrol from nothing, as well as it can. */
  final Oracle thorough;

  /** Makes a patrol from nothing, quickly. */
  final Oracle quick;

  private final @Nullable PatrolSearch search;

  /** Responds in the problem's searched game. */
  Responder(Problem problem, PlanOptions options) {
    this(
        problem.searched,
        options.oracle,
        given -> (weights, context) -> given.respond(problem.inWholeGame(weights), context));
  }

  /** Responds in a game with an objective of its own. */
  Responder(Game game, PlanOptions options) {
    this(
        game,
        options.oracle,
        given -> {
          throw new IllegalArgumentException(
              options.algorithm
                  + " changes the objective, so its oracle must implement rebuiltFor");
        });
  }

  private Responder(Game game, @Nullable Oracle given, UnaryOperator<Oracle> ifNotRebuilt) {
    if (given == null) {
      search = new PatrolSearch(game);
      thorough = search.recursiveGreedy();
      quick = search.insertion();
    } else {
      search = null;
      thorough = checked(game, given.rebuiltFor(game).orElseGet(() -> ifNotRebuilt.apply(given)));
      quick = thorough;
    }
  }

  /** An oracle from outside may be wrong, and should hear of it at its first wrong answer. */
  private static Oracle checked(Game game, Oracle oracle) {
    return (weights, context) -> {
      context.calls().accept("given oracle");
      Patrol patrol = oracle.respond(weights, context);
      game.check(patrol);
      return patrol;
    };
  }

  /** Whether {@link #improve} does anything. */
  boolean searches() {
    return search != null;
  }

  Patrol improve(Patrol patrol, double[] weights, int steps, OracleContext context) {
    return search == null ? patrol : search.improve(patrol, weights, steps, context);
  }
}
