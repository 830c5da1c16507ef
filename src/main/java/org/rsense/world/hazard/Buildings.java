package org.rsense.world.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.Building;
import org.rsense.world.Building.Kind;
import org.rsense.world.Terrain;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Feature.Form;
import org.rsense.world.format.Features;
import org.rsense.world.geometry.Shapes;
import org.rsense.world.hazard.Heights.Height;

/** Makes a file's features into the buildings and other obstacles of a site. */
public final class Buildings {
  private static final String[] GROUND_TAGS = {
    "landuse", "natural", "leisure", "highway", "boundary", "waterway", "place", "building"
  };

  /** A pylon this far from the site may carry a wire over it, in metres. */
  private static final double LONGEST_SPAN = 2000;

  private final Features features;
  private final Heights heights;
  private final Placement placement;
  private final Envelope box;
  private final Optional<Terrain> terrain;
  private final Remarks remarks = new Remarks();
  private final List<Building> buildings = new ArrayList<>();
  private final Map<Obstacle, Double> tallest = new HashMap<>();

  /** By their place in the file: the obstacles that are points, and so may carry a wire. */
  private final Map<Coordinate, Feature> carriers = new HashMap<>();

  private Buildings(
      Features features,
      Heights heights,
      Projection projection,
      Envelope box,
      Optional<Terrain> terrain) {
    this.features = features;
    this.heights = heights;
    this.box = box;
    this.terrain = terrain;
    placement = new Placement(projection, box);
  }

  /** Those that reach into a rectangle of the map frame, standing on the terrain. */
  public static List<Building> of(
      Features features,
      Heights heights,
      Projection projection,
      Envelope box,
      Optional<Terrain> terrain,
      Consumer<String> warn) {
    Buildings maker = new Buildings(features, heights, projection, box, terrain);
    // These come last, since they are as high as the pylons or the roof that carry them.
    List<Feature> carried = new ArrayList<>();
    for (Feature feature : features.all()) {
      Optional<Obstacle> sort = Obstacle.of(feature);
      if (sort.isPresent() && feature.form() == Form.POINT) {
        maker.carriers.put(feature.outline()[0], feature);
      }
      if (sort.filter(it -> it.kind() == Kind.WIRE).isPresent() || isOnARoof(feature)) {
        carried.add(feature);
      } else {
        maker.add(feature, sort);
      }
    }
    carried.forEach(feature -> maker.add(feature, Obstacle.of(feature)));
    for (Feature part : features.incomplete()) {
      if (isHazard(part) || !(features.wholeMap() || isGround(part))) {
        maker.remarks.add(part, "obstacle", features.lack());
      }
    }
    maker.remarks.report(features, warn);
    return maker.buildings;
  }

  /** Whether its tags alone make it a building or an obstacle. */
  public static boolean isHazard(Feature feature) {
    return feature.isBuilding()
        || Obstacle.of(feature).filter(Obstacle::isAlwaysTall).isPresent()
        || Heights.USUAL.of(feature).isPresent();
  }

  /** A polygon with no tags is a building: wrongly dropping one would be the worse mistake. */
  public static boolean isGround(Feature feature) {
    return !feature.isBuilding()
        && !Heights.areGiven(feature)
        && Arrays.stream(GROUND_TAGS).anyMatch(feature.tags()::containsKey);
  }

  private void add(Feature feature, Optional<Obstacle> named) {
    if (feature.role() != Feature.Role.ANY) {
      throw new InputException(
          features.file(),
          feature.described(),
          "this is a zone or a fence, not a building; give the file under world.keep_out or world.area");
    }
    if (Zones.isKeepOut(feature) && heights.of(feature).isEmpty()) {
      return;
    }
    Obstacle sort = sortOf(feature, named);
    boolean filled =
        feature.form() == Form.AREA
            ? sort.kind() != Kind.WIRE
            : feature.isClosed() && !sort.isLinear();
    double radius = filled ? 0 : sort.radius(feature);
    // Heights are slow to read, and most of a large file is out of reach at any height.
    if (!placement.isNear(feature, Math.max(sort.reach(feature, Double.MAX_VALUE), radius))) {
      return;
    }
    Optional<Height> own = heights.of(feature, sort);
    Height height = own.orElseGet(() -> guess(feature, sort));
    double meters = height.meters();
    double reach = sort.reach(feature, meters);
    if ((reach > 0 && !placement.isNear(feature, Math.max(reach, radius)))
        || (own.isEmpty() && isLeftOut(feature, sort, named.isPresent()))
        || (!feature.isClosed()
            && !sort.isAlwaysTall()
            && feature.isTagged("entrance", "door", "kerb"))) {
      return;
    }
    Geometry shape = filled ? placement.area(feature) : placement.around(feature, radius);
    if (shape.isEmpty() && filled) {
      remarks.add(feature, "outline", "taken as a thin wall, enclosing nothing");
      shape = placement.around(feature, Zones.THINNEST);
    }
    if (!filled && reach == 0) {
      shape = Shapes.within(shape, Shapes.FACTORY.toGeometry(box));
    }
    if (shape.isEmpty()) {
      return;
    }
    own.ifPresent(it -> tallest.merge(sort, it.meters(), Math::max));
    Height top = lifted(feature, sort, shape, meters).orElse(height);
    // A wire's pylons take the place of its own height, and a roof only adds to it.
    Stream.of(sort.kind() == Kind.WIRE ? top : height, top)
        .flatMap(it -> it.remark().stream())
        .forEach(remark -> remarks.add(feature, sort.noun(), remark));
    if (own.isPresent() && heights.isUnreadable(feature)) {
      remarks.add(
          feature,
          sort.noun(),
          "taken as high as its other tags say, since its height cannot be read");
    }
    Kind kind =
        filled && sort.kind() != Kind.BUILDING && !sort.equals(Obstacle.PYLON)
            ? Kind.SOLID
            : sort.kind();
    stand(shape, top.meters(), kind, sort);
    if (reach > 0) {
      stand(placement.reach(feature, shape, reach), top.meters(), Kind.REACH, sort);
    }
  }

  private static boolean isOnARoof(Feature feature) {
    return feature.tag("location").startsWith("roof");
  }

  /** Its top, if what carries it makes that higher than its own height. */
  private Optional<Height> lifted(Feature feature, Obstacle sort, Geometry shape, double meters) {
    if (sort.kind() == Kind.WIRE) {
      return Arrays.stream(feature.outline())
          .map(carriers::get)
          .filter(pylon -> pylon != null && placement.isNear(pylon, LONGEST_SPAN))
          .flatMap(pylon -> heights.of(pylon).stream())
          .map(Height::meters)
          .filter(pylon -> pylon > meters)
          .max(Comparator.naturalOrder())
          .map(
              pylon ->
                  new Height(
                      pylon,
                      Optional.of(
                          "taken as " + Words.number(pylon) + " m high, like the tallest pylon")));
    }
    double underside = heights.underside(feature);
    if (meters <= underside) {
      return Optional.of(
          new Height(
              underside + meters,
              Optional.of("taken to rise from its min_height, which its height does not exceed")));
    }
    if (!isOnARoof(feature) || underside > 0) {
      return Optional.empty();
    }
    double roof =
        buildings.stream()
            .filter(it -> it.kind() == Kind.BUILDING && it.footprint().intersects(shape))
            .mapToDouble(it -> it.roof() - it.floor())
            .max()
            .orElse(Obstacle.BUILDING.height());
    return Optional.of(
        new Height(
            roof + meters,
            Optional.of(
                "taken to rise from the roof that it is on, or from 10 m if the file has none")));
  }

  /** An outline is a building unless its tags say more than that it has walls round it. */
  private static Obstacle sortOf(Feature feature, Optional<Obstacle> named) {
    if (named.filter(Obstacle::isAlwaysTall).isPresent()) {
      return named.get();
    }
    if (feature.form() == Form.AREA || feature.isBuilding()) {
      return feature.isTagged("entrance") && !feature.isClosed()
          ? Obstacle.UNKNOWN
          : Obstacle.BUILDING;
    }
    return named.orElse(feature.isClosed() ? Obstacle.BUILDING : Obstacle.UNKNOWN);
  }

  private double assumed(Obstacle sort) {
    double usual = Double.isNaN(sort.height()) ? Obstacle.BUILDING.height() : sort.height();
    if (!sort.isAlwaysTall()) {
      return heights.absent().orElse(usual);
    }
    Obstacle carrier = sort.height() > Obstacle.POLE.height() ? Obstacle.PYLON : Obstacle.POLE;
    double carried = sort.kind() == Kind.WIRE ? tallest.getOrDefault(carrier, 0.0) : 0;
    return Math.max(Math.max(usual, carried), heights.absent().orElse(0));
  }

  /** For a feature that has no height. In a map of everything, most are no hazard at all. */
  private boolean isLeftOut(Feature feature, Obstacle sort, boolean named) {
    if (sort.isAlwaysTall() || feature.isBuilding() || Heights.areGiven(feature)) {
      return false;
    }
    boolean ground = feature.isClosed() && isGround(feature);
    if (heights.absent().isPresent() && (named || !(ground || features.wholeMap()))) {
      return false;
    }
    if (named && (features.wholeMap() || ground || !feature.isClosed())) {
      remarks.add(
          feature,
          Obstacle.of(feature).orElseThrow().noun(),
          "left out, having no height; tag it, or give default_height beside the file");
      return true;
    }
    if (features.wholeMap() && !feature.tags().isEmpty()) {
      return true;
    }
    if (ground) {
      remarks.add(feature, "outline", "left out, being tagged as ground and not as a building");
    } else if (!feature.isClosed() || features.wholeMap()) {
      remarks.add(
          feature,
          feature.form() == Form.POINT ? "point" : "line",
          "left out, having no height and no tag of an obstacle; tag it, or give default_height beside the file");
    }
    return ground || !feature.isClosed() || features.wholeMap();
  }

  /** For a feature that gives no height. The site's own default needs no remark. */
  private Height guess(Feature feature, Obstacle sort) {
    double assumed = assumed(sort);
    double meters = Math.max(assumed, Heights.mentioned(feature));
    String taken = "taken as " + Words.number(meters) + " m high, ";
    if (meters > assumed) {
      return new Height(
          meters, Optional.of(taken + "as its name or description suggests; tag its height"));
    }
    boolean unreadable =
        Heights.HEIGHT_KEYS.stream().anyMatch(feature.tags()::containsKey)
            || (Heights.areGiven(feature) && Heights.USUAL.of(feature).isEmpty());
    if (heights.isUnreadable(feature) || (unreadable && heights.absent().isEmpty())) {
      return new Height(meters, Optional.of(taken + "since the height or levels cannot be read"));
    }
    return new Height(
        meters,
        Optional.of(
                taken
                    + "having no height; tag it, or give height_property or default_height beside the file")
            .filter(remark -> heights.absent().isEmpty()));
  }

  /** The height counts from the highest ground under it, so that no top is taken too low. */
  private void stand(Geometry shape, double height, Kind kind, Obstacle sort) {
    for (Polygon footprint : Shapes.polygons(shape)) {
      Envelope under = footprint.getEnvelopeInternal();
      buildings.add(
          new Building(
              footprint,
              Shapes.millimetres(terrain.map(ground -> ground.lowest(under)).orElse(0.0)),
              Shapes.millimetres(terrain.map(ground -> ground.highest(under)).orElse(0.0) + height),
              kind,
              sort.noun()));
    }
  }
}
