package org.rsense.export.mission;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Timetable;
import org.rsense.store.OrderJson;

/** A patrol in the map frame, in metres, radians and seconds, as the node would publish it. */
final class PatrolJson {
  private PatrolJson() {}

  static String of(Site site, List<Order> orders) {
    ObjectNode patrol = Documents.object();
    patrol.put("format", "rsense-patrol/1").put("cycle_seconds", site.cycleSeconds());
    site.night().ifPresent(night -> patrol.put("stay_seconds", night.staySeconds()));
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
      OrderJson.putInDraw(sensor, order);
      if (order instanceof Order.Route route) {
        putTimes(sensor, ((Robot) site.sensor(order.sensor())).timetable(route));
      } else {
        site.night()
            .ifPresent(
                night ->
                    sensor.put("hold_seconds", night.stepSecondsOf(site.sensor(order.sensor()))));
      }
    }
    return Documents.text(patrol);
  }

  private static void putTimes(ObjectNode sensor, Timetable times) {
    sensor.put("seconds", tenths(times.seconds()));
    int step = 0;
    for (JsonNode waypoint : sensor.path("waypoints")) {
      ((ObjectNode) waypoint).put("arrival_seconds", tenths(times.arrival(step++)));
    }
  }

  private static double tenths(double seconds) {
    return Math.round(10 * seconds) / 10.0;
  }
}
