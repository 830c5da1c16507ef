package org.rsense.world;

import java.nio.file.Path;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a file's content lies, in the file's own coordinates.
 *
 * @param crs the system that the file names, as "EPSG:32633" or a PROJ string; empty for the
 *     degrees of WGS 84
 * @param likeDegrees whether its numbers make sense as degrees
 */
public record Coverage(Path file, Envelope bounds, Optional<String> crs, boolean likeDegrees) {
  /** Whether every coordinate is small enough to be an angle. */
  static boolean withinATurn(Envelope bounds) {
    return new Envelope(-360, 360, -360, 360).covers(bounds);
  }
}
