package org.rsense.site.driver;

import java.util.List;
import java.util.function.Function;
import org.rsense.input.YamlNode;

/** A sensor's {@code driver}: a type alone, or a map of {@code type} and that driver's settings. */
public sealed interface DriverSettings
    permits Nav2Settings, MavrosSettings, PtzMoveSettings, JointsSettings, CmdVelSettings {
  /** Reads the driver of a sensor of the given type, such as "uav". */
  static DriverSettings read(YamlNode driver, String sensorType) {
    YamlNode type = driver.isMap() ? driver.get("type") : driver;
    YamlNode settings = driver.isMap() ? driver : driver.emptyMap();
    return switch (type.choice("nav2", "mavros", "ptz_move", "joints", "cmd_vel")) {
      case "nav2" -> forSensors(type, sensorType, settings, Nav2Settings::read, "rover");
      case "mavros" -> forSensors(type, sensorType, settings, MavrosSettings::read, "uav");
      case "ptz_move" -> forSensors(type, sensorType, settings, PtzMoveSettings::read, "ptz");
      case "joints" ->
          forSensors(
              type,
              sensorType,
              settings,
              map -> JointsSettings.read(map, sensorType),
              "gantry",
              "ptz");
      default -> forSensors(type, sensorType, settings, CmdVelSettings::read, "rover", "uav");
    };
  }

  private static DriverSettings forSensors(
      YamlNode type,
      String sensorType,
      YamlNode settings,
      Function<YamlNode, DriverSettings> reader,
      String... sensorTypes) {
    if (!List.of(sensorTypes).contains(sensorType)) {
      throw type.error(
          "the driver "
              + type
              + " is for a "
              + String.join(" or a ", sensorTypes)
              + ", not for a sensor of type "
              + sensorType
              + "; choose another driver, or none");
    }
    return reader.apply(settings);
  }
}
