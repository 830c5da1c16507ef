package org.rsense.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.BruteForce;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.oracle.Oracle;

class PaperRsenseTest {
  private static final PlanOptions PAPER = PlanOptions.defaults().withAlgorithm(Algorithm.PAPER);

  @Test
  void itRunsTheTheoremsRoundsAndAveragesThem() {
    Plan plan = Planner.plan(SmallGames.twoLocations(), PAPER.withEpsilon(0.1));
    int rounds = plan.evidence().history().get(plan.evidence().history().size() - 1).round();
    assertThat(rounds).isEqualTo(4 * 70); // ln 2 / 0.01 = 69.3
    assertThat(plan.quality().worstCase()).isEqualTo(0.5);
  }

  @Test
  void theOracleMeetsThePapersWeights() {
    Game game =
        Game.builder(Detection.of(2, new int[][] {{0}, {1}}, 0.2))
            .sensor(Sensor.pick("guard", 1))
            .prior(new double[] {0.9, 0.1})
            .build();
    List<double[]> asked = new ArrayList<>();
    Oracle alwaysFirst =
        (weights, context) -> {
          asked.add(weights);
          return new Patrol(new int[] {0});
        };
    Planner.plan(game, PAPER.withRounds(8).withLambda(0.75).withOracle(alwaysFirst));
    double beta = 1 / (1 + Math.sqrt(2 * Math.log(2) / 8));
    for (int t = 0; t < 8; t++) {
      double first = Math.pow(beta, 0.8 * t) / (Math.pow(beta, 0.8 * t) + 1);
      // Each round's own call is followed by one for the gap estimate.
      assertThat(asked.get(2 * t))
          .containsExactly(
              new double[] {0.75 * first + 0.25 * 0.9, 0.75 * (1 - first) + 0.25 * 0.1},
              within(1e-12));
    }
  }

  @Test
  void withAnExactOracleItIsWithinEpsilonOfTheBest() {
    for (int seed = 0; seed < 20; seed += 5) {
      Game game = SmallGames.mixed(seed);
      double lambda = seed % 2 == 0 ? 1 : 0.6;
      List<Patrol> all =
          BruteForce.feasibleSets(game).stream()
              .map(set -> new Patrol(BruteForce.members(set)))
              .toList();
      Oracle exact =
          (weights, context) ->
              all.stream()
                  .max(
                      Comparator.comparingDouble(
                          p -> BruteForce.weighted(game, p.locations(), weights)))
                  .orElseThrow();
      Plan plan = Planner.plan(game, PAPER.withEpsilon(0.15).withLambda(lambda).withOracle(exact));
      double best = BruteForce.bestScore(game, lambda);
      assertThat(plan.quality().score()).as("seed %d", seed).isBetween(best - 0.15, best + 1e-9);
      // With an exact oracle, the estimate is a true gap.
      assertThat(plan.quality().score() + plan.evidence().gapEstimate()).isGreaterThan(best - 1e-6);
    }
  }

  @Test
  void itTakesTheOracleThatThePaperNamesForEachConstraint() {
    List<String> names =
        List.of("lazy greedy", "continuous greedy", "recursive greedy (cells, heuristic)");
    IntStream.range(0, 3)
        .forEach(
            kind ->
                assertThat(
                        Planner.plan(SmallGames.mixed(kind), PAPER.withRounds(3))
                            .evidence()
                            .oracleCalls())
                    .containsKey(names.get(kind)));
  }
}
