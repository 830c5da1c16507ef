package org.rsense.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.BruteForce;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Objective;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.game.VarianceReduction;

class OraclesTest {
  private static final double ONE_MINUS_ONE_OVER_E = 1 - Math.exp(-1);

  @Test
  void lazyGreedyPicksWhatPlainGreedyPicks() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed * 7919L);
      Objective objective =
          seed % 2 == 0
              ? SmallGames.detection(random, 12, 40)
              : VarianceReduction.of(SmallGames.covariance(random, 12, 12), 0.1);
      Game game = Game.builder(objective).sensor(Sensor.pick("guards", 4)).build();
      double[] weights = weights(game, seed);
      List<Integer> plain = new ArrayList<>();
      while (plain.size() < 4) {
        plain.add(
            IntStream.range(0, 12)
                .boxed()
                .filter(v -> !plain.contains(v))
                .max(
                    Comparator.comparingDouble(
                        v -> BruteForce.weighted(game, with(plain, v), weights)))
                .orElseThrow());
      }
      assertThat(Oracles.greedy(game).respond(weights, OracleContext.seeded(seed)).locations())
          .as("seed %d", seed)
          .containsExactlyInAnyOrder(plain.stream().mapToInt(v -> v).toArray());
    }
  }

  @Test
  void continuousGreedyEscapesTheTrapThatHoldsGreedyToAHalf() {
    // The first camera sees target 0 or the slightly cheaper target 1; the second only target 0.
    Game game =
        Game.builder(Detection.of(2, new int[][] {{0}, {1}, {0}}, 0))
            .sensor(Sensor.pick("first", 1, List.of(0, 1)))
            .sensor(Sensor.pick("second", 1, List.of(2)))
            .build();
    double[] weights = {1, 0.99};
    assertThat(value(game, Oracles.greedy(game), weights)).isEqualTo(1);
    assertThat(value(game, Oracles.continuousGreedy(game), weights)).isEqualTo(1.99);
  }

  @Test
  void continuousGreedyKeepsItsGuaranteeForCameras() {
    for (int seed = 1; seed < 100; seed += 5) {
      Game game = SmallGames.mixed(seed);
      assertThat(shareOfBest(game, Oracles.continuousGreedy(game), seed))
          .as("seed %d", seed)
          .isGreaterThan(ONE_MINUS_ONE_OVER_E);
    }
  }

  @Test
  void fullRecursiveGreedyKeepsItsGuarantee() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      Game game =
          SmallGames.onRoads(random, SmallGames.detection(random, 6, 12))
              .sensor(SmallGames.route(random, "uav", 6))
              .build();
      // The best route has at most 7 legs, so the guarantee is 1 / (1 + 3).
      assertThat(shareOfBest(game, Oracles.fullRecursiveGreedy(game), seed))
          .as("seed %d", seed)
          .isGreaterThan(0.25);
    }
  }

  @Test
  void fullRecursiveGreedyIsExactWhenGainsSimplyAdd() {
    // On a one-way budget with separate targets, the two halves of the best path cannot compete.
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed * 7919L);
      Game.Builder builder =
          Game.builder(Detection.ofIntrusions(6, new int[][] {{0}, {1}, {2}, {3}, {4}, {5}}));
      for (int a = 0; a < 6; a++) {
        for (int b = a + 1; b < 6; b++) {
          builder.edge(a, b, b - a + random.nextDouble() * 0.4);
        }
      }
      Game game =
          builder
              .sensor(new Sensor.Route("uav", 5.6, OptionalInt.of(0), OptionalInt.of(5)))
              .build();
      assertThat(shareOfBest(game, Oracles.fullRecursiveGreedy(game), seed))
          .as("seed %d", seed)
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void recursiveGreedyPassesUpANearPrizeForAFarCluster() {
    // Location 1 is the best value per metre, but leaves too little to reach the cluster 2, 3, 4.
    Game game =
        Game.builder(Detection.ofIntrusions(5, new int[][] {{1}, {2}, {3}, {4}}))
            .edge(0, 1, 1)
            .edge(0, 2, 10)
            .edge(2, 3, 0.1)
            .edge(3, 4, 0.1)
            .sensor(Sensor.tour("uav", 21, 0))
            .build();
    double[] weights = {1, 1, 1, 1};
    assertThat(value(game, new PatrolSearch(game).insertion(), weights)).isEqualTo(1);
    assertThat(value(game, Oracles.greedy(game), weights)).isEqualTo(3);
    assertThat(value(game, Oracles.fullRecursiveGreedy(game), weights)).isEqualTo(3);
  }

  @Test
  void recursiveGreedyIsCountedOnlyIfItHadTimeToStart() {
    Game game =
        Game.builder(Detection.of(1, new int[][] {{}, {0}}, 0))
            .edge(0, 1, 1)
            .sensor(Sensor.tour("rover", 5, 0))
            .build();
    for (boolean late : new boolean[] {false, true}) {
      List<String> calls = new ArrayList<>();
      OracleContext context = new OracleContext(new Random(1), () -> late, calls::add);

      Oracles.greedy(game).respond(new double[] {1}, context);

      assertThat(calls.stream().anyMatch(it -> it.startsWith("recursive"))).isEqualTo(!late);
    }
  }

  @Test
  void theFastFormIsFeasibleAndNearTheBestOnSmallTeams() {
    double mean =
        IntStream.range(0, 100)
            .mapToDouble(
                seed ->
                    shareOfBest(
                        SmallGames.mixed(seed), Oracles.greedy(SmallGames.mixed(seed)), seed))
            .average()
            .orElseThrow();
    assertThat(mean).isGreaterThan(0.97);
  }

  @Test
  void localSearchNeverWorsensAndFindsTheBestOnSmallTeams() {
    for (int seed = 0; seed < 60; seed++) {
      Game game = SmallGames.mixed(seed);
      PatrolSearch search = new PatrolSearch(game);
      double[] weights = weights(game, seed);
      OracleContext context = OracleContext.seeded(seed);
      Patrol start = search.insertion().respond(weights(game, seed + 1), context);
      assertThat(value(game, (w, c) -> search.improve(start, w, 3, c), weights))
          .as("seed %d", seed)
          .isGreaterThan(value(game, (w, c) -> start, weights) - 1e-9);
      assertThat(shareOfBest(game, (w, c) -> search.improve(start, w, 1500, c), seed))
          .as("seed %d", seed)
          .isGreaterThan(0.99);
    }
  }

  @Test
  void degenerateRoutesStayFeasible() {
    OptionalInt free = OptionalInt.empty();
    for (Sensor.Route route :
        List.of(
            Sensor.tour("no budget", 0, 0),
            Sensor.tour("no edges", 5, 4),
            new Sensor.Route("no slack", 0.1 + 0.2, OptionalInt.of(0), OptionalInt.of(3)),
            new Sensor.Route("islands", 1, free, free))) {
      Game game =
          Game.builder(Detection.ofIntrusions(5, new int[][] {{0}, {1}, {2}, {3}, {4}}))
              .edge(0, 1, 0)
              .edge(1, 2, 0.2)
              .edge(2, 3, 0.1)
              .edge(3, 3, 1)
              .sensor(route)
              .build();
      PatrolSearch search = new PatrolSearch(game);
      Oracle searched = (w, c) -> search.improve(search.recursiveGreedy().respond(w, c), w, 200, c);
      assertThat(shareOfBest(game, searched, 1)).as(route.name()).isCloseTo(1, within(1e-9));
      assertThat(value(game, searched, new double[5])).isZero();
    }
  }

  private static double shareOfBest(Game game, Oracle oracle, long seed) {
    double[] weights = weights(game, seed);
    return value(game, oracle, weights) / BruteForce.bestResponse(game, weights);
  }

  private static double value(Game game, Oracle oracle, double[] weights) {
    Patrol patrol = oracle.respond(weights, OracleContext.seeded(1));
    game.check(patrol);
    return BruteForce.weighted(game, patrol.locations(), weights);
  }

  private static double[] weights(Game game, long seed) {
    return new Random(seed * 104_729)
        .doubles(game.objective().targetCount())
        .map(w -> w * w)
        .toArray();
  }

  private static int[] with(List<Integer> chosen, int location) {
    return IntStream.concat(chosen.stream().mapToInt(v -> v), IntStream.of(location)).toArray();
  }
}
