package org.rsense.solve;

import java.util.random.RandomGenerator;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.Tune;

/** One round's search for patrols that would improve a blend. Threads may share it. */
final class Pricing {
  private static final double JITTER = Tune.of("jitter", 0.1);

  private final Problem problem;
  private final Responder responder;
  private final double[] adversary;
  private final Mixture starts;
  private final int steps;

  Pricing(Problem problem, Responder responder, double[] adversary, Blend blend, int steps) {
    this.problem = problem;
    this.responder = responder;
    this.adversary = adversary;
    this.starts = blend.toMixture();
    this.steps = steps;
  }

  /** Improves a patrol of the blend. */
  Column fromBlend(OracleContext context) {
    if (!responder.searches()) {
      return fromScratch(context);
    }
    Patrol start = starts.patrols().get(starts.drawIndex(context.random()));
    return problem.column(responder.improve(start, weights(context.random()), steps, context));
  }

  /** Asks the thorough oracle, and improves its answer. */
  Column fromScratch(OracleContext context) {
    double[] weights = weights(context.random());
    Patrol start = responder.thorough.respond(weights, context);
    return problem.column(responder.improve(start, weights, steps, context));
  }

  /** Each search meets a slightly different adversary, so that they do not all find one patrol. */
  private double[] weights(RandomGenerator random) {
    double[] jittered = new double[adversary.length];
    double spread = JITTER * random.nextExponential();
    for (int row = 0; row < jittered.length; row++) {
      jittered[row] = adversary[row] * Math.max(0, 1 + spread * (2 * random.nextDouble() - 1));
    }
    return problem.oracleWeights(Vectors.normalized(jittered));
  }
}
