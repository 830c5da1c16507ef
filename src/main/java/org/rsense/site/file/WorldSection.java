package org.rsense.site.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Detect;
import org.rsense.world.Building;
import org.rsense.world.Coverage;
import org.rsense.world.GeoFrame;
import org.rsense.world.Georeference;
import org.rsense.world.HeightGrid;
import org.rsense.world.KeepOut;
import org.rsense.world.Nav2Map;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Outlines;
import org.rsense.world.Projection;
import org.rsense.world.Shapes;
import org.rsense.world.Terrain;
import org.rsense.world.World;

/** Reads the site file's {@code world} section and the files that it names. */
final class WorldSection {
  /** Buildings and terrain farther than the largest clearance from the site cannot matter. */
  static final double MARGIN = 100;

  /** A file's content this far from the fence is in another frame, not just next door. */
  private static final double FAR_OFF = 10_000;

  /** A keep-out this far from the fence is another place's. */
  private static final double ELSEWHERE = 100_000;

  private static final String FIELDS_IGNORE_IT =
      "a field's sensors do not avoid what is in the world; list only locations that they may go to, and a shallow one over each obstacle";

  private final YamlNode world;
  private final Georeference reference;
  private final Consumer<String> warn;

  private WorldSection(YamlNode world, Consumer<String> warn) {
    this.world = world;
    this.warn = warn;
    world.allowOnly("buildings", "terrain", "map", "origin", "units", "crs", "area", "keep_out");
    reference = reference(world);
  }

  /** Reads the part of the files that matters to the fence, the cameras and these intrusions. */
  static World read(YamlNode root, List<Detect.Intrusion> intrusions, Consumer<String> warn) {
    return new WorldSection(root.get("world"), warn).read(root, intrusions);
  }

  /**
   * The files that a section names, with the images of its maps and masks. It must have been read.
   */
  static List<Path> files(YamlNode world) {
    List<Path> files = new ArrayList<>();
    Stream.of("buildings", "terrain")
        .flatMap(key -> world.find(key).stream())
        .forEach(file -> files.add(file.path()));
    world
        .find("map")
        .map(YamlNode::path)
        .ifPresent(map -> files.addAll(List.of(map, Nav2Map.imageOf(map))));
    for (YamlNode entry : keepOutEntries(world)) {
      if (!entry.isMap()) {
        files.add(entry.path());
        if (Nav2Map.isNamedAsOne(entry.path())) {
          files.add(Nav2Map.imageOf(entry.path()));
        }
      }
    }
    return files;
  }

  private World read(YamlNode root, List<Detect.Intrusion> intrusions) {
    Optional<OccupancyMap> map = world.find("map").map(file -> Nav2Map.read(file.path(), warn));
    Optional<HeightGrid> grid = world.find("terrain").map(file -> HeightGrid.read(file.path()));
    Optional<Outlines> outlines = world.find("buildings").map(file -> Outlines.read(file.path()));
    Optional<Projection> gridWay = grid.map(it -> projectionOf(it.coverage()));
    Optional<Projection> outlinesWay = outlines.map(it -> projectionOf(it.coverage()));
    grid.ifPresent(it -> it.warnings().forEach(warn));
    Optional<Geometry> gridCover = grid.map(it -> it.outline(gridWay.orElseThrow()));
    Optional<Geometry> outlinesCover = outlines.map(it -> cover(it, outlinesWay.orElseThrow()));

    Geometry area =
        world
            .find("area")
            .map(polygon -> Figures.polygon(polygon, "the fence"))
            .or(() -> map.map(OccupancyMap::outline))
            .or(() -> outlinesCover)
            .or(() -> gridCover)
            .orElseGet(() -> noArea(root));
    map.ifPresent(it -> requireNear(world.get("map"), it.outline(), area, 0));
    gridCover.ifPresent(cover -> requireNear(world.get("terrain"), cover, area, 0));
    outlinesCover.ifPresent(cover -> requireNear(world.get("buildings"), cover, area, FAR_OFF));

    Envelope box = relevant(root, intrusions, area);
    Optional<Terrain> terrain = grid.map(it -> it.terrain(gridWay.orElseThrow(), box));
    terrain.ifPresent(it -> warnOfGaps(it, area));
    List<Building> buildings =
        outlines
            .map(it -> it.buildings(outlinesWay.orElseThrow(), box, terrain, warn))
            .orElse(List.of());
    if (outlines.isPresent() && buildings.isEmpty()) {
      warn.accept(
          world
              .get("buildings")
              .warning("no building is near the fence; check world.origin and world.area"));
    }
    List<KeepOut> keepOuts =
        keepOutEntries(world).stream()
            .flatMap(entry -> keepOutsNear(area, entry).stream())
            .toList();
    if (root.find("field").isPresent()) {
      Stream.of("buildings", "terrain", "map", "area", "keep_out")
          .flatMap(key -> world.find(key).stream())
          .findFirst()
          .ifPresent(entry -> warn.accept(entry.warning(FIELDS_IGNORE_IT)));
    }
    return new World(buildings, terrain, map, area, keepOuts, reference.frame());
  }

  private Projection projectionOf(Coverage coverage) {
    Projection projection = reference.projectionOf(coverage);
    reference.warningAbout(coverage).ifPresent(warn);
    return projection;
  }

  private static Georeference reference(YamlNode world) {
    Optional<GeoFrame> frame = Optional.empty();
    Coordinate offset = new Coordinate(0, 0);
    Optional<YamlNode> given = world.find("origin");
    if (given.isPresent()) {
      YamlNode origin = given.get();
      if (!origin.isMap()) {
        throw origin.expected("{latitude: ..., longitude: ...} or {x: ..., y: ...}");
      }
      origin.allowOnly("latitude", "longitude", "x", "y");
      if (origin.find("x").isEmpty() && origin.find("y").isEmpty()) {
        frame = Optional.of(frame(origin));
      } else if (origin.find("latitude").isEmpty() && origin.find("longitude").isEmpty()) {
        offset =
            new Coordinate(
                Figures.coordinate(origin.get("x")), Figures.coordinate(origin.get("y")));
      } else {
        throw origin.error(
            "it has both degrees and metres; keep latitude and longitude, or x and y");
      }
    }
    return new Georeference(
        frame,
        offset,
        world.find("units").map(it -> it.choice("metres", "meters", "degrees").equals("degrees")),
        world.find("crs").map(WorldSection::system));
  }

  private static GeoFrame frame(YamlNode origin) {
    YamlNode latitude = origin.get("latitude");
    if (Math.abs(latitude.number()) > 90) {
      throw latitude.expected("degrees from -90 to 90: are latitude and longitude swapped?");
    }
    return new GeoFrame(latitude.number(), origin.get("longitude").between(-180, 180));
  }

  private static String system(YamlNode crs) {
    String name = crs.text().toUpperCase(Locale.ROOT);
    if (!name.matches("EPSG:\\d{4,6}") || name.equals("EPSG:4326")) {
      throw crs.expected("the code of a projected system, such as EPSG:32633; degrees need none");
    }
    return name;
  }

  private Geometry noArea(YamlNode root) {
    if (root.find("field").isEmpty()) {
      throw world.error("it has no extent; give buildings, terrain, a map or an area");
    }
    return Shapes.FACTORY.createPolygon();
  }

  private static Geometry cover(Outlines outlines, Projection projection) {
    Envelope box = projection.toMap(outlines.coverage().bounds());
    return Shapes.FACTORY.toGeometry(
        new Envelope(
            Math.floor(box.getMinX()),
            Math.floor(box.getMaxX()) + 1,
            Math.floor(box.getMinY()),
            Math.floor(box.getMaxY()) + 1));
  }

  /** The rectangle that holds every route and every line of sight, with a margin. */
  private static Envelope relevant(
      YamlNode root, List<Detect.Intrusion> intrusions, Geometry area) {
    Envelope box = area.getEnvelopeInternal();
    for (YamlNode sensor : root.list("sensors")) {
      sensor
          .find("position")
          .map(position -> Figures.position(position, "x", "y", "height"))
          .ifPresent(at -> box.expandToInclude(at[0], at[1]));
    }
    intrusions.forEach(way -> box.expandToInclude(way.path().getEnvelopeInternal()));
    box.expandBy(MARGIN);
    return box;
  }

  private static boolean isNear(Geometry content, Geometry area, double most) {
    return area.isEmpty()
        || content.getEnvelopeInternal().distance(area.getEnvelopeInternal()) <= most;
  }

  private static void requireNear(YamlNode entry, Geometry content, Geometry area, double most) {
    if (!isNear(content, area, most)) {
      throw entry.error(
          "it lies from "
              + span(content)
              + " in the map frame, but the fence from "
              + span(area)
              + "; check world.origin, and that the site's own coordinates are metres from it");
    }
  }

  private static String span(Geometry shape) {
    Envelope box = shape.getEnvelopeInternal();
    return Words.point(box.getMinX(), box.getMinY())
        + " to "
        + Words.point(box.getMaxX(), box.getMaxY());
  }

  private void warnOfGaps(Terrain terrain, Geometry area) {
    Envelope fence = area.getEnvelopeInternal();
    Envelope known = terrain.extent();
    known.expandBy(terrain.cell());
    if (!known.covers(fence) || terrain.hasGap(fence)) {
      warn.accept(
          world
              .get("terrain")
              .warning(
                  "it lacks heights for a part of the site, which is neither crossed nor watched"));
    }
  }

  private static List<YamlNode> keepOutEntries(YamlNode world) {
    return world
        .find("keep_out")
        .map(it -> it.isList() ? it.list() : List.of(it))
        .orElse(List.of());
  }

  /** A file may hold the zones of a whole country, but one with none near the site is a mistake. */
  private List<KeepOut> keepOutsNear(Geometry area, YamlNode entry) {
    List<KeepOut> all = keepOuts(entry);
    List<KeepOut> near = all.stream().filter(it -> isNear(it.shape(), area, ELSEWHERE)).toList();
    if (near.isEmpty() && !all.isEmpty()) {
      requireNear(entry, all.get(0).shape(), area, ELSEWHERE);
    }
    return near;
  }

  private List<KeepOut> keepOuts(YamlNode entry) {
    if (entry.isList()) {
      throw entry.expected("{name: ..., polygon: [[x, y], ...]}, a GeoJSON file or a Nav2 mask");
    }
    if (entry.isMap()) {
      YamlNode name = entry.allowOnly("name", "polygon").get("name");
      return List.of(
          new KeepOut(name.text(), Figures.polygon(entry.get("polygon"), "the keep-out " + name)));
    }
    Path file = entry.path();
    if (Nav2Map.isNamedAsOne(file)) {
      return Nav2Map.readMask(file, warn).stream().toList();
    }
    Outlines outlines = Outlines.read(file);
    return outlines.keepOuts(projectionOf(outlines.coverage()), warn);
  }
}
