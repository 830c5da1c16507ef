package org.rsense.world;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Converts between a file's coordinates and the map frame.
 *
 * @param isShift whether the two differ by an offset alone, so that a grid stays a grid
 */
public record Projection(
    UnaryOperator<Coordinate> toMap, UnaryOperator<Coordinate> toFile, boolean isShift) {
  /** The corners of a rectangle of the file in the map frame, counter-clockwise. */
  Coordinate[] corners(Envelope bounds) {
    return Arrays.stream(
            new Coordinate[] {
              new Coordinate(bounds.getMinX(), bounds.getMinY()),
              new Coordinate(bounds.getMaxX(), bounds.getMinY()),
              new Coordinate(bounds.getMaxX(), bounds.getMaxY()),
              new Coordinate(bounds.getMinX(), bounds.getMaxY())
            })
        .map(toMap)
        .toArray(Coordinate[]::new);
  }

  /** The smallest rectangle of the map frame around a rectangle of the file. */
  public Envelope toMap(Envelope bounds) {
    Envelope box = new Envelope();
    Arrays.stream(corners(bounds)).forEach(box::expandToInclude);
    return box;
  }
}
