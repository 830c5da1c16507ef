package org.rsense.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.Detection;
import org.rsense.game.SmallGames;

class DominatedTargetsTest {
  @Test
  void itKeepsOneOfEachUndominatedKindAsComparingAllPairsDoes() {
    int dropped = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 7919L);
      Detection detection = SmallGames.detection(random, 7, 40);
      int[] usable = random.ints(6, 0, 7).distinct().sorted().toArray();
      double[] stakes = random.ints(40, 1, 2 + seed % 3).mapToDouble(k -> k / 3.0).toArray();
      double[] seen = detection.payoffs(usable);
      int[] watched = IntStream.range(0, 40).filter(target -> seen[target] > 0).toArray();
      double[][] hits =
          Arrays.stream(usable)
              .mapToObj(v -> detection.payoffs(new int[] {v}))
              .toArray(double[][]::new);
      BiPredicate<Integer, Integer> dominates =
          (hard, easy) ->
              stakes[hard] >= stakes[easy] && Arrays.stream(hits).allMatch(h -> h[hard] <= h[easy]);

      int[] kept = DominatedTargets.remove(detection, usable, stakes, watched);

      for (int target : watched) {
        long keepers = Arrays.stream(kept).filter(hard -> dominates.test(hard, target)).count();
        boolean isKept = Arrays.binarySearch(kept, target) >= 0;
        assertThat(keepers).as("seed %d, target %d", seed, target).isBetween(1L, isKept ? 1L : 40L);
      }
      dropped += watched.length - kept.length;
    }
    assertThat(dropped).isGreaterThan(2000);
  }
}
