package org.rsense.world.format;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.InputException;
import org.rsense.world.earth.Declared;

/**
 * Reads an SRTM tile: one degree square, as big-endian whole metres from the north-west. Only its
 * name, which gives its south-west corner, says where it lies.
 */
final class Srtm {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])([0-8]\\d)([EW])([01]\\d\\d)");

  private Srtm() {}

  static HeightGrid read(Path file, String name, byte[] bytes) {
    Matcher corner = NAME.matcher(name);
    if (!corner.find()) {
      throw new InputException(
          file, "only its name says where an SRTM tile lies; give it back one such as N48E009.hgt");
    }
    int side = (int) Math.sqrt(bytes.length / 2.0);
    if ((side != 1201 && side != 3601) || 2 * side * side != bytes.length) {
      throw new InputException(
          file, "this SRTM tile is not 1201 or 3601 samples square; download it again");
    }
    ShortBuffer samples = ByteBuffer.wrap(bytes).asShortBuffer();
    float[] heights = new float[side * side];
    for (int k = 0; k < heights.length; k++) {
      heights[k] = samples.get(k);
    }
    int south = Integer.parseInt(corner.group(2)) * (corner.group(1).matches("[Ss]") ? -1 : 1);
    int west = Integer.parseInt(corner.group(4)) * (corner.group(3).matches("[Ww]") ? -1 : 1);
    // The outermost samples lie on the whole degrees, in the middle of their cells.
    Envelope bounds = new Envelope(west, west + 1, south, south + 1);
    bounds.expandBy(0.5 / (side - 1));
    return new HeightGrid(
        file,
        side,
        side,
        bounds,
        heights,
        new GridUnits(Declared.ALWAYS_DEGREES, false, false, true));
  }
}
