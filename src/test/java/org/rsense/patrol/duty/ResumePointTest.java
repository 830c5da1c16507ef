package org.rsense.patrol.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.patrol.Yard;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;

class ResumePointTest {
  @Test
  void onARouteThatRetracesItselfTheJournalTellsOutFromBack() {
    List<Waypoint> route =
        Stream.of(0, 5, 10, 5, 0).map(x -> new Waypoint(x, 0, 0, 0, 0, -1)).toList();
    Robot robot = (Robot) Yard.PLAN.site().sensor("west");
    ResumePoint resume = new ResumePoint(robot, route, new Point(7, 0.1, 0));
    LegChecker checker = new LegChecker(Yard.PLAN.site());
    assertThat(resume.forFollower(1, true, checker)).hasValue(2);
    assertThat(resume.forFollower(3, true, checker)).hasValue(3);
  }

  @Test
  void aRobotThatStrayedALittleGoesOnOnlyIfTheWayBackIsLegal() {
    List<Waypoint> route =
        Stream.of(10, 20, 10).map(x -> new Waypoint(x, 1, 0, 0, 0, Waypoint.NO_LOOK)).toList();
    Robot robot = (Robot) Yard.PLAN.site().sensor("west");
    LegChecker checker = new LegChecker(Yard.PLAN.site());
    DoubleFunction<OptionalInt> from =
        y -> new ResumePoint(robot, route, new Point(15, y, 0)).forFollower(1, false, checker);
    assertThat(from.apply(3)).hasValue(1);
    assertThat(from.apply(-1)).as("outside the fence").isEmpty();
    assertThat(from.apply(9)).as("too far").isEmpty();
  }
}
