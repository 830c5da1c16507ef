package org.rsense.world.earth;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

  /** The command that converts the file from a system to the degrees of WGS 84. */
  String conversion(String system) {
    String systems =
        (declared.system().equals(Optional.of(system)) ? "" : "-s_srs " + system + " ")
            + "-t_srs EPSG:4326 ";
    String path = Words.forShell(file);
    // Without a value for gaps, the corners that warping adds would be ground at sea level.
    return content == Content.TERRAIN
        ? "gdalwarp " + systems + "-ot Float32 -dstnodata -9999 " + path + " converted.tif"
        : "ogr2ogr " + systems + "converted.geojson " + path;
  }
}
