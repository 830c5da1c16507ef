package org.rsense.solve;

import java.util.random.RandomGenerator;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.oracle.OracleContext;

/** One round's search for patrols that would improve a blend. Threads may share it. */
final class ResponseSearch {
  /** The mean share by which a search's weights differ from the adversary's. */
  private static final double JITTER = 0.1;

  private static final double CROSSOVER_CHANCE = 0.5;
  private static final int CHILDREN = 16;

  private final Problem problem;
  private final Crossover crossover;
  private final Responder responder;
  private final double[] adversary;
  private final Mixture starts;
  private final int steps;

  ResponseSearch(Problem problem, Responder responder, double[] adversary, Blend blend, int steps) {
    this.problem = problem;
    this.crossover = new Crossover(problem.searched);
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
    RandomGenerator random = context.random();
    double[] weights = weights(random);
    Patrol start = draw(random);
    if (crossover.applies() && random.nextDouble() < CROSSOVER_CHANCE) {
      start = bestChild(start, weights, random);
    }
    return problem.column(responder.improve(start, weights, steps, context));
  }

  /** Half of the draws ignore the probabilities, so that rare patrols are improved too. */
  private Patrol draw(RandomGenerator random) {
    int count = starts.patrols().size();
    return starts
        .patrols()
        .get(random.nextBoolean() ? random.nextInt(count) : starts.drawIndex(random));
  }

  private Patrol bestChild(Patrol parent, double[] weights, RandomGenerator random) {
    Patrol best = parent;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < CHILDREN; k++) {
      Patrol child = crossover.cross(parent, draw(random), random);
      double value = Vectors.dot(weights, problem.payoffs(child));
      if (value > most) {
        most = value;
        best = child;
      }
    }
    return best;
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
