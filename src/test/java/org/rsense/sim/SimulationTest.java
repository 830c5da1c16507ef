package org.rsense.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.patrol.Yard;
import org.rsense.patrol.status.Coverage;
import org.rsense.site.Order;
import org.rsense.site.check.LegChecker;
import org.rsense.store.SitePlan;

class SimulationTest {
  private static final Plan FIXED = simulation(Yard.PLAN, Conditions.IDEAL).bestFixedPatrol();

  private static Simulation simulation(SitePlan plan, Conditions conditions) {
    return new Simulation(plan, conditions, Yard.QUICK, 1);
  }

  private static List<List<String>> teams(Conditions conditions, int cycles) {
    Trial trial = simulation(Yard.PLAN, conditions).coordinated();
    List<List<String>> teams = new ArrayList<>();
    for (int cycle = 0; cycle < cycles; cycle++) {
      teams.add(trial.next().orders().stream().map(Order::sensor).toList());
    }
    return teams;
  }

  @Test
  void theIntruderFindsThePlansWorstCaseAndTheRivalsHoles() {
    Simulation.Result result = simulation(Yard.PLAN, Conditions.IDEAL).compare(FIXED, 3000);
    double promised = Yard.PLAN.quality().worstCase();
    assertThat(promised).isGreaterThan(0.05);
    assertThat(result.rsense().score().value()).isCloseTo(promised, within(0.03));
    assertThat(result.fixedLoop().score().value()).isLessThan(0.002);
    assertThat(result.fixedLoop().gaps().neverSeen()).isPositive();
    assertThat(result.randomWalk().score().high()).isLessThan(result.rsense().score().low());
    assertThat(result.rsense().gaps().neverSeen()).isZero();
    assertThat(result.rsense().shortHandedCycles()).isZero();
    assertThat(result.randomWalk().shortHandedCycles()).isZero();
  }

  @Test
  void detectionComesFromTheLooksAndNotFromThePlansFigure() {
    Quality boast = new Quality(1, 1, List.of(), 1, 1, 1, 1, 1);
    SitePlan fixed =
        SitePlan.of(Yard.PLAN.survey(), new Plan(FIXED.mixture(), boast, FIXED.evidence()));
    assertThat(simulation(fixed, Conditions.IDEAL).compare(FIXED, 300).rsense().score().value())
        .isLessThan(0.01);
  }

  @Test
  void theCoordinatorCreditsTheSimulatedPosesInFull() {
    String withDwellsAndTurns =
        Yard.TEXT.replace("name: west,", "name: west, fov_degrees: 120, dwell_seconds: 1,");
    Trial trial = simulation(Yard.plan(withDwellsAndTurns), Conditions.IDEAL).coordinated();
    trial.next();
    for (int cycle = 0; cycle < 30; cycle++) {
      Coverage coverage = trial.next().status().orElseThrow().coverage();
      assertThat(coverage.creditedLast()).isPositive().isEqualTo(coverage.promisedLast());
    }
  }

  @Test
  void brokenSensorsSitOutUntilTheyAreRepaired() {
    Conditions conditions =
        Conditions.withOutages(
            List.of(new Conditions.Outage("west", 1, 3), new Conditions.Outage("cam", 2, 3)));
    assertThat(teams(conditions, 4))
        .containsExactly(
            List.of("west", "east", "cam"),
            List.of("east", "cam"),
            List.of("east"),
            List.of("west", "east", "cam"));
  }

  @Test
  void robotsSitOutToChargeAndComeBack() {
    List<List<String>> teams = teams(new Conditions(150, 3000, 0, 1, List.of()), 30);
    assertThat(teams.subList(0, 2)).allMatch(team -> team.contains("west"));
    assertThat(teams.subList(4, 30))
        .anyMatch(team -> !team.contains("west"))
        .anyMatch(team -> team.contains("west"));
  }

  @Test
  void everyStrategyMeetsTheSameBreakdownsAndASeedRepeatsThem() {
    Conditions conditions = new Conditions(Double.POSITIVE_INFINITY, 1, 0.05, 2, List.of());
    Simulation.Result result = simulation(Yard.PLAN, conditions).compare(FIXED, 200);
    assertThat(result.rsense().shortHandedCycles())
        .isBetween(20, 90)
        .isEqualTo(result.fixedLoop().shortHandedCycles())
        .isEqualTo(result.randomWalk().shortHandedCycles());
    assertThat(simulation(Yard.PLAN, conditions).compare(FIXED, 200).randomWalk())
        .isEqualTo(result.randomWalk());
  }

  @Test
  void aRandomWalkIsLegalAndUsesItsBudget() {
    Game game = Yard.PLAN.game();
    RandomWalk walk = new RandomWalk(game, 3);
    LegChecker checker = new LegChecker(Yard.PLAN.site());
    for (int k = 0; k < 200; k++) {
      Patrol patrol = new Patrol(game.sensors().stream().map(walk::choose).toArray(int[][]::new));
      game.check(patrol);
      assertThat(game.roadmap().length(patrol.choice(0))).isGreaterThan(30);
      assertThat(patrol.choice(2)).hasSize(2);
      assertThat(Yard.PLAN.survey().orders(game.sensors(), patrol))
          .allMatch(order -> checker.fault(order).isEmpty());
    }
  }

  @Test
  void theIntruderStrikesWhereValueTimesMissesWasGreatest() {
    int targets = Yard.PLAN.survey().targets().size();
    double[] values = new double[targets];
    double[] missed = new double[targets];
    values[3] = 1;
    missed[3] = 0.9;
    values[5] = 4;
    missed[5] = 0.3;
    Intruder alike = new Intruder(Yard.PLAN.game(), new SplittableRandom(1));
    Intruder greedy = new Intruder(Yard.PLAN.game().withValues(values), new SplittableRandom(1));
    alike.learn(missed);
    greedy.learn(missed);
    assertThat(alike.strike()).isEqualTo(3);
    assertThat(greedy.strike()).isEqualTo(5);
  }

  @Test
  void gapsAreTheTimesInWhichNobodyLooks() {
    Idleness idleness = new Idleness(3);
    idleness.note(new int[] {1}, 0, 100);
    idleness.note(new int[] {0, 1}, 10, 20);
    idleness.note(new int[] {0}, 70, 70);
    // Target 0 waits 10, 50 and 30 s; target 1 never waits; target 2 is never seen.
    assertThat(idleness.summary(100)).isEqualTo(new Outcome.Gaps((30 + 0) / 2.0, 100, 1));
  }

  @Test
  void wilsonsIntervalMatchesItsClosedForm() {
    Estimate none = Estimate.ofShare(0, 100);
    assertThat(none.low()).isZero();
    assertThat(none.high()).isCloseTo(3.8415 / 103.8415, within(1e-5));
  }
}
