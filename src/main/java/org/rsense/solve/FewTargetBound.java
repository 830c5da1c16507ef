package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Objective;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;

/**
 * Bounds a game by one {@link FewTargetGame} after another: dropping targets only helps the
 * sensors. Each game keeps the rows that the last one's intruder used, and adds a few.
 *
 * <p>A good plan's patrols stand in for all patrols while rows are chosen. The next row is the one
 * that the intruder weighs and their best blend for the chosen rows protects least. That favours
 * targets that have few viewers and are seldom seen with the others. A poor choice makes the bound
 * loose, never wrong.
 */
final class FewTargetBound {
  private static final int FIRST_ROWS = 10;
  private static final int NEW_ROWS = 3;
  private static final int CHOICE_ITERATIONS = 100;
  private static final int MOST_PATROLS = 400;

  /** A row stays if it has this share of the mean weight. */
  private static final double LEAST_WEIGHT = 0.1;

  /** Added to a row's score, so that the intruder's weights decide among rows that get nothing. */
  private static final double LEVELLING = 0.05;

  /** Additions in all, which is about a second; labels at once, which is some tens of megabytes. */
  private static final double MOST_WORK = 6e8;

  private static final int MOST_HELD = 1_500_000;
  private static final int MOST_GAMES = 24;

  private final Problem problem;
  private final Capacity[] capacities;
  private final List<Integer> rows = new ArrayList<>();

  /** How often each row was dropped, which counts against its return. */
  private final int[] drops;

  private @Nullable FewTargetGame game;
  private int games;
  private long workDone;
  private boolean exhausted;

  FewTargetBound(Problem problem, Capacity[] capacities) {
    this.problem = problem;
    this.capacities = capacities;
    drops = new int[problem.rowCount()];
  }

  boolean isExhausted() {
    return exhausted;
  }

  /** Works for about so many additions, and returns the lesser of a known bound and its own. */
  double tighten(double known, long work, Blend plan, double[] adversary) {
    if (game == null) {
      exhausted = games++ == MOST_GAMES || !addRows(known, plan, adversary);
      game = exhausted ? null : FewTargetGame.of(problem, capacities, chosen());
      return known;
    }
    workDone += game.advance(work);
    if (!game.isListed()) {
      exhausted = workDone > MOST_WORK || game.held() > MOST_HELD;
      game = exhausted ? null : game;
      return known;
    }
    FewTargetGame.Proof proof = game.solve();
    game = null;
    exhausted = rows.size() == problem.rowCount();
    for (int k = rows.size() - 1; k >= 0; k--) {
      if (proof.weights()[k] * proof.weights().length < LEAST_WEIGHT) {
        drops[rows.remove(k)]++;
      }
    }
    return Math.min(known, proof.bound());
  }

  /** Adds rows until their game may beat a known bound, and says whether it may. */
  private boolean addRows(double known, Blend plan, double[] adversary) {
    float[][] columns = easedColumns(plan.likeliestFirst().columns);
    int most = Math.min(FewTargetGame.MOST_ROWS, problem.rowCount());
    int wanted = Math.min(most, Math.max(FIRST_ROWS, rows.size() + NEW_ROWS));
    int before = rows.size();
    float[] scores = scoresOfBestBlend(columns);
    while (rows.size() < wanted || (rows.size() < most && least(scores) >= known)) {
      rows.add(weakest(scores, adversary));
      scores = scoresOfBestBlend(columns);
    }
    return rows.size() > before && least(scores) < known;
  }

  private int[] chosen() {
    return rows.stream().mapToInt(row -> row).toArray();
  }

  private double least(float[] scores) {
    return Vectors.min(Vectors.select(scores, chosen()));
  }

  private int weakest(float[] scores, double[] adversary) {

    int weakest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < scores.length; row++) {
      double weight = Math.sqrt(adversary[row] + Float.MIN_NORMAL);
      double rank = (scores[row] + LEVELLING) * (1 + drops[row]) / weight;
      if (rank < least && !rows.contains(row)) {
        least = rank;
        weakest = row;
      }
    }
    return weakest;
  }

  /** What every row gets from the blend of columns that is best for the chosen rows. */
  private float[] scoresOfBestBlend(float[][] columns) {
    if (rows.isEmpty()) {
      return new float[problem.rowCount()];
    }
    int[] chosen = chosen();
    float[][] matrix = new float[columns.length][];
    Arrays.setAll(matrix, k -> Vectors.select(columns[k], chosen));
    RegretMatcher intruder = new RegretMatcher(chosen.length);
    intruder.start(Vectors.uniform(chosen.length), 0);
    return MatrixGame.play(matrix, new RegretMatcher(matrix.length), intruder, CHOICE_ITERATIONS)
        .rowScores(columns);
  }

  /** What the patrols score in the easier game. */
  private float[][] easedColumns(List<Column> columns) {
    Objective objective = problem.searched.objective();
    List<double[]> withAll =
        Arrays.stream(capacities).map(capacity -> objective.payoffs(capacity.locations)).toList();
    return columns.stream()
        .limit(MOST_PATROLS)
        .map(column -> eased(column.patrol, withAll))
        .toArray(float[][]::new);
  }

  private float[] eased(Patrol patrol, List<double[]> withAll) {
    double[] sum = new double[problem.searched.objective().targetCount()];
    for (int sensor = 0; sensor < capacities.length; sensor++) {
      double[] own = problem.searched.objective().payoffs(patrol.choice(sensor));
      boolean isRoute = problem.game.sensors().get(sensor) instanceof Sensor.Route;
      double[] credited = isRoute ? withAll.get(sensor) : own;
      for (int target = 0; target < sum.length; target++) {
        sum[target] += own[target] > 0 ? credited[target] : 0;
      }
    }
    return Vectors.toFloats(problem.entries(sum));
  }
}
