package org.rsense.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rsense.game.BruteForce;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.game.StopReason;
import org.rsense.game.VarianceReduction;

class BaselinesTest {
  private static final PlanOptions SATURATE =
      PlanOptions.defaults().withAlgorithm(Algorithm.SATURATE).withRounds(100);

  @Test
  void saturateFindsTheBestFixedPatrolOfSmallGames() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed * 7919L);
      Game game =
          seed % 2 == 0
              ? SmallGames.onRoads(random, SmallGames.detection(random, 9, 12))
                  .sensor(Sensor.tour("uav", 12, 0))
                  .build()
              : Game.builder(VarianceReduction.of(SmallGames.covariance(random, 9, 5), 0.1))
                  .sensor(Sensor.pick("loggers", 3))
                  .build();
      Plan plan = Planner.plan(game, SATURATE);
      assertThat(plan.mixture().patrols()).hasSize(1);
      assertThat(plan.quality().score())
          .as("seed %d", seed)
          .isCloseTo(BruteForce.bestFixed(game), within(1e-3));
    }
  }

  @Test
  void whereNoFixedPatrolSeesAllSaturateSeesMost() {
    Game game =
        Game.builder(Detection.of(4, new int[][] {{0}, {1, 2, 3}}, 0.2))
            .sensor(Sensor.pick("guard", 1))
            .build();
    Plan plan = Planner.plan(game, SATURATE);
    assertThat(plan.quality().worstCase()).isZero();
    assertThat(plan.mixture().patrols().get(0).locations()).containsExactly(1);
  }

  @Test
  void theDoubleOracleReachesTheOptimumOfSmallGames() {
    for (int seed = 0; seed < 5; seed++) {
      Game game = SmallGames.mixed(seed);
      double lambda = seed == 2 ? 0.5 : 1;
      Plan plan =
          Planner.plan(
              game,
              PlanOptions.defaults()
                  .withAlgorithm(Algorithm.DOUBLE_ORACLE)
                  .withLambda(lambda)
                  .withRounds(100));
      assertThat(plan.quality().score())
          .as("seed %d", seed)
          .isCloseTo(BruteForce.bestScore(game, lambda), within(1e-3));
      assertThat(plan.evidence().stopReason()).isEqualTo(StopReason.CONVERGED);
    }
  }
}
