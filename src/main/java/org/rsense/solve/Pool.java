package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The patrols found so far, and the best distribution over them.
 *
 * <p>Few of the rows are ever near the minimum, so each stretch of the {@link MatrixGame} is played
 * on those that the intruder uses and the weakest others. Its result is scored on all rows.
 */
final class Pool {
  private static final int ITERATIONS_PER_STRETCH = 60;

  /** Beside each row that the intruder uses, so many more are watched, and at least so many. */
  private static final double SPARE_ROWS_PER_USED = 1;

  private static final int LEAST_SPARE_ROWS = 128;

  /** Beside each column that the sensors use, so many idle ones are kept, and at least so many. */
  private static final double IDLE_COLUMNS_PER_USED = 0.5;

  private static final int LEAST_IDLE_COLUMNS = 64;

  private final Set<Column> known = new HashSet<>();
  private final List<Column> offered = new ArrayList<>();

  // The matrix of the last stretch, and its players.
  private List<Column> columns;
  private int[] rows = new int[0];
  private RegretMatcher sensors;
  private RegretMatcher intruder = new RegretMatcher(0);

  // Its results.
  private float[] columnScores;
  private float[] rowScores;
  private double[] adversary;
  private Blend current;
  private Blend best;

  /** Starts from a blend of distinct columns. */
  Pool(Blend first) {
    columns = first.columns;
    known.addAll(columns);
    sensors = new RegretMatcher(columns.size());
    sensors.start(first.shares, first.score);
    columnScores = Vectors.toFloats(Vectors.filled(columns.size(), 1));
    rowScores = Vectors.toFloats(Blend.rowScores(columns, first.shares));
    adversary = Vectors.uniform(rowScores.length);
    current = first;
    best = first;
  }

  /** The best blend so far. */
  Blend best() {
    return best;
  }

  /** The sensors' mean strategy in the last stretch. */
  Blend current() {
    return current;
  }

  /** The intruder's mean strategy in the last call of {@link #reweight}. */
  double[] adversary() {
    return adversary;
  }

  /** No blend of the last stretch's columns scores more than this. */
  double ceiling() {
    return Vectors.max(columnScores);
  }

  /** The new columns among these join the next stretch. */
  void add(List<Column> found) {
    for (Column column : found) {
      if (known.add(column)) {
        offered.add(column);
      }
    }
  }

  /** Plays at least one stretch. */
  void reweight(int stretches, BooleanSupplier stopSignal) {
    double[] weights = new double[rowScores.length];
    for (int k = 1; k <= stretches && (k == 1 || !stopSignal.getAsBoolean()); k++) {
      renewColumns();
      renewRows();
      MatrixGame played = playStretch();
      for (int at = 0; at < rows.length; at++) {
        weights[rows[at]] += k * played.weights[at];
      }
    }
    adversary = Vectors.normalized(weights);
  }

  private MatrixGame playStretch() {
    float[][] whole = new float[columns.size()][];
    float[][] watched = new float[columns.size()][];
    for (int k = 0; k < whole.length; k++) {
      whole[k] = columns.get(k).entries;
      watched[k] = Vectors.select(whole[k], rows);
    }
    MatrixGame played = MatrixGame.play(watched, sensors, intruder, ITERATIONS_PER_STRETCH);
    columnScores = played.columnScores;
    rowScores = played.rowScores(whole);
    double[] shares = Vectors.toDoubles(played.shares);
    current = new Blend(columns, shares, Vectors.min(rowScores) / Vectors.sum(shares));
    best = current.score > best.score ? current : best;
    return played;
  }

  /** Takes in the offered columns, and lets go of the worst idle ones. */
  private void renewColumns() {
    if (offered.isEmpty()) {
      return;
    }
    boolean[] kept = new boolean[columns.size()];
    float[] shortfalls = new float[kept.length];
    int used = 0;
    for (int k = 0; k < kept.length; k++) {
      kept[k] = !sensors.isIdle(k);
      shortfalls[k] = -columnScores[k];
      used += kept[k] ? 1 : 0;
    }
    markLeast(shortfalls, LEAST_IDLE_COLUMNS + (int) (IDLE_COLUMNS_PER_USED * used), kept);
    List<Column> next = new ArrayList<>();
    int[] earlier = new int[kept.length + offered.size()];
    Arrays.fill(earlier, RegretMatcher.NEW);
    for (int k = 0; k < kept.length; k++) {
      if (kept[k]) {
        earlier[next.size()] = k;
        next.add(columns.get(k));
      } else {
        known.remove(columns.get(k));
      }
    }
    next.addAll(offered);
    offered.clear();
    columns = next;
    sensors = sensors.withActions(Arrays.copyOf(earlier, next.size()));
  }

  /** Keeps the rows that the intruder uses, and adds the weakest of the others. */
  private void renewRows() {
    boolean[] watched = new boolean[rowScores.length];
    int[] place = new int[rowScores.length];
    Arrays.fill(place, RegretMatcher.NEW);
    int used = 0;
    for (int at = 0; at < rows.length; at++) {
      place[rows[at]] = at;
      watched[rows[at]] = !intruder.isIdle(at);
      used += watched[rows[at]] ? 1 : 0;
    }
    markLeast(rowScores, LEAST_SPARE_ROWS + (int) (SPARE_ROWS_PER_USED * used), watched);
    boolean isFirst = rows.length == 0;
    rows = Vectors.indexesOf(watched);
    int[] earlier = new int[rows.length];
    Arrays.setAll(earlier, at -> place[rows[at]]);
    intruder = intruder.withActions(earlier);
    if (isFirst) {
      intruder.start(Vectors.uniform(rows.length), best.score);
    }
  }

  /** Marks so many more, those of about the least values. Bisection is far quicker than a sort. */
  private static void markLeast(float[] values, int count, boolean[] marked) {
    float low = Math.nextDown(Vectors.min(values));
    float high = Vectors.max(values);
    for (int halvings = 0; halvings < 12; halvings++) {
      float middle = (low + high) / 2;
      if (countUpTo(middle, values, marked) < count) {
        low = middle;
      } else {
        high = middle;
      }
    }
    markUpTo(high, count - markUpTo(low, count, values, marked), values, marked);
  }

  private static int countUpTo(float limit, float[] values, boolean[] marked) {
    int count = 0;
    for (int k = 0; k < values.length; k++) {
      count += values[k] <= limit && !marked[k] ? 1 : 0;
    }
    return count;
  }

  private static int markUpTo(float limit, int most, float[] values, boolean[] marked) {
    int count = 0;
    for (int k = 0; k < values.length && count < most; k++) {
      if (values[k] <= limit && !marked[k]) {
        marked[k] = true;
        count++;
      }
    }
    return count;
  }
}
