package org.rsense.patrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.Mixture;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status;
import org.rsense.site.Order;
import org.rsense.site.Waypoint;

class CyclesTest {
  @Test
  void aCycleStartsOnTimeAndNotBefore() {
    Rig rig = new Rig().start();
    assertThat(rig.status().state()).isEqualTo(Status.State.PATROLLING);
    assertThat(rig.west.started).hasSize(1);

    rig.pass(Yard.CYCLE - 0.5);
    assertThat(rig.status().cycle()).isEqualTo(1);
    rig.pass(0.7);
    assertThat(rig.status().cycle()).isEqualTo(2);
    assertThat(rig.status().cycleStart()).as("a late tick must not shift it").isEqualTo(1100);
    assertThat(rig.west.published).hasSize(2);
  }

  @Test
  void onlyTheRobotThatIsLateAgainAndAgainIsToldWhatToChange() {
    Rig rig = new Rig().start();
    for (int route = 0; route < 3; route++) {
      assertThat(rig.log).noneMatch(line -> line.contains("was late"));
      rig.west.drive(0, rig.west.route().size() / 2);
      rig.east.finish();
      rig.runToNextCycle();
      rig.east.finish();
      rig.pass(20);
      rig.west.finish();
      rig.runToNextCycle();
    }
    assertThat(rig.log)
        .filteredOn(line -> line.contains("was late"))
        .singleElement()
        .asString()
        .contains("WARN west was late on 3 of its last 3 routes, taking about 121 s", "budget to");
  }

  @Test
  void nothingHappensUntilTheClockRuns() {
    Rig rig = new Rig();
    rig.time = Double.NaN;
    rig.start();
    assertThat(rig.status().state()).isEqualTo(Status.State.WAITING);
    assertThat(rig.coordinator.nextCycle().success()).isFalse();
    assertThat(rig.cam.published).isEmpty();

    rig.time = 100;
    rig.tick();
    assertThat(rig.status().cycleStart()).isEqualTo(100);
  }

  @Test
  void aClockThatIsRewoundStartsANewCycle() {
    Rig rig = new Rig().start();
    rig.pass(30);
    rig.time = 2;
    rig.tick();
    assertThat(rig.status().cycle()).isEqualTo(2);
    assertThat(rig.status().cycleStart()).isEqualTo(2);
    rig.west.quiet = true;
    rig.pass(6);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.SILENT);
  }

  @Test
  void aLeapOfTheClockIsNotTakenForSilence() {
    Rig rig = new Rig().start();
    rig.time += 20;
    rig.coordinator.tick();
    assertThat(rig.status().state()).isEqualTo(Status.State.PATROLLING);
    rig.tick();

    rig.time += 500;
    rig.coordinator.tick();
    assertThat(rig.west.published).as("it waits for poses").hasSize(1);
    rig.tick();
    assertThat(rig.west.published).hasSize(2);
  }

  @Test
  void theFirstCycleWaitsOneTimeOutForASensorToShowItself() {
    Rig rig = new Rig();
    rig.west.quiet = true;
    rig.start().pass(4);
    assertThat(rig.status().cycle()).isZero();
    rig.pass(1);
    assertThat(rig.status().state()).isEqualTo(Status.State.DEGRADED);
    assertThat(rig.west.published).isEmpty();
    assertThat(rig.east.published).hasSize(1);
  }

  @Test
  void aCameraTakesItsPresetsInEqualShares() {
    Rig rig = new Rig().start();
    assertThat(rig.cam.last().steps()).isEqualTo(2);
    assertThat(rig.coordinator.nextDeadline()).isEqualTo(1050);
    rig.pass(49);
    assertThat(rig.cam.started).extracting(IssuedOrder::from).containsExactly(0);
    rig.pass(50);
    assertThat(rig.cam.started).extracting(IssuedOrder::from).containsExactly(0, 1);
    assertThat(rig.cam.published).isEqualTo(rig.cam.started);
    assertThat(rig.coordinator.nextDeadline()).isEqualTo(1100);
  }

  @Test
  void drawsFollowThePlanAndTakeBothDirectionsAlike() {
    Mixture mixture = Yard.PLAN.mixture();
    Map<Set<Integer>, Double> expected = new HashMap<>();
    for (int index = 0; index < mixture.patrols().size(); index++) {
      expected.merge(looks(Yard.PLAN.orders(index)), mixture.probability(index), Double::sum);
    }
    int draws = 4000;
    Map<Set<Integer>, Integer> counts = new HashMap<>();
    int leftFirst = 0;
    int asymmetric = 0;
    Rig rig = new Rig().start();
    for (int k = 0; k < draws; k++) {
      assertThat(rig.coordinator.nextCycle().success()).isTrue();
      counts.merge(looks(rig.coordinator.livePatrol()), 1, Integer::sum);
      List<Waypoint> route = rig.west.route();
      double sign = route.get(1).y() - route.get(route.size() - 2).y();
      asymmetric += sign != 0 ? 1 : 0;
      leftFirst += sign > 0 ? 1 : 0;
    }
    assertThat(expected.keySet()).hasSizeGreaterThan(3).containsAll(counts.keySet());
    expected.forEach(
        (patrol, chance) ->
            assertThat((double) counts.getOrDefault(patrol, 0))
                .isCloseTo(chance * draws, within(4 * Math.sqrt(chance * draws) + 1)));
    assertThat(asymmetric).isGreaterThan(500);
    assertThat((double) leftFirst).isCloseTo(asymmetric / 2.0, within(2 * Math.sqrt(asymmetric)));
  }

  @Test
  void aSeedIsRepeatableAndLoudlyWarnedOf() {
    Rig seeded = new Rig().start();
    assertThat(seeded.log.get(0)).startsWith("WARN").contains("NOT SECRET");
    assertThat(seeded.status().seeded()).isTrue();
    assertThat(twenty(Draws.seeded(7))).isEqualTo(twenty(Draws.seeded(7)));
    assertThat(twenty(Draws.secret())).isNotEqualTo(twenty(Draws.secret()));
  }

  @Test
  void neitherStatusNorLogDependsOnTheRunningDraw() {
    List<Rig> rigs = new ArrayList<>();
    for (int run = 0; run < 8; run++) {
      Rig rig = new Rig();
      rig.draws = Draws.seeded(run);
      rig.start().west.finish();
      rig.east.drive(0, run % 3);
      rig.pass(60);
      rig.coordinator.pause();
      rig.coordinator.resume();
      rigs.add(rig);
    }
    assertThat(rigs.stream().map(rig -> rig.coordinator.livePatrol()).distinct())
        .hasSizeGreaterThan(1);
    assertThat(rigs.stream().map(Rig::status).distinct()).hasSize(1);
    assertThat(rigs.stream().map(rig -> rig.log).distinct()).hasSize(1);
  }

  @Test
  void closingLeavesEveryDriverAndClosesItsLink() {
    Rig rig = new Rig().start();
    rig.coordinator.close();
    assertThat(rig.sensors.values()).allMatch(sensor -> sensor.leaves == 1 && sensor.closed);
  }

  private static List<List<Order>> twenty(Draws draws) {
    return IntStream.range(0, 20).mapToObj(k -> draws.draw(Yard.PLAN)).toList();
  }

  private static Set<Integer> looks(List<Order> orders) {
    Set<Integer> looks = new TreeSet<>();
    for (Order order : orders) {
      IntStream.range(0, order.steps()).map(order::location).forEach(looks::add);
    }
    return looks;
  }
}
