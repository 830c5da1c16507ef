package org.rsense.node;

import java.util.List;
import org.rsense.game.Point;
import org.rsense.node.driver.Poses;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.rcl.Message;
import org.rsense.site.Device;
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

  static Message message(IssuedOrder issued, String frame) {
    Message header =
        new Message().set("stamp", Message.seconds(issued.stamp())).set("frame_id", frame);
    Message command = new Message().set("header", header);
    return issued
        .order()
        .match(
            route -> command.set("poses", Poses.stamped(header, route.waypoints())),
            aim -> pointing(command, issued.preset()),
            place -> command.set("poses", Poses.stamped(header, standingAt(place.points()))));
  }

  private static Message pointing(Message command, Preset preset) {
    return command.set("pan", preset.pan()).set("tilt", preset.tilt()).set("zoom", preset.zoom());
  }

  private static List<Waypoint> standingAt(List<Point> points) {
    return points.stream()
        .map(at -> new Waypoint(at.x(), at.y(), at.z(), 0, 0, Waypoint.NO_LOOK))
        .toList();
  }
}
