package org.rsense.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Objective;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;

/**
 * A game as a matrix: a column for each patrol, a row for each target that can be the weakest.
 *
 * <p>With s_i a target's value as a share of the largest and R the prior, the entry is lambda (1 -
 * s_i + s_i F_i(A)) + (1 - lambda) sum of R_j F_j(A). A plan's score is its least row.
 */
final class Problem {
  final Game game;
  final double lambda;

  /**
   * The game that oracles search; where the prior does not count, it has the rows' targets only.
   */
  final Game searched;

  /** The locations that some sensor can observe, ascending. */
  final int[] usable;

  /** For each row, its target in the searched game. */
  final int[] rowTargets;

  /** For each row, s_i. */
  final double[] rowStakes;

  private final int[] watched;
  private final int[] rows;
  private final double[] stakes;
  private final double[] prior;

  private Problem(
      Game game, double lambda, int[] usable, int[] watched, int[] rows, Game searched) {
    this.game = game;
    this.lambda = lambda;
    this.usable = usable;
    this.watched = watched;
    this.rows = rows;
    this.searched = searched;
    int targetCount = game.objective().targetCount();
    prior = game.prior().orElseGet(() -> Vectors.uniform(targetCount));
    double[] values = game.values().orElseGet(() -> Vectors.filled(targetCount, 1));
    double largest = Arrays.stream(values).max().orElseThrow();
    stakes = Arrays.stream(values).map(value -> value / largest).toArray();
    rowStakes = Arrays.stream(rows).mapToDouble(target -> stakes[target]).toArray();
    boolean hasAllTargets = searched.objective().targetCount() == targetCount;
    rowTargets = hasAllTargets ? rows : IntStream.range(0, rows.length).toArray();
  }

  /** The problem of choosing among all feasible patrols; each observable target has a row. */
  static Problem of(Game game, double lambda) {
    int[] usable = usableLocations(game);
    return seenFrom(usable, game, lambda, usable);
  }

  /** The problem of choosing among some patrols. */
  static Problem within(Game game, double lambda, List<Patrol> patrols) {
    BitSet used = new BitSet();
    patrols.forEach(patrol -> Arrays.stream(patrol.locations()).forEach(used::set));
    return seenFrom(used.stream().toArray(), game, lambda, usableLocations(game))
        .withoutDominatedTargets();
  }

  /** The same sensors against the worst case alone, with all targets worth the same. */
  Problem forPlainWorstCase() {
    return seenFrom(usable, game.withObjective(game.objective()), 1, usable)
        .withoutDominatedTargets();
  }

  /** The same scores from fewer rows. */
  Problem withoutDominatedTargets() {
    if (lambda == 0) {
      // All rows are alike.
      return new Problem(game, lambda, usable, watched, new int[] {watched[0]}, game);
    }
    if (!(game.objective() instanceof Detection detection)) {
      return this;
    }
    int[] kept = DominatedTargets.remove(detection, usable, stakes, watched);
    Game smaller = lambda == 1 ? game.withObjective(restricted(detection, kept)) : game;
    return new Problem(game, lambda, usable, watched, kept, smaller);
  }

  private static Problem seenFrom(int[] locations, Game game, double lambda, int[] usable) {
    double[] attainable = game.objective().payoffs(locations);
    int[] watched =
        IntStream.range(0, attainable.length).filter(target -> attainable[target] > 0).toArray();
    if (watched.length == 0) {
      throw new IllegalArgumentException(
          "the sensors can observe none of the targets; give them more budget or other locations");
    }
    return new Problem(game, lambda, usable, watched, watched, game);
  }

  private static int[] usableLocations(Game game) {
    BitSet usable = new BitSet();
    for (int sensor = 0; sensor < game.sensors().size(); sensor++) {
      Arrays.stream(game.reach(sensor)).forEach(usable::set);
    }
    return usable.stream().toArray();
  }

  int rowCount() {
    return rows.length;
  }

  boolean hasRobots() {
    return game.sensors().stream().anyMatch(sensor -> sensor instanceof Sensor.Route);
  }

  /** Whether the score is simply the least expected payoff. */
  boolean isPlainWorstCase() {
    return lambda == 1 && Vectors.min(rowStakes) == 1;
  }

  /** The weights on the searched game's targets that make an oracle answer an adversary. */
  double[] oracleWeights(double[] adversary) {
    double[] weights = new double[searched.objective().targetCount()];
    if (lambda < 1) {
      Vectors.addScaled(weights, 1 - lambda, prior);
    }
    for (int row = 0; row < rows.length; row++) {
      weights[rowTargets[row]] += lambda * rowStakes[row] * adversary[row];
    }
    return weights;
  }

  /** Weights on the searched game's targets as weights on the whole game's. */
  double[] inWholeGame(double[] weights) {
    if (weights.length == prior.length) {
      return weights;
    }
    double[] whole = new double[prior.length];
    for (int row = 0; row < rows.length; row++) {
      whole[rows[row]] = weights[row];
    }
    return whole;
  }

  /** What a patrol that observes nothing scores against an adversary. */
  double emptyScore(double[] adversary) {
    double score = 0;
    for (int row = 0; row < rows.length; row++) {
      score += lambda * (1 - rowStakes[row]) * adversary[row];
    }
    return score;
  }

  /** A patrol's F_i for each target of the searched game. */
  double[] payoffs(Patrol patrol) {
    return searched.objective().payoffs(patrol.locations());
  }

  /** The matrix's entries for payoffs in the searched game. */
  double[] entries(double[] payoffs) {
    double shared = lambda < 1 ? (1 - lambda) * average(payoffs) : 0;
    double[] entries = protections(payoffs);
    for (int row = 0; row < rows.length; row++) {
      entries[row] = lambda * entries[row] + shared;
    }
    return entries;
  }

  /** Each row's 1 - s_i + s_i F_i, for payoffs in the searched game. */
  double[] protections(double[] payoffs) {
    double[] protections = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      protections[row] = protection(rowStakes[row], payoffs[rowTargets[row]]);
    }
    return protections;
  }

  Column column(Patrol patrol) {
    return new Column(patrol, entries(payoffs(patrol)));
  }

  /** The score of expected payoffs in the whole game. */
  double score(double[] payoffs) {
    double least = 1;
    for (int target : watched) {
      least = Math.min(least, protection(stakes[target], payoffs[target]));
    }
    return lambda * least + (1 - lambda) * average(payoffs);
  }

  double worstWatched(double[] payoffs) {
    return Arrays.stream(watched).mapToDouble(target -> payoffs[target]).min().orElseThrow();
  }

  double average(double[] payoffs) {
    double sum = 0;
    for (int target = 0; target < prior.length; target++) {
      sum += prior[target] * payoffs[target];
    }
    return sum;
  }

  List<Integer> unwatched() {
    return IntStream.range(0, prior.length)
        .filter(target -> Arrays.binarySearch(watched, target) < 0)
        .boxed()
        .toList();
  }

  /** The intruder's weights on the whole game's targets. With lambda 0, he follows the prior. */
  List<Double> perTarget(double[] adversary) {
    double[] weights = lambda == 0 ? prior : new double[prior.length];
    for (int row = 0; lambda > 0 && row < rows.length; row++) {
      weights[rows[row]] = adversary[row];
    }
    return Arrays.stream(weights).boxed().toList();
  }

  static double protection(double stake, double payoff) {
    return (1 - stake) + stake * payoff;
  }

  private static Objective restricted(Detection detection, int[] targets) {
    int[] newId = new int[detection.targetCount()];
    Arrays.fill(newId, -1);
    for (int k = 0; k < targets.length; k++) {
      newId[targets[k]] = k;
    }
    int[][] sees = new int[detection.locationCount()][];
    double[][] misses = new double[sees.length][];
    for (int location = 0; location < sees.length; location++) {
      int[] seen = detection.sees(location);
      double[] miss = detection.misses(location);
      int count = 0;
      for (int k = 0; k < seen.length; k++) {
        if (newId[seen[k]] >= 0) {
          miss[count] = miss[k];
          seen[count++] = newId[seen[k]];
        }
      }
      sees[location] = Arrays.copyOf(seen, count);
      misses[location] = Arrays.copyOf(miss, count);
    }
    return detection.commonMiss().isPresent()
        ? Detection.of(targets.length, sees, detection.commonMiss().getAsDouble())
        : Detection.of(targets.length, sees, misses);
  }
}
