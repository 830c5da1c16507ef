package org.rsense.patrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.site.Connection;
import org.rsense.site.Motion;
import org.rsense.site.Preset;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.site.Waypoint;

class CoverageTest {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Motion MOTION = new Motion(1, 100, 0, 1);
  private static final View ALL_ROUND =
      ((Rover) Yard.PLAN.site().sensor("west")).view().orElseThrow();

  @Test
  void aPatrolThatIsCarriedOutIsCreditedAsPromised() {
    Rig rig = new Rig().start();
    rig.west.finish();
    rig.east.finish();
    rig.cam.reports.passed(0);
    rig.pass(60);
    Preset second = rig.cam.last().preset();
    rig.cam.reports.aim(Math.PI / 2 + second.pan() + 0.01, second.tilt());
    rig.runToNextCycle();
    Coverage coverage = rig.status().coverage();
    assertThat(coverage.cycles()).isEqualTo(1);
    assertThat(coverage.creditedLast()).isPositive().isEqualTo(coverage.promisedLast());
  }

  @Test
  void aDriversWordEarnsNothingWherePosesShowOtherwise() {
    Rig rig = new Rig().start();
    List<Waypoint> route = rig.west.route();
    List<Waypoint> other = rig.east.route();
    rig.west.drive(0, 2);
    rig.west.reports.passed(route.size() - 1);
    rig.east.reports.passed(other.size() - 1);
    rig.runToNextCycle();
    double expected =
        meanPayoff(
            route.stream()
                .filter(at -> IntStream.range(0, 3).anyMatch(k -> near(at, route.get(k))))
                .toList(),
            other.stream().filter(at -> near(at, other.get(0))).toList());
    assertThat(rig.status().coverage().creditedLast()).isCloseTo(expected, within(1e-12));
    assertThat(rig.status().coverage().promisedLast()).isGreaterThan(expected);
  }

  @Test
  void withNoPosesMissedWaypointsEarnNothing() {
    Rig rig = new Rig();
    rig.west.hasPoses = false;
    rig.east.hasPoses = false;
    rig.start().west.finish();
    List<Waypoint> route = rig.west.route();
    IntStream.range(3, route.size() - 1).forEach(rig.west.reports::missed);
    rig.runToNextCycle();
    assertThat(rig.status().coverage().creditedLast())
        .isCloseTo(
            meanPayoff(route.subList(0, 3), route.subList(route.size() - 1, route.size())),
            within(1e-12));
  }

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
    assertThat(taken(uav, route, new Fix(0, 0, 0, 30, 0))).isTrue();
  }

  private static boolean near(Waypoint a, Waypoint b) {
    return a.metersTo(b) <= 0.5;
  }

  private static double meanPayoff(List<Waypoint> some, List<Waypoint> more) {
    int[] looks =
        Stream.concat(some.stream(), more.stream())
            .filter(Waypoint::isLook)
            .mapToInt(Waypoint::location)
            .distinct()
            .toArray();
    return Arrays.stream(Yard.PLAN.game().objective().payoffs(looks)).average().orElseThrow();
  }

  private static Rover rover(View view) {
    return new Rover("rover", ORIGIN, 0.5, 0.5, 1, MOTION, Optional.of(view), Connection.OPEN_LOOP);
  }

  private static Fix at(double time, double x, double yaw) {
    return new Fix(time, x, 0, 0, yaw);
  }

  private static boolean taken(Robot robot, List<Waypoint> route, Fix... fixes) {
    LookCredit credit = new LookCredit(robot, route);
    for (Fix fix : fixes) {
      credit.see(fix, false);
    }
    return credit.taken().get(0);
  }
}
