package org.rsense.node.markers;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.rsense.export.mesh.Meshes;
import org.rsense.export.page.ColourScale;
import org.rsense.export.report.WeakestSpots;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Target;
import org.rsense.store.SitePlan;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** The markers that follow from the plan alone, and so give nothing of a draw away. */
final class PlanMarkers {
  private static final int OPAQUE = 0xff000000;
  private static final int WALL = 0xffb8b4ac;
  private static final int FENCE = 0xffffffff;
  private static final int WARNING = 0xffff5533;
  private static final int UNSEEN = 0xff555555;

  private PlanMarkers() {}

  static void draw(MarkerList markers, SitePlan plan, double tileSize) {
    World world = plan.site().world();
    markers.triangles("buildings", WALL, Meshes.buildings(world).corners());
    markers.triangles("buildings", WALL, Meshes.walls(world).corners());
    outline(markers, "fence", FENCE, world.area(), world);
    world.keepOuts().forEach(zone -> outline(markers, "keep_out", WARNING, zone.shape(), world));
    drawTargets(markers, plan, tileSize);
    for (Device sensor : plan.site().sensors()) {
      if (sensor instanceof Robot robot) {
        drawPost(markers, sensor, robot.base());
      } else if (sensor instanceof Ptz ptz) {
        drawPost(markers, sensor, ptz.camera().position());
      }
    }
  }

  private static void drawTargets(MarkerList markers, SitePlan plan, double tileSize) {
    List<Point> points = plan.survey().targets().stream().map(Target::point).toList();
    double[] payoffs = plan.payoffs();
    ColourScale scale = new ColourScale(Arrays.stream(payoffs), true);
    List<Integer> colours = Arrays.stream(payoffs).mapToObj(p -> OPAQUE | scale.rgb(p)).toList();
    markers.tiles("detection", tileSize, points, colours);

    List<Point> unseen = plan.survey().unseen().stream().map(Target::point).toList();
    markers.tiles("unseen", tileSize, unseen, unseen.stream().map(point -> UNSEEN).toList());

    List<Integer> weakest = WeakestSpots.find(plan);
    markers.dots("weakest", WARNING, weakest.stream().map(points::get).toList());
    for (int target : weakest) {
      String percent = Words.number(100 * payoffs[target], 0) + "%";
      markers.label("weakest", WARNING, points.get(target), percent);
    }
    if (plan.site().goal() instanceof Detect detect) {
      for (Detect.Intrusion way : detect.intrusions()) {
        markers.line(
            "intrusions", WARNING, drape(way.path().getCoordinates(), plan.site().world()));
      }
    }
  }

  private static void drawPost(MarkerList markers, Device sensor, Point point) {
    markers.dots("bases", FENCE, List.of(point));
    markers.label("bases", FENCE, point, sensor.name());
  }

  private static void outline(
      MarkerList markers, String group, int colour, Geometry shape, World world) {
    Geometry fine = world.terrain().map(t -> Densifier.densify(shape, 2 * t.cell())).orElse(shape);
    for (Polygon part : Shapes.polygons(fine)) {
      Shapes.rings(part).forEach(ring -> markers.line(group, colour, drape(ring, world)));
    }
  }

  private static List<Point> drape(Coordinate[] line, World world) {
    return Arrays.stream(line)
        .map(at -> new Point(at.x, at.y, world.ground(at.x, at.y) + Detect.TARGET_HEIGHT))
        .toList();
  }
}
