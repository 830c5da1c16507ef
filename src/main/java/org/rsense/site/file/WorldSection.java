package org.rsense.site.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Detect;
import org.rsense.world.Building;
import org.rsense.world.KeepOut;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;
import org.rsense.world.World;
import org.rsense.world.earth.Extent;
import org.rsense.world.earth.Georeference;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Features;
import org.rsense.world.format.HeightGrid;
import org.rsense.world.format.MapFile;
import org.rsense.world.geometry.Shapes;
import org.rsense.world.hazard.Buildings;
import org.rsense.world.hazard.FirstRelease;
import org.rsense.world.hazard.Heights;
import org.rsense.world.hazard.Zones;

/** Reads the site file's {@code world} section and the files that it names. */
final class WorldSection {
  /** Buildings and terrain farther than the largest clearance from the site cannot matter. */
  static final double MARGIN = 100;

  /** A file's content this far from the fence is in another frame, not just next door. */
  private static final double FAR_OFF = 10_000;

  private static final String FIELDS_IGNORE_IT =
      "a field's sensors do not avoid what is in the world; list only locations that they may go to, and a shallow one over each obstacle";

  /** How the shapes in files are understood. */
  enum Reading {
    TODAY,
    FIRST_RELEASE
  }

  /** A file of buildings and obstacles, placed in the map frame. */
  private record Town(YamlNode node, Features features, Heights heights, Projection projection) {
    Zones zones() {
      return new Zones(features.where(Zones::isKeepOut).unremarked(), projection);
    }

    Envelope cover() {
      Envelope bounds = new Envelope();
      features.landmarks().forEach(feature -> bounds.expandToInclude(feature.bounds()));
      Envelope box = projection.toMap(bounds);
      return new Envelope(
          Math.floor(box.getMinX()),
          Math.floor(box.getMaxX()) + 1,
          Math.floor(box.getMinY()),
          Math.floor(box.getMaxY()) + 1);
    }
  }

  private final YamlNode root;
  private final YamlNode world;
  private final Georeference reference;
  private final MapEntry.Opener maps;
  private final Reading reading;
  private final Consumer<String> warn;

  WorldSection(YamlNode root, Reading reading, Consumer<String> warn) {
    this.root = root;
    this.reading = reading;
    this.warn = warn;
    world = root.get("world");
    world.allowOnly("buildings", "terrain", "map", "origin", "units", "crs", "area", "keep_out");
    reference = Origin.read(world);
    maps = new MapEntry.Opener(reference, warn);
  }

  /** The files that a section names, with those that go with them. It must have been read. */
  static List<Path> files(YamlNode world) {
    return Stream.concat(
            Stream.of("buildings", "terrain", "map", "keep_out")
                .flatMap(key -> entries(world, key).stream()),
            world.find("area").stream())
        .filter(MapEntry::isOne)
        .flatMap(entry -> MapFile.withCompanions(MapEntry.path(entry)).stream())
        .toList();
  }

  static List<YamlNode> entries(YamlNode world, String key) {
    return world.find(key).map(YamlNode::oneOrMore).orElse(List.of());
  }

  /** Reads the part of the files that matters to the fence, the cameras and these intrusions. */
  World read(List<Detect.Intrusion> intrusions) {
    Optional<OccupancyMap> map = world.find("map").map(file -> MapFile.open(file.path()).map(warn));
    Optional<MapEntry> ground =
        world.find("terrain").map(it -> maps.open(it, MapEntry.TERRAIN_KEYS));
    Optional<HeightGrid> grid = ground.map(MapEntry::terrain);
    Optional<Projection> gridWay = grid.map(it -> ground.orElseThrow().projectionOf(it.extent()));
    grid.ifPresent(it -> it.warnings().forEach(warn));
    Optional<Geometry> gridCover = grid.map(it -> it.outline(gridWay.orElseThrow()));
    List<Town> towns = entries(world, "buildings").stream().map(this::town).toList();
    ZoneSection zones =
        new ZoneSection(
            world,
            maps,
            Places.ofSite(reference.frame()),
            reading == Reading.TODAY ? all -> all : FirstRelease::zones,
            warn);

    Geometry area =
        zones.narrowed(
            zones
                .area()
                .or(() -> map.map(OccupancyMap::outline))
                .or(
                    () ->
                        towns.stream().findFirst().map(it -> Shapes.FACTORY.toGeometry(it.cover())))
                .or(() -> gridCover)
                .orElseGet(this::noArea));
    map.ifPresent(it -> requireNear(world.get("map"), it.outline(), area, 0));
    gridCover.ifPresent(cover -> requireNear(world.get("terrain"), cover, area, 0));

    Envelope box = relevant(intrusions, area);
    Optional<Terrain> terrain = grid.map(it -> it.terrain(gridWay.orElseThrow(), box));
    terrain.ifPresent(it -> warnOfGaps(it, area));
    List<Building> buildings = new ArrayList<>();
    towns.forEach(town -> buildings.addAll(buildings(town, area, box, terrain)));
    List<KeepOut> keepOuts =
        zones.keepOuts(
            area, reading == Reading.TODAY ? towns.stream().map(Town::zones).toList() : List.of());
    if (root.find("field").isPresent()) {
      Stream.of("buildings", "terrain", "map", "area", "keep_out")
          .flatMap(key -> world.find(key).stream())
          .findFirst()
          .ifPresent(entry -> warn.accept(entry.warning(FIELDS_IGNORE_IT)));
    }
    return new World(buildings, terrain, map, area, keepOuts, reference.frame());
  }

  private Town town(YamlNode node) {
    MapEntry entry = maps.open(node, MapEntry.BUILDING_KEYS);
    Features features = entry.features();
    Projection projection = entry.projectionOf(features.extent(Extent.Content.BUILDINGS));
    return new Town(node, features, entry.heights(features), projection);
  }

  private List<Building> buildings(
      Town town, Geometry area, Envelope box, Optional<Terrain> terrain) {
    Features features =
        reading == Reading.TODAY ? town.features() : FirstRelease.buildings(town.features());
    List<Building> near =
        box.isNull()
            ? List.of()
            : Buildings.of(features, town.heights(), town.projection(), box, terrain, warn);
    if (near.isEmpty()) {
      if (town.projection().isShift() || town.cover().maxExtent() < FAR_OFF) {
        requireNear(town.node(), Shapes.FACTORY.toGeometry(town.cover()), area, FAR_OFF);
      }
      if (!features.all().stream().allMatch(Zones::isKeepOut)) {
        warn.accept(
            town.node()
                .warning("no building is near the fence; check world.origin and world.area"));
      }
    }
    return near;
  }

  private Geometry noArea() {
    if (root.find("field").isEmpty()) {
      throw world.error("it has no extent; give buildings, terrain, a map or an area");
    }
    return Shapes.FACTORY.createPolygon();
  }

  /** The rectangle that holds every route and every line of sight, with a margin. */
  private Envelope relevant(List<Detect.Intrusion> intrusions, Geometry area) {
    Envelope box = area.getEnvelopeInternal();
    Places places = Places.ofSite(reference.frame());
    for (YamlNode sensor : root.list("sensors")) {
      sensor.find("position").map(places::withHeight).ifPresent(box::expandToInclude);
    }
    intrusions.forEach(way -> box.expandToInclude(way.path().getEnvelopeInternal()));
    box.expandBy(MARGIN);
    return box;
  }

  static void requireNear(YamlNode entry, Geometry content, Geometry area, double most) {
    if (!area.isEmpty()
        && content.getEnvelopeInternal().distance(area.getEnvelopeInternal()) > most) {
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
}
