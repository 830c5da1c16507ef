package org.rsense.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.BruteForce;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Objective;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.game.VarianceReduction;

/** Each bound by itself against brute force, so that a tighter one cannot hide behind another. */
class BoundTest {
  private static final double ROUNDING = 1e-7;

  @Test
  void observingEverythingAndTheLinearGameBoundEveryKindOfScore() {
    for (int seed = 0; seed < 45; seed++) {
      Game game = valued(SmallGames.mixed(seed), seed);
      double lambda = seed % 3 / 2.0;
      double best = BruteForce.bestScore(game, lambda);
      Problem problem = Problem.of(game, lambda).withoutDominatedTargets();
      assertThat(Bound.of(problem).value()).as("seed %d", seed).isGreaterThan(best - ROUNDING);
      LinearBound linear = new LinearBound(problem, Capacity.of(game));
      while (linear.workDone() < 0.1) {
        assertThat(linear.tighten()).as("seed %d", seed).isGreaterThan(best - ROUNDING);
      }
    }
  }

  @Test
  void theLinearGameIsExactForOnePick() {
    for (int seed = 0; seed < 10; seed++) {
      Game game = SmallGames.mixed(seed).withSensors(List.of(Sensor.pick("guard", 1)));
      LinearBound linear =
          new LinearBound(Problem.of(game, 1).withoutDominatedTargets(), Capacity.of(game));
      double bound = 1;
      while (linear.workDone() < 1) {
        bound = linear.tighten();
      }
      assertThat(bound).as("seed %d", seed).isCloseTo(BruteForce.bestScore(game, 1), within(1e-3));
    }
  }

  @Test
  void fewTargetsBoundEveryTeamWhicheverAreChosen() {
    for (int seed = 0; seed < 100; seed++) {
      Game game = valued(SmallGames.mixed(seed), seed);
      Problem problem = Problem.of(game, 1);
      int[] rows = new Random(seed).ints(1 + seed % 20, 0, problem.rowCount()).distinct().toArray();
      assertThat(solve(problem, rows))
          .as("seed %d", seed)
          .isGreaterThan(BruteForce.bestScore(game, 1) - ROUNDING);
    }
  }

  @Test
  void onAllTargetsItIsExactForOneRobotThatNeverMisses() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed * 7919L);
      Detection detection = SmallGames.detection(random, 11, 31);
      int[][] sees = IntStream.range(0, 11).mapToObj(detection::sees).toArray(int[][]::new);
      Game game =
          SmallGames.onRoads(random, Detection.of(31, sees, 0))
              .sensor(SmallGames.route(random, "uav", 11))
              .build();
      Problem problem = Problem.of(valued(game, seed), 1);
      double best = BruteForce.bestScore(problem.game, 1);
      assertThat(solve(problem, IntStream.range(0, problem.rowCount()).toArray()))
          .as("seed %d", seed)
          .isBetween(best - ROUNDING, 1.005 * best);
    }
  }

  @Test
  void thePlannerProvesThatAStarsArmsCannotBeCombined() {
    // Short edges between each arm's last two locations make a knapsack think that all fit.
    int arms = 8;
    int[][] sees = new int[1 + 2 * arms][0];
    IntStream.range(0, arms).forEach(arm -> sees[2 + 2 * arm] = new int[] {arm});
    Game.Builder star = Game.builder(Detection.of(arms, sees, 0.2));
    for (int arm = 0; arm < arms; arm++) {
      star.edge(0, 1 + 2 * arm, 9).edge(1 + 2 * arm, 2 + 2 * arm, 1);
    }
    Game game = star.sensor(Sensor.tour("uav", 45, 0)).build();
    Plan plan = Planner.plan(game, PlanOptions.defaults().withRounds(20));
    assertThat(plan.quality().upperBound()).isCloseTo(0.8 * 2 / arms, within(1e-3));
  }

  @Test
  void theSpectralBoundExceedsEveryBestResponse() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed * 7919L);
      VarianceReduction field =
          VarianceReduction.of(SmallGames.covariance(random, 8, 3 + seed % 6), seed % 2 * 0.3);
      int samples = 1 + seed % 3;
      Game game = Game.builder(field).sensor(Sensor.pick("loggers", samples)).build();
      double[] weights = Vectors.normalized(random.doubles(8).toArray());
      assertThat(SpectralBound.most(field, weights, samples))
          .as("seed %d", seed)
          .isBetween(BruteForce.bestResponse(game, weights) - ROUNDING, 1 + ROUNDING);
    }
  }

  @Test
  void aPlanThatBeatsItsBoundIsAnError() {
    // Two looks are worth more than the sum of each, though it claims diminishing returns.
    Objective liar =
        new Objective() {
          @Override
          public int locationCount() {
            return 2;
          }

          @Override
          public int targetCount() {
            return 1;
          }

          @Override
          public boolean isSubmodular() {
            return true;
          }

          @Override
          public double[] payoffs(int[] locations) {
            return new double[] {0.2 * locations.length * locations.length};
          }
        };
    Game game = Game.builder(liar).sensor(Sensor.pick("guards", 2)).build();
    assertThatThrownBy(() -> Planner.plan(game, PlanOptions.defaults().withRounds(2)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("attains 0.8, above its proven bound of 0.4");
  }

  /** In slices so short that every listing is cut off and goes on. */
  private static double solve(Problem problem, int[] rows) {
    FewTargetGame few = FewTargetGame.of(problem, Capacity.of(problem.game), rows);
    while (!few.isListed()) {
      few.advance(50);
    }
    return few.solve().bound();
  }

  private static Game valued(Game game, int seed) {
    int targets = game.objective().targetCount();
    return seed % 2 == 0
        ? game
        : game.withValues(new Random(seed).doubles(targets, 1, 2).toArray());
  }
}
