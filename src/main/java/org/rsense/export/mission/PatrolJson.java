package org.rsense.export.mission;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.rsense.game.Point;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Site;
import org.rsense.site.Waypoint;

/** A patrol in the map frame, in metres, radians and seconds, as the node would publish it. */
final class PatrolJson {
  private PatrolJson() {}

  static String of(Site site, List<Order> orders) {
    ObjectNode patrol = Documents.object();
    patrol.put("format", "rsense-patrol/1").put("cycle_seconds", site.cycleSeconds());
    site.world()
        .frame()
        .ifPresent(
            frame ->
                patrol
                    .putObject("origin")
                    .put("latitude", frame.latitude())
                    .put("longitude", frame.longitude()));
    ArrayNode sensors = patrol.putArray("sensors");
    for (Order order : orders) {
      ObjectNode sensor = sensors.addObject().put("name", order.sensor());
      if (order instanceof Order.Route route) {
        ArrayNode waypoints = sensor.putArray("waypoints");
        route.waypoints().forEach(waypoint -> put(waypoints.addObject(), waypoint));
      } else if (order instanceof Order.Aim aim) {
        ArrayNode presets = sensor.putArray("presets");
        aim.presets().forEach(preset -> put(presets.addObject(), preset));
      } else if (order instanceof Order.Place place) {
        ArrayNode points = sensor.putArray("points");
        place.points().forEach(point -> put(points.addObject(), point));
      }
    }
    return Documents.text(patrol);
  }

  static void put(ObjectNode node, Preset preset) {
    node.put("pan", preset.pan()).put("tilt", preset.tilt()).put("zoom", preset.zoom());
  }

  private static void put(ObjectNode node, Waypoint waypoint) {
    put(node, waypoint.point());
    node.put("yaw", waypoint.yaw())
        .put("dwell_seconds", waypoint.dwellSeconds())
        .put("look", waypoint.isLook());
  }

  private static void put(ObjectNode node, Point point) {
    node.put("x", point.x()).put("y", point.y()).put("z", point.z());
  }
}
