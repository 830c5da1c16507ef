package org.rsense.world;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** Reads the polygons of a GeoJSON file, one feature at a time. */
final class GeoJson {
  private static final int MOST_LEVELS = 64;
  private static final double LARGEST_COORDINATE = 1e8;
  private static final Pattern EPSG = Pattern.compile("(?i).*EPSG.*[:/](\\d{4,6})");
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MOST_LEVELS).build())
          // Python writes a missing property as NaN.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private final Path file;
  private final List<Outline> outlines = new ArrayList<>();
  private int others;
  private String place = "line 1";

  private GeoJson(Path file) {
    this.file = file;
  }

  static Outlines parse(Path file, String text) {
    try (JsonParser parser = JSON.createParser(text)) {
      return new GeoJson(file).read(parser);
    } catch (JsonProcessingException e) {
      String line =
          e.getLocation() == null ? "in a feature" : "line " + e.getLocation().getLineNr();
      String problem = e.getOriginalMessage().split(": | \\((for|start|\\d+, from)", 2)[0];
      throw new InputException(
          file, line, "this is not GeoJSON (" + problem + "); mend it, or export it again");
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** Takes a collection, a feature or a geometry, or several of them with one on each line. */
  private Outlines read(JsonParser parser) throws IOException {
    Optional<String> crs = Optional.empty();
    while (parser.nextToken() != null) {
      place = "line " + parser.currentTokenLocation().getLineNr();
      if (parser.currentToken() != JsonToken.START_OBJECT) {
        throw error("this is not GeoJSON; it must start with {\"type\": ...");
      }
      ObjectNode top = NODES.objectNode();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName().toLowerCase(Locale.ROOT);
        if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
          for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
            place = "line " + parser.currentTokenLocation().getLineNr() + ", feature " + index;
            feature(tree(parser));
          }
        } else {
          top.set(key, tree(parser));
        }
      }
      if (top.has("geometry")) {
        feature(top);
      } else if (top.has("coordinates") || top.has("geometries")) {
        geometry(top, Map.of());
      }
      crs = system(top.path("crs").path("properties").path("name").asText());
    }
    List<String> remarks =
        others == 0
            ? List.of()
            : List.of(others + " points or lines are left out: only polygons count");
    return new Outlines(file, outlines, crs, remarks, /* onlyBuildings= */ false);
  }

  /** As {@code ObjectMapper.readTree}, whose start-up would be a fifth of a town's survey. */
  private static JsonNode tree(JsonParser parser) throws IOException {
    if (parser.isExpectedStartArrayToken()) {
      ArrayNode array = NODES.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(tree(parser));
      }
      return array;
    }
    if (parser.isExpectedStartObjectToken()) {
      ObjectNode object = NODES.objectNode();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        object.set(key, tree(parser));
      }
      return object;
    }
    if (parser.currentToken().isNumeric()) {
      return NODES.numberNode(parser.getDoubleValue());
    }
    return parser.hasToken(JsonToken.VALUE_NULL)
        ? NODES.nullNode()
        : NODES.textNode(parser.getText());
  }

  private void feature(JsonNode feature) {
    Map<String, String> tags = new HashMap<>();
    JsonNode properties = member(feature, "properties");
    // Some converters from OpenStreetMap put the tags one level down.
    for (JsonNode source : List.of(properties.path("tags"), properties)) {
      for (Map.Entry<String, JsonNode> property : source.properties()) {
        String value = property.getValue().asText("").strip();
        if (!value.isEmpty() && !value.equalsIgnoreCase("nan")) {
          tags.put(property.getKey().strip().toLowerCase(Locale.ROOT), value);
        }
      }
    }
    geometry(member(feature, "geometry"), tags);
  }

  private void geometry(JsonNode geometry, Map<String, String> tags) {
    JsonNode coordinates = member(geometry, "coordinates");
    String type = member(geometry, "type").asText();
    switch (type.toLowerCase(Locale.ROOT)) {
      case "polygon" -> polygon(coordinates, tags);
      case "multipolygon" -> list(coordinates).forEach(rings -> polygon(rings, tags));
      case "geometrycollection" ->
          list(member(geometry, "geometries")).forEach(part -> geometry(part, tags));
      case "linestring" -> line(ring(coordinates), tags);
      case "point", "multipoint", "multilinestring" -> others++;
      default -> {
        if (!geometry.isNull()) {
          throw error(
              "the geometry's type is '" + Words.cut(type) + "'; give Polygon or MultiPolygon");
        }
      }
    }
  }

  /** Exporters write a closed way as a line when they do not know that it is an area. */
  private void line(Coordinate[] line, Map<String, String> tags) {
    if (line.length > 3 && line[0].equals2D(line[line.length - 1])) {
      outlines.add(new Outline(place, List.<Coordinate[]>of(line), tags));
    } else {
      others++;
    }
  }

  private void polygon(JsonNode coordinates, Map<String, String> tags) {
    List<Coordinate[]> rings = new ArrayList<>();
    list(coordinates).forEach(ring -> rings.add(ring(ring)));
    if (!rings.isEmpty() && rings.get(0).length > 0) {
      outlines.add(new Outline(place, rings, tags));
    }
  }

  private Coordinate[] ring(JsonNode positions) {
    List<Coordinate> ring = new ArrayList<>();
    for (JsonNode position : list(positions)) {
      double x = position.path(0).asDouble(Double.NaN);
      double y = position.path(1).asDouble(Double.NaN);
      if (position.size() > 4 || !(Math.max(Math.abs(x), Math.abs(y)) <= LARGEST_COORDINATE)) {
        throw error(
            "a position is "
                + Words.cut(position.toString())
                + "; give [x, y] or [longitude, latitude], in a list for each ring");
      }
      ring.add(new Coordinate(x, y));
    }
    return ring.toArray(Coordinate[]::new);
  }

  private JsonNode list(JsonNode node) {
    if (!node.isArray()) {
      String found = node.isMissingNode() ? "nothing" : Words.cut(node.toString());
      throw error("the coordinates hold " + found + " where a list belongs; check the brackets");
    }
    return node;
  }

  private static JsonNode member(JsonNode object, String key) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      if (member.getKey().equalsIgnoreCase(key)) {
        return member.getValue();
      }
    }
    return object.path(key);
  }

  /** EPSG numbers most of its systems in degrees from 4000 to 4999. */
  private static Optional<String> system(String name) {
    Matcher epsg = EPSG.matcher(name);
    if (!epsg.matches()) {
      return Optional.empty();
    }
    int code = Integer.parseInt(epsg.group(1));
    return code / 1000 == 4 ? GridSystem.unlessPlainDegrees(code) : Optional.of("EPSG:" + code);
  }

  private InputException error(String problem) {
    return new InputException(file, place, problem);
  }
}
