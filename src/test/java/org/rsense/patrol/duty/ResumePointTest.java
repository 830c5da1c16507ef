package org.rsense.patrol.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Point;
import org.rsense.patrol.Yard;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;
import org.rsense.site.file.SiteFile;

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

  @Test
  void aToleranceAboveTheClearanceDoesNotLetARobotCutThroughAnObstacle(@TempDir Path folder)
      throws IOException {
    String text =
        """
        format: rsense-site/1
        world:
          area: [[0, 0], [60, 0], [60, 30], [0, 30]]
          keep_out: [{name: shed, polygon: [[20, 17], [24, 17], [24, 22], [20, 22]]}]
        detect: {spacing: 10}
        cycle_seconds: 100
        sensors:
          - {name: uav, type: uav, base: [5, 15], altitude: 12, speed: 5, budget: 200, range: 20,
             miss: 0.2, clearance: 2, tolerance: 3}
        """;
    Site site = SiteFile.read(Files.writeString(folder.resolve("site.yaml"), text));
    List<Waypoint> route =
        Stream.of(5, 50, 5).map(x -> new Waypoint(x, 15, 12, 0, 0, Waypoint.NO_LOOK)).toList();
    BiFunction<Double, Double, OptionalInt> from =
        (y, z) ->
            new ResumePoint((Robot) site.sensor("uav"), route, new Point(17, y, z))
                .forFollower(1, false, new LegChecker(site));
    assertThat(from.apply(17.8, 12.0)).as("through the shed").isEmpty();
    assertThat(from.apply(12.5, 11.5)).as("as far off, on the open side").hasValue(1);
    assertThat(from.apply(15.5, 11.5)).as("an ordinary error of position").hasValue(1);
    assertThat(from.apply(15.0, 9.5)).as("low enough to meet a roof").isEmpty();
  }
}
