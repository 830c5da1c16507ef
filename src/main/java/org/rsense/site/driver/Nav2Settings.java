package org.rsense.site.driver;

import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code nav2} driver.
 *
 * @param namespace of Nav2's actions; if empty, that of {@code action}, or else NAME
 * @param action the FollowWaypoints action, if it has another name than usual
 * @param through whether to drive through waypoints without stopping, if the site says
 * @param patienceSeconds how long Nav2 may take for a waypoint, on top of the time for its leg
 */
public record Nav2Settings(
    Optional<String> namespace,
    Optional<String> action,
    Optional<Boolean> through,
    Optional<Dock> dock,
    double patienceSeconds)
    implements DriverSettings {
  /** AMCL sends no pose until the rover has gone this far along an axis, or turned this much. */
  public static final double POSE_LAG_METERS = 0.25;

  public static final double POSE_LAG_RADIANS = 0.2;

  /** Long enough for a few of Nav2's own recoveries, which take about 20 s each. */
  private static final double PATIENCE_SECONDS = 60;

  /** From Nav2's sample dock to its staging pose. */
  private static final double STAGING_METERS = 0.7;

  /**
   * A dock that Nav2's docking server knows.
   *
   * @param type its plugin's name; empty text where the server has only one
   * @param meters from the base to where the docked rover stands
   */
  public record Dock(String id, String type, double meters) {
    private static Dock read(YamlNode dock) {
      if (!dock.isMap()) {
        return new Dock(id(dock), "", STAGING_METERS);
      }
      dock.allowOnly("id", "type", "distance");
      return new Dock(
          id(dock.get("id")),
          dock.text("type", ""),
          dock.find("distance").map(it -> it.between(0, 5)).orElse(STAGING_METERS));
    }

    private static String id(YamlNode id) {
      if (id.isList() || id.text().isBlank() || id.text().matches("(?i)true|false|yes|no")) {
        throw id.expected("the name of a dock in Nav2's docking server, such as home_dock");
      }
      return id.text();
    }
  }

  static Nav2Settings read(YamlNode driver) {
    driver.allowOnly("type", "namespace", "action", "through", "dock", "patience_seconds");
    return new Nav2Settings(
        driver.find("namespace").map(it -> it.text().equals("/") ? "" : RosNames.topic(it)),
        driver.find("action").map(RosNames::topic),
        driver.find("through").map(YamlNode::bool),
        driver.find("dock").map(Dock::read),
        driver.positive("patience_seconds", PATIENCE_SECONDS));
  }

  /** The name of a sensor's FollowWaypoints action. */
  public String action(String sensor) {
    return action.orElse(namespace.orElse(sensor) + "/follow_waypoints");
  }

  /** A name in the namespace of a sensor's Nav2, such as that of {@code dock_robot}. */
  public String inNamespace(String sensor, String name) {
    String follower = action(sensor);
    return namespace
            .map(it -> it + "/")
            .orElse(follower.substring(0, follower.lastIndexOf('/') + 1))
        + name;
  }
}
