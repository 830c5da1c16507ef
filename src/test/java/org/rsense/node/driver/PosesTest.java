package org.rsense.node.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.rcl.Message;

class PosesTest {
  @Test
  void northIsAQuarterTurnAboutUp() {
    Message pose = Poses.pose(new Point(1, 2, 3), Math.PI / 2);

    assertThat(pose.getDouble("position.y")).isEqualTo(2);
    assertThat(pose.getDouble("orientation.z")).isCloseTo(Math.sqrt(0.5), within(1e-12));
    assertThat(pose.getDouble("orientation.w")).isCloseTo(Math.sqrt(0.5), within(1e-12));
  }

  @Test
  void yawAndTiltAreThoseOfTheForwardAxisWhateverTheRoll() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double yaw = random.nextDouble(-3, 3);
      double pitch = random.nextDouble(-1.5, 1.5);
      Rotation q =
          new Rotation(
              RotationOrder.ZYX,
              RotationConvention.VECTOR_OPERATOR,
              yaw,
              pitch,
              random.nextDouble());
      // This library stores the conjugate of ROS's quaternion.
      Message pose =
          new Message()
              .set("orientation.w", q.getQ0())
              .set("orientation.x", -q.getQ1())
              .set("orientation.y", -q.getQ2())
              .set("orientation.z", -q.getQ3());

      assertThat(Poses.yawOf(pose)).isCloseTo(yaw, within(1e-9));
      assertThat(Poses.tiltOf(pose)).as("pitch is nose down").isCloseTo(-pitch, within(1e-9));
    }
  }
}
