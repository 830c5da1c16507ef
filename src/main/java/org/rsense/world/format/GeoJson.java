package org.rsense.world.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.Words;
import org.rsense.world.earth.Declared;

/** Reads a GeoJSON feature, with what EUROCAE ED-318 adds for geo-zones: circles and layers. */
final class GeoJson {
  private static final int NAD_27 = 4267;
  private static final String POSITION = "[x, y] or [longitude, latitude], in a list for each ring";

  /** Of a compound system, the first code is the horizontal one. */
  private static final Pattern EPSG = Pattern.compile("(?i).*?EPSG[^,]*[:/](\\d{4,6})(,.*)?");

  /** One pair of the column in which ogr2ogr gathers OpenStreetMap's less usual tags. */
  private static final Pattern OTHER_TAG =
      Pattern.compile("\"([^\"]++)\"=>\"((?:\\\\.|[^\"\\\\]++)*+)\"");

  private final Json json;
  private final Map<String, String> tags;
  private final List<Feature> features = new ArrayList<>();

  private GeoJson(Json json, Map<String, String> tags) {
    this.json = json;
    this.tags = tags;
  }

  /** The shapes of a feature, or of a bare geometry. */
  static List<Feature> read(Json json, JsonNode item) {
    GeoJson reader = new GeoJson(json, tags(Json.member(item, "properties")));
    JsonNode geometry = Json.member(item, "geometry");
    reader.geometry(geometry.isMissingNode() ? item : geometry);
    return reader.features;
  }

  /** A feature as one that lacks all its corners. */
  static Feature blank(Json json, JsonNode item) {
    return Feature.blank(json.place(), tags(Json.member(item, "properties")));
  }

  /** What the {@code crs} member of a document, a feature or a geometry says; empty if nothing. */
  static String systemOf(JsonNode owner) {
    JsonNode crs = Json.member(owner, "crs");
    // JSON-FG has another key, and scripts write the bare name.
    crs = crs.isMissingNode() ? Json.member(owner, "coordRefSys") : crs;
    if (!crs.isObject()) {
      return crs.isNumber() ? "EPSG:" + crs.asText() : crs.asText("").strip();
    }
    JsonNode properties = Json.member(crs, "properties");
    String code = Json.text(properties, "code");
    return code.isEmpty()
        ? Json.text(properties, "name") + Json.text(properties, "href")
        : "EPSG:" + code;
  }

  /** The system of such a name, if it is known. */
  static Optional<Declared> declared(String name) {
    if (name.matches("(?i).*CRS:?27")) {
      return Optional.of(Declared.epsg(NAD_27));
    }
    Matcher epsg = EPSG.matcher(name);
    if (epsg.matches()) {
      return Optional.of(Declared.epsg(Integer.parseInt(epsg.group(1))));
    }
    return Optional.of(Declared.DEGREES)
        .filter(degrees -> name.matches("(?i).*CRS:?8[34]h?|WGS.?84"));
  }

  /** A zone's name with its floor, by which a site can tell one layer of it from another. */
  static Feature layer(Feature zone, JsonNode floor, String unit, String reference) {
    Feature keepOut = zone.as(Feature.Role.KEEP_OUT);
    String above =
        "%s (from %s %s %s)"
            .formatted(
                zone.name(),
                Words.number(floor.asDouble()),
                unit.toLowerCase(Locale.ROOT),
                reference);
    return floor.asDouble() > 0 ? keepOut.withTag("name", above) : keepOut;
  }

  private static Map<String, String> tags(JsonNode properties) {
    // Converters from OpenStreetMap put the tags one level down, or into one text.
    Map<String, String> tags = Json.tags(properties.path("tags"));
    tags.putAll(Json.tags(properties));
    for (String key : List.of("other_tags", "all_tags", "tags")) {
      for (Matcher pair = OTHER_TAG.matcher(tags.getOrDefault(key, "")); pair.find(); ) {
        tags.putIfAbsent(pair.group(1).toLowerCase(Locale.ROOT), pair.group(2));
      }
    }
    return tags;
  }

  private void geometry(JsonNode geometry) {
    if (geometry.isNull()) {
      return;
    }
    int first = features.size();
    JsonNode coordinates = Json.member(geometry, "coordinates");
    String type = Json.text(geometry, "type");
    switch (type.toLowerCase(Locale.ROOT)) {
      case "polygon" -> polygon(coordinates);
      case "multipolygon" -> json.list(coordinates).forEach(this::polygon);
      case "linestring" -> line(coordinates);
      case "multilinestring" -> json.list(coordinates).forEach(this::line);
      case "point", "circle" -> point(coordinates, geometry);
      case "multipoint" -> json.list(coordinates).forEach(at -> point(at, geometry));
      case "geometrycollection" ->
          json.list(Json.member(geometry, "geometries")).forEach(this::geometry);
      default ->
          throw json.error(
              "the geometry's type is "
                  + Words.quote(type)
                  + "; give a GeoJSON geometry, such as Polygon");
    }
    JsonNode layer = Json.member(geometry, "layer");
    if (layer.isObject()) {
      features
          .subList(first, features.size())
          .replaceAll(
              zone ->
                  layer(
                      zone,
                      Json.member(layer, "lower"),
                      Json.text(layer, "uom"),
                      Json.text(layer, "lowerReference")));
    }
  }

  private void point(JsonNode position, JsonNode geometry) {
    if (position.isArray() && position.isEmpty()) {
      return;
    }
    Coordinate at = json.position(position, POSITION);
    JsonNode extent = Json.member(geometry, "extent");
    JsonNode circle = extent.isObject() ? extent : geometry;
    features.add(
        extent.isObject() || !Json.member(geometry, "radius").isMissingNode()
            ? Feature.circle(json.place(), at, json.radius(circle), tags)
            : Feature.point(json.place(), at, tags));
  }

  private void line(JsonNode positions) {
    Coordinate[] line = positions(positions);
    if (line.length > 0) {
      features.add(Feature.line(json.place(), line, tags));
    }
  }

  private void polygon(JsonNode coordinates) {
    List<Coordinate[]> rings = new ArrayList<>();
    json.list(coordinates).forEach(ring -> rings.add(positions(ring)));
    rings.removeIf(ring -> ring.length == 0);
    if (!rings.isEmpty()) {
      features.add(Feature.area(json.place(), rings, tags));
    }
  }

  private Coordinate[] positions(JsonNode positions) {
    List<Coordinate> line = new ArrayList<>();
    json.list(positions).forEach(position -> line.add(json.position(position, POSITION)));
    return line.toArray(Coordinate[]::new);
  }
}
