package org.rsense.site.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.world.Building;
import org.rsense.world.geometry.Shapes;

/** A square site of 300 m about 48.5 N, 9.5 E, with files written into its folder. */
final class Hazards {
  static final String ORIGIN = "origin: {latitude: 48.5, longitude: 9.5}";
  static final String SQUARE = "area: [[-150, -150], [150, -150], [150, 150], [-150, 150]]";
  static final String PLACED = "{name: p, type: placed, count: 1, range: 20, miss: 0.2}";
  static final String UAV =
      "{name: uav1, type: uav, base: [-130, -130], altitude: 40, speed: 8, budget: 1500,"
          + " clearance: 5, range: 70, miss: 0.2}";

  /** The metres in a degree at 48.5 north on WGS 84, from the ellipsoid's radii of curvature. */
  private static final double EAST = 73_901.5;

  private static final double NORTH = 111_200.0;

  private Hazards() {}

  static double longitude(double x) {
    return 9.5 + x / EAST;
  }

  static double latitude(double y) {
    return 48.5 + y / NORTH;
  }

  /**
   * Metres, x and y in turn, as degrees in a format with the longitude as %1$ and the latitude as
   * %2$.
   */
  static String degrees(String format, String between, double... meters) {
    return IntStream.range(0, meters.length / 2)
        .mapToObj(
            k ->
                String.format(
                    Locale.ROOT, format, longitude(meters[2 * k]), latitude(meters[2 * k + 1])))
        .collect(Collectors.joining(between));
  }

  static String positions(double... meters) {
    return degrees("[%.7f,%.7f]", ",", meters);
  }

  /** A closed ring, in metres, round a square. */
  static double[] square(double x, double y, double half) {
    return new double[] {
      x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half, x - half,
      y - half
    };
  }

  /** Quotes may be single, to spare the escapes. */
  static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
        .formatted(properties, type, coordinates)
        .replace('\'', '"');
  }

  static String polygon(String properties, double... ring) {
    return feature(properties, "Polygon", "[[" + positions(ring) + "]]");
  }

  static String line(String properties, double... meters) {
    return feature(properties, "LineString", "[" + positions(meters) + "]");
  }

  static String point(String properties, double x, double y) {
    return feature(properties, "Point", positions(x, y));
  }

  static String kml(String... placemarks) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><Folder>\n"
        + String.join("\n", placemarks)
        + "\n</Folder></Document></kml>";
  }

  static String kmlRing(double... meters) {
    return "<LinearRing><coordinates>\n"
        + degrees("%.7f,%.7f,0", " ", meters)
        + "\n</coordinates></LinearRing>";
  }

  static String placemark(String name, double... ring) {
    return "<Placemark><name>%s</name><Polygon><outerBoundaryIs>%s</outerBoundaryIs></Polygon></Placemark>"
        .formatted(name, kmlRing(ring));
  }

  /** A pin at the origin, with more elements beside its name and in its point. */
  static String pin(String name, String beside, String inPoint, double altitude) {
    return "<Placemark><name>%s</name>%s<Point>%s<coordinates>9.5,48.5,%s</coordinates></Point></Placemark>"
        .formatted(name, beside, inPoint, altitude);
  }

  /** A plan with an inclusion square of 200 m, an exclusion square and an exclusion circle. */
  static String qgcPlan() {
    return """
        {"fileType": "Plan", "version": 1,
         "geoFence": {"version": 2,
          "circles": [{"inclusion": false, "version": 1, "circle": {"center": %s, "radius": 20}}],
          "polygons": [{"inclusion": true, "version": 1, "polygon": [%s]},
           {"inclusion": false, "version": 1, "polygon": [%s]}]},
         "mission": {"items": []}}
        """
        .formatted(
            degrees("[%2$.7f,%1$.7f]", "", 50, -40),
            degrees("[%2$.7f,%1$.7f]", ",", square(0, 0, 100)),
            degrees("[%2$.7f,%1$.7f]", ",", square(-40, 30, 10)));
  }

  /** A square of 40 m at the ground, and over it from 50 m up a circle of 200 ft. */
  static String ed269() {
    return """
        {"UASZoneList": [{"identifier": "Z1", "name": "depot", "restriction": "PROHIBITED",
         "geometry": [
          {"uomDimensions": "M", "lowerLimit": 0, "lowerVerticalReference": "AGL",
           "horizontalProjection": {"type": "Polygon", "coordinates": [[%s]]}},
          {"uomDimensions": "FT", "lowerLimit": 164, "lowerVerticalReference": "AGL",
           "horizontalProjection": {"type": "Circle", "center": %s, "radius": 200}}]}]}
        """
        .formatted(positions(square(0, 0, 20)), positions(0, 0));
  }

  static byte[] zip(Map<String, String> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
        ZipEntry stored = new ZipEntry(entry.getKey());
        stored.setTime(0);
        zip.putNextEntry(stored);
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  /** A site with a file, which its keys call "f". */
  static Site site(Path folder, String keys, String text) throws IOException {
    Files.writeString(folder.resolve("f"), text);
    return site(folder, keys);
  }

  static Site site(Path folder, String keys) {
    String world = ORIGIN + ", " + (keys.contains("area:") ? "" : SQUARE + ", ") + keys;
    return Sites.of(folder, world, "spacing: 20", PLACED);
  }

  static boolean keepsOut(Site site, double x, double y) {
    return site.world().keepOuts().stream().anyMatch(it -> it.shape().covers(Shapes.point(x, y)));
  }

  /** The top of the tallest thing at a place; 0 on open ground. */
  static double topAt(Site site, double x, double y) {
    return site.world().buildings().stream()
        .filter(it -> it.footprint().covers(Shapes.point(x, y)))
        .mapToDouble(Building::roof)
        .max()
        .orElse(0);
  }
}
