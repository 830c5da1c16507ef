package org.rsense.solve;

import java.util.Arrays;
import java.util.List;
import org.rsense.game.Mixture;

/**
 * The game between the intruder and each sensor's pool of laps, solved by predictive regret
 * matching+ with one player for each. The score is concave in the sensors' modelled hazards, so
 * they learn from its gradient. Only the clocks' own figures decide which strategy was the best.
 */
final class LapGame {
  /** The weight of all targets alike, so that a sensor far from the weakest spot stays useful. */
  private static final double TIE_BREAK = 1e-3;

  /** The average case moves slowly, and touches every target, so it is worked out seldom. */
  private static final int STEPS_BETWEEN_AVERAGES = 10;

  private final Problem problem;
  private final List<LapPool> pools;
  private final Run run;
  private final RegretMatcher intruder;
  private double[] adversary;
  private double[] missed = new double[0];
  private List<Mixture> best = List.of();
  private double bestScore = Double.NEGATIVE_INFINITY;

  LapGame(Problem problem, List<LapPool> pools, Run run) {
    this.problem = problem;
    this.pools = pools;
    this.run = run;
    intruder = new RegretMatcher(problem.rowCount());
    adversary = Vectors.uniform(problem.rowCount());
  }

  /** Each sensor's mixture in the best strategy so far. */
  List<Mixture> best() {
    return best;
  }

  double bestScore() {
    return bestScore;
  }

  /** The intruder's mean strategy in the last iterations. */
  double[] adversary() {
    return adversary;
  }

  /** Goes on from the strategies that the pools were given. */
  void restart() {
    double inertia = Blend.scale(settle());
    pools.forEach(pool -> pool.hold(inertia));
    intruder.start(adversary, inertia);
  }

  /** Plays on, until a share of the time limit at the latest; later steps weigh more. */
  void iterate(int steps, double shareOfTime) {
    pools.forEach(LapPool::beginMean);
    double[] weights = new double[problem.rowCount()];
    float[] rows = new float[weights.length];
    double[] payoffs = modelledPayoffs();
    for (int step = 1; step <= steps && (step == 1 || !run.isOver(shareOfTime)); step++) {
      double[] now = payoffs;
      if (step % STEPS_BETWEEN_AVERAGES == 1) {
        double[] steady = steadyWeights();
        Arrays.setAll(steady, target -> steady[target] * (1 - now[target]));
        pools.forEach(pool -> pool.setSteadyWorth(steady));
      }
      double[] worth = new double[now.length];
      for (int row = 0; row < rows.length; row++) {
        int target = problem.rowTargets[row];
        worth[target] =
            problem.lambda * problem.rowStakes[row] * intruder.strategy[row] * (1 - now[target]);
      }
      Vectors.addScaled(weights, step, intruder.strategy);
      for (LapPool pool : pools) {
        pool.play(worth, step);
      }
      payoffs = modelledPayoffs();
      double[] protections = problem.protections(payoffs);
      for (int row = 0; row < rows.length; row++) {
        rows[row] = (float) protections[row];
      }
      intruder.observe(rows, rows.length, -1);
    }
    adversary = Vectors.normalized(weights);
    settle();
  }

  /** For each sensor, the weights that make an oracle answer an adversary, given the others. */
  double[][] lapWeights(double[] against) {
    double[] worth = worth(against);
    return pools.stream().map(pool -> pool.exposureWorth(worth)).toArray(double[][]::new);
  }

  /** What the pools' best laps would add to the score against an adversary. */
  double gapAgainst(double[] against) {
    double[] worth = worth(against);
    return Math.max(0, pools.stream().mapToDouble(pool -> pool.gap(worth)).sum());
  }

  /** What a little more hazard at each target adds to the score against an adversary. */
  private double[] worth(double[] against) {
    double[] worth = problem.oracleWeights(against);
    Arrays.setAll(worth, target -> (worth[target] + tieBreak()) * missed[target]);
    return worth;
  }

  private double[] steadyWeights() {
    double[] weights = problem.oracleWeights(new double[problem.rowCount()]);
    Arrays.setAll(weights, target -> weights[target] + tieBreak());
    return weights;
  }

  private double tieBreak() {
    return TIE_BREAK / missed.length;
  }

  private double[] modelledPayoffs() {
    double[] payoffs = new double[missed.length];
    pools.forEach(pool -> pool.addHazard(payoffs));
    Arrays.setAll(payoffs, target -> 1 - Math.exp(-payoffs[target]));
    return payoffs;
  }

  /** Returns the true score of the mean strategies, and keeps them if they are the best so far. */
  private double settle() {
    double[][] chances = new double[pools.size()][];
    run.inParallel(chances.length, k -> chances[k] = pools.get(k).settle());
    missed = Vectors.filled(chances[0].length, 1);
    for (double[] own : chances) {
      Arrays.setAll(missed, target -> missed[target] * (1 - own[target]));
    }
    double[] payoffs = Arrays.stream(missed).map(miss -> 1 - miss).toArray();
    double score = Vectors.min(problem.entries(payoffs));
    if (score > bestScore) {
      bestScore = score;
      best = pools.stream().map(LapPool::mixture).toList();
    }
    return score;
  }
}
