package org.rsense.world.earth;

import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.Words;

/**
 * Where a file's content lies, in the file's own numbers, and what it says that those are.
 *
 * @param outlines of each thing in it, and of its holes; a point's has one corner
 * @param grain how far across a typical outline or a grid's cell is; NaN if there are only points
 */
public record Extent(
    Path file, Declared declared, Content content, List<Coordinate[]> outlines, double grain) {
  /** What a file is read as, which decides what sizes are believable. */
  public enum Content {
    BUILDINGS,
    ZONES,
    TERRAIN
  }

  public Envelope bounds() {
    Envelope bounds = new Envelope();
    outlines.forEach(outline -> bounds.expandToInclude(CoordinateArrays.envelope(outline)));
    return bounds;
  }

  /** The command that converts the file to the degrees of WGS 84. */
  String conversion() {
    String path = Words.forShell(file);
    return content == Content.TERRAIN
        ? "gdalwarp -t_srs EPSG:4326 " + path + " terrain.tif"
        : "ogr2ogr -t_srs EPSG:4326 converted.geojson " + path;
  }
}
