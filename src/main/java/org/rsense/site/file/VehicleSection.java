package org.rsense.site.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rsense.input.YamlNode;
import org.rsense.site.Connection;
import org.rsense.site.StockVehicles;
import org.rsense.site.VehicleModel;

/** Reads a robot's {@code vehicle}: a type alone, or a map of {@code type} and what differs. */
final class VehicleSection {
  private static final List<String> KEYS =
      List.of(
          "type",
          "acceleration",
          "jerk",
          "corner_radius",
          "stop_seconds",
          "start_seconds",
          "end_seconds",
          "margin");

  private VehicleSection() {}

  static Optional<VehicleModel> ofUav(YamlNode uav, double clearance, Connection connection) {
    return uav.find("vehicle")
        .map(
            vehicle -> {
              VehicleModel.Type type = type(vehicle, connection, "arducopter", "px4");
              VehicleModel stock = StockVehicles.of(type, clearance, connection, true);
              return adjusted(vehicle, stock, "climb_speed", "descent_speed");
            });
  }

  static Optional<VehicleModel> ofRover(
      YamlNode rover, Connection connection, boolean hasReasonToStop) {
    return rover
        .find("vehicle")
        .map(
            vehicle -> {
              VehicleModel.Type type = type(vehicle, connection, "nav2");
              return adjusted(vehicle, StockVehicles.of(type, 0, connection, !hasReasonToStop));
            });
  }

  private static VehicleModel.Type type(
      YamlNode vehicle, Connection connection, String... choices) {
    YamlNode name = vehicle.isMap() ? vehicle.get("type") : vehicle;
    VehicleModel.Type type =
        VehicleModel.Type.valueOf(name.choice(choices).toUpperCase(Locale.ROOT));
    VehicleModel.Type driven = StockVehicles.behind(connection).orElse(type);
    if (driven != type) {
      throw name.error(
          "the vehicle is "
              + type.key()
              + ", but the driver's autopilot is that of "
              + driven.key()
              + "; change one of them");
    }
    return type;
  }

  private static VehicleModel adjusted(YamlNode vehicle, VehicleModel stock, String... moreKeys) {
    if (!vehicle.isMap()) {
      return stock;
    }
    List<String> keys = new ArrayList<>(KEYS);
    keys.addAll(List.of(moreKeys));
    vehicle.allowOnly(keys);
    return new VehicleModel(
        stock.type(),
        number(vehicle, "acceleration", 0.01, 100, stock.acceleration()),
        number(vehicle, "jerk", 0.01, 1000, stock.jerk()),
        number(vehicle, "corner_radius", 0.01, 100, stock.cornerRadius()),
        number(vehicle, "stop_seconds", 0, 600, stock.stopSeconds()),
        number(vehicle, "climb_speed", 0.1, 100, stock.climbSpeed()),
        number(vehicle, "descent_speed", 0.1, 100, stock.descentSpeed()),
        number(vehicle, "start_seconds", 0, 3600, stock.startSeconds()),
        number(vehicle, "end_seconds", 0, 3600, stock.endSeconds()),
        vehicle.find("margin").map(VehicleSection::margin).orElse(stock.margin()),
        stock.drivesThrough());
  }

  private static double margin(YamlNode margin) {
    if (margin.text().endsWith("%") || margin.number() < 0 || margin.number() > 4) {
      throw margin.expected("a share from 0 to 4, such as 0.1 for 10%");
    }
    return margin.number();
  }

  private static double number(
      YamlNode vehicle, String key, double least, double most, double absent) {
    return vehicle.find(key).map(it -> it.between(least, most)).orElse(absent);
  }
}
