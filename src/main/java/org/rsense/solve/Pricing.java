package org.rsense.solve;

import java.util.random.RandomGenerator;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.Tune;

/** One round's search for patrols that would improve a blend. Threads may share it. */
final class Pricing {
  private static final double JITTER = Tune.of("jitter", 0.1);

  private static final double CROSSOVER_CHANCE = Tune.of("cross", 0.5);
  private static final double EVEN = Tune.of("even", 0);
  private static final int CHILDREN = (int) Tune.of("children", 16);

  private final Problem problem;
  private final Crossover crossover;
  private final Responder responder;
  private final double[] adversary;
  private final Mixture starts;
  private final int steps;

  Pricing(Problem problem, Responder responder, double[] adversary, Blend blend, int steps) {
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

  private Patrol draw(RandomGenerator random) {
    return starts
        .patrols()
        .get(
            EVEN > random.nextDouble()
                ? random.nextInt(starts.patrols().size())
                : starts.drawIndex(random));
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
