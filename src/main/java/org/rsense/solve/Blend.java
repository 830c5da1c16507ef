package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Mixture;

/** A distribution over columns, with its score. */
final class Blend {
  final List<Column> columns = new ArrayList<>();
  final double[] shares;
  final double score;

  /** Keeps the columns of positive weight. */
  Blend(List<Column> all, double[] weights, double score) {
    double[] kept = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0) {
        kept[columns.size()] = weights[k];
        columns.add(all.get(k));
      }
    }
    this.shares = Vectors.normalized(Arrays.copyOf(kept, columns.size()));
    this.score = score;
  }

  static Blend of(List<Column> columns, double[] weights) {
    return new Blend(
        columns, weights, Vectors.min(rowScores(columns, Vectors.normalized(weights))));
  }

  /** What a change of a score is measured against: near 1, that is the risk which is left. */
  static double scale(double score) {
    return Math.max(0, Math.min(score, 1 - score));
  }

  static Blend uniform(List<Column> columns) {
    return of(columns, Vectors.uniform(columns.size()));
  }

  static double[] rowScores(List<Column> columns, double[] shares) {
    double[] rows = new double[columns.get(0).entries.length];
    for (int k = 0; k < columns.size(); k++) {
      Vectors.addScaled(rows, shares[k], columns.get(k).entries);
    }
    return rows;
  }

  Blend likeliestFirst() {
    List<Integer> order =
        IntStream.range(0, shares.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -shares[k]))
            .toList();
    return new Blend(
        order.stream().map(columns::get).toList(),
        order.stream().mapToDouble(k -> shares[k]).toArray(),
        score);
  }

  Mixture toMixture() {
    return new Mixture(columns.stream().map(column -> column.patrol).toList(), shares);
  }
}
