package org.rsense.site.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rsense.input.InputException;
import org.rsense.input.YamlNode;

class MotionDriverSettingsTest {
  private static DriverSettings read(String sensorType, String driver) {
    YamlNode sensor = YamlNode.parse(Path.of("site.yaml"), "driver: " + driver);
    return DriverSettings.read(sensor.get("driver"), sensorType);
  }

  @Test
  void mavrosDoesNotArmUnlessAsked() {
    assertThat(read("uav", "{type: mavros, autopilot: ArduPilot}"))
        .isEqualTo(new MavrosSettings(Optional.empty(), Autopilot.ARDUPILOT, false, 500));
  }

  @Test
  void aJointCanCountDepthFromItsOwnZero() {
    JointsSettings joints =
        (JointsSettings)
            read("gantry", "{type: joints, joints: [a, depth], scales: [1, -1], offsets: [0, 2]}");

    assertThat(joints.second().position(-3)).isEqualTo(5);
    assertThat(joints.second().value(5)).isEqualTo(-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uav    | mavros                                       | autopilot: px4
          uav    | {type: mavros, autopilot: px5}               | px4
          uav    | {type: mavros, autopilot: px4, arm: perhaps} | true or false
          uav    | {type: mavros, autopilot: px4, max_items: 0} | 65535
          gantry | {type: joints, joints: [a, a]}               | two different joints
          gantry | {type: joints, scales: [1, 0]}               | other than 0
          gantry | {type: joints, degrees_per_second: 9}        | speed
          ptz    | {type: joints, offsets: [1]}                 | [pan, tilt]
          rover  | {type: cmd_vel, odometry_origin: [1, 2]}     | yaw_degrees
          rover  | {type: cmd_vel, stale_seconds: 500}          | to 10
          rover  | {type: cmd_vel, stamp: true}                 | stamped
          """)
  void aMistakeNamesItsPlaceAndTheWayOut(String sensorType, String driver, String wayOut) {
    assertThatThrownBy(() -> read(sensorType, driver))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("site.yaml: line 1, driver", wayOut);
  }
}
