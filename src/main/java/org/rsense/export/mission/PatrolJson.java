package org.rsense.export.mission;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.rsense.site.Order;
import org.rsense.site.Site;
import org.rsense.store.OrderJson;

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
      OrderJson.putInDraw(sensors.addObject().put("name", order.sensor()), order);
    }
    return Documents.text(patrol);
  }
}
