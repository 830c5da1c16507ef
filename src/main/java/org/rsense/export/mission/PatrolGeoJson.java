package org.rsense.export.mission;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.rsense.game.Point;
import org.rsense.site.Camera;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Site;
import org.rsense.site.Waypoint;
import org.rsense.store.OrderJson;
import org.rsense.world.earth.GeoFrame;

/**
 * A patrol as GeoJSON features: in longitude and latitude, or in the map frame's metres for a site
 * that is not tied to the Earth. The third coordinate is the map frame's z.
 */
final class PatrolGeoJson {
  private final Optional<GeoFrame> frame;
  private final ObjectNode collection = Documents.object().put("type", "FeatureCollection");
  private final ArrayNode features = collection.putArray("features");

  private PatrolGeoJson(Optional<GeoFrame> frame) {
    this.frame = frame;
  }

  static String of(Site site, List<Order> orders) {
    PatrolGeoJson file = new PatrolGeoJson(site.world().frame());
    for (Order order : orders) {
      order.visit(
          file::addRoute,
          aim -> file.addPresets(aim, ((Ptz) site.sensor(aim.sensor())).camera()),
          place -> place.points().forEach(point -> file.add(order, "placed", List.of(point))));
    }
    return Documents.text(file.collection);
  }

  private void addRoute(Order.Route route) {
    add(route, "route", route.waypoints().stream().map(Waypoint::point).toList())
        .put("meters", Documents.rounded(route.meters()));
    for (Waypoint waypoint : route.waypoints()) {
      if (waypoint.isLook()) {
        add(route, "look", List.of(waypoint.point()))
            .put("yaw", waypoint.yaw())
            .put("dwell_seconds", waypoint.dwellSeconds());
      }
    }
  }

  /** Each preset is the camera's axis, as far as it sees. */
  private void addPresets(Order.Aim aim, Camera camera) {
    for (Preset preset : aim.presets()) {
      List<Point> axis = List.of(camera.position(), camera.ray(preset, 0, 0));
      OrderJson.put(add(aim, "preset", axis), preset);
    }
  }

  /** Adds a point or a line, and returns its properties. */
  private ObjectNode add(Order order, String kind, List<Point> points) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    boolean line = points.size() > 1;
    ArrayNode coordinates =
        feature
            .putObject("geometry")
            .put("type", line ? "LineString" : "Point")
            .putArray("coordinates");
    points.forEach(point -> addPosition(line ? coordinates.addArray() : coordinates, point));
    return feature.putObject("properties").put("sensor", order.sensor()).put("kind", kind);
  }

  private void addPosition(ArrayNode position, Point point) {
    if (frame.isPresent()) {
      GeoFrame.Place place = frame.get().toEarth(point.x(), point.y());
      Documents.add(position, place.longitude(), place.latitude(), point.z());
    } else {
      Documents.add(position, point.x(), point.y(), point.z());
    }
  }
}
