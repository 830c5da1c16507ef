package org.rsense.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rsense.game.BruteForce;
import org.rsense.game.Patrol;

class PoolTest {
  private static final Patrol ANY = new Patrol(new int[] {0});

  @Test
  void itFindsTheValueOfRandomMatricesWhoseColumnsComeInBatches() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      // Beyond 128 rows, the pool plays on only some of them at a time.
      int rows = seed % 3 == 0 ? 300 : 1 + random.nextInt(40);
      List<double[]> matrix =
          Stream.generate(() -> random.doubles(rows).toArray()).limit(30).toList();
      List<Column> columns = matrix.stream().map(entries -> new Column(ANY, entries)).toList();
      Pool pool = new Pool(Blend.uniform(columns.subList(0, 10)));
      for (int end = 20; end <= columns.size(); end += 10) {
        pool.reweight(2, () -> false);
        pool.add(columns.subList(0, end));
      }
      pool.reweight(60, () -> false);

      double value = BruteForce.value(matrix);
      Blend best = pool.best();
      double attained = Vectors.min(Blend.rowScores(best.columns, best.shares));
      assertThat(attained).as("seed %d", seed).isBetween(0.999 * value, value + 1e-6);
      assertThat(best.score).as("seed %d", seed).isBetween(attained - 1e-5, attained + 1e-5);
      assertThat(pool.ceiling()).as("seed %d", seed).isBetween(value - 1e-5, 1.005 * value);
    }
  }
}
