package org.rsense.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.plans.PlanSource.Loaded;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;
import org.rsense.store.SitePlan;

class RoundTheClockTest {
  private static final String TEXT =
      Yard.TEXT
          .replace("spacing: 5}", "spacing: 5, stay_seconds: 30}")
          .replace("budget: 40,", "budget: 40, endurance_seconds: 300, recharge_seconds: 60,");
  private static final SitePlan NIGHT = Yard.plan(TEXT);

  /** With another base, so that it has no place for a route that is under way. */
  private static final SitePlan MOVED = Yard.plan(TEXT.replace("[10, 15]", "[12, 10]"));

  @Test
  void aSlowRobotIsToldItsSpeedOnTheHourAndNotAsItReturns() {
    Rig rig = new Rig().with(NIGHT).start();
    Robot west = (Robot) NIGHT.site().sensor("west");
    rig.west.charge = 1;
    for (int sortie = 1; sortie <= 3; sortie++) {
      awaitSortie(rig, sortie);
      rig.pass(west.timetable(rig.west.route()).seconds() / 0.7);
      rig.west.finish();
      rig.tick();
    }
    rig.pass(rig.status().cycleStart() + 3599 - rig.time);
    assertThat(rig.log).noneMatch(line -> line.contains("was late"));

    rig.pass(1);

    assertThat(rig.log)
        .filteredOn(line -> line.contains("was late"))
        .singleElement()
        .asString()
        .contains("set its speed to 0.7,");
  }

  @Test
  void aRobotThatLosesItsChargeBeforeItLeavesIsKeptAtItsBase() {
    Rig rig = new Rig().with(NIGHT).start();
    rig.west.charge = 1;
    awaitSortie(rig, 1);

    rig.west.charge = 0.25;
    rig.pass(2);

    assertThat(rig.west.route()).hasSize(1);
  }

  @Test
  void anEditedSitesPlanWaitsUntilTheDriverHasBroughtItsRobotHome() {
    Rig rig = replanningOnTheFirstOfSeveralLaps();
    rig.coordinator.pause();
    rig.coordinator.resume();
    rig.pass(5);

    assertThat(rig.coordinator.plan()).isSameAs(NIGHT);
    assertThat(rig.west.leaves).isZero();
    assertThat(hasOneLap(rig)).isTrue();
    assertThat(rig.coordinator.nextCycle().message()).startsWith("no robot has left");

    rig.west.drive(2, rig.west.route().size() - 1);
    rig.tick();

    assertThat(rig.coordinator.plan()).isSameAs(MOVED);
  }

  @Test
  void aRobotThatIsStuckDoesNotHoldThatPlanUpForEver() {
    Rig rig = replanningOnTheFirstOfSeveralLaps();

    rig.pass(Yard.CYCLE);

    assertThat(rig.coordinator.plan()).isSameAs(MOVED);
  }

  private static Rig replanningOnTheFirstOfSeveralLaps() {
    Rig rig = new Rig();
    rig.plans =
        new PlanKeeper(
            new Loaded(NIGHT, List.of()),
            (options, running) -> new Loaded(MOVED, List.of()),
            Yard.QUICK,
            rig.workers);
    rig.east.quiet = true;
    rig.start();
    int sorties = 0;
    do {
      awaitSortie(rig, ++sorties);
      rig.west.drive(0, hasOneLap(rig) ? rig.west.route().size() - 1 : 1);
    } while (hasOneLap(rig));
    rig.coordinator.replan();
    rig.finish(rig.replanning);
    return rig;
  }

  private static boolean hasOneLap(Rig rig) {
    List<Waypoint> route = rig.west.route();
    return route.stream().filter(route.get(0)::sharesSpotWith).count() == 2;
  }

  private static void awaitSortie(Rig rig, int number) {
    for (int second = 0; second < 3600 && rig.west.published.size() < number; second++) {
      rig.pass(1);
    }
  }
}
