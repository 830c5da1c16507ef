package org.rsense.world.earth;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Conversions by proj4j, which starts at once but has one datum shift or none for a system. */
final class Proj4 {
  private static final CoordinateReferenceSystem DEGREES =
      new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");

  /** Each look-up reads through the whole EPSG list. */
  private static final Map<String, Optional<CoordinateReferenceSystem>> LOOKED_UP =
      new ConcurrentHashMap<>();

  private Proj4() {}

  /** For "EPSG:32633" or a PROJ string; empty if it is unknown. */
  static Optional<Conversion> conversion(String name) {
    return lookUp(name).map(system -> between(system, DEGREES));
  }

  /** The projection alone, to degrees on the system's own datum. */
  static Conversion projection(String name) {
    CoordinateReferenceSystem system = lookUp(name).orElseThrow();
    return between(system, system.createGeographic());
  }

  private static Conversion between(
      CoordinateReferenceSystem system, CoordinateReferenceSystem degrees) {
    return new Conversion(
        way(system, degrees),
        way(degrees, system),
        system.isGeographic() ? Double.NaN : 1 / system.getProjection().getFromMetres(),
        Optional.empty());
  }

  private static Optional<CoordinateReferenceSystem> lookUp(String name) {
    if (!name.matches("\\+.*|EPSG:\\d+")) {
      return Optional.empty();
    }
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

  private static UnaryOperator<Coordinate> way(
      CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    CoordinateTransform transform = new CoordinateTransformFactory().createTransform(from, to);
    return point -> {
      try {
        ProjCoordinate moved =
            transform.transform(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
        return new Coordinate(moved.x, moved.y);
      } catch (Proj4jException | IllegalStateException outside) {
        return Conversion.NOWHERE;
      }
    };
  }
}
