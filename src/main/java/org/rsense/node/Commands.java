package org.rsense.node;

import java.util.List;
import org.rsense.node.driver.Poses;
import org.rsense.patrol.Assignment;
import org.rsense.rcl.Message;
import org.rsense.site.Device;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Waypoint;

/** The name, type and messages of a sensor's plain topic. */
final class Commands {
  private Commands() {}

  static String topic(Device sensor) {
    return sensor.name() + (sensor instanceof Ptz ? "/ptz" : "/waypoints");
  }

  static String type(Device sensor) {
    return sensor instanceof Ptz ? "rsense/msg/PtzCommand" : "nav_msgs/msg/Path";
  }

  static Message message(Assignment assignment, String frame) {
    Message header =
        new Message().set("stamp", Message.seconds(assignment.stamp())).set("frame_id", frame);
    Message command = new Message().set("header", header);
    if (assignment.order() instanceof Order.Route route) {
      return command.set("poses", Poses.stamped(header, route.waypoints()));
    } else if (assignment.order() instanceof Order.Place place) {
      List<Waypoint> spots =
          place.points().stream()
              .map(at -> new Waypoint(at.x(), at.y(), at.z(), 0, 0, Waypoint.NO_LOOK))
              .toList();
      return command.set("poses", Poses.stamped(header, spots));
    }
    Preset preset = assignment.preset();
    return command.set("pan", preset.pan()).set("tilt", preset.tilt()).set("zoom", preset.zoom());
  }
}
