package org.rsense.site.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.YamlNode;
import org.rsense.world.KeepOut;
import org.rsense.world.earth.Extent;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Features;
import org.rsense.world.format.MapFile;
import org.rsense.world.format.Nav2Map;
import org.rsense.world.geometry.Shapes;
import org.rsense.world.hazard.Buildings;
import org.rsense.world.hazard.Zones;

/**
 * Reads {@code world.area} and {@code world.keep_out}. A file under either may hold both a fence
 * and keep-outs, as QGroundControl's does, and then both count.
 */
final class ZoneSection {
  private record Source(YamlNode node, Zones zones, boolean isShift) {}

  private final YamlNode world;
  private final Places places;
  private final Consumer<String> warn;
  private final Optional<Source> fenceFile;

  /** Beside the entries of {@code keep_out}: each one's keep-outs near a fence. */
  private final List<Function<Geometry, List<KeepOut>>> entries = new ArrayList<>();

  private final List<Source> files = new ArrayList<>();

  ZoneSection(
      YamlNode world,
      MapEntry.Opener maps,
      Places places,
      UnaryOperator<Features> reading,
      Consumer<String> warn) {
    this.world = world;
    this.warn = warn;
    this.places = places;
    fenceFile =
        world
            .find("area")
            .filter(MapEntry::isOne)
            .map(it -> ofFence(maps.open(it, MapEntry.ZONE_KEYS)));
    for (YamlNode entry : WorldSection.entries(world, "keep_out")) {
      if (entry.isList()) {
        throw entry.expected("{name: ..., polygon: [[x, y], ...]}, a file of zones or a Nav2 mask");
      }
      entries.add(
          MapEntry.isOne(entry)
              ? ofFile(maps.open(entry, MapEntry.ZONE_KEYS), reading)
              : spelledOut(entry));
    }
  }

  /** The fence that {@code area} gives, if it is there. */
  Optional<Geometry> area() {
    return fenceFile
        .map(file -> file.zones().fence())
        .or(
            () ->
                world
                    .find("area")
                    .map(
                        area ->
                            area.isMap()
                                ? places.circle(area.allowOnly("centre", "radius", "file"), true)
                                : places.polygon(area, "the fence")));
  }

  /** What is left of a fence within the inclusion fences of the files under {@code keep_out}. */
  Geometry narrowed(Geometry fence) {
    Geometry area = fence;
    for (Source file : files) {
      if (file.zones().hasFence() && !area.isEmpty()) {
        Geometry inclusion = file.zones().fence();
        if (!inclusion.covers(area)) {
          area = Shapes.within(area, inclusion);
          warn.accept(file.node().warning("the site is cut to this file's inclusion fence"));
        }
        if (area.isEmpty()) {
          throw file.node().error("its inclusion fence shares no ground with the site; check both");
        }
      }
    }
    return area;
  }

  /** With those that files of buildings hold. */
  List<KeepOut> keepOuts(Geometry fence, List<Zones> amongBuildings) {
    List<KeepOut> keepOuts = new ArrayList<>();
    entries.forEach(entry -> keepOuts.addAll(entry.apply(fence)));
    Stream.concat(fenceFile.map(Source::zones).stream(), amongBuildings.stream())
        .forEach(
            zones -> {
              // One file may be named under several keys.
              zones.keepOuts(fence, false).stream()
                  .filter(it -> !keepOuts.contains(it))
                  .forEachOrdered(keepOuts::add);
              zones.report(warn);
            });
    files.forEach(file -> file.zones().report(warn));
    return keepOuts;
  }

  /** To pick the boundary with 'only' is not to ask for the file's hazards to be dropped. */
  private Source ofFence(MapEntry entry) {
    Features fence = entry.features(Zones::isKeepOut);
    Path path = MapEntry.path(entry.node).normalize();
    boolean namedAgain =
        Stream.of("buildings", "keep_out")
            .flatMap(key -> WorldSection.entries(world, key).stream())
            .anyMatch(it -> MapEntry.isOne(it) && MapEntry.path(it).normalize().equals(path));
    if (!namedAgain) {
      Set<String> outlines =
          fence.all().stream()
              .filter(Zones::enclosesGround)
              .map(Feature::place)
              .collect(Collectors.toSet());
      entry.features(all -> true).all().stream()
          .filter(
              it ->
                  !outlines.contains(it.place()) && !Zones.isKeepOut(it) && Buildings.isHazard(it))
          .findFirst()
          .ifPresent(
              first ->
                  warn.accept(
                      entry.node.warning(
                          "the buildings and obstacles in this file are not avoided (first: "
                              + first.described()
                              + "); give it under world.buildings too, with the boundary's name under 'except'")));
    }
    return source(entry, fence, all -> all);
  }

  private static Source source(MapEntry entry, Features features, UnaryOperator<Features> reading) {
    Projection projection = entry.projectionOf(features.extent(Extent.Content.ZONES));
    return new Source(
        entry.node, new Zones(reading.apply(features), projection), projection.isShift());
  }

  private Function<Geometry, List<KeepOut>> spelledOut(YamlNode entry) {
    YamlNode name = entry.allowOnly("name", "polygon", "centre", "radius", "file").get("name");
    KeepOut keepOut = new KeepOut(name.text(), places.shape(entry, "the keep-out " + name));
    return fence -> near(entry, List.of(keepOut), fence);
  }

  private Function<Geometry, List<KeepOut>> ofFile(
      MapEntry entry, UnaryOperator<Features> reading) {
    if (entry.file().kind() == MapFile.Kind.NAV2_MAP) {
      List<KeepOut> mask = Nav2Map.readMask(MapEntry.path(entry.node), warn).stream().toList();
      return fence -> near(entry.node, mask, fence);
    }
    Source file = source(entry, entry.features(), reading);
    files.add(file);
    if (entry.node.isMap()) {
      Stream.of("only", "except")
          .flatMap(key -> entry.node.find(key).stream())
          .forEach(
              names ->
                  warn.accept(
                      names.warning(
                          "not every zone of this file is kept out of, because of " + names)));
    }
    return fence -> {
      List<KeepOut> near = file.zones().keepOuts(fence, true);
      if (near.isEmpty() && !file.zones().hasFence()) {
        String none = "it has no zone within 100 km of the fence; check world.origin";
        // A country's file may well have none, but one in the site's own metres is mistaken.
        if (file.isShift()) {
          throw entry.node.error(none + ", and that the site's own coordinates are metres from it");
        }
        warn.accept(entry.node.warning(none));
      }
      return near;
    };
  }

  private static List<KeepOut> near(YamlNode entry, List<KeepOut> keepOuts, Geometry fence) {
    keepOuts.forEach(it -> WorldSection.requireNear(entry, it.shape(), fence, Zones.ELSEWHERE));
    return keepOuts;
  }
}
