package org.rsense.node.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rsense.export.mission.Vehicles.corner;

import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.rsense.node.driver.Steering.Pose;
import org.rsense.node.driver.Steering.Twist;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;

/** The way back to a leg from (10, 10) to (60, 10), which has a keep-out zone north of its end. */
class LegsTest {
  private static final Site SITE =
      Sites.of(
          Path.of("."),
          Sites.SQUARE
              + ", keep_out: [{name: pond, polygon: [[40, 20], [70, 20], [70, 30], [40, 30]]}]",
          "spacing: 20",
          Sites.UAV,
          "{name: rover, type: rover, base: [10, 10], speed: 1, budget: 400, clearance: 0.5,"
              + " range: 20, miss: 0.2}");

  private static Robot robot(boolean flies) {
    return (Robot) SITE.sensor(flies ? "uav1" : "rover");
  }

  private static List<Leg> legs(boolean flies, Vector3D position) {
    double z = robot(flies).base().z();
    List<Waypoint> route = List.of(corner(10, 10, z), corner(60, 10, z), corner(10, 10, z));
    return new Legs(robot(flies), 1).rejoining(route, 1, position, new LegChecker(SITE));
  }

  private static Twist firstCommand(boolean flies, Vector3D position) {
    Pose pose = new Pose(position, 0);
    double tolerance = robot(flies).connection().tolerance();
    return new PathFollower(legs(flies, position), new Steering(flies, 1, 1), tolerance, pose)
        .command(pose, 0.05);
  }

  @Test
  void aRobotThatIsOffItsLegGoesStraightToItsEndIfThatWayIsClear() {
    for (boolean flies : new boolean[] {false, true}) {
      Vector3D position = new Vector3D(20, 18, flies ? 20 : 0);

      Leg first = legs(flies, position).get(0);

      assertThat(first.start()).isEqualTo(position);
      assertThat(first.end()).isEqualTo(new Vector3D(60, 10, position.getZ()));
      assertThat(firstCommand(flies, position)).isNotEqualTo(Twist.STOP);
    }
  }

  @Test
  void itIsNotMovedIfThatWayCrossesAKeepOutZone() {
    assertThat(firstCommand(false, new Vector3D(55, 40, 0))).isEqualTo(Twist.STOP);
    assertThat(firstCommand(true, new Vector3D(55, 40, 20))).isEqualTo(Twist.STOP);
  }

  @Test
  void withinItsToleranceItKeepsTheCheckedLeg() {
    assertThat(legs(false, new Vector3D(20, 10.1, 0)).get(0).start())
        .isEqualTo(new Vector3D(10, 10, 0));
  }
}
