package org.rsense.site.driver;

import java.util.Locale;
import java.util.Optional;
import org.rsense.input.YamlNode;

/**
 * The settings of the {@code mavros} driver.
 *
 * @param namespace of MAVROS; NAME/mavros if empty
 * @param arm whether the driver may arm a vehicle on the ground and put it in mission mode
 * @param maxItems the longest mission that the autopilot can hold
 */
public record MavrosSettings(
    Optional<String> namespace, Autopilot autopilot, boolean arm, int maxItems)
    implements DriverSettings {
  /** What PX4 holds on most boards; ArduPilot holds a little more. */
  public static final int USUAL_MAX_ITEMS = 500;

  /** MAVLink counts items in 16 bits. */
  private static final int MOST_ITEMS = 65_535;

  static MavrosSettings read(YamlNode driver) {
    driver.allowOnly("type", "namespace", "autopilot", "arm", "max_items");
    // A guess would be unsafe: ArduPilot overwrites a mission's first item, and PX4 flies it.
    YamlNode autopilot =
        driver
            .find("autopilot")
            .orElseThrow(
                () ->
                    driver.error(
                        "the mavros driver must know the autopilot; write {type: mavros,"
                            + " autopilot: px4} or {type: mavros, autopilot: ardupilot}"));
    return new MavrosSettings(
        driver.find("namespace").map(RosNames::topic),
        Autopilot.valueOf(autopilot.choice("px4", "ardupilot").toUpperCase(Locale.ROOT)),
        driver.bool("arm", false),
        driver.find("max_items").map(most -> most.integer(5, MOST_ITEMS)).orElse(USUAL_MAX_ITEMS));
  }

  /** The namespace of a sensor's MAVROS. */
  public String namespace(String sensor) {
    return namespace.orElse(sensor + "/mavros");
  }
}
