package org.rsense.world.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rsense.input.InputException;
import org.rsense.input.TextFile;
import org.rsense.input.Words;
import org.rsense.world.OccupancyMap;

/**
 * A map of any kind. It is recognised by its content, and by its name only where that cannot tell.
 */
public final class MapFile {
  /** What a file holds. */
  public enum Kind {
    SHAPES,
    TERRAIN,
    NAV2_MAP
  }

  private enum Format {
    JSON(Kind.SHAPES, "a JSON file of shapes", 200),
    KML(Kind.SHAPES, "KML", 200),
    OSM(Kind.SHAPES, "OSM XML", 200),
    GEOTIFF(Kind.TERRAIN, "a GeoTIFF", MOST_MEGABYTES),
    ESRI_GRID(Kind.TERRAIN, "an ESRI ASCII grid", 400),
    SRTM(Kind.TERRAIN, "an SRTM tile", MOST_MEGABYTES),
    NAV2(Kind.NAV2_MAP, "a Nav2 map", 0);

    final Kind kind;
    final String title;
    final int mostMegabytes;

    Format(Kind kind, String title, int mostMegabytes) {
      this.kind = kind;
      this.title = title;
      this.mostMegabytes = mostMegabytes;
    }
  }

  private static final int MOST_MEGABYTES = 512;
  private static final int BYTES_TO_RECOGNISE = 2048;
  private static final Pattern XML_ROOT =
      Pattern.compile("(?i)<(?:\\w+:)?(osm|kml|Document|Folder|Placemark)\\b");
  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']((?i)iso-8859-\\d\\d?|windows-125\\d)");

  private final Path file;
  private final Format format;
  private final Archive archive;

  private MapFile(Path file, Format format, Archive archive) {
    this.file = file;
    this.format = format;
    this.archive = archive;
  }

  /** Recognises a file. One in another format is refused, with the command that converts it. */
  public static MapFile open(Path file) {
    String name = String.valueOf(file.getFileName());
    if (isNamedAsNav2Map(file)) {
      return new MapFile(file, Format.NAV2, new Archive(Map.of()));
    }
    if (Files.isDirectory(file)
        || (Files.exists(file) && file.toFile().length() > MOST_MEGABYTES << 20)) {
      OtherFormats.refuseByName(file, name);
    }
    Archive archive = Archive.of(file, TextFile.bytes(file, MOST_MEGABYTES));
    Map<String, byte[]> parts = archive.maps();
    List<Format> formats =
        parts.entrySet().stream()
            .map(part -> recognise(file, part.getKey(), part.getValue()))
            .toList();
    if (formats.size() > 1 && !formats.stream().allMatch(Format.KML::equals)) {
      throw new InputException(
          file, "this archive holds " + formats.size() + " maps; unpack it, and name each");
    }
    Format format = formats.get(0);
    parts.values().forEach(part -> TextFile.requireWithin(file, part.length, format.mostMegabytes));
    return new MapFile(file, format, archive);
  }

  /** A file with those that are read along with it: a map's image, a grid's .prj. */
  public static List<Path> withCompanions(Path file) {
    Path companion = isNamedAsNav2Map(file) ? Nav2Map.imageOf(file) : GridUnits.prjOf(file);
    return Files.exists(companion) ? List.of(file, companion) : List.of(file);
  }

  public Kind kind() {
    return format.kind;
  }

  /** The shapes of a file that has some. */
  public Features features() {
    Features features =
        switch (format) {
          case JSON -> JsonMap.read(file, TextFile.decode(file, bytes()));
          case OSM -> OsmXml.read(file, xml(bytes()));
          case KML -> {
            Map<String, String> documents = new LinkedHashMap<>();
            archive.maps().forEach((name, bytes) -> documents.put(name, xml(bytes)));
            yield Kml.read(file, documents);
          }
          default -> throw misplaced();
        };
    if (features.all().isEmpty()) {
      throw new InputException(
          file,
          features.remarks().stream()
              .findFirst()
              .orElse("it holds no polygon, line or point; export it again"));
    }
    return archive.unread().isEmpty()
        ? features
        : features.remarking(
            "of this archive, %s is not read; if it holds hazards, unpack it and name each file"
                .formatted(Words.quote(String.join(", ", archive.unread()))));
  }

  public HeightGrid terrain() {
    return switch (format) {
      case GEOTIFF -> GeoTiff.read(file, bytes());
      case ESRI_GRID ->
          EsriGrid.read(file, TextFile.decode(file, bytes()), GridUnits.of(file, archive.prj()));
      case SRTM -> Srtm.read(file, archive.maps().keySet().iterator().next(), bytes());
      default -> throw misplaced();
    };
  }

  public OccupancyMap map(Consumer<String> warn) {
    if (format != Format.NAV2) {
      throw misplaced();
    }
    return Nav2Map.read(file, warn);
  }

  private static boolean isNamedAsNav2Map(Path file) {
    return file.toString().matches("(?is).*\\.(ya?ml|pgm|png|bmp)");
  }

  private static Format recognise(Path file, String name, byte[] bytes) {
    String raw =
        new String(
            bytes, 0, Math.min(bytes.length, BYTES_TO_RECOGNISE), StandardCharsets.ISO_8859_1);
    String text = TextFile.start(bytes, BYTES_TO_RECOGNISE);
    if (raw.matches("(?s)(II[*+]\\x00|MM\\x00[*+]).*")) {
      return Format.GEOTIFF;
    }
    if (name.matches("(?is).*\\.hgt")) {
      return Format.SRTM;
    }
    Matcher root = XML_ROOT.matcher(text);
    if (text.startsWith("<") && root.find()) {
      return root.group(1).equalsIgnoreCase("osm") ? Format.OSM : Format.KML;
    }
    if (EsriGrid.starts(text)) {
      return Format.ESRI_GRID;
    }
    OtherFormats.refuseByContent(file, raw);
    OtherFormats.refuseByContent(file, text);
    if (text.matches("(?s)[{\\[/].*")) {
      return Format.JSON;
    }
    OtherFormats.refuseByName(file, name);
    if (name.matches("(?is).*\\.asc") && !text.isEmpty()) {
      return Format.ESRI_GRID;
    }
    if (text.startsWith("<") && name.matches("(?is).*\\.(kml|osm)")) {
      return name.matches("(?is).*\\.kml") ? Format.KML : Format.OSM;
    }
    throw new InputException(
        file,
        (text.isEmpty() ? "it is empty" : "it starts with " + Words.quote(text))
            + ", which is no map that RSENSE knows; give GeoJSON, KML, OpenStreetMap, ED-269 or"
            + " ED-318 zones, a QGroundControl plan, a GeoTIFF, an ESRI grid, an SRTM tile or a"
            + " Nav2 map's .yaml");
  }

  private byte[] bytes() {
    return archive.maps().values().iterator().next();
  }

  /**
   * Editors save a file as UTF-8 and leave its declaration, so that counts only as a last resort.
   */
  private String xml(byte[] bytes) {
    try {
      return TextFile.decode(file, bytes);
    } catch (InputException notUnicode) {
      Matcher encoding = XML_ENCODING.matcher(TextFile.start(bytes, BYTES_TO_RECOGNISE));
      if (encoding.lookingAt() && Charset.isSupported(encoding.group(1))) {
        return TextFile.decode(file, bytes, Charset.forName(encoding.group(1)));
      }
      throw notUnicode;
    }
  }

  private InputException misplaced() {
    String keys =
        switch (format.kind) {
          case SHAPES -> "world.buildings, world.keep_out or world.area";
          case TERRAIN -> "world.terrain";
          case NAV2_MAP -> "world.map, or as a mask under world.keep_out";
        };
    return new InputException(file, "this is " + format.title + "; give it under " + keys);
  }
}
