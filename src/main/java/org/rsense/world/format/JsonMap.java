package org.rsense.world.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.earth.Declared;

/**
 * Walks a JSON file one item at a time, so that a country's file is never in memory as a tree, and
 * hands each item to the reader of its format.
 */
final class JsonMap {
  private static final int MOST_LEVELS = 64;
  private static final Set<String> LISTS_OF_ITEMS = Set.of("features", "uaszonelist", "elements");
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
  private final JsonParser parser;
  private final List<Feature> features = new ArrayList<>();
  private final List<Feature> shapeless = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final OsmElements osm;
  private Declared declared = Declared.NOTHING;

  private JsonMap(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
    osm = new OsmElements(file);
  }

  static Features read(Path file, String text) {
    // A GeoJSON sequence has a record separator before each feature.
    try (JsonParser parser = JSON.createParser(text.replace('\u001e', ' '))) {
      return new JsonMap(file, parser).read();
    } catch (JsonProcessingException e) {
      String line =
          e.getLocation() == null ? "in a feature" : "line " + e.getLocation().getLineNr();
      String problem = e.getOriginalMessage().split(": | \\((for|start|\\d+, from)", 2)[0];
      throw new InputException(
          file, line, "this JSON is damaged (" + problem + "); mend it, or export it again");
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /** Takes a document, a list of items, or several documents with one on each line. */
  private Features read() throws IOException {
    while (parser.nextToken() != null) {
      if (parser.isExpectedStartArrayToken()) {
        items("features");
      } else {
        document();
      }
    }
    // ED-318 is in degrees by its standard.
    if (declared.system().isEmpty()
        && features.stream().anyMatch(it -> it.role() == Feature.Role.KEEP_OUT)) {
      declared = Declared.DEGREES;
    }
    return osm.isEmpty()
        ? new Features(file, features, declared, shapeless, List.copyOf(remarks), false)
        : osm.features();
  }

  private void document() throws IOException {
    Json json = new Json(file, line());
    if (!parser.isExpectedStartObjectToken()) {
      throw json.error("this is not GeoJSON; it must start with {\"type\": ...");
    }
    ObjectNode top = JsonNodeFactory.instance.objectNode();
    boolean hasItems = false;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName().strip().toLowerCase(Locale.ROOT);
      if (parser.nextToken() == JsonToken.START_ARRAY && LISTS_OF_ITEMS.contains(key)) {
        items(key);
        hasItems = true;
      } else {
        top.set(key, Json.tree(parser));
      }
    }
    noteSystem(json, top);
    // QGroundControl once saved a fence in a file of its own.
    if (top.has("geofence") || Json.text(top, "fileType").equalsIgnoreCase("GeoFence")) {
      features.addAll(QgcFence.read(file, top.has("geofence") ? top.path("geofence") : top));
      declared = Declared.ALWAYS_DEGREES;
    } else if (!hasItems) {
      item(json, top);
    } else if (!osm.isEmpty()) {
      OverpassJson.requireWhole(json, top);
    }
  }

  private void items(String key) throws IOException {
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      String line = line();
      JsonNode item = Json.tree(parser);
      if (key.equals("elements")) {
        OverpassJson.read(new Json(file, line), item, osm);
      } else {
        item(new Json(file, line + ", feature " + index), item);
      }
    }
  }

  private void item(Json json, JsonNode item) {
    if (Ed269.isZone(item)) {
      features.addAll(Ed269.read(json, item));
      declared = Declared.ALWAYS_DEGREES;
    } else {
      List<Feature> shapes = GeoJson.read(json, item);
      features.addAll(shapes);
      noteSystem(json, item);
      noteSystem(json, Json.member(item, "geometry"));
      if (shapes.isEmpty()) {
        shapeless.add(GeoJson.blank(json, item));
      }
    }
  }

  /** PostGIS names the system in each geometry, and others once for the document. */
  private void noteSystem(Json json, JsonNode owner) {
    String name = GeoJson.systemOf(owner);
    if (name.isEmpty()) {
      return;
    }
    Optional<Declared> named = GeoJson.declared(name);
    if (named.isEmpty()) {
      remarks.add(
          "its coordinate system, %s, has no EPSG code and is passed over; unless the file is in WGS 84 or the site's own metres, give that code as crs beside it"
              .formatted(Words.quote(name)));
    } else if (declared.system().isEmpty()) {
      declared = named.get();
    } else if (!declared.system().equals(named.get().system())) {
      throw json.error(
          "it is in %s, and another part of the file in %s; export all in one system"
              .formatted(named.get().system().orElseThrow(), declared.system().orElseThrow()));
    }
  }

  private String line() {
    return "line " + parser.currentTokenLocation().getLineNr();
  }
}
