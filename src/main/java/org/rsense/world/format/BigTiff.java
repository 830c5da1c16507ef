package org.rsense.world.format;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Gives a BigTIFF's first image a classic directory, for a library that reads no other. The two
 * differ only in the width of offsets and counts, and no file within our limit needs the wider
 * ones.
 */
final class BigTiff {
  private static final int LONG = 4;
  private static final int FIRST_WIDE_TYPE = 16;

  /** The bytes in a value of each of TIFF's types. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int MOST_ENTRIES = 1000;
  private static final int MOST_BYTES_OF_VALUES = 32 << 20;

  private BigTiff() {}

  /** A copy with the new directory and its values at the end; damage is an unchecked exception. */
  static ByteBuffer asClassic(ByteBuffer big) {
    int directory = Math.toIntExact(big.getLong(8));
    int entries = Objects.checkIndex(Math.toIntExact(big.getLong(directory)), MOST_ENTRIES);
    int start = big.limit() + big.limit() % 2;
    int values = start + 2 + 12 * entries + 4;
    ByteBuffer classic =
        ByteBuffer.allocate(values + Math.min(big.limit(), MOST_BYTES_OF_VALUES))
            .order(big.order());
    classic.put(0, big, 0, big.limit()).putShort(2, (short) 42).putInt(4, start);
    classic.putShort(start, (short) entries);
    for (int k = 0; k < entries; k++) {
      int from = directory + 8 + 20 * k;
      int to = start + 2 + 12 * k;
      int type = big.getShort(from + 2);
      int count = Objects.checkIndex(Math.toIntExact(big.getLong(from + 4)), big.limit());
      boolean wide = type >= FIRST_WIDE_TYPE;
      int size = Math.multiplyExact(count, SIZES[type]);
      int source = size <= 8 ? from + 12 : Math.toIntExact(big.getLong(from + 12));
      int narrowed = wide ? size / 2 : size;
      int target = narrowed <= 4 ? to + 8 : values;
      classic.putShort(to, big.getShort(from)).putShort(to + 2, (short) (wide ? LONG : type));
      classic.putInt(to + 4, count);
      if (narrowed > 4) {
        classic.putInt(to + 8, values);
        values += narrowed;
      }
      if (wide) {
        for (int item = 0; item < count; item++) {
          classic.putInt(target + 4 * item, Math.toIntExact(big.getLong(source + 8 * item)));
        }
      } else {
        classic.put(target, big, source, size);
      }
    }
    return classic;
  }
}
