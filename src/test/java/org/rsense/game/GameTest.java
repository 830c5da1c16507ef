package org.rsense.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GameTest {
  private final Game line =
      Game.builder(Detection.of(1, new int[][] {{0}, {0}, {0}, {0}}, 0))
          .edge(0, 1, 1)
          .edge(1, 2, 1)
          .sensor(Sensor.tour("rover", 2, 0))
          .sensor(Sensor.pick("camera", 1, List.of(2, 3)))
          .build();

  @Test
  void eachWayOfBreakingAConstraintIsRefused() {
    line.check(new Patrol(new int[] {0, 1, 0}, new int[] {3}));
    assertRefused(new int[] {0, 1, 2, 1, 0}, new int[] {3}, "on a budget of 2.0 m");
    assertRefused(new int[] {0, 2, 0}, new int[] {3}, "no edge");
    assertRefused(new int[] {0, 1}, new int[] {3}, "must end at 0");
    assertRefused(new int[] {1, 0}, new int[] {3}, "must start at 0");
    assertRefused(new int[] {}, new int[] {3}, "empty route");
    assertRefused(new int[] {0}, new int[] {2, 3}, "may pick 1");
    assertRefused(new int[] {0}, new int[] {1}, "not among its options");
    assertRefused(new int[] {0}, new int[] {4}, "location 4");
  }

  @Test
  void reachIsWhatSomeFeasiblePatrolObserves() {
    for (int seed = 0; seed < 30; seed++) {
      Game game = SmallGames.mixed(seed);
      for (int sensor = 0; sensor < game.sensors().size(); sensor++) {
        Game alone = game.withSensors(List.of(game.sensors().get(sensor)));
        int union = BruteForce.feasibleSets(alone).stream().reduce(0, (a, b) -> a | b);
        assertThat(game.reach(sensor))
            .as("seed %d", seed)
            .containsExactly(BruteForce.members(union));
      }
    }
  }

  @Test
  void shortestWalksMatchFloydWarshall() {
    Random random = new Random(1);
    int count = 40;
    Roadmap roadmap =
        SmallGames.onRoads(random, SmallGames.detection(random, count, 1))
            .sensor(Sensor.pick("s", 1))
            .build()
            .roadmap();
    double[][] meters = new double[count][];
    for (int a = 0; a < count; a++) {
      int from = a;
      meters[a] = IntStream.range(0, count).mapToDouble(b -> roadmap.meters(from, b)).toArray();
    }
    for (int via = 0; via < count; via++) {
      for (double[] row : meters) {
        for (int b = 0; b < count; b++) {
          row[b] = Math.min(row[b], row[via] + meters[via][b]);
        }
      }
    }
    for (int a = 0; a < count; a++) {
      double[] found = IntStream.range(0, count).mapToDouble(roadmap.from(a)::metersTo).toArray();
      assertThat(found).containsExactly(meters[a], within(1e-9));
    }
  }

  @Test
  void drawsFollowTheProbabilitiesAndNeverTakeAZero() {
    Patrol any = new Patrol(new int[] {0});
    Mixture mixture = new Mixture(List.of(any, any, any, any), new double[] {0, 0.25, 0.75, 0});
    Random random = new Random(1);
    int[] counts = new int[4];
    IntStream.range(0, 40_000).forEach(k -> counts[mixture.drawIndex(random)]++);
    assertThat(counts[0] + counts[3]).isZero();
    assertThat(counts[1]).isCloseTo(10_000, within(350));
  }

  private void assertRefused(int[] route, int[] picks, String reason) {
    assertThatThrownBy(() -> line.check(new Patrol(route, picks))).hasMessageContaining(reason);
  }
}
