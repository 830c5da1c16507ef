package org.rsense.world.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.format.OsmElements.Member;
import org.rsense.world.format.OsmElements.Node;

/** Reads an element of the JSON that Overpass and OpenStreetMap's API write. */
final class OverpassJson {
  private OverpassJson() {}

  static void read(Json json, JsonNode element, OsmElements osm) {
    String type = Json.text(element, "type").toLowerCase(Locale.ROOT);
    String id = Json.text(element, "id");
    String place = json.place() + ", " + Words.cut(type + " " + id);
    Map<String, String> tags = Json.tags(Json.member(element, "tags"));
    switch (type) {
      case "node" -> osm.node(place, id, position(place, element, osm), tags);
      case "way" -> osm.way(place, id, nodes(place, element, osm), tags);
      case "relation" -> {
        List<Member> members = new ArrayList<>();
        for (JsonNode member : Json.member(element, "members")) {
          if (Json.text(member, "type").equalsIgnoreCase("way")) {
            boolean inner = Json.text(member, "role").equalsIgnoreCase("inner");
            members.add(new Member(Json.text(member, "ref"), inner, nodes(place, member, osm)));
          }
        }
        osm.relation(place, members, tags);
      }
      case "area", "count" -> {}
      default ->
          throw json.error(
              "an element's type is " + Words.quote(type) + "; give node, way or relation");
    }
  }

  static void requireWhole(Json json, JsonNode document) {
    requireNoError(json.file(), "remark", Json.text(document, "remark"));
  }

  /** A query that runs out of time still gives a valid file, with a part of the answer. */
  static void requireNoError(Path file, String place, String remark) {
    if (remark.contains("error")) {
      throw new InputException(
          file,
          place,
          "Overpass stopped early (" + Words.cut(remark) + "), so parts may be missing; ask again");
    }
  }

  private static List<Node> nodes(String place, JsonNode way, OsmElements osm) {
    JsonNode ids = Json.member(way, "nodes");
    JsonNode inline = Json.member(way, "geometry");
    return IntStream.range(0, Math.max(ids.size(), inline.size()))
        .mapToObj(k -> new Node(ids.path(k).asText(), position(place, inline.path(k), osm)))
        .toList();
  }

  private static Optional<Coordinate> position(String place, JsonNode node, OsmElements osm) {
    return osm.position(place, Json.text(node, "lat"), Json.text(node, "lon"));
  }
}
