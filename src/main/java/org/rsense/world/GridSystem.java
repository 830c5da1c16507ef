package org.rsense.world;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** A projected coordinate system, such as a UTM zone, and the way from it to WGS 84 and back. */
final class GridSystem {
  private final Path file;
  private final String name;
  private final CoordinateReferenceSystem system;
  private final CoordinateReferenceSystem degrees;

  /** Looks up "EPSG:32633" or parses a PROJ string; errors name the file that uses it. */
  GridSystem(Path file, String name) {
    this.file = file;
    this.name = name;
    CRSFactory systems = new CRSFactory();
    degrees = systems.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    try {
      system =
          name.startsWith("+")
              ? systems.createFromParameters(null, name)
              : systems.createFromName(name);
    } catch (Proj4jException | IllegalStateException e) {
      throw new InputException(
          file,
          "its coordinate system, "
              + Words.cut(name)
              + ", is not one that RSENSE knows; check the code, or convert the file to EPSG:4326");
    }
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
    return between(system, degrees);
  }

  UnaryOperator<Coordinate> fromDegrees() {
    return between(degrees, system);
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
