package org.rsense.patrol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Point;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.status.Status;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;
import org.rsense.store.SitePlan;

class ResumeTest {
  @TempDir Path folder;

  private Rig journaled() {
    Rig rig = new Rig();
    rig.journal = Journal.open(folder.resolve("journal"));
    return rig;
  }

  /** A new process, not yet started. The old one gets no chance to tidy up. */
  private Rig afterKilling(Rig old, double downSeconds) {
    old.journal.close();
    Rig rig = journaled();
    rig.draws = Draws.seeded(99);
    rig.time = old.time + downSeconds;
    rig.west.position = old.west.position;
    return rig;
  }

  private static Point midLeg(List<Waypoint> route, int leg) {
    return Points.between(route.get(leg - 1).point(), route.get(leg).point(), 0.5);
  }

  @Test
  void aDrawIsInTheJournalBeforeItIsPublished() {
    Rig rig = journaled();
    rig.west.onPublish =
        () -> {
          try {
            assertThat(Files.readAllLines(folder.resolve("journal")))
                .as("one line for each draw so far, and none ahead")
                .hasSize(rig.west.published.size() + 1);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    rig.start().coordinator.nextCycle();
    assertThat(rig.west.published).hasSize(2);
  }

  @Test
  void aRestartLatchesTheSamePatrolAndGoesOnFromWhereEachRobotIs() {
    Rig first = journaled().start();
    first.west.drive(0, 1);
    first.east.finish();
    first.pass(40);

    Rig second = afterKilling(first, 20);
    second.west.position = midLeg(first.west.route(), 4);
    second.start();
    assertThat(second.status().cycle()).isEqualTo(1);
    assertThat(second.status().cycleStart()).isEqualTo(1000);
    assertThat(second.coordinator.livePatrol()).isEqualTo(first.coordinator.livePatrol());
    assertThat(second.west.last().goingOnFrom(0)).isEqualTo(first.west.last());
    assertThat(second.west.started).extracting(IssuedOrder::from).containsExactly(4);
    assertThat(second.east.published).hasSize(1);
    assertThat(second.east.started).as("it had finished").isEmpty();
    assertThat(second.cam.published).extracting(IssuedOrder::from).containsExactly(1);
    assertThat(second.cam.started).extracting(IssuedOrder::from).containsExactly(1);
  }

  @Test
  void withNoPosesTheJournalKnowsHowFarItGot() {
    Rig first = journaled();
    first.west.hasPoses = false;
    first.start().west.drive(0, 3);
    first.pass(1);
    Rig second = afterKilling(first, 2);
    second.west.hasPoses = false;
    assertThat(second.start().west.started).extracting(IssuedOrder::from).containsExactly(4);
  }

  @Test
  void noDriverStartsBeforeItsRobotHasSaidWhereItIs() {
    Rig first = journaled().start();
    Rig second = afterKilling(first, 2);
    second.west.quiet = true;
    second.start().pass(10);
    assertThat(second.west.published).hasSize(1);
    assertThat(second.west.started).isEmpty();
  }

  @Test
  void aRobotThatCameHomeMeanwhileIsNotSentOutAgain() {
    Rig first = journaled().start();
    first.west.drive(0, first.west.route().size() - 4);
    first.pass(30);
    Rig second = afterKilling(first, 20);
    second.west.position = ((Robot) Yard.PLAN.site().sensor("west")).base();
    assertThat(second.start().west.started).isEmpty();
  }

  @Test
  void afterALongOutageAStrandedRobotIsBroughtHomeAndTheRestDrawAnew() {
    Rig first = journaled().start();
    first.west.drive(0, 2);
    first.pass(10);
    Rig second = afterKilling(first, 5000).start();
    assertThat(second.status().cycle()).isEqualTo(2);
    assertThat(second.east.started).extracting(IssuedOrder::cycle).containsExactly(2L);
    assertThat(second.west.started).containsExactly(first.west.last().goingOnFrom(3));

    Rig third = afterKilling(second, 1).start();
    assertThat(third.west.started).isEqualTo(second.west.started);
  }

  @Test
  void aUavThatHangsOverItsPadIsLanded() {
    Rig first = journaled().with(Yard.WITH_UAV).start();
    int last = first.west.route().size() - 1;
    first.coordinator.pause();
    first.west.position = first.west.route().get(0).point();
    first.west.reports.charge(0.1);
    first.tick();
    first.coordinator.resume();
    assertThat(first.west.lastStarted().from()).as("paused in the climb").isEqualTo(last);

    Rig second = afterKilling(first, 1).with(Yard.WITH_UAV);
    assertThat(second.start().west.started).extracting(IssuedOrder::from).containsExactly(last);
  }

  @Test
  void aCycleThatWasResumedFromTheOlderFileCanBeResumedAgain() throws IOException {
    Rig first = journaled().start();
    Files.move(folder.resolve("journal"), folder.resolve("journal.1"));
    Rig second = afterKilling(first, 1).start();
    second.west.drive(0, 2);
    second.pass(1);
    assertThat(afterKilling(second, 1).start().west.started)
        .containsExactly(first.west.last().goingOnFrom(3));
  }

  @Test
  void aRouteThatIsNoLongerLegalIsNotResumed() {
    Rig first = journaled().start();
    first.west.drive(0, 2);
    first.pass(1);
    Rig second = afterKilling(first, 1);
    second.plans =
        PlanKeeper.inline(Yard.plan(Yard.TEXT.replace("budget: 40", "budget: 20")), Yard.QUICK);
    second.start();
    assertThat(second.west.started).isEmpty();
    assertThat(second.status().cycle()).isEqualTo(2);
    assertThat(second.status().problems()).singleElement().asString().contains("west");
  }

  @Test
  void aPauseStopsTheDriversAndTheCycleAndOutlivesARestart() {
    Rig first = journaled().start();
    first.west.drive(0, 2);
    first.pass(30);
    first.coordinator.pause();
    first.pass(300);
    assertThat(first.sensors.values()).allMatch(sensor -> sensor.stops == 1);
    assertThat(first.coordinator.nextCycle().success()).isFalse();

    Rig second = afterKilling(first, 50).start();
    assertThat(second.status().state()).isEqualTo(Status.State.PAUSED);
    assertThat(second.west.stops).isEqualTo(1);
    assertThat(second.west.started).isEmpty();

    second.coordinator.resume();
    assertThat(second.west.started).containsExactly(first.west.last().goingOnFrom(3));
    second.pass(69);
    assertThat(second.status().cycle()).isEqualTo(1);
    second.pass(1);
    assertThat(second.status().cycle()).isEqualTo(2);
  }

  @Test
  void resumingLatchesTheSameTopicsAgain() {
    Rig rig = new Rig().start();
    rig.west.drive(0, 2);
    rig.west.position = midLeg(rig.west.route(), 3);
    rig.coordinator.pause();
    rig.pass(10);
    rig.coordinator.resume();
    assertThat(rig.west.published)
        .extracting(IssuedOrder::order)
        .hasSize(2)
        .containsOnly(rig.west.last().order());
    assertThat(rig.west.started).extracting(IssuedOrder::from).containsExactly(0, 3);
    assertThat(rig.cam.started).hasSize(2);
  }

  @Test
  void aRobotThatMissedThePauseIsStoppedWhenItIsBack() {
    Rig rig = new Rig().start();
    rig.west.reports.unavailable("no link");
    rig.coordinator.pause();
    rig.pass(3);
    rig.west.reports.available();
    rig.pass(3);
    assertThat(rig.west.stops).isEqualTo(2);
    assertThat(rig.west.started).hasSize(1);
  }

  @Test
  void aRestartInAPauseLatchesNothingUntilTheResume() {
    Rig first = journaled().start();
    first.coordinator.pause();
    Rig second = afterKilling(first, 5).start();
    second.pass(10);
    assertThat(second.sensors.values()).allMatch(sensor -> sensor.published.isEmpty());

    second.coordinator.resume();
    assertThat(second.west.published).containsExactly(first.west.last());
  }

  @Test
  void aCycleThatARewindEndedStaysOverAfterARestart() {
    Rig first = journaled().start();
    first.pass(30);
    first.sensors.values().forEach(sensor -> sensor.reports.unavailable("no link"));
    first.time -= 20;
    first.tick();
    assertThat(first.status().state()).isEqualTo(Status.State.WAITING);

    Rig second = afterKilling(first, 1).start();
    assertThat(second.west.published).extracting(IssuedOrder::cycle).containsExactly(2L);
  }

  @Test
  void aClockThatWentBackWhileTheNodeWasDownEndsTheCycleToo() {
    Rig first = journaled().start();
    first.pass(30);
    first.coordinator.pause();
    first.coordinator.resume();
    assertThat(afterKilling(first, -20).start().status().cycle()).isEqualTo(2);
  }

  @Test
  void aRobotWithNoPosesThatMayHaveLeftIsSentToItsBase() {
    Rig first = journaled();
    first.west.hasPoses = false;
    int last = first.start().west.route().size() - 1;
    Rig second = afterKilling(first, 10);
    second.west.hasPoses = false;
    second.west.charge = 0.1;
    assertThat(second.start().west.started).extracting(IssuedOrder::from).containsExactly(last);
  }

  @Test
  void aRobotWithNoPosesThatMayHaveLeftIsNotTakenToBeAtItsBase() {
    Rig first = journaled();
    first.west.hasPoses = false;
    Rig second = afterKilling(first.start(), 10);
    second.west.hasPoses = false;
    second.start().west.reports.failed("stuck");
    second.pass(10 * Yard.CYCLE);
    assertThat(second.west.published).extracting(IssuedOrder::cycle).containsExactly(1L);
  }

  @Test
  void aUavWithNoOrderThatHoversAndCannotChargeAsksToBeFetched() {
    Rig rig = new Rig().with(Yard.WITH_UAV);
    rig.west.position = ((Robot) Yard.WITH_UAV.site().sensor("west")).base();
    rig.west.charge = 0.1;
    assertThat(rig.start().statusOf("west").reason()).contains("min_charge", "bring it");
  }

  @Test
  void aGantrysOrderFromTheJournalMustClearTheBedAsItIsNow() throws IOException {
    Rig first = journaled().with(lake(-3)).start();
    FakeSensor gantry = first.sensors.get("gantry");
    assertThat(gantry.route()).allMatch(at -> at.x() != 4 || at.z() < -1);
    assertThat(gantry.route()).anyMatch(at -> at.x() == 8);

    Rig second = afterKilling(first, 1).with(lake(-1)).start();
    assertThat(second.status().problems()).singleElement().asString().contains("gantry");
  }

  @Test
  void aGantrysWayBackToItsRouteMustClearTheBed() throws IOException {
    Rig rig = new Rig().with(lake(-3)).start();
    FakeSensor gantry = rig.sensors.get("gantry");
    // One leg goes straight across the bar, out or back. The gantry sinks 1 m on its way there.
    List<Waypoint> route = gantry.route();
    int leg = route.get(1).x() == 8 ? 1 : route.size() - 1;
    gantry.drive(0, leg - 1);
    gantry.reports.failed("it strayed");
    gantry.position = new Point(leg == 1 ? 1 : 7, 0, -4);
    rig.pass(6);
    assertThat(gantry.started).hasSize(1);
    assertThat(rig.statusOf("gantry").reason()).contains("bring it");
  }

  /** A gantry at a depth of 3 m, with one location 8 m along and one on a bar between them. */
  private SitePlan lake(double bar) throws IOException {
    Path locations = Files.writeString(folder.resolve("x.csv"), "x,z\n0,-3\n4," + bar + "\n8,-3\n");
    Path covariance = Files.writeString(folder.resolve("c.csv"), "1,0,0\n0,1,0\n0,0,1\n");
    return Yard.plan(
        """
        format: rsense-site/1
        field: {locations: "%s", covariance: "%s"}
        cycle_seconds: 100
        sensors: [{name: gantry, type: gantry, base: [0, -3], speed: 1, budget: 30}]
        """
            .formatted(locations, covariance));
  }
}
