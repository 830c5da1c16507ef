package org.rsense.world.earth;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/**
 * What a site says about a file's coordinates, and so how the file reaches the map frame.
 *
 * @param frame the origin, if it is given in degrees
 * @param offset the origin, if it is given in the files' metres; else zero
 * @param degrees whether coordinates that could be either are degrees, if the site says
 * @param crs the system of files that name none: a projected one for those in metres, or the datum
 *     of those in degrees
 */
public record Georeference(
    Optional<GeoFrame> frame, Coordinate offset, Optional<Boolean> degrees, Optional<String> crs) {
  /** Beyond this, in metres, a flat map frame is a poor picture and a mistake is far likelier. */
  private static final double FARTHEST_FROM_ORIGIN = 100_000;

  /** National grids stay well within this share; Web Mercator leaves it at latitude 11. */
  private static final double LARGEST_SCALE_ERROR = 0.02;

  /** Says nothing: files in metres keep their coordinates. */
  public static Georeference none() {
    return new Georeference(
        Optional.empty(), new Coordinate(0, 0), Optional.empty(), Optional.empty());
  }

  /** The place on Earth of a point of a file, if the file's coordinates tell. */
  public Optional<GeoFrame> onEarth(Extent extent, Coordinate point) {
    Optional<Conversion> way =
        isInDegrees(extent, warning -> {})
            ? Optional.of(Conversion.NONE)
            : systemOf(extent).map(name -> best(extent, name));
    return way.map(it -> asOrigin(degreesOf(point, it, extent)));
  }

  /** The way from a file's coordinates to the map frame, with a warning if it may be wrong. */
  public Projection projectionOf(Extent extent, Consumer<String> warnings) {
    Consumer<String> warn = remark -> warnings.accept(extent.file() + ": " + remark);
    if (isInDegrees(extent, warn)) {
      return throughDegrees(extent, Conversion.NONE);
    }
    Optional<String> system = systemOf(extent);
    if (system.isEmpty()) {
      requireLocal(extent);
      return shift();
    }
    String name = system.get();
    if (frame.isEmpty()) {
      Conversion rough = Systems.rough(name).orElseThrow(() -> unknown(extent, name));
      if (rough.metersPerUnit() == 1) {
        scaleDoubt(name, rough, extent.bounds().centre()).ifPresent(warn);
        return shift();
      }
    }
    Conversion best = best(extent, name);
    Projection projection = throughDegrees(extent, best);
    best.doubt()
        .ifPresent(
            doubt ->
                warn.accept(
                    "its coordinate system, %s, cannot be trusted to 3 m: %s; check a known corner, or convert the file where PROJ has its grids: %s"
                        .formatted(title(name), doubt, extent.conversion(name))));
    return projection;
  }

  /** An origin as the site file spells it. */
  public static String asKey(GeoFrame origin) {
    return "origin: " + new GeoFrame.Place(origin.latitude(), origin.longitude()).spelled();
  }

  private boolean isInDegrees(Extent extent, Consumer<String> warn) {
    return extent.declared().otherSystem().isEmpty()
        && new Units(extent, frame).areDegrees(degrees, warn)
        && !isOnAnotherDatum(extent);
  }

  /** Whether the site says that a file's degrees are not those of WGS 84. */
  private boolean isOnAnotherDatum(Extent extent) {
    return extent.declared().system().isEmpty()
        && crs.map(name -> Declared.epsg(Integer.parseInt(name.substring("EPSG:".length()))))
            .flatMap(Declared::otherSystem)
            .flatMap(Systems::rough)
            .filter(Conversion::isAngular)
            .isPresent();
  }

  /** A file's system, unless it has none. A code in the site is surer than well-known text. */
  public Optional<String> systemOf(Extent extent) {
    Optional<String> own = extent.declared().otherSystem();
    return own.filter(name -> !name.contains("[")).or(() -> crs).or(() -> own);
  }

  private Conversion best(Extent extent, String name) {
    return Systems.best(name, frame, extent.bounds().centre())
        .orElseThrow(() -> unknown(extent, name));
  }

  private Projection shift() {
    return new Projection(
        at -> new Coordinate(at.x - offset.x, at.y - offset.y),
        at -> new Coordinate(at.x + offset.x, at.y + offset.y),
        true,
        OptionalDouble.empty());
  }

  private void requireLocal(Extent extent) {
    Envelope bounds = extent.bounds();
    if (frame.isPresent() && bounds.distance(new Envelope(0, 0, 0, 0)) > FARTHEST_FROM_ORIGIN) {
      throw new InputException(
          extent.file(),
          "its coordinates, around "
              + Words.point(bounds.centre().x, bounds.centre().y)
              + ", are metres in a system that it does not name; give world.crs, such as"
              + " EPSG:32633, or give world.origin as {x, y} in those metres");
    }
  }

  private Projection throughDegrees(Extent extent, Conversion way) {
    Envelope bounds = extent.bounds();
    if (frame.isEmpty()) {
      throw new InputException(
          extent.file(),
          "its coordinates are not metres, so the site must say where the map frame's (0, 0) is;"
              + " for this file's middle, add under world: "
              + asKey(asOrigin(degreesOf(bounds.centre(), way, extent)))
              + (extent.declared().byFormat()
                  ? ""
                  : " (if they are metres after all, set world.units to metres)"));
    }
    GeoFrame origin = frame.get();
    // Some grids count longitude from 0 to 360.
    double middle = bounds.centre().x;
    Projection projection =
        new Projection(
            at -> {
              Coordinate angles = degreesOf(at, way, extent);
              return origin.toMap(new GeoFrame.Place(angles.y, angles.x));
            },
            at -> {
              GeoFrame.Place place = origin.toEarth(at.x, at.y);
              Coordinate there =
                  way.fromDegrees().apply(new Coordinate(place.longitude(), place.latitude()));
              return way.isAngular()
                  ? new Coordinate(middle + Math.IEEEremainder(there.x - middle, 360), there.y)
                  : there;
            },
            false,
            way.isAngular() ? OptionalDouble.of(origin.longitude()) : OptionalDouble.empty());
    requireAtTheOrigin(extent, way, projection);
    return projection;
  }

  private void requireAtTheOrigin(Extent extent, Conversion way, Projection projection) {
    Envelope around = new Envelope(0, 0, 0, 0);
    around.expandBy(FARTHEST_FROM_ORIGIN);
    Envelope bounds = new Envelope();
    extent
        .outlines()
        .forEach(
            line -> bounds.expandToInclude(CoordinateArrays.envelope(projection.unwrapped(line))));
    boolean swapped = way.isAngular() && new Units(extent, frame).areSwapped();
    if (!swapped && projection.toFile(around).intersects(bounds)) {
      return;
    }
    GeoFrame origin = frame.orElseThrow();
    GeoFrame middle = asOrigin(degreesOf(extent.bounds().centre(), way, extent));
    Coordinate there = origin.toMap(new GeoFrame.Place(middle.latitude(), middle.longitude()));
    swapped |=
        Math.hypot(origin.latitude() - middle.longitude(), origin.longitude() - middle.latitude())
            < 1;
    throw new InputException(
        extent.file(),
        "it lies "
            + Words.number(Math.hypot(there.x, there.y) / 1000, 0)
            + " km from the site's "
            + asKey(origin)
            + (swapped ? "; latitude and longitude look swapped in one of them" : "")
            + "; this file's middle would be "
            + asKey(middle));
  }

  private Coordinate degreesOf(Coordinate point, Conversion way, Extent extent) {
    Coordinate angles = way.toDegrees().apply(point);
    if (!angles.isValid() || Math.abs(angles.y) > 90.001) {
      throw new InputException(
          extent.file(),
          Words.point(point.x, point.y)
              + " is outside the region of "
              + systemOf(extent).map(Georeference::title).orElse("its system")
              + "; check the coordinate system and world.origin");
    }
    return angles;
  }

  private static GeoFrame asOrigin(Coordinate angles) {
    return new GeoFrame(angles.y, Math.IEEEremainder(angles.x, 360));
  }

  /** Nothing is said of a file whose metres are a local frame, whatever it names. */
  private static Optional<String> scaleDoubt(String name, Conversion way, Coordinate at) {
    Coordinate here = way.toDegrees().apply(at);
    Coordinate next = way.toDegrees().apply(new Coordinate(at.x + 1, at.y));
    double meters = Geodesic.WGS84.Inverse(here.y, here.x, next.y, next.x).s12;
    return Math.abs(meters - 1) >= LARGEST_SCALE_ERROR
        ? Optional.of(
            "a metre of %s is %s m on the ground here, so lengths and clearances are wrong by as much; to have it converted, give under world: %s"
                .formatted(title(name), Words.number(meters, 2), asKey(asOrigin(here))))
        : Optional.empty();
  }

  private static InputException unknown(Extent extent, String name) {
    return new InputException(
        extent.file(),
        "its coordinate system, "
            + title(name)
            + ", is not one that RSENSE can convert; check it, or convert the file: "
            + extent.conversion(name));
  }

  /** Well-known text starts with its name in quotes. */
  private static String title(String name) {
    return Words.cut(name.replaceFirst("(?s)^[^\"]*\"([^\"]*)\".*", "$1"));
  }
}
