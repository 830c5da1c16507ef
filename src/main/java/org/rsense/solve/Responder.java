package org.rsense.solve;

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

  Responder(Game game, PlanOptions options) {
    if (options.oracle == null) {
      search = new PatrolSearch(game);
      thorough = search.recursiveGreedy();
      quick = search.insertion();
    } else {
      search = null;
      thorough = checked(game, options.oracle.apply(game));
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
