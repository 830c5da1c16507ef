package org.rsense.world.hazard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.InputException;
import org.rsense.world.KeepOut;
import org.rsense.world.earth.Projection;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Feature.Form;
import org.rsense.world.format.Feature.Role;
import org.rsense.world.format.Features;
import org.rsense.world.geometry.Shapes;

/**
 * Makes a file's features into keep-outs and fences. A zone counts at all heights and all times,
 * whatever limits it states.
 */
public final class Zones {
  /** A keep-out this far from the fence is another place's, in metres. */
  public static final double ELSEWHERE = 100_000;

  /** Half the width that a point or a line gets, in metres; the robots' clearance comes on top. */
  static final double THINNEST = 0.5;

  /** A line whose ends are nearer than this share of its length was meant to be closed. */
  private static final double NEARLY_CLOSED = 0.1;

  /** An outline with this share of the boundary's area is the boundary, drawn again. */
  private static final double SAME_AREA = 1 - 1e-9;

  /** A zone with no radius this near the fence may be meant to reach it, in metres. */
  private static final double MAY_REACH = 10_000;

  private static final Pattern RADIUS =
      Pattern.compile("(.*[\\W_])?(radius|buffer)([\\W_]*(" + Lengths.UNIT + ")\\W?)?");

  /** No zone's radius is larger, in metres. */
  private static final double WIDEST = 300_000;

  /** Not "restricted", which is what many a site that is to be patrolled is called. */
  private static final Pattern NO_FLY =
      Pattern.compile(
          "no.?(fly|flight|drone)|keep.?out|(?<![a-z])(no.?go|nfz)(?![a-z])|exclusion|prohibited|forbidden|req.authori");

  /** The keys that say what a feature is called, or what class it is of. */
  private static final Pattern LABELS =
      Pattern.compile(
          "name|title|label|layer|zone|restriction|(zone|area|.*[\\W_])?(type|kind|class|category)");

  private static final Pattern YES = Pattern.compile("true|yes|y|1");

  private final Features features;
  private final Projection projection;
  private final Remarks remarks = new Remarks();

  public Zones(Features features, Projection projection) {
    this.features = features;
    this.projection = projection;
  }

  /** How far a feature reaches from its point or line, in metres, by any of the usual keys. */
  static OptionalDouble radius(Feature feature) {
    OptionalDouble across =
        Heights.largest(feature, key -> key.matches("(diameter|width)(.crown|.m|.ft)?"));
    return DoubleStream.concat(statedRadius(feature).stream(), across.stream().map(it -> it / 2))
        .map(meters -> Math.max(meters, 0.05))
        .max();
  }

  static OptionalDouble statedRadius(Feature feature) {
    // A unit that does not say what it is of may be an altitude's, so it never shrinks a radius.
    double general =
        Stream.of("unit", "units", "uom")
            .mapToDouble(key -> Lengths.metersIn(feature.tag(key), 1))
            .reduce(1, Math::max);
    double unit =
        feature.tags().keySet().stream()
            .filter(key -> key.matches("(radius|buffer).?(units?|uom)"))
            .mapToDouble(key -> Lengths.metersIn(feature.tag(key), 0))
            .max()
            .orElse(general);
    return feature.tags().keySet().stream()
        .filter(RADIUS.asMatchPredicate())
        .flatMapToDouble(
            key -> {
              double own = key.matches(".*(radius|buffer)") ? unit : Lengths.unitOf(key);
              return Lengths.of(feature.tag(key), own, WIDEST).stream();
            })
        .max();
  }

  /** Whether its format, or what it is called, says that it is to be kept out of. */
  public static boolean isKeepOut(Feature feature) {
    return feature.role() == Role.KEEP_OUT
        || (feature.role() == Role.ANY
            && !feature.isBuilding()
            && feature.tags().keySet().stream().anyMatch(key -> forbids(key, feature.tag(key))));
  }

  /** A description or a folder must begin so, since a boundary's may well mention the zones. */
  private static boolean forbids(String key, String value) {
    if (key.equals("description")) {
      return NO_FLY.matcher(value).lookingAt();
    }
    if (key.equals(Feature.FOLDERS)) {
      return value.lines().anyMatch(name -> NO_FLY.matcher(name).lookingAt());
    }
    return LABELS.matcher(key).matches()
        ? NO_FLY.matcher(value).find()
        : YES.matcher(value).matches() && NO_FLY.matcher(key).find();
  }

  /** Whether a feature could be a fence. */
  public static boolean enclosesGround(Feature feature) {
    return feature.isClosed()
        || isNearlyClosed(feature)
        || (feature.form() == Form.POINT && radius(feature).isPresent());
  }

  /** Whether the format itself says that a part of the file is a fence. */
  public boolean hasFence() {
    return features.all().stream().anyMatch(feature -> feature.role() == Role.FENCE);
  }

  /**
   * The ground inside the file's outlines and circles. An autopilot keeps within all of its
   * inclusion fences, so of those it is the ground that they share.
   */
  public Geometry fence() {
    Placement placement = new Placement(projection, projection.toMap(centre()));
    Map<Feature, Geometry> parts = new LinkedHashMap<>();
    // A boundary that stands alone may have a height, as one that is drawn up to a ceiling has.
    long outlines =
        features.all().stream()
            .filter(it -> enclosesGround(it) && !isKeepOut(it))
            .map(Feature::place)
            .distinct()
            .count();
    for (Feature drawn : features.all()) {
      Feature feature = closed(drawn);
      OptionalDouble radius = radius(feature);
      if (isKeepOut(feature)) {
        continue;
      }
      if (feature.isClosed() && Buildings.isHazard(feature) && outlines > 1) {
        throw error(
            feature,
            "this is a building, not a fence; name the boundary with 'only' beside the file");
      } else if (feature.isClosed()) {
        parts.put(feature, requireSome(feature, placement.area(feature)));
      } else if (feature.form() == Form.POINT && radius.isPresent()) {
        parts.put(feature, placement.inside(feature, radius.getAsDouble()));
      } else {
        remarks.add(feature, noun(feature), "no part of the fence, enclosing nothing");
      }
    }
    for (Feature part : features.incomplete()) {
      if (features.wholeMap()) {
        throw error(part, "it lacks some of its nodes or ways; export the whole boundary");
      }
      remarks.add(part, "feature", features.lack());
    }
    Geometry fence =
        hasFence() ? parts.values().stream().reduce(Shapes::within).orElseThrow() : joined(parts);
    if (fence.isEmpty()) {
      throw new InputException(
          features.file(),
          hasFence()
              ? "its inclusion fences share no ground, and a vehicle must be in all of them; name one with 'only' beside the file"
              : "it holds no boundary to stay within; draw one as a polygon that is not named as a no-fly zone, or give zones to avoid under world.keep_out");
    }
    return fence;
  }

  /** A zone that is drawn beside the boundary must not just become more ground to fly over. */
  private Geometry joined(Map<Feature, Geometry> parts) {
    parts.entrySet().stream()
        .max(Comparator.comparingDouble(part -> part.getValue().getArea()))
        .ifPresent(largest -> parts.forEach((feature, shape) -> join(feature, shape, largest)));
    return Shapes.union(List.copyOf(parts.values()));
  }

  private void join(Feature feature, Geometry shape, Map.Entry<Feature, Geometry> largest) {
    Geometry boundary = largest.getValue();
    boolean inside = shape.getArea() < SAME_AREA * boundary.getArea() && boundary.covers(shape);
    if (feature.place().equals(largest.getKey().place())) {
      if (inside && feature.isClosed()) {
        throw error(
            feature,
            "one of its outlines lies within another, and would be flown over; make it a polygon with a hole, or delete that outline");
      }
      return;
    }
    String wayOut =
        "name the boundary with 'only' beside the file, and give zones to avoid under world.keep_out";
    if (inside) {
      throw error(feature, "it lies within the boundary, and would be flown over; " + wayOut);
    }
    remarks.add(feature, "shape", "added to the fence; if that is wrong, " + wayOut);
  }

  /**
   * The keep-outs within 100 km of a fence.
   *
   * @param all whether every feature is one, or only those that {@link #isKeepOut} finds
   */
  public List<KeepOut> keepOuts(Geometry fence, boolean all) {
    Envelope site = fence.isEmpty() ? new Envelope(0, 0, 0, 0) : fence.getEnvelopeInternal();
    Placement placement = new Placement(projection, site);
    boolean isStreetMap =
        features.wholeMap() && features.all().stream().anyMatch(Feature::isBuilding);
    List<KeepOut> keepOuts = new ArrayList<>();
    for (Feature feature : features.all()) {
      if (feature.role() == Role.FENCE
          || !(all || isKeepOut(feature))
          || !placement.isNear(feature, ELSEWHERE + radius(feature).orElse(0))) {
        continue;
      }
      if (isStreetMap && !Buildings.isHazard(feature) && !isRestricted(feature)) {
        remarks.add(
            feature,
            "shape",
            "not kept out of: of a street map, only the buildings, obstacles and restricted areas are");
        continue;
      }
      Geometry shape = shape(feature, placement);
      if (!shape.isEmpty() && shape.getEnvelopeInternal().distance(site) <= ELSEWHERE) {
        keepOuts.add(new KeepOut(feature.name(), shape));
        if (!all && feature.role() == Role.ANY) {
          remarks.add(feature, "shape", "kept out of at any height, being named as a no-fly zone");
        }
      }
    }
    for (Feature part : features.incomplete()) {
      if (all && (!isStreetMap || Buildings.isHazard(part) || isRestricted(part))) {
        remarks.add(part, "zone", features.lack());
      }
    }
    return keepOuts;
  }

  /** Says what was assumed or left out so far. */
  public void report(Consumer<String> warn) {
    remarks.report(features, warn);
  }

  private Geometry shape(Feature drawn, Placement placement) {
    boolean atSite = placement.isNear(drawn, MAY_REACH);
    Feature feature = atSite ? closed(drawn) : drawn;
    Optional<Obstacle> sort = Obstacle.of(feature).filter(Obstacle::isAlwaysTall);
    Geometry footprint =
        feature.form() == Form.AREA
                || (feature.isClosed() && sort.filter(Obstacle::isLinear).isEmpty())
            ? area(feature, placement, atSite)
            : placement.around(feature, halfWidth(feature, sort, atSite));
    double reach =
        sort.map(
                it ->
                    it.reach(
                        feature,
                        Heights.USUAL
                            .of(feature, it)
                            .map(Heights.Height::meters)
                            .orElse(it.height())))
            .orElse(0.0);
    return reach > 0
        ? Shapes.union(List.of(footprint, placement.reach(feature, footprint, reach)))
        : footprint;
  }

  private Geometry area(Feature feature, Placement placement, boolean atSite) {
    Geometry area = placement.area(feature);
    if (area.isEmpty() && atSite && Shapes.enclosedBy(feature.rings()).getArea() < 1e-6) {
      requireSome(feature, area);
    }
    // A GIS leaves the property on the polygon that it has buffered, so it may be in it already.
    if (atSite
        && feature.tags().keySet().stream().anyMatch(key -> key.contains("buffer"))
        && statedRadius(feature).isPresent()) {
      remarks.add(
          feature,
          "outline",
          "kept out of as drawn, without its buffer; if that is not in it yet, draw it wider");
    }
    return area;
  }

  /** How far a point or a line reaches. */
  private double halfWidth(Feature feature, Optional<Obstacle> sort, boolean atSite) {
    OptionalDouble radius = radius(feature);
    if (radius.isEmpty() && atSite) {
      // Lists of obstacles give 0 for a radius that nobody has measured.
      if (feature.tags().keySet().stream()
          .anyMatch(
              key ->
                  key.contains("radius")
                      && !(sort.isPresent() && feature.tag(key).matches("[0.]+")))) {
        throw error(
            feature, "its radius cannot be read; give the property radius in metres, above 0");
      }
      if (sort.isEmpty()) {
        remarks.add(
            feature,
            noun(feature),
            "kept out of by the robots' clearance alone, having no radius; give it one in metres, or draw a polygon");
      }
    }
    return sort.map(it -> it.radius(feature)).orElse(radius.orElse(THINNEST));
  }

  /** A path that is drawn by hand round an area seldom ends just where it began. */
  private Feature closed(Feature feature) {
    if (!isNearlyClosed(feature)) {
      return feature;
    }
    remarks.add(feature, "line", "taken as an area, nearly ending where it begins");
    return feature.as(Form.LOOP);
  }

  private static boolean isNearlyClosed(Feature feature) {
    Coordinate[] line = feature.outline();
    return feature.form() == Form.LINE
        && line.length > 3
        && line[0].distance(line[line.length - 1])
            <= NEARLY_CLOSED * Shapes.FACTORY.createLineString(line).getLength();
  }

  private static boolean isRestricted(Feature feature) {
    return isKeepOut(feature)
        || feature.isTagged("military", "aeroway", "hazard")
        || feature.tag("landuse").equals("military")
        || feature.tag("amenity").equals("prison")
        || feature.tag("leisure").equals("nature_reserve")
        || feature.tag("boundary").matches("protected_area|national_park|hazard");
  }

  private Envelope centre() {
    return new Envelope(features.all().get(0).outline()[0]);
  }

  private Geometry requireSome(Feature feature, Geometry area) {
    if (area.isEmpty()) {
      throw error(feature, "it encloses nothing; give it some width");
    }
    return area;
  }

  private static String noun(Feature feature) {
    return feature.form() == Form.POINT ? "point" : "line";
  }

  private InputException error(Feature feature, String problem) {
    return new InputException(features.file(), feature.described(), problem);
  }
}
