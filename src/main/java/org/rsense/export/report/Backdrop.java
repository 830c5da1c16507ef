package org.rsense.export.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rsense.export.page.Drawing;
import org.rsense.export.page.Html;
import org.rsense.game.Point;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.survey.Survey;
import org.rsense.world.Building;
import org.rsense.world.KeepOut;
import org.rsense.world.OccupancyMap;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** What every map of a site shows: obstacles, fence, zones and the sensors' bases. */
final class Backdrop {
  private static final double MARGIN = 0.025;

  /** A map is at most this many times as long as it is wide, to leave room for its labels. */
  private static final double MOST_ASPECT = 4;

  private Backdrop() {}

  /** An empty map that holds the whole site, but not the blank border of a Nav2 map. */
  static Drawing canvas(Survey survey) {
    World world = survey.site().world();
    Envelope bounds = world.map().isEmpty() ? world.area().getEnvelopeInternal() : new Envelope();
    Stream.concat(survey.targets().stream(), survey.unseen().stream())
        .forEach(target -> bounds.expandToInclude(fromAbove(target.point())));
    survey.game().locations().forEach(point -> bounds.expandToInclude(fromAbove(point)));
    detect(survey)
        .intrusions()
        .forEach(way -> bounds.expandToInclude(way.path().getEnvelopeInternal()));
    return Drawing.map(padded(bounds));
  }

  static Envelope padded(Envelope tight) {
    Envelope bounds = new Envelope(tight);
    double longer = Math.max(1, bounds.maxExtent());
    bounds.expandBy(
        Math.max(MARGIN * longer, (longer / MOST_ASPECT - bounds.getWidth()) / 2),
        Math.max(MARGIN * longer, (longer / MOST_ASPECT - bounds.getHeight()) / 2));
    return bounds;
  }

  static void drawWorld(Drawing map, Survey survey) {
    World world = survey.site().world();
    world.terrain().ifPresent(terrain -> Contours.draw(map, terrain));
    map.add("keep-out", "Robots keep out", world.keepOuts().stream().map(KeepOut::shape).toList());
    drawBuildings(map, survey.site());
    world.map().ifPresent(grid -> map.add("wall", "Obstacle", walls(grid)));
    if (world.map().filter(grid -> world.area().covers(grid.outline())).isEmpty()) {
      map.add("fence", "Fence", List.of(world.area()));
    }
    List<Detect.Zone> zones = detect(survey).zones();
    List<Geometry> shapes = zones.stream().map(Detect.Zone::shape).toList();
    map.add(Html.of("<path class=\"casing\" d=\"%s\"/>", map.outline(shapes)));
    map.add("zone", "Zone", shapes);
    nameKeepOuts(map, world);
    for (Detect.Zone zone : zones) {
      if (!zone.shape().isEmpty()) {
        map.label("area-name", zone.shape().getInteriorPoint().getCoordinate(), zone.name());
      }
    }
  }

  /** Bases are often side by side, and then share one label. */
  static void drawBases(Drawing map, Survey survey, Projection projection) {
    Map<Coordinate, List<String>> labels = new LinkedHashMap<>();
    for (Device sensor : survey.site().sensors()) {
      if (sensor instanceof Robot || sensor instanceof Ptz) {
        Coordinate at =
            projection.of(
                sensor instanceof Robot r ? r.base() : ((Ptz) sensor).camera().position());
        map.add(
            Html.of(
                "<circle class=\"base\" cx=\"%d\" cy=\"%d\" r=\"55\"/>", map.x(at.x), map.y(at.y)));
        Coordinate near =
            labels.keySet().stream().filter(other -> crowds(map, other, at)).findFirst().orElse(at);
        List<String> names = new ArrayList<>(labels.getOrDefault(near, List.of()));
        names.add(sensor.name());
        labels.remove(near);
        labels.put(at.x > near.x ? at : near, names);
      }
    }
    labels.forEach((at, names) -> map.label("name", at, String.join(", ", names)));
  }

  static Coordinate fromAbove(Point point) {
    return Projection.FROM_ABOVE.of(point);
  }

  static Detect detect(Survey survey) {
    return (Detect) survey.site().goal();
  }

  /** A label goes in the part that is in view; the parts of one zone share one. */
  private static void nameKeepOuts(Drawing map, World world) {
    Geometry view = Shapes.FACTORY.toGeometry(map.bounds());
    Map<String, Geometry> largest = new LinkedHashMap<>();
    for (KeepOut keepOut : world.keepOuts()) {
      if (keepOut.shape().getEnvelopeInternal().intersects(map.bounds())) {
        largest.merge(
            keepOut.name(),
            Shapes.within(keepOut.shape(), view),
            (one, other) -> one.getArea() >= other.getArea() ? one : other);
      }
    }
    largest.values().removeIf(Geometry::isEmpty);
    largest.forEach(
        (name, part) ->
            map.label("area-name keep-out-name", part.getInteriorPoint().getCoordinate(), name));
  }

  /** Routes cross low buildings, which would alarm a reader who could not tell them from tall. */
  private static void drawBuildings(Drawing map, Site site) {
    double headroom =
        site.sensors(Uav.class).stream()
            .mapToDouble(uav -> uav.altitude() - uav.clearance())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Geometry> low = new ArrayList<>();
    List<Geometry> tall = new ArrayList<>();
    List<Geometry> overhead = new ArrayList<>();
    for (Building building : site.world().buildings()) {
      boolean isTall = building.roof() - building.floor() > headroom;
      (building.kind().isOverhead() ? overhead : isTall ? tall : low).add(building.footprint());
    }
    map.add("overhead", "Wire, jib or rotor overhead", overhead);
    map.add("building", "Building or obstacle", low);
    map.add("building tall", "Too tall for the lowest UAV", tall);
  }

  private static boolean crowds(Drawing map, Coordinate a, Coordinate b) {
    return Math.abs(map.x(a.x) - map.x(b.x)) < Drawing.WIDTH / 14
        && Math.abs(map.y(a.y) - map.y(b.y)) < Drawing.WIDTH / 30;
  }

  private static List<Geometry> walls(OccupancyMap grid) {
    return grid.blocks(OccupancyMap.Cell.OCCUPIED).stream()
        .map(b -> new Envelope(b.column(), b.column() + b.columns(), b.row(), b.row() + b.rows()))
        .map(box -> grid.toMap(Shapes.FACTORY.toGeometry(box)))
        .toList();
  }
}
