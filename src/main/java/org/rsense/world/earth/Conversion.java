package org.rsense.world.earth;

import java.util.Optional;
import java.util.function.UnaryOperator;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;

/**
 * The way between a coordinate system and longitude and latitude on WGS 84. A place that has no
 * counterpart gives NaN.
 *
 * @param metersPerUnit NaN for a system in angles
 * @param doubt why it may be more than a few metres off, if it may
 */
record Conversion(
    UnaryOperator<Coordinate> toDegrees,
    UnaryOperator<Coordinate> fromDegrees,
    double metersPerUnit,
    Optional<String> doubt) {
  static final Conversion NONE = new Conversion(at -> at, at -> at, Double.NaN, Optional.empty());
  static final Coordinate NOWHERE = new Coordinate(Double.NaN, Double.NaN);

  boolean isAngular() {
    return Double.isNaN(metersPerUnit);
  }

  Conversion with(Optional<String> otherDoubt) {
    return new Conversion(toDegrees, fromDegrees, metersPerUnit, otherDoubt);
  }

  /** This, followed by a shift of the degrees that it gives. */
  Conversion then(Conversion shift) {
    return new Conversion(
        at -> shift.toDegrees.apply(toDegrees.apply(at)),
        at -> fromDegrees.apply(shift.fromDegrees.apply(at)),
        metersPerUnit,
        shift.doubt);
  }

  /** How far from a place another conversion puts what this one puts there; NaN if nowhere. */
  double metersFrom(Conversion other, Coordinate degrees) {
    Coordinate there = other.toDegrees.apply(fromDegrees.apply(degrees));
    return Geodesic.WGS84.Inverse(degrees.y, degrees.x, there.y, there.x).s12;
  }
}
