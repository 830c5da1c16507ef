package org.rsense.world.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.rsense.input.Words;

/**
 * One shape of a vector file, as it was drawn and in the file's coordinates.
 *
 * @param place where a user finds it in the file, such as "line 7, way 12"
 * @param rings a point, a line, or an outer ring and then its holes
 * @param tags its properties, with keys in lower case
 */
public record Feature(
    String place, Form form, List<Coordinate[]> rings, Map<String, String> tags, Role role) {
  /** The tag that holds a circle's radius in metres, whatever the format calls it. */
  public static final String RADIUS = "radius_m";

  /** The tag that holds the names of the folders that it lies in, one on each line. */
  public static final String FOLDERS = "folders";

  /** Tags of a shape that is drawn in the air, with nothing to say that this is its top. */
  static final String AFLOAT = "height afloat (m)";

  static final String ABOVE_THE_SEA = "height above the sea (m)";

  private static final List<String> NAME_TAGS = List.of("name", "title", "identifier");

  /** What was drawn. A loop is a closed line, which exporters write for areas and fences alike. */
  public enum Form {
    POINT,
    LINE,
    LOOP,
    AREA
  }

  /** What its format says that it is for. */
  public enum Role {
    ANY,
    FENCE,
    KEEP_OUT
  }

  static Feature point(String place, Coordinate at, Map<String, String> tags) {
    return new Feature(
        place, Form.POINT, List.<Coordinate[]>of(new Coordinate[] {at}), tags, Role.ANY);
  }

  static Feature circle(String place, Coordinate at, double meters, Map<String, String> tags) {
    return point(place, at, tags).withTag(RADIUS, Words.number(meters));
  }

  static Feature line(String place, Coordinate[] line, Map<String, String> tags) {
    boolean closed = line.length > 3 && line[0].equals2D(line[line.length - 1]);
    Form form = closed ? Form.LOOP : line.length == 1 ? Form.POINT : Form.LINE;
    return new Feature(place, form, List.<Coordinate[]>of(line), tags, Role.ANY);
  }

  static Feature area(String place, List<Coordinate[]> rings, Map<String, String> tags) {
    return new Feature(place, Form.AREA, rings, tags, Role.ANY);
  }

  /** One whose shape the file lacks. */
  static Feature blank(String place, Map<String, String> tags) {
    return area(place, List.<Coordinate[]>of(new Coordinate[0]), tags);
  }

  Feature as(Role other) {
    return new Feature(place, form, rings, tags, other);
  }

  public Feature as(Form other) {
    return new Feature(place, other, rings, tags, role);
  }

  public Feature with(Map<String, String> otherTags) {
    return new Feature(place, form, rings, otherTags, role);
  }

  Feature withTag(String key, String value) {
    Map<String, String> more = new HashMap<>(tags);
    more.put(key, value);
    return with(more);
  }

  /** Without the altitude that it merely floats at. */
  public Feature grounded() {
    Map<String, String> fewer = new HashMap<>(tags);
    fewer.keySet().removeAll(List.of(AFLOAT, ABOVE_THE_SEA));
    return with(fewer);
  }

  /** A tag's value in lower case; empty if it is absent. */
  public String tag(String key) {
    return tags.getOrDefault(key, "").toLowerCase(Locale.ROOT);
  }

  /** Whether it has one of these tags, with another value than "no". */
  public boolean isTagged(String... keys) {
    return Arrays.stream(keys).map(this::tag).anyMatch(it -> !it.isEmpty() && !it.equals("no"));
  }

  public boolean isBuilding() {
    return isTagged("building", "building:part");
  }

  public boolean isClosed() {
    return form == Form.AREA || form == Form.LOOP;
  }

  public Optional<String> title() {
    return NAME_TAGS.stream().map(tags::get).filter(Objects::nonNull).findFirst();
  }

  /** Its title, or else its number in the file, such as "feature 3". */
  public String name() {
    return title().orElse(place.replaceFirst("^line \\d+, ", ""));
  }

  /** Whether a user who gives this name, or its identifier, means it. */
  public boolean isCalled(String name) {
    return name.equalsIgnoreCase(name()) || name.equalsIgnoreCase(tags.get("identifier"));
  }

  /** Its place, with its title if it has one. */
  public String described() {
    return place + title().map(title -> ", " + Words.quote(title)).orElse("");
  }

  /** Its point, line or outer ring. */
  public Coordinate[] outline() {
    return rings.get(0);
  }

  public Envelope bounds() {
    return CoordinateArrays.envelope(outline());
  }
}
