package org.rsense.node.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rsense.export.mission.Vehicles.EQUATOR;
import static org.rsense.export.mission.Vehicles.corner;
import static org.rsense.node.driver.Rig.ON_THE_FIRST_LEG;
import static org.rsense.node.driver.Rig.ROUTE;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.driver.Autopilot;

class MavrosDriverTest {
  @Test
  void withoutOptingInItOnlyUploadsAndLetsThePilotLaunch() {
    Rig rig = new Rig(Autopilot.ARDUPILOT, false, "LOITER", 500).start(0);
    rig.armed = true;
    assertThat(rig.seconds(3).objection).isEmpty();
    rig.mode = "AUTO";
    rig.reach(5, new Point(90, 0, 130));

    assertThat(rig.requests).containsExactly("upload", "current 1");
    assertThat(rig.news).containsExactly("passed 1");
  }

  @Test
  void eachAutopilotIsLaunchedItsOwnWay() {
    assertThat(new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500).start(0).requests)
        .containsExactly("upload", "current 0", "AUTO.MISSION", "arm");
    Rig ardupilot = new Rig(Autopilot.ARDUPILOT, true, "AUTO", 500).start(0);
    assertThat(ardupilot.requests).containsExactly("upload", "current 1", "GUIDED", "arm", "start");
    assertThat(ardupilot.objection).isEmpty();
  }

  @Test
  void theRouteEndsOnTheGroundAndTheNextOneFollows() {
    Rig rig = Rig.flyingPx4();
    rig.reach(4, new Point(90, 90, 130));
    rig.reach(5, new Point(0, 0, 130));
    rig.driver.stop();
    rig.position = new Point(0, 0, 100);
    rig.mode = "AUTO.LOITER";
    assertThat(rig.seconds(2).news).containsOnly("passed 2");
    assertThat(rig.requests).as("a pause lets a landing go on").isEmpty();
    rig.armed = false;

    assertThat(rig.seconds(2).news).endsWith("passed 3");
    assertThat(rig.start(0).requests).contains("arm");
  }

  @Test
  void aMessageAboutThePreviousMissionIsNoProgress() {
    Rig rig = Rig.flyingPx4();
    rig.reach(4, ON_THE_FIRST_LEG);
    rig.reach(5, new Point(0, 0, 101));
    rig.reach(6, new Point(0, 0, 101));
    rig.reach(40, ON_THE_FIRST_LEG);

    assertThat(rig.news).isEmpty();
  }

  @Test
  void itNeverTakesAVehicleBackFromItsPilot() {
    for (String mode : List.of("POSCTL", "AUTO.LOITER", "AUTO.RTL", "AUTO.LAND", "OFFBOARD")) {
      Rig rig = Rig.flyingPx4();
      rig.mode = mode;
      assertThat(rig.seconds(1).objection).contains("pilot", mode);
      rig.driver.stop();
      rig.start(1);
      // The pilot lands on the pad, and on disarming PX4 goes back to its earlier mode.
      rig.position = new Point(0, 0, 100);
      rig.armed = false;
      rig.mode = "AUTO.MISSION";
      rig.seconds(30).start(0);
      assertThat(rig.requests).as(mode).isEmpty();
      assertThat(rig.objection).contains("hand it over");

      rig.mode = "AUTO.LOITER";
      assertThat(rig.seconds(1).start(0).requests).contains("arm");
    }
  }

  @Test
  void aVehicleThatWasLandedUnseenMustBeHandedOverAgain() {
    Rig rig = Rig.flyingPx4();
    rig.connected = false;
    rig.seconds(60).armed = false;
    rig.position = new Point(0, 0, 100);
    rig.connected = true;

    assertThat(rig.seconds(1).start(0).requests).isEmpty();
    assertThat(rig.objection).contains("hand it over");
  }

  @Test
  void aPilotWhoTakesOverDuringTheLaunchEndsIt() {
    Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    rig.driver.start(new IssuedOrder(1, 0, ROUTE, 0));
    rig.mode = "POSCTL";

    assertThat(rig.seconds(10).requests).containsExactly("upload");
  }

  @Test
  void aPilotsOwnMissionIsLeftAlone() {
    Rig rig = Rig.flyingPx4();
    rig.onBoard = rig.onBoard.subList(0, 4);
    rig.restart();
    rig.driver.stop();

    assertThat(rig.start(1).requests).isEmpty();
    assertThat(rig.objection).contains("not known to be ours");
  }

  @Test
  void aPauseHoldsItWhereItIsWithNoChangeOfModeAndItGoesOnFromThere() {
    Rig rig = Rig.flyingPx4();
    rig.driver.stop();
    assertThat(rig.seconds(9).onBoard).map(MissionItem::command).containsExactly(17);
    assertThat(rig.onBoard.get(0).place()).isEqualTo(EQUATOR.toEarth(45, 0));

    assertThat(rig.start(1).onBoard).map(MissionItem::step).containsExactly(-1, 1, 2, 3, -1);
    assertThat(rig.requests).containsExactly("upload", "current 0", "upload", "current 0");
  }

  @Test
  void aPauseJustBeforeACornerHoldsItAtTheCorner() {
    Rig rig = Rig.flyingPx4();
    rig.position = new Point(85, 0, 130);
    rig.seconds(1).driver.stop();

    var held = EQUATOR.toMap(rig.seconds(4).onBoard.get(0).place());
    assertThat(Math.hypot(held.x - 90, held.y)).isLessThan(0.02);
  }

  @Test
  void aVehicleBelowItsLegIsHeldWhereItIsAndNotSentUpToTheCorner() {
    Rig rig = Rig.flyingPx4();
    rig.position = new Point(75, 0, 112);
    rig.seconds(1).driver.stop();

    MissionItem loiter = rig.seconds(4).onBoard.get(0);
    var held = EQUATOR.toMap(loiter.place());
    assertThat(Math.hypot(held.x - 75, held.y)).isLessThan(0.02);
    assertThat(loiter.altitude()).isEqualTo(12);
  }

  @Test
  void aResumeWhileTheLoiterIsBeingSentStillSendsTheRoute() {
    Rig rig = Rig.flyingPx4();
    rig.driver.stop();

    assertThat(rig.start(1).onBoard).map(MissionItem::step).containsExactly(-1, 1, 2, 3, -1);
  }

  @Test
  void aVehicleThatTouchesDownDuringAnUploadIsReportedSoThatItIsLaunchedAgain() {
    Rig rig = Rig.flyingPx4();
    rig.headFor(0);
    rig.position = new Point(0, 0, 100.2);
    rig.driver.stop();
    rig.seconds(3);
    rig.seconds(1).driver.start(new IssuedOrder(2, 0, ROUTE, 0));
    rig.armed = false;

    assertThat(rig.seconds(6).news).singleElement().asString().contains("landed while");
  }

  @Test
  void aLandingVehicleGetsItsNextRouteOnlyOnceItHasDisarmed() {
    for (boolean mayArm : new boolean[] {true, false}) {
      Rig rig = Rig.landingPx4(mayArm);
      assertThat(rig.start(0).requests).isEmpty();
      rig.position = new Point(0, 0, 100);
      rig.mode = "AUTO.LOITER";
      assertThat(rig.seconds(2).requests).isEmpty();
      rig.armed = false;

      assertThat(rig.seconds(6).requests).startsWith("upload");
      assertThat(rig.armed).isEqualTo(mayArm);
      assertThat(rig.news).isEmpty();
    }
  }

  @Test
  void aVehicleThatNeverDisarmsIsReported() {
    Rig rig = Rig.landingPx4(true).start(0);
    rig.position = new Point(0, 0, 100);

    assertThat(rig.seconds(150).news).singleElement().asString().contains("not disarmed");
    assertThat(rig.requests).isEmpty();
  }

  @Test
  void aPauseStopsNoLandingEvenAfterARestartOrJustBeforeIt() {
    Rig restarted = Rig.landingPx4(true);
    restarted.restart();
    restarted.driver.stop();
    Rig arriving = Rig.flyingPx4();
    arriving.position = new Point(6, 6, 130);
    arriving.headFor(5);
    arriving.seconds(1).driver.stop();

    assertThat(restarted.seconds(9).requests).isEmpty();
    assertThat(arriving.seconds(1).requests).isEmpty();
  }

  @Test
  void withoutOptingInAClimbThatWasPausedEndsInALanding() {
    Rig rig = new Rig(Autopilot.PX4, false, "AUTO.MISSION", 500).start(0);
    rig.armed = true;
    rig.position = new Point(0, 0, 101);
    rig.seconds(1).driver.stop();
    assertThat(rig.seconds(4).onBoard).map(MissionItem::altitude).containsExactly(1.0);

    assertThat(rig.start(0).onBoard).map(MissionItem::command).containsExactly(178, 21);
    rig.armed = false;
    assertThat(rig.seconds(4).onBoard).map(MissionItem::command).startsWith(22);
  }

  @Test
  void aMissionThatPx4HasGivenBackStillHasItsCorners() {
    Rig rig = Rig.flyingPx4();
    rig.download();
    rig.position = new Point(85, 0, 130);
    rig.seconds(1).driver.stop();

    assertThat(rig.seconds(4).onBoard.get(0).place().longitude())
        .isCloseTo(EQUATOR.toEarth(90, 0).longitude(), within(1e-7));
  }

  @Test
  void afterALostLinkTheCurrentItemTellsWhichLapItIsIn() {
    Rig rig = Rig.onThreeLaps();
    rig.connected = false;
    rig.seconds(90).driver.stop();
    rig.headFor(9);
    rig.connected = true;

    assertThat(rig.seconds(4).news).containsExactly("passed 6");
    assertThat(rig.start(7).onBoard).map(MissionItem::step).containsExactly(-1, 7, 8, 9, -1);
  }

  @Test
  void overItsBaseBetweenLapsItIsHeldAndGoesOnWithoutALanding() {
    Rig rig = Rig.onThreeLaps();
    rig.reach(5, new Point(1, 0, 130));
    rig.driver.stop();
    assertThat(rig.seconds(4).onBoard).map(MissionItem::command).containsExactly(17);

    assertThat(rig.start(4).onBoard).map(MissionItem::step).startsWith(-1, 4, 5).hasSize(8);
  }

  @Test
  void itCanBeCalledBackBetweenLaps() {
    Rig rig = Rig.onThreeLaps();
    rig.reach(5, new Point(1, 0, 130));

    assertThat(rig.start(9).onBoard).map(MissionItem::step).containsExactly(-1, 9, -1);
  }

  @Test
  void aPauseHoldsItAtNoCornerOfAnotherLeg() {
    Rig outAndBack = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    outAndBack.route = Rig.route(corner(0, 0, 130), corner(90, 0, 130), corner(0, 0, 130));
    outAndBack.start(0).reach(3, new Point(70, 0, 130));
    outAndBack.driver.stop();

    assertThat(outAndBack.seconds(4).onBoard.get(0).place()).isEqualTo(EQUATOR.toEarth(70, 0));
  }

  @Test
  void aRestartAfterAResumeFollowsTheRestThatIsOnBoard() {
    Rig rig = Rig.onThreeLaps();
    rig.driver.stop();
    rig.seconds(4).start(1).headFor(7);
    rig.restart();
    rig.requests.clear();

    assertThat(rig.start(1).requests).isEmpty();
    assertThat(rig.news).containsExactly("passed 6");
  }

  /** ArduCopter forgets the mission's speed, and both autopilots head straight for their item. */
  @Test
  void aVehicleThatItsPilotHandsBackGetsTheRestOfItsRouteAnew() {
    Rig rig = Rig.flyingArduPilot();
    rig.mode = "LOITER";
    rig.position = new Point(90, 45, 130);
    rig.seconds(2).mode = "AUTO";

    assertThat(rig.seconds(1).start(2).onBoard)
        .map(MissionItem::step)
        .containsExactly(-1, -1, -1, 2, -1, 3, -1);
  }

  @Test
  void aRouteIsNotSentToAVehicleThatRoundedACornerWhileItWasBeingStopped() {
    Rig rig = Rig.flyingArduPilot();
    rig.mode = "LOITER";
    rig.position = new Point(80, 0, 130);
    rig.seconds(1).mode = "AUTO";
    rig.seconds(1).driver.start(new IssuedOrder(1, 0, ROUTE, 1));
    rig.reach(5, new Point(90, 4, 130));

    assertThat(rig.seconds(6).news).singleElement().asString().contains("flew on");
    assertThat(rig.onBoard).map(MissionItem::command).containsExactly(16, 17);
  }

  @Test
  void aVehicleThatSendsNoPositionIsAskedForIt() {
    Rig rig = new Rig(Autopilot.ARDUPILOT, true, "GUIDED", 500);
    assertThat(rig.seconds(30).requests).isEmpty();
    rig.sendsPosition = false;

    assertThat(rig.seconds(30).requests).containsExactly("reports");
  }

  @Test
  void aPauseCatchesALaunchThatWasAlreadyAskedFor() {
    Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    rig.driver.start(new IssuedOrder(1, 0, ROUTE, 0));
    assertThat(rig.seconds(3).requests).endsWith("arm");
    rig.driver.stop();

    assertThat(rig.seconds(4).onBoard).map(MissionItem::altitude).containsExactly(3.0);
  }

  @Test
  void aPauseWithNoLinkIsCarriedOutWhenTheLinkIsBack() {
    Rig rig = Rig.flyingPx4();
    rig.connected = false;
    assertThat(rig.seconds(1).objection).contains("no link");
    rig.driver.stop();
    rig.seconds(60).connected = true;

    assertThat(rig.seconds(4).onBoard).map(MissionItem::command).containsExactly(17);
  }

  @Test
  void afterARestartItFollowsTheMissionThatIsOnBoard() {
    Rig rig = Rig.flyingPx4();
    rig.driver.leave();
    rig.restart();
    rig.start(1).reach(3, new Point(90, 0, 130));

    assertThat(rig.requests).isEmpty();
    assertThat(rig.news).containsExactly("passed 1");
  }

  @Test
  void aRestartedNodeKnowsThatAPilotHasHadTheVehicle(@TempDir Path folder) {
    for (boolean seen : new boolean[] {true, false}) {
      Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
      rig.journal = folder.resolve("journal" + seen);
      rig.restart();
      rig.start(0).requests.clear();
      if (seen) {
        rig.mode = "POSCTL";
        rig.seconds(1);
      }
      rig.armed = false;
      rig.mode = "AUTO.MISSION";
      rig.seconds(seen ? 1 : 0).restart();
      rig.restart();
      assertThat(rig.start(0).requests).isEmpty();
      assertThat(rig.objection).contains("hand it over");

      rig.mode = "AUTO.LOITER";
      rig.seconds(1).restart();
      assertThat(rig.start(0).requests).contains("arm");
    }
  }

  @Test
  void aRestartOfMavrosIsNoHandOver() {
    Rig rig = Rig.flyingPx4();
    rig.mode = "POSCTL";
    rig.seconds(1).armed = false;
    rig.position = new Point(0, 0, 100);
    rig.mode = "AUTO.LOITER";
    rig.seconds(1).mode = "CMODE(50593792)";
    rig.seconds(1).mode = "AUTO.LOITER";

    assertThat(rig.seconds(1).start(0).requests).isEmpty();
    assertThat(rig.objection).contains("hand it over");
  }

  @Test
  void aRestartInFlightOrAfterTheLandingNeedsNoHandOver(@TempDir Path folder) {
    Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    rig.journal = folder.resolve("journal");
    rig.restart();
    rig.start(0).restart();
    assertThat(rig.objection).isEmpty();
    rig.armed = false;
    rig.seconds(1).restart();

    assertThat(rig.objection).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPilotWhoLaunchesEveryFlightNeedNotHandItOverAfterATakeover() {
    Rig rig = new Rig(Autopilot.ARDUPILOT, false, "LOITER", 500);
    rig.armed = true;
    assertThat(rig.seconds(1).objection).contains("pilot");
    rig.armed = false;
    rig.seconds(1).start(0).armed = true;

    assertThat(rig.seconds(1).objection).isEmpty();
  }

  @Test
  void aLandingThatIsTakenUpAfterAPauseOrARestartFinishesTheRoute() {
    for (boolean restart : new boolean[] {true, false}) {
      Rig rig = Rig.flyingPx4();
      rig.reach(5, new Point(0, 0, 130));
      rig.position = new Point(0, 0, 115);
      if (restart) {
        rig.restart();
      } else {
        rig.driver.stop();
      }
      rig.start(3).position = new Point(0, 0, 100);
      rig.mode = "AUTO.LOITER";
      rig.seconds(2).armed = false;

      assertThat(rig.seconds(1).news).containsExactly("passed 2", "passed 3");
      assertThat(rig.requests).isEmpty();
      assertThat(rig.objection).isEmpty();
    }
  }

  @Test
  void aVehicleThatWasHeldAtItsLastWaypointMayPassItUnheard() {
    Rig rig = Rig.flyingArduPilot();
    rig.position = new Point(0, 0, 130);
    rig.seconds(1).driver.stop();
    rig.seconds(4).start(3).position = new Point(0, 0, 100);
    rig.armed = false;

    assertThat(rig.seconds(1).news).containsExactly("passed 3");
  }

  @Test
  void aClimbGoesOnThroughARestartUnlessTheVehicleIsCalledBack() {
    Rig rig = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500).start(0);
    rig.position = new Point(0, 0, 115);
    rig.requests.clear();
    rig.restart();

    assertThat(rig.start(0).requests).isEmpty();
    assertThat(rig.start(3).onBoard).map(MissionItem::step).containsExactly(-1, -1);
  }

  @Test
  void aPauseSoonAfterAResumeAlsoHoldsItAtTheCorner() {
    Rig rig = Rig.flyingPx4();
    rig.position = new Point(90, 20, 130);
    rig.seconds(1).driver.stop();
    rig.seconds(4).start(2).position = new Point(90, 85, 130);
    rig.seconds(1).driver.stop();

    var held = EQUATOR.toMap(rig.seconds(4).onBoard.get(0).place());
    assertThat(Math.hypot(held.x - 90, held.y - 90)).isLessThan(0.02);
  }

  /** It would end a mission whose current item is overwritten by one with no position. */
  @Test
  void arduPilotKeepsItsLoiterUntilTheRestOfTheRouteIsOnBoard() {
    Rig rig = Rig.flyingArduPilot();
    rig.driver.stop();
    assertThat(rig.seconds(4).onBoard).map(MissionItem::command).containsExactly(16, 17);

    assertThat(rig.start(1).onBoard)
        .map(MissionItem::command)
        .containsExactly(16, 17, 178, 16, 178, 16, 16, 21);
    assertThat(rig.onBoard.get(1).place()).isEqualTo(EQUATOR.toEarth(45, 0));
    assertThat(rig.requests).endsWith("current 1", "upload", "current 2");
    rig.reach(3, new Point(90, 0, 130));
    assertThat(rig.seconds(60).news).containsExactly("passed 1");
  }

  @Test
  void arduPilotsMissionIsNotCutShortJustAsItArrivesAtAWaypoint() {
    Rig rig = Rig.flyingArduPilot();
    rig.position = new Point(85, 0, 130);
    rig.seconds(1).driver.stop();
    assertThat(rig.seconds(1).requests).isEmpty();
    rig.reach(5, new Point(90, 5, 130));
    assertThat(rig.seconds(1).requests).containsExactly("upload");

    Rig dwelling = Rig.flyingArduPilot();
    dwelling.position = new Point(90, 0, 130);
    dwelling.seconds(1).driver.stop();
    assertThat(dwelling.seconds(4).requests).contains("upload");
  }

  @Test
  void aJumpThatWasLostOnTheRadioIsSentAgainThoughMavrosConfirmedIt() {
    Rig rig = Rig.flyingArduPilot();
    rig.setCurrentsToLose = 1;
    rig.driver.stop();

    assertThat(rig.seconds(9).requests).containsExactly("upload", "current 1", "current 1");
    assertThat(rig.current).isEqualTo(1);
  }

  @Test
  void aVehicleThatStaysWhereItIsAfterAResumeIsReported() {
    Rig rig = Rig.flyingArduPilot();
    rig.driver.stop();

    assertThat(rig.seconds(4).start(1).seconds(15).news).isEmpty();
    assertThat(rig.seconds(15).news).singleElement().asString().contains("hovers");
  }

  @Test
  void refusalsAreReportedAndNothingIsArmedOrCutShort() {
    Rig busy = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    busy.refuses = "upload";
    Rig unready = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 500);
    unready.refuses = "arm";
    Rig small = new Rig(Autopilot.PX4, true, "AUTO.LOITER", 6);

    assertThat(busy.start(0).seconds(30).news).singleElement().asString().contains("did not take");
    assertThat(busy.requests).containsOnly("upload").hasSizeGreaterThan(5);
    assertThat(unready.start(0).seconds(30).news)
        .singleElement()
        .asString()
        .contains("did not arm");
    assertThat(unready.requests).containsOnlyOnce("arm");
    assertThat(small.start(0).news).singleElement().asString().contains("max_items");
    assertThat(small.requests).isEmpty();
  }
}
