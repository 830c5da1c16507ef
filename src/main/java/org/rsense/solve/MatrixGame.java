package org.rsense.solve;

/**
 * A stretch of play in a zero-sum matrix game, by alternating predictive regret matching+. The
 * players' mean strategies tend to an equilibrium. Players keep their regrets from one stretch to
 * the next though the matrix changes, which a simplex code does not do cheaply at this density.
 */
final class MatrixGame {
  /** The sensors' mean strategy, over the columns. */
  final float[] shares;

  /** The intruder's mean strategy, over the rows. */
  final float[] weights;

  /** What each column scores against {@link #weights}. */
  final float[] columnScores;

  private MatrixGame(int columns, int rows) {
    shares = new float[columns];
    weights = new float[rows];
    columnScores = new float[columns];
  }

  /** Plays on from the players' regrets; later iterations weigh more in the means. */
  static MatrixGame play(
      float[][] byColumn, RegretMatcher sensors, RegretMatcher intruder, int iterations) {
    Payoffs payoffs = new Payoffs(byColumn);
    int columns = byColumn.length;
    int rows = byColumn[0].length;
    MatrixGame means = new MatrixGame(columns, rows);
    float[] columnScores = new float[columns];
    float[] rowScores = new float[rows];
    for (int step = 1; step <= iterations; step++) {
      float share = 2f * step / iterations / (iterations + 1);
      payoffs.overColumns(intruder.strategy, columns, columnScores);
      Payoffs.addOne(intruder.strategy, share, means.weights, rows);
      sensors.observe(columnScores, columns, 1);
      payoffs.overRows(sensors.strategy, columns, rowScores);
      Payoffs.addOne(sensors.strategy, share, means.shares, columns);
      intruder.observe(rowScores, rows, -1);
    }
    payoffs.overColumns(means.weights, columns, means.columnScores);
    return means;
  }

  /**
   * What each row scores under {@link #shares}; the columns may have more rows than were played.
   */
  float[] rowScores(float[][] byColumn) {
    float[] scores = new float[byColumn[0].length];
    Payoffs.combine(byColumn, shares, byColumn.length, scores, scores.length);
    return scores;
  }
}
