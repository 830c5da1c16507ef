package org.rsense.patrol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rsense.patrol.status.Coverage;
import org.rsense.site.Preset;
import org.rsense.site.Waypoint;

class CoverageTest {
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
  void downtimeCountsAgainstTheCreditAndNotAgainstThePromise() {
    // From any look, each sensor sees the whole yard.
    Rig rig = new Rig().with(Yard.plan(Yard.TEXT.replace("range: 9", "range: 60"))).start();
    rig.west.finish();
    rig.east.finish();
    rig.pass(Yard.CYCLE - 1);
    rig.sensors.values().forEach(sensor -> sensor.reports.unavailable("no link"));
    rig.pass(1);
    Coverage onDuty = rig.status().coverage();
    assertThat(onDuty.creditedWorst()).isPositive();

    rig.pass(6 * Yard.CYCLE + 1);
    assertThat(rig.status().coverage().creditedWorst())
        .isCloseTo(onDuty.creditedWorst() / 7, withinPercentage(0.2));
    rig.coordinator.pause();
    rig.pass(3 * Yard.CYCLE);
    assertThat(rig.status().coverage().creditedWorst())
        .isCloseTo(onDuty.creditedWorst() / 10, withinPercentage(0.2));
    assertThat(rig.status().coverage().promisedWorst()).isEqualTo(onDuty.promisedWorst());
  }

  @Test
  void lateTicksAreNoDowntime() {
    Rig rig = new Rig().with(Yard.plan(Yard.TEXT.replace("range: 9", "range: 60"))).start();
    for (int cycle = 0; cycle < 3; cycle++) {
      rig.west.finish();
      rig.east.finish();
      rig.cam.reports.passed(0);
      rig.cam.reports.passed(1);
      rig.pass(rig.status().cycleStart() + Yard.CYCLE - 0.1 - rig.time);
      rig.pass(1);
    }
    Coverage coverage = rig.status().coverage();
    assertThat(coverage.creditedWorst())
        .isPositive()
        .isCloseTo(coverage.promisedWorst(), within(1e-9));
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
}
