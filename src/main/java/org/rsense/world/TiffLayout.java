package org.rsense.world;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.rsense.input.InputException;

/** Guards the TIFF library, which follows a file's chain of images even when that is a loop. */
final class TiffLayout {
  private static final int CLASSIC = 42;
  private static final int ENTRY_BYTES = 12;

  private TiffLayout() {}

  /** Checks the first image's directory, and ends the chain there: the rest are overviews. */
  static void check(Path file, byte[] bytes) {
    ByteBuffer tiff =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    try {
      if (tiff.getShort(2) != CLASSIC) {
        throw unreadable(file, "it is a BigTIFF or no TIFF at all");
      }
      int directory = tiff.getInt(4);
      int entries = Short.toUnsignedInt(tiff.getShort(directory));
      tiff.putInt(directory + 2 + entries * ENTRY_BYTES, 0);
    } catch (IndexOutOfBoundsException e) {
      throw unreadable(file, "it is cut short");
    }
  }

  static InputException unreadable(Path file, String reason) {
    return new InputException(
        file,
        "this GeoTIFF cannot be read ("
            + reason
            + "); save it again, as with gdal_translate -co COMPRESS=DEFLATE -co BIGTIFF=NO");
  }
}
