package org.rsense.node;

import java.util.Locale;
import java.util.Optional;
import org.rsense.export.gazebo.Wiring;
import org.rsense.input.InputException;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Placed;
import org.rsense.site.Robot;

/** What stands in for a site's sensors, so that one site file serves in the field and in trials. */
enum Simulator {
  /** The site file's own drivers and topics. */
  NONE,
  /** The executable {@code simulated_fleet}. */
  BUILTIN,
  /** The world that {@code rsense gazebo} writes. */
  GAZEBO;

  static Simulator named(String name) {
    try {
      return valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "parameter 'simulator' is '" + name + "'; give none, builtin or gazebo");
    }
  }

  Connection connectionOf(Device sensor) {
    Connection own = sensor.connection();
    return switch (this) {
      case NONE -> own;
      case BUILTIN ->
          own.through(
              Optional.empty(),
              Optional.of(sensor.name() + "/pose").filter(topic -> !(sensor instanceof Placed)),
              Optional.of(sensor.name() + "/battery").filter(topic -> sensor instanceof Robot));
      case GAZEBO -> own.through(Wiring.driver(sensor), Optional.empty(), Optional.empty());
    };
  }
}
