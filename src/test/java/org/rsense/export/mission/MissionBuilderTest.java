package org.rsense.export.mission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rsense.export.mission.Vehicles.ALL_ROUND;
import static org.rsense.export.mission.Vehicles.EQUATOR;
import static org.rsense.export.mission.Vehicles.corner;
import static org.rsense.export.mission.Vehicles.look;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Autopilot;
import org.rsense.world.earth.GeoFrame.Place;

class MissionBuilderTest {
  private static final List<Waypoint> TOUR =
      List.of(
          corner(0, 0, 130),
          look(50, 0, 130, 0, 0),
          corner(100, 0, 130),
          look(100, 200, 142, Math.PI, 2.5),
          corner(0, 0, 130));

  private static MissionBuilder builder(double fov, Autopilot autopilot) {
    return new MissionBuilder(Vehicles.uav(fov), EQUATOR, autopilot);
  }

  @Test
  void takesOffFliesTheCornersAboveHomeAndLands() {
    List<MissionItem> items = builder(ALL_ROUND, Autopilot.PX4).whole(TOUR).onBoard();

    assertThat(items).map(MissionItem::command).containsExactly(22, 178, 16, 16, 16, 16, 21);
    assertThat(items).map(MissionItem::frame).containsExactly(3, 2, 3, 3, 3, 3, 3);
    assertThat(items).map(MissionItem::step).containsExactly(-1, -1, 0, 2, 3, 4, -1);
    assertThat(items).map(MissionItem::altitude).containsExactly(30., 0., 30., 30., 42., 30., 0.);
    MissionItem far = items.get(4);
    assertThat(far.place().latitude()).isCloseTo(200 / 110_574.276, within(1e-8));
    assertThat(far.place().longitude()).isCloseTo(30 + 100 / 111_319.491, within(1e-8));
    assertThat(far.param1()).isEqualTo(2.5);
    assertThat(far.param4()).isNaN();
    assertThat(items.get(1).param2()).isEqualTo(8);
  }

  @Test
  void ardupilotGetsHomeFirstItsSpeedAgainAndWholeSeconds() {
    List<MissionItem> items = builder(ALL_ROUND, Autopilot.ARDUPILOT).whole(TOUR).onBoard();

    assertThat(items)
        .map(MissionItem::command)
        .containsExactly(16, 22, 178, 16, 178, 16, 16, 16, 21);
    assertThat(items.get(0).frame()).isZero();
    assertThat(items.get(0).altitude()).isEqualTo(100);
    assertThat(items.get(6).param1()).isEqualTo(3);
  }

  @Test
  void aLimitedViewGetsACompassHeadingAtEveryLook() {
    List<MissionItem> px4 = builder(1, Autopilot.PX4).whole(TOUR).items();
    List<MissionItem> ardupilot = builder(1, Autopilot.ARDUPILOT).whole(TOUR).items();

    assertThat(px4.stream().map(MissionItem::param4).filter(yaw -> yaw > 0))
        .containsExactly(90.0, 270.0);
    assertThat(ardupilot.stream().filter(item -> item.command() == 115).map(MissionItem::param1))
        .containsExactly(90.0, 270.0);
    // ArduCopter turns at 60 degrees a second at most: 1.5 s and a lag, before a dwell of 2.5 s.
    assertThat(ardupilot.stream().filter(item -> item.step() == 3).map(MissionItem::param1))
        .containsExactly(5.0);
  }

  @Test
  void ardupilotArrivesOnceForSeveralLooksFromOneSpot() {
    List<Waypoint> spot = List.of(look(0, 0, 130, 0, 0), look(0, 0, 130, 1, 0));

    assertThat(builder(1, Autopilot.ARDUPILOT).whole(spot).items())
        .map(MissionItem::command)
        .containsExactly(22, 178, 16, 115, 16, 178, 115, 16, 21);
  }

  /** Its MIS_DIST_1WP holds for the first leg, and in older releases MIS_DIST_WPS for all. */
  @Test
  void px4GetsNoLegOf900Metres() {
    List<Waypoint> far = List.of(corner(0, 0, 130), corner(2000, 0, 130), corner(0, 0, 130));
    MissionBuilder builder = builder(ALL_ROUND, Autopilot.PX4);

    assertThat(builder.rest(far, 1, new Point(1000, 0, 130)).items())
        .filteredOn(MissionItem::isWaypoint)
        .map(item -> Math.round(builder.pointOf(item).x()))
        .containsExactly(1500L, 2000L, 1333L, 667L, 0L);
  }

  @Test
  void aGentleCurveIsNotMergedIntoOneLeg() {
    List<Waypoint> arc = new ArrayList<>();
    for (int x = 0; x <= 100; x++) {
      arc.add(corner(x, x * (100 - x) / 2500.0, 130));
    }

    List<MissionItem> items = builder(ALL_ROUND, Autopilot.PX4).whole(arc).items();

    // A chord of length c lies up to c^2 / 10,000 off this parabola, so 1 cm allows 10 m.
    List<Integer> steps = items.stream().map(MissionItem::step).filter(step -> step >= 0).toList();
    assertThat(steps).hasSizeBetween(11, 13).startsWith(0).endsWith(100);
  }

  @Test
  void theFarEndOfAnOutAndBackIsKept() {
    List<Waypoint> line = List.of(corner(0, 0, 130), look(80, 0, 130, 0, 0), corner(0, 0, 130));

    assertThat(builder(ALL_ROUND, Autopilot.PX4).whole(line).items())
        .map(MissionItem::step)
        .containsSubsequence(0, 1, 2);
  }

  @Test
  void aRoverNeitherTakesOffNorLands() {
    Mission mission =
        new MissionBuilder(Vehicles.rover(), EQUATOR, Autopilot.ARDUPILOT)
            .whole(List.of(corner(0, 0, 0), look(5, 0, 0, 1, 0), corner(0, 0, 0)));

    assertThat(mission.items()).map(MissionItem::command).containsExactly(178, 16, 178, 16, 16);
  }

  @Test
  void knowsItsOwnMissionsFromAPilots() {
    MissionBuilder builder = builder(ALL_ROUND, Autopilot.ARDUPILOT);
    Place metreOff = EQUATOR.toEarth(1, 0);

    assertThat(builder.isOurs(builder.rest(TOUR, 3, new Point(100, 9, 130)).onBoard())).isTrue();
    assertThat(builder.isOurs(builder.hold(new Point(5, 5, 120)).onBoard())).isTrue();
    assertThat(builder.isOurs(List.of(new MissionItem(21, 3, 0, 0, 0, 0, metreOff, 0, -1))))
        .isFalse();
    assertThat(builder.isOurs(List.of())).isFalse();
  }

  /** The pad is on a cliff as high as the layer. To ArduCopter, 0 means "keep your altitude". */
  @Test
  void ardupilotIsNeverSentToAnAltitudeThatItWouldIgnore() {
    List<Waypoint> toTheBeach = List.of(corner(0, 0, 130), corner(90, 0, 100), corner(0, 0, 130));
    MissionBuilder builder = builder(ALL_ROUND, Autopilot.ARDUPILOT);

    for (MissionItem item :
        List.of(
            builder.whole(toTheBeach).items().get(4),
            builder.hold(new Point(90, 0, 99.995)).items().get(0))) {
      int storedCentimetres = (int) ((float) item.altitude() * 100f);
      assertThat(storedCentimetres).isBetween(1, 2);
    }
  }
}
