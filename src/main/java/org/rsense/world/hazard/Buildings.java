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

  private final Features features;
  private final Heights heights;
  private final Placement placement;
  private final Envelope box;
  private final Optional<Terrain> terrain;
  private final Remarks remarks = new Remarks();
  private final List<Building> buildings = new ArrayList<>();
  private final Map<Obstacle, Double> tallest = new HashMap<>();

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
    // Wires come last, since they hang as high as their pylons.
    List<Feature> wires = new ArrayList<>();
    for (Feature feature : features.all()) {
      Optional<Obstacle> sort = Obstacle.of(feature);
      if (sort.filter(it -> it.kind() == Kind.WIRE).isPresent()) {
        wires.add(feature);
      } else {
        maker.add(feature, sort);
      }
    }
    wires.forEach(wire -> maker.add(wire, Obstacle.of(wire)));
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
    Optional<Height> own = heightOf(feature, sort);
    double meters = own.map(Height::meters).orElseGet(() -> assumed(sort));
    double reach = sort.reach(feature, meters);
    if ((reach > 0 && !placement.isNear(feature, Math.max(reach, radius)))
        || (own.isEmpty() && isLeftOut(feature, sort, named.isPresent()))
        || (!feature.isClosed() && feature.isTagged("entrance", "door", "kerb"))) {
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
    own.flatMap(Height::remark)
        .or(
            () ->
                Optional.of(guess(feature, meters))
                    .filter(guess -> own.isEmpty() && heights.absent().isEmpty()))
        .ifPresent(remark -> remarks.add(feature, sort.noun(), remark));
    own.ifPresent(height -> tallest.merge(sort, height.meters(), Math::max));
    Kind kind =
        filled && sort.kind() != Kind.BUILDING && !sort.equals(Obstacle.PYLON)
            ? Kind.SOLID
            : sort.kind();
    stand(shape, meters, kind, sort);
    if (reach > 0) {
      Coordinate middle = shape.getCentroid().getCoordinate();
      stand(Shapes.circle(middle, reach, false), meters, Kind.REACH, sort);
    }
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

  /** Levels do not measure a tower. */
  private Optional<Height> heightOf(Feature feature, Obstacle sort) {
    boolean measured = !sort.isAlwaysTall() || heights.stated(feature).isPresent();
    return Stream.concat(
            heights
                .of(feature)
                .filter(height -> measured || height.meters() > sort.height())
                .stream(),
            sort.tips(feature).stream().mapToObj(tips -> new Height(tips, Optional.empty())))
        .max(Comparator.comparingDouble(Height::meters));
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

  private static String guess(Feature feature, double meters) {
    return "taken as "
        + Words.number(meters)
        + " m high, "
        + (Heights.HEIGHT_KEYS.stream().anyMatch(feature.tags()::containsKey)
                || (Heights.areGiven(feature) && Heights.USUAL.of(feature).isEmpty())
            ? "since the height or levels cannot be read"
            : "having no height; tag it, or give height_property or default_height beside the file");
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
