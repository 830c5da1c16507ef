package org.rsense.world;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** A coordinate system, such as a UTM zone, and the way from it to WGS 84 and back. */
final class GridSystem {
  /** The equatorial radius of WGS 84 and of the modern datums that agree with it, in metres. */
  static final double MODERN_RADIUS = 6_378_137;

  /** Ends a remark on a datum that is taken as WGS 84. */
  static final String UNSHIFTED =
      ", so the file may lie hundreds of metres from where it is taken to; convert it to EPSG:4326, as with ogr2ogr or gdalwarp";

  /**
   * National grids stay well within this share; Web Mercator leaves it at 11 degrees of latitude.
   */
  private static final double LARGEST_SCALE_ERROR = 0.02;

  private static final CoordinateReferenceSystem DEGREES =
      new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");

  /** Each look-up reads through the whole EPSG list. */
  private static final Map<String, Optional<CoordinateReferenceSystem>> LOOKED_UP =
      new ConcurrentHashMap<>();

  private final Path file;
  private final String name;
  private final CoordinateReferenceSystem system;

  /** Looks up "EPSG:32633" or parses a PROJ string; errors name the file that uses it. */
  GridSystem(Path file, String name) {
    this.file = file;
    this.name = name;
    system =
        lookUp(name)
            .orElseThrow(
                () ->
                    new InputException(
                        file,
                        "its coordinate system, "
                            + Words.cut(name)
                            + ", is not one that RSENSE knows; check the code, or convert the file to EPSG:4326"));
  }

  /**
   * The name of the system with a code that a file gives for its degrees, unless those can be taken
   * as WGS 84's. Degrees on an older datum lie up to hundreds of metres from them.
   */
  static Optional<String> unlessPlainDegrees(int code) {
    String name = "EPSG:" + code;
    return code == 4326
        ? Optional.empty()
        : lookUp(name).filter(it -> !it.isGeographic() || !isModern(it)).map(it -> name);
  }

  /** Whether a system is known, and projected in another unit than the metre. */
  static boolean isInFeet(String name) {
    return lookUp(name)
        .filter(it -> !it.isGeographic() && it.getProjection().getFromMetres() != 1)
        .isPresent();
  }

  /**
   * The name of a UTM zone on WGS 84, from which the modern national datums differ by a metre or
   * two.
   */
  static String utm(int zone, boolean south) {
    return "+proj=utm +datum=WGS84 +zone=" + zone + (south ? " +south" : "");
  }

  boolean isMetric() {
    return !system.isGeographic() && system.getProjection().getFromMetres() == 1;
  }

  /** From this system's x and y to longitude and latitude. */
  UnaryOperator<Coordinate> toDegrees() {
    return between(system, DEGREES);
  }

  UnaryOperator<Coordinate> fromDegrees() {
    return between(DEGREES, system);
  }

  /** What is wrong with the way to WGS 84, if anything: it lacks the shift from an old datum. */
  Optional<String> datumDoubt() {
    double[] shift = system.getDatum().getTransformToWGS84();
    return isModern(system) || (shift != null && Arrays.stream(shift).anyMatch(term -> term != 0))
        ? Optional.empty()
        : Optional.of("RSENSE knows no shift from the datum of " + name + UNSHIFTED);
  }

  /**
   * What is wrong with taking this system's metres as those of the ground at a place, if anything.
   */
  Optional<String> scaleDoubt(Coordinate at) {
    try {
      Coordinate here = toDegrees().apply(at);
      Coordinate next = toDegrees().apply(new Coordinate(at.x + 1, at.y));
      double meters = Geodesic.WGS84.Inverse(here.y, here.x, next.y, next.x).s12;
      return Math.abs(meters - 1) < LARGEST_SCALE_ERROR
          ? Optional.empty()
          : Optional.of(
              "a metre of "
                  + name
                  + " is "
                  + Words.number(meters, 2)
                  + " m on the ground here, so lengths and clearances are wrong by as much; to have it converted, give under world: "
                  + Georeference.asKey(new GeoFrame(here.y, here.x)));
    } catch (InputException outside) {
      return Optional.empty(); // The file's metres are a local frame, whatever it names.
    }
  }

  private static boolean isModern(CoordinateReferenceSystem system) {
    return system.getDatum().getEllipsoid().getA() == MODERN_RADIUS;
  }

  private static Optional<CoordinateReferenceSystem> lookUp(String name) {
    return LOOKED_UP.computeIfAbsent(
        name,
        unused -> {
          try {
            return Optional.of(
                name.startsWith("+")
                    ? new CRSFactory().createFromParameters(null, name)
                    : new CRSFactory().createFromName(name));
          } catch (Proj4jException | IllegalStateException unknown) {
            return Optional.empty();
          }
        });
  }

  private UnaryOperator<Coordinate> between(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    CoordinateTransform transform = new CoordinateTransformFactory().createTransform(from, to);
    return point -> {
      try {
        ProjCoordinate moved =
            transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
        if (moved.hasValidXandYOrdinates()) {
          return new Coordinate(moved.x, moved.y);
        }
        throw outside(point);
      } catch (Proj4jException | IllegalStateException e) {
        throw outside(point);
      }
    };
  }

  private InputException outside(Coordinate point) {
    return new InputException(
        file,
        Words.point(point.x, point.y)
            + " is outside the region of "
            + name
            + "; check the coordinate system and world.origin");
  }
}
