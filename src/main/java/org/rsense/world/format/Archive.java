package org.rsense.world.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rsense.input.InputException;

/**
 * A gzip or zip file, unpacked in memory within limits. Nothing is written.
 *
 * @param maps by their names
 * @param prj its file that names a coordinate system
 * @param unread the names of its other files that may hold shapes
 */
record Archive(Map<String, byte[]> maps, Optional<byte[]> prj, List<String> unread) {
  private static final int MOST_MEGABYTES = 200;
  private static final int MOST_ENTRIES = 10_000;
  private static final Pattern READABLE =
      Pattern.compile("(?i).*\\.(kml|geojson|json|osm|plan|hgt|tiff?|asc|prj)");
  private static final Pattern OTHER_SHAPES =
      Pattern.compile(
          "(?i).*\\.(kmz|zip|gz|gpx|[ct]sv|xlsx?|ods|dxf|dwg|gml|aixm|fgb|pbf|tab|mif|geojson[ls]|topojson|poly|fen|waypoints)");

  Archive(Map<String, byte[]> maps) {
    this(maps, Optional.empty(), List.of());
  }

  /** A file that is no archive is its own one map. */
  static Archive of(Path file, byte[] bytes) {
    String name = String.valueOf(file.getFileName());
    String mark = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1);
    try {
      if (mark.equals("\u001f\u008b")) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
          return new Archive(Map.of(name.replaceFirst("(?i)\\.gz$", ""), unpack(file, in, 0)));
        }
      }
      return mark.equals("PK") ? unzip(file) : new Archive(Map.of(name, bytes));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          file, "this archive is damaged, cut short or locked; download or save it again");
    }
  }

  /** By the archive's directory, which is at its end: one that is cut short has none. */
  private static Archive unzip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_ENTRIES) {
        throw new InputException(
            file, "it holds more than " + MOST_ENTRIES + " files; unpack it, and give the map");
      }
      Map<String, byte[]> maps = new LinkedHashMap<>();
      List<String> unread = new ArrayList<>();
      long unpacked = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        OtherFormats.refuseInArchive(file, name);
        if (name.startsWith("__MACOSX/")) {
          continue;
        }
        if (OTHER_SHAPES.matcher(name).matches()) {
          unread.add(name);
        } else if (READABLE.matcher(name).matches()) {
          CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          byte[] content = unpack(file, in, unpacked);
          if (in.getChecksum().getValue() != entry.getCrc() || maps.put(name, content) != null) {
            throw new IOException(name + " is damaged or repeated");
          }
          unpacked += content.length;
        }
      }
      List<String> systems =
          maps.keySet().stream().filter(it -> it.matches("(?is).*\\.prj")).toList();
      Optional<byte[]> prj =
          Optional.ofNullable(systems.size() == 1 ? maps.get(systems.get(0)) : null);
      systems.forEach(maps::remove);
      if (maps.isEmpty()) {
        throw new InputException(
            file,
            "this archive holds no map that RSENSE reads; unpack it, and give the map itself");
      }
      return new Archive(maps, prj, unread);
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
