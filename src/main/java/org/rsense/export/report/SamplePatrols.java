package org.rsense.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.game.Mixture;
import org.rsense.game.Point;
import org.rsense.site.Camera;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.View;
import org.rsense.site.Waypoint;
import org.rsense.store.SitePlan;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** Draws a few patrols for player.js to play. The first shows without a script, and in print. */
final class SamplePatrols {
  private static final int SAMPLES = 8;
  private static final int COLOURS = 6;
  private static final int RAYS_PER_SIDE = 9;
  private static final int BODY_RADIUS = 85;
  private static final Html LINE = Html.of("<path d=\"M1 7H21\"/>");

  private final Drawing drawing;
  private final Projection projection;
  private final Site site;

  private SamplePatrols(Drawing drawing, Projection projection, Site site) {
    this.drawing = drawing;
    this.projection = projection;
    this.site = site;
  }

  /** Adds the samples to a drawing, and returns the controls that play them. */
  static Html draw(Drawing drawing, Projection projection, SitePlan plan) {
    SamplePatrols painter = new SamplePatrols(drawing, projection, plan.site());
    int[] samples = drawSome(plan.mixture(), SAMPLES);
    for (int k = 0; k < samples.length; k++) {
      List<Order> orders = plan.orders(samples[k]);
      List<Html> parts =
          IntStream.range(0, orders.size())
              .mapToObj(sensor -> painter.order(orders.get(sensor), colour(sensor)))
              .toList();
      drawing.add(
          Html.of("<g class=\"sample%s\">%s</g>\n", k == 0 ? "" : " off", Html.join(parts)));
    }
    return Html.of(
        """
        <div class="player" hidden><button class="play">Play a sample patrol</button>\
        <button>Another</button>\
        <input type="range" min="0" max="%s" step="any" value="0" aria-label="Time in the cycle">\
        <output aria-live="off"></output></div>
        """,
        plan.site().cycleSeconds());
  }

  /** The indices of different patrols, from a fixed seed that no live draw has to do with. */
  static int[] drawSome(Mixture mixture, int most) {
    Random random = new Random(2011);
    return IntStream.range(0, 20 * most)
        .map(k -> mixture.drawIndex(random))
        .distinct()
        .limit(most)
        .toArray();
  }

  static String colour(int index) {
    return "sensor-" + index % COLOURS;
  }

  /** A route in a colour, with a white edge that sets it off from any ground. */
  static Html line(Drawing drawing, List<Coordinate> points, String colour, String meaning) {
    drawing.explain("route " + colour, meaning, LINE);
    return Html.of(
        "<path class=\"casing\" d=\"%1$s\"/><path class=\"route\" d=\"%1$s\"/>",
        drawing.through(points));
  }

  /** The ground within a camera's picture and reach, from above, walls aside. */
  static Geometry cone(Camera camera, Preset preset, World world) {
    Point lens = camera.position();
    double height = lens.z() - world.ground(lens.x(), lens.y());
    List<Coordinate> reached = new ArrayList<>(List.of(Backdrop.fromAbove(lens)));
    for (int across = 0; across < RAYS_PER_SIDE; across++) {
      for (int up = 0; up < RAYS_PER_SIDE; up++) {
        Point end = camera.ray(preset, spread(across), spread(up));
        double drop = lens.z() - end.z();
        double share = drop > height && world.terrain().isEmpty() ? height / drop : 1;
        reached.add(
            new Coordinate(
                lens.x() + share * (end.x() - lens.x()), lens.y() + share * (end.y() - lens.y())));
      }
    }
    return Shapes.FACTORY
        .createMultiPointFromCoords(reached.toArray(Coordinate[]::new))
        .convexHull();
  }

  private static double spread(int ray) {
    return 2.0 * ray / (RAYS_PER_SIDE - 1) - 1;
  }

  private Html order(Order order, String colour) {
    return order.match(
        route -> group(colour, route(route, colour)),
        aim -> group("camera " + colour, cones(aim, colour)),
        place -> group(colour, bodies(place, colour)));
  }

  private static Html group(String classes, List<Html> parts) {
    return Html.of("<g class=\"%s\">%s</g>", classes, Html.join(parts));
  }

  private List<Html> route(Order.Route route, String colour) {
    List<Coordinate> points =
        route.waypoints().stream().map(w -> projection.of(w.point())).toList();
    return List.of(
        line(drawing, points, colour, route.sensor()),
        robot((Robot) site.sensor(route.sensor()), route.waypoints()));
  }

  private List<Html> cones(Order.Aim aim, String colour) {
    List<Html> parts = new ArrayList<>();
    Camera camera = ((Ptz) site.sensor(aim.sensor())).camera();
    for (Preset preset : aim.presets()) {
      String outline = drawing.outline(List.of(cone(camera, preset, site.world())));
      parts.add(
          Html.of(
              "<g><path class=\"casing\" d=\"%1$s\"/><path class=\"cone\" d=\"%1$s\"/></g>",
              outline));
    }
    drawing.explain("cone " + colour, aim.sensor(), Html.of("<path d=\"M1 7L21 1V13z\"/>"));
    return parts;
  }

  private List<Html> bodies(Order.Place place, String colour) {
    List<Html> parts = new ArrayList<>();
    for (Coordinate at : place.points().stream().map(projection::of).toList()) {
      parts.add(
          Html.of(
              "<path class=\"body\" d=\"M%d %dl130 130l-130 130l-130 -130z\"/>",
              drawing.x(at.x), drawing.y(at.y) - 130));
    }
    drawing.explain(
        "body " + colour, place.sensor(), Html.of("<path d=\"M11 0l7 7l-7 7l-7 -7z\"/>"));
    return parts;
  }

  private Html robot(Robot robot, List<Waypoint> waypoints) {
    return Html.of(
        "<g class=\"off\" data-track=\"%s\">%s<circle class=\"body\" r=\"%d\"/></g>",
        Track.of(robot, waypoints, drawing, projection),
        robot.view().map(view -> footprint(robot, view)).orElse(Html.NONE),
        BODY_RADIUS);
  }

  private Html footprint(Robot robot, View view) {
    Point base = robot.base();
    double height = base.z() + robot.eyeHeight() - site.world().ground(base.x(), base.y());
    double radius =
        drawing.length(Math.sqrt(Math.max(0, view.range() * view.range() - height * height)));
    if (!view.isLimited()) {
      return Html.of("<circle class=\"view\" r=\"%.0f\"/>", radius);
    }
    double x = radius * Math.cos(view.fov() / 2);
    double y = radius * Math.sin(view.fov() / 2);
    return Html.of(
        "<path class=\"view\" d=\"M0 0L%.0f %.0fA%.0f %.0f 0 %d 1 %.0f %.0fz\"/>",
        x, -y, radius, radius, view.fov() > Math.PI ? 1 : 0, x, y);
  }
}
