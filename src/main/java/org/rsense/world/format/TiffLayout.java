package org.rsense.world.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/**
 * Guards the TIFF library, which never returns from a chain of images that is a loop, or from
 * deflated data that is cut short.
 */
final class TiffLayout {
  private static final int CLASSIC = 42;
  private static final int ENTRY_BYTES = 12;

  private TiffLayout() {}

  /** A classic TIFF whose chain of images ends after the first: the rest are overviews. */
  static byte[] firstImage(Path file, byte[] bytes) {
    ByteBuffer tiff =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    try {
      if (tiff.getShort(2) != CLASSIC) {
        tiff = BigTiff.asClassic(tiff);
      }
      int directory = tiff.getInt(4);
      int entries = Short.toUnsignedInt(tiff.getShort(directory));
      return tiff.putInt(directory + 2 + entries * ENTRY_BYTES, 0).array();
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw unreadable(file, "it is damaged or cut short");
    }
  }

  /** Unpacks each deflated strip or tile once, and requires that it ends within a size. */
  static void checkDeflated(
      Path file, byte[] bytes, double[] offsets, double[] lengths, long most) {
    byte[] scrap = new byte[1 << 14];
    for (int block = 0; block < offsets.length; block++) {
      try (InputStream in =
          new InflaterInputStream(
              new ByteArrayInputStream(bytes, (int) offsets[block], (int) lengths[block]))) {
        long size = 0;
        for (int count = 0; count >= 0 && size <= most; count = in.read(scrap)) {
          size += count;
        }
        // Data that asks for a dictionary ends at once, with nothing.
        if (size == 0 || size > most) {
          throw unreadable(file, "a block has the wrong size");
        }
      } catch (IOException e) {
        throw unreadable(file, "it is damaged or cut short");
      }
    }
  }

  static InputException unreadable(Path file, String reason) {
    return new InputException(
        file,
        "this GeoTIFF cannot be read ("
            + reason
            + "); convert it: gdal_translate -co COMPRESS=DEFLATE "
            + Words.forShell(file)
            + " converted.tif");
  }
}
