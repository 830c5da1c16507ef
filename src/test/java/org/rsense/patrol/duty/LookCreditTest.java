package org.rsense.patrol.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.input.YamlNode;
import org.rsense.patrol.Yard;
import org.rsense.patrol.port.Fix;
import org.rsense.site.Connection;
import org.rsense.site.Motion;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.site.Waypoint;

class LookCreditTest {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Motion MOTION = new Motion(1, 100, 0, 1);
  private static final View ALL_ROUND =
      ((Rover) Yard.PLAN.site().sensor("west")).view().orElseThrow();

  @Test
  void aLookBetweenTwoPosesCountsUnlessThePosesJumped() {
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, 0, 0, 7));
    assertThat(taken(rover(ALL_ROUND), route, at(0, 3, 0), at(4, 7, 0))).isTrue();
    assertThat(taken(rover(ALL_ROUND), route, at(0, 3, 0), at(0.1, 7, 0))).isFalse();
  }

  @Test
  void aLimitedViewMustFaceTheLook() {
    View forward = new View(9, Math.PI / 2, ALL_ROUND.miss(), 4);
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, Math.PI, 0, 7));
    assertThat(taken(rover(forward), route, at(0, 5, 0))).isFalse();
    assertThat(taken(rover(forward), route, at(0, 5, -3))).isTrue();
  }

  @Test
  void aLaggingPoseCountsOnlyWithNav2sWordAndAViewWideEnoughForItsTolerance() {
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, 0, 0, 7));
    BitSet reached = BitSet.valueOf(new long[] {1 << 7});
    LookCredit lagging = credit(onNav2(Math.PI / 2), route, at(0, 5.6, 0.44));
    assertThat(lagging.collect(reached).get(7)).isTrue();
    assertThat(lagging.collect(new BitSet()).get(7)).isFalse();
    assertThat(credit(onNav2(Math.PI / 2), route, at(0, 5, 0.7)).collect(reached).get(7)).isFalse();
    assertThat(credit(onNav2(0.5), route, at(0, 5, 0.25)).collect(reached).get(7)).isFalse();
  }

  @Test
  void eachLapEarnsItsOwnLooks() {
    Waypoint look = new Waypoint(5, 0, 0, 0, 0, 7);
    Waypoint base = new Waypoint(0, 0, 0, 0, 0, Waypoint.NO_LOOK);
    List<Waypoint> laps = List.of(base, look, base, look, base);
    LookCredit credit = credit(rover(ALL_ROUND), laps, at(0, 0, 0), at(5, 5, 0), at(10, 0, 0));
    assertThat(credit.collect(new BitSet()).stream()).containsExactly(7);
    assertThat(credit.collect(new BitSet()).isEmpty()).isTrue();
    credit.see(at(15, 5, 0), false);
    assertThat(credit.collect(new BitSet()).stream()).containsExactly(7);
  }

  @Test
  void aNav2RoverIsHomeWhereItsGoalAndAmclMayLeaveIt() {
    double farthest = 0.25 + Math.hypot(0.25, 0.25);
    assertThat(Axes.isAtBase(onNav2(1), new Point(farthest, 0, 0))).isTrue();
    assertThat(Axes.isAtBase(onNav2(1), new Point(0.8, 0, 0))).isFalse();
    assertThat(Axes.isAtBase(rover(ALL_ROUND), new Point(farthest, 0, 0))).isFalse();
  }

  @Test
  void aSampleNeedsItsDwell() {
    List<Waypoint> route = List.of(new Waypoint(5, 0, 0, 0, 30, 7));
    assertThat(taken(rover(ALL_ROUND), route, at(0, 5, 0), at(2, 6, 0), at(40, 5, 0))).isFalse();
    assertThat(taken(rover(ALL_ROUND), route, at(0, 5, 0), at(31, 6, 0))).isTrue();
  }

  @Test
  void aUavOnTheGroundSeesNothing() {
    Uav uav =
        new Uav("uav", ORIGIN, 30, 3, 5, MOTION, Optional.of(ALL_ROUND), Connection.OPEN_LOOP);
    List<Waypoint> route = List.of(new Waypoint(0, 0, 30, 0, 0, 7));
    assertThat(taken(uav, route, at(0, 0, 0))).isFalse();
    assertThat(taken(uav, route, new Fix(0, new Point(0, 0, 30), 0))).isTrue();
  }

  private static Rover rover(View view) {
    return new Rover("rover", ORIGIN, 0.5, 0.5, 1, MOTION, Optional.of(view), Connection.OPEN_LOOP);
  }

  private static Rover onNav2(double fov) {
    View view = new View(9, fov, ALL_ROUND.miss(), 4);
    Connection nav2 = Connection.read(YamlNode.parse(Path.of("site"), "driver: nav2"), "rover");
    return new Rover("rover", ORIGIN, 0.5, 0.5, 1, MOTION, Optional.of(view), nav2);
  }

  private static Fix at(double time, double x, double yaw) {
    return new Fix(time, new Point(x, 0, 0), yaw);
  }

  private static boolean taken(Robot robot, List<Waypoint> route, Fix... fixes) {
    return credit(robot, route, fixes).collect(new BitSet()).get(7);
  }

  private static LookCredit credit(Robot robot, List<Waypoint> route, Fix... fixes) {
    LookCredit credit = new LookCredit(robot, route);
    for (Fix fix : fixes) {
      credit.see(fix, false);
    }
    return credit;
  }
}
