package org.rsense.world.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rsense.input.InputException;

/** Unpacks gzip and zip files in memory, within limits. Nothing is written. */
final class Archive {
  private static final int MOST_MEGABYTES = 200;
  private static final int MOST_ENTRIES = 10_000;
  private static final Pattern READABLE =
      Pattern.compile("(?i).*\\.(kml|geojson|json|osm|plan|hgt|tiff?|asc)");

  private Archive() {}

  /** The maps in a gzip or zip file by their names; empty if the bytes are neither. */
  static Map<String, byte[]> maps(Path file, byte[] bytes) {
    String mark = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1);
    try {
      if (mark.equals("\u001f\u008b")) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
          String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "");
          return Map.of(name, unpack(file, in, 0));
        }
      }
      return mark.equals("PK") ? unzip(file) : Map.of();
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          file, "this archive is damaged, cut short or locked; download or save it again");
    }
  }

  /** By the archive's directory, which is at its end: one that is cut short has none. */
  private static Map<String, byte[]> unzip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new InputException(
            file, "it holds more than " + MOST_ENTRIES + " files; unpack it, and give the map");
      }
      Map<String, byte[]> maps = new LinkedHashMap<>();
      long unpacked = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        OtherFormats.refuseInArchive(file, name);
        if (READABLE.matcher(name).matches() && !name.startsWith("__MACOSX/")) {
          CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          byte[] content = unpack(file, in, unpacked);
          if (in.getChecksum().getValue() != entry.getCrc() || maps.put(name, content) != null) {
            throw new IOException(name + " is damaged or repeated");
          }
          unpacked += content.length;
        }
      }
      if (maps.isEmpty()) {
        throw new InputException(
            file,
            "this archive holds no map that RSENSE reads; unpack it, and give the map itself");
      }
      return maps;
    }
  }

  private static byte[] unpack(Path file, InputStream in, long before) throws IOException {
    long room = ((long) MOST_MEGABYTES << 20) - before;
    byte[] bytes = in.readNBytes((int) room + 1);
    if (bytes.length > room) {
      throw new InputException(
          file, "it unpacks to more than the limit of " + MOST_MEGABYTES + " MB; cut it down");
    }
    return bytes;
  }
}
