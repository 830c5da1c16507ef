package org.rsense.node.markers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rsense.game.Point;
import org.rsense.patrol.port.Fix;
import org.rsense.site.Camera;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Site;
import org.rsense.site.Waypoint;

/** The markers of the running patrol, which is the secret. */
final class PatrolMarkers {
  /** Warm colours, which stand out from the heat's yellow to blue. */
  private static final int[] COLOURS = {0xffff8c1a, 0xffe055c8, 0xffff4d4d, 0xffb388ff, 0xffc98b5b};

  private static final int TRANSLUCENT = 0x30ffffff;

  private PatrolMarkers() {}

  static void drawOrder(MarkerList markers, Site site, Order order) {
    int colour = colour(site, order.sensor());
    order.visit(
        route -> drawRoute(markers, route.waypoints(), colour),
        aim -> {
          Camera camera = ((Ptz) site.sensor(aim.sensor())).camera();
          aim.presets().forEach(preset -> drawCone(markers, camera, preset, colour));
        },
        place -> markers.dots("looks", colour, place.points()));
  }

  private static void drawRoute(MarkerList markers, List<Waypoint> line, int colour) {
    markers.line("routes", colour, line.stream().map(Waypoint::point).toList());
    markers.dots(
        "looks", colour, line.stream().filter(Waypoint::isLook).map(Waypoint::point).toList());
  }

  static void drawRobot(MarkerList markers, Site site, String name, Fix fix) {
    double yaw = Double.isFinite(fix.yaw()) ? fix.yaw() : 0;
    markers.arrow(name, colour(site, name), fix.point(), yaw);
  }

  private static void drawCone(MarkerList markers, Camera camera, Preset preset, int colour) {
    List<Point> corners = camera.corners(preset);
    List<Point> edges = new ArrayList<>();
    List<Point> sides = new ArrayList<>();
    for (int k = 0; k < corners.size(); k++) {
      Point corner = corners.get(k);
      Point next = corners.get((k + 1) % corners.size());
      Collections.addAll(edges, camera.position(), corner, corner, next);
      Collections.addAll(sides, camera.position(), corner, next);
    }
    markers.segments("cones", colour, edges);
    markers.triangles("cones", colour & TRANSLUCENT, sides);
  }

  private static int colour(Site site, String sensor) {
    return COLOURS[site.sensors().indexOf(site.sensor(sensor)) % COLOURS.length];
  }
}
