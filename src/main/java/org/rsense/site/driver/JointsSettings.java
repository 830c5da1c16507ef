package org.rsense.site.driver;

import java.util.List;
import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code joints} driver. It moves two joints: a gantry's x and z in the map
 * frame, in metres, or a camera's pan and tilt, in radians.
 *
 * @param topic of the JointTrajectory; NAME/joint_trajectory if empty
 * @param states the topic of the JointState; NAME/joint_states if empty
 * @param turnRate how fast a camera turns, in radians a second; a gantry has its {@code speed}
 * @param stepSeconds the longest time between a moving trajectory's points, for controllers that do
 *     not interpolate; infinite for corners only
 */
public record JointsSettings(
    Optional<String> topic,
    Optional<String> states,
    Joint first,
    Joint second,
    double turnRate,
    double stepSeconds)
    implements DriverSettings {
  public static final List<String> GANTRY_JOINTS = List.of("along", "height");
  public static final List<String> CAMERA_JOINTS = List.of("pan", "tilt");
  public static final double USUAL_TURN_RATE = Math.PI / 2;

  /** A joint whose position is {@code offset + scale * value} for one of our values. */
  public record Joint(String name, double scale, double offset) {
    public double position(double value) {
      return offset + scale * value;
    }

    public double value(double position) {
      return (position - offset) / scale;
    }
  }

  /** Reads the settings for a sensor of the given type, "gantry" or "ptz". */
  static JointsSettings read(YamlNode driver, String sensorType) {
    driver.allowOnly(
        "type",
        "topic",
        "states",
        "joints",
        "scales",
        "offsets",
        "degrees_per_second",
        "step_seconds");
    boolean camera = sensorType.equals("ptz");
    Optional<YamlNode> turn = driver.find("degrees_per_second");
    if (turn.isPresent() && !camera) {
      throw turn.get().error("a gantry moves at its 'speed'; remove 'degrees_per_second'");
    }
    List<String> usual = camera ? CAMERA_JOINTS : GANTRY_JOINTS;
    List<String> names = driver.find("joints").map(list -> names(list, usual)).orElse(usual);
    double[] scales = pair(driver, "scales", usual, 1);
    double[] offsets = pair(driver, "offsets", usual, 0);
    if (scales[0] == 0 || scales[1] == 0) {
      throw driver.get("scales").expected("two numbers other than 0, such as [1, -1]");
    }
    return new JointsSettings(
        driver.find("topic").map(RosNames::topic),
        driver.find("states").map(RosNames::topic),
        new Joint(names.get(0), scales[0], offsets[0]),
        new Joint(names.get(1), scales[1], offsets[1]),
        turn.map(rate -> Math.toRadians(rate.between(1, 3600))).orElse(USUAL_TURN_RATE),
        driver
            .find("step_seconds")
            .map(step -> step.between(0.02, 60))
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** The topic of a sensor's trajectories. */
  public String topic(String sensor) {
    return topic.orElse(sensor + "/joint_trajectory");
  }

  /** The topic of a sensor's joint states. */
  public String states(String sensor) {
    return states.orElse(sensor + "/joint_states");
  }

  private static List<String> names(YamlNode list, List<String> usual) {
    List<String> names = list.list().stream().map(YamlNode::text).toList();
    if (names.size() != 2 || names.get(0).equals(names.get(1))) {
      throw list.expected("the names of two different joints, in the order " + usual);
    }
    return names;
  }

  private static double[] pair(YamlNode driver, String key, List<String> axes, double absent) {
    return driver
        .find(key)
        .map(pair -> pair.numbers(axes.get(0), axes.get(1)))
        .orElse(new double[] {absent, absent});
  }
}
