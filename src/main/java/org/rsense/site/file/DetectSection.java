package org.rsense.site.file;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Detect;
import org.rsense.world.OccupancyMap;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** Reads the site file's {@code detect} section. */
final class DetectSection {
  private static final double MOST_TARGETS = 2_000_000;
  private static final double MOST_GRID_POINTS = 50_000_000;
  private static final int MOST_ENTRIES = 1000;
  private static final double LARGEST_WEIGHT = 1e9;

  private DetectSection() {}

  static Detect read(YamlNode detect, Places places) {
    detect.allowOnly("spacing", "value", "prior", "zones", "intrusions", NightSection.STAY);
    List<Detect.Zone> zones = named(detect, "zones").stream().map(it -> zone(it, places)).toList();
    List<Detect.Intrusion> intrusions =
        named(detect, "intrusions").stream().map(it -> intrusion(it, places)).toList();
    boolean onlyIntrusions =
        detect.find("spacing").isEmpty() && zones.isEmpty() && !intrusions.isEmpty();
    OptionalDouble spacing =
        onlyIntrusions
            ? OptionalDouble.empty()
            : OptionalDouble.of(detect.get("spacing").between(0.01, 100_000));
    return new Detect(spacing, weights(detect), zones, intrusions);
  }

  /** Refuses a grid that is too large, before any of it is made. */
  static void checkSize(YamlNode detect, World world) {
    if (detect.find("spacing").isEmpty()) {
      return;
    }
    Envelope box = world.area().getEnvelopeInternal();
    double ground =
        Math.min(
            world.area().getArea(),
            world.map().map(DetectSection::freeArea).orElse(Double.POSITIVE_INFINITY));
    double least =
        Math.max(
            Math.sqrt(Math.max(ground / MOST_TARGETS, box.getArea() / MOST_GRID_POINTS)),
            box.maxExtent() / MOST_TARGETS);
    if (detect.get("spacing").number() < least) {
      throw detect
          .get("spacing")
          .expected(
              Words.number(Math.ceil(least * 100) / 100)
                  + " or more, or a smaller world.area, to keep within the limit of 2 million"
                  + " targets");
    }
  }

  private static double freeArea(OccupancyMap map) {
    return map.count(OccupancyMap.Cell.FREE) * map.resolution() * map.resolution();
  }

  private static List<YamlNode> named(YamlNode detect, String key) {
    List<YamlNode> entries = detect.list(key);
    if (entries.size() > MOST_ENTRIES) {
      throw detect.get(key).error("there are " + entries.size() + "; give at most " + MOST_ENTRIES);
    }
    Set<String> names = new HashSet<>();
    for (YamlNode entry : entries) {
      entry.allowOnly(
          key.equals("zones")
              ? List.of("name", "polygon", "centre", "radius", "value", "prior")
              : List.of("name", "path", "value", "prior"));
      YamlNode name = entry.get("name");
      if (!names.add(name.text())) {
        throw name.error("two " + key + " are named " + name + "; rename one");
      }
    }
    return entries;
  }

  private static Detect.Zone zone(YamlNode zone, Places places) {
    YamlNode name = zone.get("name");
    return new Detect.Zone(name.text(), places.shape(zone, "the zone " + name), weights(zone));
  }

  private static Detect.Intrusion intrusion(YamlNode intrusion, Places places) {
    LineString path = Shapes.FACTORY.createLineString(places.line(intrusion.get("path"), 2));
    if (path.getLength() == 0) {
      throw intrusion.get("path").expected("a path with some length");
    }
    return new Detect.Intrusion(intrusion.get("name").text(), path, weights(intrusion));
  }

  private static Detect.Weights weights(YamlNode owner) {
    return new Detect.Weights(
        owner.find("value").map(value -> value.between(0, LARGEST_WEIGHT)).orElse(1.0),
        owner.find("prior").map(prior -> prior.between(0, LARGEST_WEIGHT)).orElse(1.0));
  }
}
