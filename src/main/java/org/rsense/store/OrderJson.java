package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Point;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Waypoint;

/** An order's steps in the layouts of the three files that hold them: plan, journal and draw. */
public final class OrderJson {
  private OrderJson() {}

  /** A plan's key for orders of this kind. */
  static String planKey(Order order) {
    return order.match(route -> "waypoints", aim -> "presets", place -> "places");
  }

  /** A plan's rows of numbers. They have no dwells, and yaws are rounded to keep the file short. */
  static List<double[]> planRows(Order order) {
    return order.match(
        route ->
            route.waypoints().stream()
                .map(at -> row(at.x(), at.y(), at.z(), Math.round(at.yaw() * 1e7) / 1e7))
                .toList(),
        OrderJson::rows,
        OrderJson::rows);
  }

  /** Adds the steps to a sensor's object in a draw, each as an object with named numbers. */
  public static void putInDraw(ObjectNode sensor, Order order) {
    ArrayNode steps = sensor.putArray(key(order));
    order.visit(
        route ->
            route
                .waypoints()
                .forEach(
                    at ->
                        put(steps.addObject(), at.point())
                            .put("yaw", at.yaw())
                            .put("dwell_seconds", at.dwellSeconds())
                            .put("look", at.isLook())),
        aim -> aim.presets().forEach(preset -> put(steps.addObject(), preset)),
        place -> place.points().forEach(point -> put(steps.addObject(), point)));
  }

  /** Adds a preset's numbers to an object. */
  public static void put(ObjectNode node, Preset preset) {
    node.put("pan", preset.pan()).put("tilt", preset.tilt()).put("zoom", preset.zoom());
  }

  private static ObjectNode put(ObjectNode node, Point point) {
    return node.put("x", point.x()).put("y", point.y()).put("z", point.z());
  }

  /** Writes the steps into an order's open object in a journal, exactly and with locations. */
  public static void writeInJournal(JsonGenerator json, Order order) throws IOException {
    if (order instanceof Order.Route route) {
      json.writeBooleanField("reversible", route.reversible());
    }
    json.writeArrayFieldStart(key(order));
    for (int step = 0; step < order.steps(); step++) {
      json.writeStartArray();
      for (double number : row(order, step)) {
        json.writeNumber(number);
      }
      json.writeNumber(order.location(step));
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  /** Reads an order's object in a journal, or throws if it is damaged. */
  public static Order readFromJournal(JsonNode order) throws IOException {
    String sensor = order.path("sensor").asText();
    if (order.has("waypoints")) {
      List<Waypoint> waypoints =
          read(order.path("waypoints"), 6, 1).stream()
              .map(at -> new Waypoint(at[0], at[1], at[2], at[3], at[4], (int) at[5]))
              .toList();
      return new Order.Route(sensor, waypoints, order.path("reversible").asBoolean());
    }
    boolean camera = order.has("presets");
    List<double[]> rows = read(order.path(camera ? "presets" : "points"), 4, camera ? 1 : 0);
    List<Integer> locations = rows.stream().map(row -> (int) row[3]).toList();
    return camera
        ? new Order.Aim(
            sensor, rows.stream().map(at -> new Preset(at[0], at[1], at[2])).toList(), locations)
        : new Order.Place(
            sensor, rows.stream().map(at -> new Point(at[0], at[1], at[2])).toList(), locations);
  }

  /** Reads a number in a journal, or throws if it is none or not finite. */
  public static double number(JsonNode node) throws IOException {
    if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
      throw new IOException("a number is missing");
    }
    return node.doubleValue();
  }

  private static List<double[]> read(JsonNode steps, int width, int least) throws IOException {
    if (!steps.isArray() || steps.size() < least) {
      throw new IOException("an order's steps are missing");
    }
    List<double[]> rows = new ArrayList<>();
    for (JsonNode step : steps) {
      double[] row = new double[width];
      for (int k = 0; k < width; k++) {
        row[k] = number(step.path(k));
      }
      rows.add(row);
    }
    return rows;
  }

  private static String key(Order order) {
    return order.match(route -> "waypoints", aim -> "presets", place -> "points");
  }

  private static List<double[]> rows(Order order) {
    return IntStream.range(0, order.steps()).mapToObj(step -> row(order, step)).toList();
  }

  private static double[] row(Order order, int step) {
    return order.match(
        route -> {
          Waypoint at = route.waypoints().get(step);
          return row(at.x(), at.y(), at.z(), at.yaw(), at.dwellSeconds());
        },
        aim -> {
          Preset preset = aim.presets().get(step);
          return row(preset.pan(), preset.tilt(), preset.zoom());
        },
        place -> {
          Point at = place.points().get(step);
          return row(at.x(), at.y(), at.z());
        });
  }

  private static double[] row(double... numbers) {
    return numbers;
  }
}
