package org.rsense.patrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.status.Guarantee;
import org.rsense.patrol.status.Guarantee.Basis;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status;
import org.rsense.site.Order;
import org.rsense.site.Waypoint;
import org.rsense.store.SitePlan;

class FaultsTest {
  @Test
  void aSilentRobotSitsOutAndRejoins() {
    Rig rig = new Rig().start();
    rig.west.quiet = true;
    rig.pass(6);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.SILENT);
    assertThat(rig.status().state()).isEqualTo(Status.State.DEGRADED);

    rig.runToNextCycle();
    assertThat(rig.west.published).hasSize(1);
    assertThat(rig.west.withdrawals).as("its stale route is taken off the topic").isEqualTo(1);
    assertThat(rig.coordinator.livePatrol())
        .extracting(Order::sensor)
        .containsExactly("east", "cam");

    rig.west.quiet = false;
    rig.pass(1);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.READY);
    assertThat(rig.west.started).as("it does not start in mid-cycle").hasSize(1);
    rig.runToNextCycle();
    assertThat(rig.west.last().cycle()).isEqualTo(3);
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.FULL);
  }

  @Test
  void theOthersGoFromCutDownToReweightedToFreshAndNoCycleWaits() {
    Rig rig = new Rig().start();
    rig.west.reports.unavailable("no link");
    rig.runToNextCycle();
    assertThat(rig.east.published).hasSize(2);
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.CUT_DOWN);

    rig.finish(rig.reweighting);
    Guarantee reweighted = rig.status().guarantee();
    assertThat(reweighted.basis()).isEqualTo(Basis.REWEIGHTED);
    assertThat(reweighted.worstCase()).isZero();
    assertHolds(rig, reweighted);

    rig.finish(rig.planning);
    Guarantee fresh = rig.status().guarantee();
    assertThat(fresh.basis()).isEqualTo(Basis.FRESH);
    assertThat(fresh.unwatched()).hasSizeLessThanOrEqualTo(reweighted.unwatched().size());
    assertHolds(rig, fresh);
  }

  /** Checks a guarantee against the mean of many real draws. */
  private static void assertHolds(Rig rig, Guarantee guarantee) {
    int draws = 1500;
    double[] mean = new double[Yard.PLAN.survey().targets().size()];
    for (int k = 0; k < draws; k++) {
      rig.coordinator.nextCycle();
      double[] payoffs = payoffs(Yard.PLAN, rig.coordinator.livePatrol());
      Arrays.setAll(mean, target -> mean[target] + payoffs[target] / draws);
    }
    assertThat(IntStream.range(0, mean.length).filter(target -> mean[target] == 0).boxed())
        .isNotEmpty()
        .containsExactlyElementsOf(guarantee.unwatched());
    assertThat(Arrays.stream(mean).filter(payoff -> payoff > 0).min().orElseThrow())
        .isCloseTo(guarantee.worstWatched(), within(0.04));
  }

  private static double[] payoffs(SitePlan plan, List<Order> orders) {
    int[] looks =
        orders.stream()
            .flatMapToInt(whole -> IntStream.range(0, whole.steps()).map(whole::location))
            .filter(location -> location >= 0)
            .distinct()
            .toArray();
    return plan.game().objective().payoffs(looks);
  }

  @Test
  void afterALossTheRunningCycleHasAWorstCaseOfItsOwn() {
    // Either rover can see the whole yard, so the loss of one leaves no target unwatched.
    SitePlan plan =
        Yard.plan(Yard.TEXT.replace("range: 9", "range: 45").replace("miss: 0.2", "miss: 0.8"));
    Rig rig = new Rig();
    rig.plans = PlanKeeper.inline(plan, Yard.QUICK);
    rig.start();
    assertThat(rig.coordinator.worstCaseThisCycle()).hasValue(plan.quality().worstCase());

    double[] mean = new double[plan.survey().targets().size()];
    for (int patrol = 0; patrol < plan.mixture().patrols().size(); patrol++) {
      double share = plan.mixture().probability(patrol);
      double[] payoffs =
          payoffs(
              plan,
              plan.orders(patrol).stream()
                  .filter(order -> !order.sensor().equals("west"))
                  .toList());
      Arrays.setAll(mean, target -> mean[target] + share * payoffs[target]);
    }
    double withoutWest = Arrays.stream(mean).min().orElseThrow();
    assertThat(withoutWest).isStrictlyBetween(0.0, plan.quality().worstCase());
    rig.west.reports.unavailable("no link");
    rig.tick();
    assertThat(rig.coordinator.worstCaseThisCycle()).hasValueCloseTo(withoutWest, within(1e-9));
    assertThat(rig.status().guarantee().worstCase()).isGreaterThanOrEqualTo(withoutWest);

    rig.west.reports.available();
    rig.tick();
    assertThat(rig.coordinator.worstCaseThisCycle())
        .as("it may have missed looks")
        .hasValueCloseTo(withoutWest, within(1e-9));
    rig.runToNextCycle();
    assertThat(rig.coordinator.worstCaseThisCycle()).hasValue(plan.quality().worstCase());
  }

  @Test
  void whenSeveralRobotsAreLateTheirLossIsPlannedForBeforeTheCycleStarts() {
    Rig rig = new Rig();
    rig.start();
    rig.west.drive(0, 2);
    rig.east.drive(0, 2);
    rig.pass(Yard.CYCLE - 2);
    rig.finish(rig.reweighting);
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.FULL);

    rig.runToNextCycle();
    assertThat(rig.coordinator.livePatrol()).extracting(Order::sensor).containsExactly("cam");
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.REWEIGHTED);
  }

  @Test
  void thePlanForOneLossCanBeReadyBeforehand() {
    Rig rig = new Rig().start();
    rig.finish(rig.planning);
    rig.west.reports.unavailable("no link");
    rig.tick();
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.REWEIGHTED);
  }

  @Test
  void aLateRobotFinishesItsOldRouteAndGetsNoNewOne() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    rig.runToNextCycle();
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.AWAY);
    assertThat(rig.west.published).hasSize(1);
    assertThat(rig.west.stops + rig.west.leaves + rig.west.withdrawals).isZero();

    rig.west.drive(3, rig.west.route().size() - 1);
    rig.runToNextCycle();
    assertThat(rig.west.last().cycle()).isEqualTo(3);
  }

  @Test
  void withNoPosesTheDriversWordSaysWhetherItIsBack() {
    Rig rig = new Rig();
    rig.west.hasPoses = false;
    rig.east.hasPoses = false;
    rig.east.hasDriver = false;
    rig.start().west.drive(0, 2);
    rig.runToNextCycle();
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.AWAY);
    assertThat(rig.stateOf("east")).as("open loop").isEqualTo(SensorState.ON_DUTY);
    rig.west.finish();
    rig.runToNextCycle();
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.ON_DUTY);
  }

  @Test
  void aStillLocalizerIsNoSilenceWhileThereAreSignsOfLife() {
    Rig rig = new Rig().start();
    rig.west.quiet = true;
    for (int second = 0; second < Yard.CYCLE; second++) {
      rig.west.reports.heard();
      rig.pass(1);
    }
    assertThat(rig.west.last().cycle()).isEqualTo(2);
  }

  @Test
  void aLowBatteryKeepsARobotInUntilItIsCharged() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    rig.west.reports.charge(0.2);
    rig.east.reports.charge(-0.01);
    rig.pass(1);
    assertThat(rig.west.stops).as("it is left to come home").isZero();
    rig.west.finish();
    rig.runToNextCycle();
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.LOW_CHARGE);
    assertThat(rig.stateOf("east")).as("an unknown charge").isEqualTo(SensorState.ON_DUTY);

    rig.west.reports.charge(0.305);
    rig.runToNextCycle();
    assertThat(rig.west.published).hasSize(1);
    rig.west.reports.charge(0.5);
    rig.runToNextCycle();
    assertThat(rig.west.last().cycle()).isEqualTo(4);
  }

  @Test
  void aFailedRouteIsTriedAgainFromWhereItStoppedEvenInLaterCycles() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    rig.pass(97);
    rig.west.reports.failed("stuck");
    rig.pass(4);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.FAILED);
    assertThat(rig.west.started).hasSize(1);
    rig.pass(1);
    assertThat(rig.west.lastStarted()).isEqualTo(rig.west.last().goingOnFrom(3));

    rig.west.drive(3, rig.west.route().size() - 1);
    rig.runToNextCycle();
    assertThat(rig.west.last().cycle()).isEqualTo(3);
  }

  @Test
  void aRobotThatRefusesEveryRouteSitsOutLongerEachTime() {
    Rig rig = new Rig().start();
    for (int second = 0; second < 11 * Yard.CYCLE; second++) {
      if (!rig.west.started.isEmpty()) {
        rig.west.started.clear();
        rig.west.reports.failed("rejected");
      }
      rig.pass(1);
    }
    assertThat(rig.west.published).extracting(IssuedOrder::cycle).containsExactly(1L, 3L, 6L, 11L);
    assertThat(rig.east.published).hasSize(12);
  }

  @Test
  void aDriverThatThrowsFailsAlone() {
    Rig rig = new Rig();
    rig.west.onStart =
        () -> {
          throw new IllegalStateException("broken");
        };
    rig.start();
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.FAILED);
    assertThat(rig.east.started).hasSize(1);
  }

  @Test
  void aMissedBaseIsAskedForAgain() {
    Rig rig = new Rig();
    rig.west.hasPoses = false;
    int last = rig.start().west.route().size() - 1;
    rig.west.reports.passed(last);
    rig.west.reports.missed(last);
    rig.pass(5);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.FAILED);
    assertThat(rig.west.lastStarted().from()).isEqualTo(last);
  }

  @Test
  void aRobotThatItsPilotLeftOffTheRouteIsNotMovedUntilItIsHome() {
    Rig rig = new Rig().start();
    Point base = rig.west.position;
    rig.west.drive(0, 2);
    rig.west.reports.unavailable("a pilot has control");
    rig.west.position = new Point(58, 28, 0);
    rig.pass(3);
    rig.west.reports.available();
    rig.pass(3);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.AWAY);

    rig.west.position = rig.west.route().get(3).point();
    rig.pass(3);
    assertThat(rig.west.started).as("somebody is carrying it").hasSize(1);
    rig.west.position = base;
    rig.runToNextCycle();
    assertThat(rig.west.lastStarted().cycle()).isEqualTo(2);
  }

  @Test
  void aRobotThatFindsItsOwnWayGoesOnFromOffTheRoute() {
    Rig rig = new Rig();
    rig.west.navigates = true;
    rig.start().west.drive(0, 2);
    rig.west.position = new Point(58, 28, 0);
    rig.west.reports.failed("aborted");
    rig.pass(5);
    assertThat(rig.west.lastStarted().from()).isEqualTo(3);
  }

  @Test
  void withNobodyFitTheNextCycleWaitsForTheFirstToRecover() {
    Rig rig = new Rig().start();
    rig.sensors.values().forEach(sensor -> sensor.reports.unavailable("no link"));
    assertThat(rig.coordinator.nextCycle().success()).isFalse();
    rig.pass(130);
    assertThat(rig.status().state()).isEqualTo(Status.State.WAITING);
    assertThat(rig.status().guarantee().unwatched()).hasSameSizeAs(Yard.PLAN.survey().targets());

    rig.east.reports.available();
    rig.pass(1);
    assertThat(rig.status().cycleStart()).isEqualTo(1131);
    assertThat(rig.east.started).extracting(IssuedOrder::cycle).containsExactly(1L, 2L);
  }

  @Test
  void aUavThatIsHandedBackBelowItsLayerIsHeldAndMustBeFetched() {
    Rig rig = new Rig().with(Yard.WITH_UAV).start();
    int far = farthestStep(rig.west.route());
    rig.west.drive(0, far);
    Point there = rig.west.position;
    handBackAt(rig, new Point(there.x(), there.y(), there.z() - 1));
    assertThat(rig.west.started).as("within its tolerance").hasSize(2);

    handBackAt(rig, new Point(there.x(), there.y(), there.z() - 4));
    assertThat(rig.west.started).hasSize(2);
    assertThat(rig.west.stops).isEqualTo(1);
    assertThat(rig.statusOf("west").reason()).contains("bring it to its base");
  }

  @Test
  void aUavThatIsHandedBackLowOverItsPadClimbsFirstOrLands() {
    Rig rig = new Rig().with(Yard.WITH_UAV).start();
    handBackAt(rig, new Point(10, 15, 5));
    assertThat(rig.west.started).extracting(IssuedOrder::from).containsExactly(0, 0);

    rig.west.drive(0, 0);
    handBackAt(rig, new Point(10, 15, 5));
    assertThat(rig.west.lastStarted().from()).isEqualTo(rig.west.route().size() - 1);
  }

  @Test
  void aPoseFromBeforeAHandBackIsNotActedOn() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    rig.tick();
    rig.west.quiet = true;
    handBackAt(rig, new Point(58, 28, 0));
    assertThat(rig.west.started).hasSize(1);
  }

  @Test
  void theDriversWordOverrulesAnEarlierPoseAtTheBase() {
    Rig rig = new Rig().start();
    rig.west.reports.passed(1);
    rig.coordinator.nextCycle();
    assertThat(rig.west.published).hasSize(1);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.AWAY);
  }

  @Test
  void aRobotThatSetOffUnheardGetsNoNewRouteAndKeepsItsWayHome() {
    Rig rig = new Rig().start();
    rig.west.quiet = true;
    rig.pass(3);
    rig.coordinator.nextCycle();
    assertThat(rig.west.published).hasSize(1);

    rig.west.position = rig.west.route().get(1).point();
    rig.west.quiet = false;
    rig.pass(1);
    assertThat(rig.west.started).extracting(IssuedOrder::cycle).containsExactly(1L, 1L);
  }

  @Test
  void aRewindDoesNotMakeASilentRobotFit() {
    Rig rig = new Rig().start();
    rig.west.quiet = true;
    rig.pass(30);
    rig.time -= 500;
    rig.pass(1);
    assertThat(rig.status().cycle()).isEqualTo(2);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.SILENT);
    assertThat(rig.west.started).hasSize(1);
  }

  @Test
  void aRewindDoesNotLengthenABackOff() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    rig.west.reports.failed("stuck");
    rig.time -= 40;
    rig.tick();
    rig.pass(4);
    assertThat(rig.west.started).hasSize(1);
    rig.pass(1);
    assertThat(rig.west.started).hasSize(2);
  }

  @Test
  void aStrandedRobotAsksToBeFetchedWhateverElseIsWrong() {
    Rig rig = new Rig().start();
    for (FakeSensor robot : List.of(rig.west, rig.east)) {
      robot.drive(0, 2);
      robot.position = new Point(30, 29, 0);
    }
    rig.west.reports.failed("it strayed");
    rig.east.reports.charge(0.1);
    rig.coordinator.pause();
    rig.coordinator.resume();
    rig.pass(6);
    assertThat(rig.stateOf("west")).isEqualTo(SensorState.FAILED);
    assertThat(rig.statusOf("west").reason()).contains("it strayed", "bring it to its base");
    assertThat(rig.stateOf("east")).isEqualTo(SensorState.LOW_CHARGE);
    assertThat(rig.statusOf("east").reason()).contains("min_charge", "bring it to its base");

    rig.west.reports.unavailable("no link");
    rig.east.quiet = true;
    rig.pass(6);
    assertThat(rig.statusOf("west").reason()).contains("no link", "bring it to its base");
    assertThat(rig.statusOf("east").reason()).contains("no recent pose", "bring it to its base");
  }

  @Test
  void aStrandedRobotsRouteIsNotLatchedAgain() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    handBackAt(rig, new Point(58, 28, 0));
    rig.coordinator.pause();
    rig.coordinator.resume();
    assertThat(rig.west.published).hasSize(1);
    assertThat(rig.east.published).hasSize(2);
  }

  @Test
  void sensorsThatHaveYetToReportAreNeitherCountedOnNorPlannedWithout() {
    Rig rig = new Rig();
    rig.west.quiet = true;
    rig.start().finish(rig.planning);
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.REWEIGHTED);
    assertThat(rig.status().guarantee().worstCase()).isZero();

    rig.east.reports.unavailable("no link");
    rig.cam.reports.unavailable("no link");
    rig.tick();
    assertThat(rig.status().guarantee().basis()).isEqualTo(Basis.NONE);
    assertThat(rig.planning).isEmpty();
    assertThat(rig.reweighting).isEmpty();
  }

  @Test
  void askingStartsNoPlanning() {
    Rig rig = new Rig().start();
    rig.finish(rig.planning);
    rig.west.reports.unavailable("no link");
    rig.coordinator.status();
    rig.coordinator.worstCaseThisCycle();
    rig.plans.fallbacks().planFor(Set.of("cam"));
    assertThat(rig.reweighting).isEmpty();
    assertThat(rig.planning).isEmpty();

    rig.tick();
    assertThat(rig.planning).isNotEmpty();
  }

  private static void handBackAt(Rig rig, Point position) {
    rig.west.reports.unavailable("a pilot has control");
    rig.west.position = position;
    rig.west.reports.available();
    rig.pass(1);
  }

  private static int farthestStep(List<Waypoint> route) {
    return route.indexOf(
        Collections.max(route, Comparator.comparingDouble(route.get(0)::metersTo)));
  }
}
