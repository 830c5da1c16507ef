package org.rsense.patrol.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.site.Robot;
import org.rsense.site.Sites;
import org.rsense.site.Timetable;
import org.rsense.site.Waypoint;

class PunctualityTest {
  private static final String PX4 = "vehicle: {type: px4, start_seconds: 10, end_seconds: 20}";

  /** Ten times 40 m out and back. */
  private static final List<Waypoint> ROUTE =
      IntStream.rangeClosed(0, 20)
          .mapToObj(k -> new Waypoint(10 + k % 2 * 40, 10, 20, 0, 0, Waypoint.NO_LOOK))
          .toList();

  private final List<String> warnings = new ArrayList<>();
  private Punctuality punctuality;
  private Timetable times;
  private double now;

  @Test
  void aRobotThatIsSlowThroughoutIsGivenTheMarginThatItNeeds() {
    watch(PX4);
    fly(2, time -> 1.295 * time);
    fly(1, time -> time);
    assertThat(warnings).isEmpty();
    fly(1, time -> 1.295 * time);
    assertThat(warnings).singleElement().asString().contains("3 of its last 4", "margin to 0.35");
  }

  @Test
  void aSlowStartOrLandingIsNamed() {
    watch(PX4);
    fly(3, time -> time + 59.5);
    fly(3, time -> time < times.seconds() ? time : time + 59.5);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("start_seconds to 70");
    assertThat(warnings.get(1)).contains("end_seconds to 80");
  }

  @Test
  void withNoVehicleTheBudgetIsCutToWhatFits() {
    watch("driver: {type: mavros, autopilot: px4}");
    // 160 s of flight take twice as long, and a cycle of 198 s leaves them 0.95 x 198 - 20 s.
    fly(3, time -> time < times.seconds() ? time : 340);
    assertThat(warnings).singleElement().asString().contains("budget to 420", "'vehicle: px4'");
  }

  @Test
  void neitherAPauseNorADelayWithinTheCycleIsLateness() {
    watch(PX4);
    fly(5, time -> 1.09 * time);
    for (int route = 0; route < 5; route++) {
      punctuality.start(ROUTE, now);
      punctuality.disturb();
      now += 1000;
      punctuality.seeParked(now);
    }
    assertThat(warnings).isEmpty();
  }

  private void watch(String keys) {
    String uav = Sites.UAV.replace("budget: 400", keys);
    Robot robot = (Robot) Sites.of(Path.of("."), Sites.SQUARE, "spacing: 20", uav).sensor("uav1");
    times = robot.timetable(ROUTE);
    punctuality = new Punctuality(robot, 1.1 * times.seconds(), warnings::add);
  }

  private void fly(int routes, DoubleUnaryOperator real) {
    for (int route = 0; route < routes; route++) {
      punctuality.start(ROUTE, now);
      punctuality.seeParked(now + 1);
      for (int step = 1; step < ROUTE.size() - 1; step++) {
        punctuality.pass(step, now + real.applyAsDouble(times.departure(step)));
      }
      punctuality.seeParked(now + real.applyAsDouble(times.seconds()) + 1e-6);
      now += 1000;
    }
  }
}
