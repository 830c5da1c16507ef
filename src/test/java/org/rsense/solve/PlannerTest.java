package org.rsense.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.BruteForce;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Opaque;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.game.StopReason;
import org.rsense.game.VarianceReduction;

class PlannerTest {
  private static final PlanOptions BRIEFLY = PlanOptions.defaults().withRounds(25).withThreads(1);

  @Test
  void thePapersTwoLocationsAreWorthAHalf() {
    Plan plan = Planner.plan(SmallGames.twoLocations(), PlanOptions.defaults());
    assertThat(plan.quality().worstCase()).isCloseTo(0.5, within(1e-4));
    assertThat(plan.quality().upperBound()).isCloseTo(0.5, within(1e-4));
    assertThat(plan.evidence().stopReason()).isEqualTo(StopReason.MET_BOUND);
    assertThat(plan.mixture().patrols()).hasSize(2);
  }

  @Test
  void itReachesTheOptimumOfSmallGamesAndItsBoundHolds() {
    for (int seed = 0; seed < 25; seed++) {
      assertNearOptimal(SmallGames.mixed(seed), 1, seed);
    }
  }

  @Test
  void itTradesWorstAgainstAverageCaseAndWeighsValues() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed * 7919L);
      Game.Builder game = SmallGames.onRoads(random, SmallGames.detection(random, 8, 12));
      game.sensor(SmallGames.route(random, "uav", 8)).prior(random.doubles(12).toArray());
      if (seed % 2 == 0) {
        game.values(random.doubles(12, 1, 3).toArray());
      }
      assertNearOptimal(game.build(), seed % 3 / 2.0, seed);
    }
  }

  @Test
  void itSolvesFieldsAndObjectivesOfTheCallersOwn() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed * 7919L);
      VarianceReduction field =
          VarianceReduction.of(SmallGames.covariance(random, 8, 6), seed % 2 * 0.3);
      Sensor sensor = seed < 3 ? Sensor.pick("loggers", 2) : Sensor.tour("gantry", 6, 0);
      assertNearOptimal(SmallGames.onRoads(random, field).sensor(sensor).build(), 1, seed);
    }
    Game game = SmallGames.mixed(4);
    assertNearOptimal(game.withObjective(new Opaque(game.objective())), 1, 4);
  }

  @Test
  void aSeedAndRoundsFixThePlanWhateverTheThreads() {
    Game game = larger();
    Plan one = Planner.plan(game, BRIEFLY.withRounds(14).withSeed(7));
    Plan three = Planner.plan(game, BRIEFLY.withRounds(14).withSeed(7).withThreads(3));
    assertThat(three.mixture().patrols()).isEqualTo(one.mixture().patrols());
    assertThat(three.quality()).isEqualTo(one.quality());
    assertThat(one.evidence().stopReason()).isEqualTo(StopReason.ROUNDS);
    assertThat(one.evidence().oracleCalls()).containsKey("ruin and recreate (heuristic)");
    assertThat(Planner.plan(game, BRIEFLY.withRounds(14).withSeed(8)).mixture().patrols())
        .isNotEqualTo(one.mixture().patrols());
  }

  @Test
  void withNoTimeAtAllEveryTargetStillGetsAChance() {
    Plan plan = Planner.plan(larger(), PlanOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(plan.quality().worstCase()).isPositive();
    assertThat(plan.evidence().stopReason()).isEqualTo(StopReason.TIME_LIMIT_OVERRUN);
  }

  @Test
  void aTargetTooCheapToMatterStillGetsAChance() {
    Game game =
        Game.builder(Detection.of(2, new int[][] {{0}, {1}}, 0.5))
            .sensor(Sensor.pick("guard", 1))
            .values(new double[] {100, 1})
            .build();
    Plan plan = Planner.plan(game, BRIEFLY);
    assertThat(plan.quality().worstCase()).isPositive();
    assertThat(plan.quality().score()).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void veryUnequalValuesAreBalancedToo() {
    Game game = SmallGames.twoLocations().withValues(new double[] {10_000, 1});
    // 10,000 p = 1 - p, where p is the chance of leaving the dear target alone.
    assertThat(10_000 * (1 - Planner.plan(game, BRIEFLY).quality().score()))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void anOracleOfTheCallersOwnSeesTheTargetsUnderTheirOwnIds() {
    // Target 0 is seen from everywhere, so the planner drops it.
    Game game =
        Game.builder(Detection.of(3, new int[][] {{0, 1}, {0, 2}}, 0))
            .sensor(Sensor.pick("guard", 1))
            .build();
    Plan plan =
        Planner.plan(
            game, BRIEFLY.withOracle((w, c) -> new Patrol(new int[] {w[1] >= w[2] ? 0 : 1})));
    assertThat(plan.quality().worstCase()).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void aStopSignalReturnsTheBestPlanSoFar() {
    AtomicBoolean stop = new AtomicBoolean();
    Plan plan =
        Planner.plan(
            larger(),
            BRIEFLY.withProgress(p -> stop.set(p.round() == 3)).withStopSignal(stop::get));
    assertThat(plan.evidence().stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(plan.evidence().history()).extracting("round").containsExactly(1, 2, 3);
    assertThat(plan.quality().score())
        .isGreaterThan(plan.evidence().history().get(1).score() - 1e-4);
  }

  @Test
  void itStopsByItselfWhereTheBoundIsLoose() {
    Game game = SmallGames.twoLocations();
    Plan plan =
        Planner.plan(game.withObjective(new Opaque(game.objective())), BRIEFLY.withRounds(10_000));
    assertThat(plan.quality().upperBound()).isEqualTo(1);
    assertThat(plan.evidence().stopReason()).isEqualTo(StopReason.CONVERGED);
  }

  @Test
  void targetsThatNobodySeesAreListedAndTheRestAreProtected() {
    Game game =
        Game.builder(Detection.of(3, new int[][] {{0}, {2}}, 0))
            .sensor(Sensor.pick("guard", 1))
            .build();
    Plan plan = Planner.plan(game, BRIEFLY);
    assertThat(plan.quality().unwatched()).containsExactly(1);
    assertThat(plan.quality().worstCase()).isZero();
    assertThat(plan.quality().worstWatched()).isCloseTo(0.5, within(1e-3));
  }

  @Test
  void anOracleOfTheCallersOwnIsUsedAloneAndChecked() {
    Game game = SmallGames.twoLocations();
    Plan plan =
        Planner.plan(
            game, BRIEFLY.withOracle((w, c) -> new Patrol(new int[] {w[0] >= w[1] ? 0 : 1})));
    assertThat(plan.quality().worstCase()).isCloseTo(0.5, within(1e-3));
    assertThat(plan.evidence().oracleCalls()).containsOnlyKeys("given oracle");
    assertThatThrownBy(
            () -> Planner.plan(game, BRIEFLY.withOracle((w, c) -> new Patrol(new int[] {0, 1}))))
        .hasMessageContaining("may pick 1");
  }

  @Test
  void reweightingFindsTheBestBlendOfGivenPatrols() {
    // Target 1 is seen half as well as target 0, so it gets two thirds; target 2 is in no patrol.
    Detection detection =
        Detection.of(3, new int[][] {{0}, {1}, {2}}, new double[][] {{0}, {0.5}, {0}});
    Game game = Game.builder(detection).sensor(Sensor.pick("guard", 1)).build();
    Plan plan =
        Planner.reweight(
            game, List.of(new Patrol(new int[] {0}), new Patrol(new int[] {1})), BRIEFLY);
    assertThat(plan.quality().worstWatched()).isCloseTo(1.0 / 3, within(1e-4));
    assertThat(plan.quality().unwatched()).containsExactly(2);
  }

  private static void assertNearOptimal(Game game, double lambda, int seed) {
    double best = BruteForce.bestScore(game, lambda);
    Plan plan =
        Planner.plan(
            game, BRIEFLY.withLambda(lambda).withSeed(seed).withRounds(lambda == 0 ? 3 : 25));
    assertThat(plan.quality().score()).as("seed %d", seed).isBetween(0.995 * best, best + 1e-7);
    assertThat(plan.quality().scoreBound()).as("seed %d", seed).isGreaterThan(best - 1e-7);
    if (plan.quality().unwatched().isEmpty()) {
      double bestWorstCase = BruteForce.bestScore(game.withObjective(game.objective()), 1);
      assertThat(plan.quality().upperBound())
          .as("seed %d", seed)
          .isGreaterThan(bestWorstCase - 1e-7);
    }
    assertThat(plan.evidence().adversary().stream().mapToDouble(w -> w).sum())
        .isCloseTo(1, within(1e-6));
  }

  /** A ring of 60 locations that each see their own target and two random ones. */
  private static Game larger() {
    Random random = new Random(5);
    int[][] sees = new int[60][];
    IntStream.range(0, 60)
        .forEach(v -> sees[v] = new int[] {v, 60 + v % 7, 67 + random.nextInt(3)});
    return SmallGames.onRoads(random, Detection.of(70, sees, 0.2))
        .sensor(Sensor.tour("uav", 14, 0))
        .build();
  }
}
