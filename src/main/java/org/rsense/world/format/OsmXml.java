package org.rsense.world.format;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.Words;
import org.rsense.world.format.OsmElements.Member;
import org.rsense.world.format.OsmElements.Node;

/** Reads OpenStreetMap's XML, as the website, JOSM and Overpass write it. */
final class OsmXml {
  private final Path file;
  private final OsmElements osm;

  private OsmXml(Path file) {
    this.file = file;
    osm = new OsmElements(file);
  }

  static Features read(Path file, String text) {
    OsmXml reader = new OsmXml(file);
    Xml.each(
        file,
        text,
        Set.of("node", "way", "relation", "remark"),
        (element, around) -> reader.add(element));
    return reader.osm.features();
  }

  private void add(Xml element) {
    // Editors keep what was deleted in the file until it is uploaded.
    if (element.attribute("action").equals("delete")
        || element.attribute("visible").equals("false")) {
      return;
    }
    String id = element.attribute("id");
    String place = "line " + element.line() + ", " + element.name() + " " + Words.cut(id);
    Map<String, String> tags = new HashMap<>();
    for (Xml tag : element.all("tag")) {
      tags.put(tag.attribute("k").toLowerCase(Locale.ROOT), tag.attribute("v"));
    }
    switch (element.name()) {
      case "node" -> osm.node(place, id, position(element), tags);
      case "way" -> osm.way(place, id, nodes(element), tags);
      case "relation" -> osm.relation(place, members(element), tags);
      default -> OverpassJson.requireNoError(file, "line " + element.line(), element.text());
    }
  }

  private List<Member> members(Xml relation) {
    return relation.all("member").stream()
        .filter(member -> member.attribute("type").equals("way"))
        .map(
            way ->
                new Member(way.attribute("ref"), way.attribute("role").equals("inner"), nodes(way)))
        .toList();
  }

  private List<Node> nodes(Xml way) {
    return way.all("nd").stream().map(nd -> new Node(nd.attribute("ref"), position(nd))).toList();
  }

  private Optional<Coordinate> position(Xml node) {
    return osm.position("line " + node.line(), node.attribute("lat"), node.attribute("lon"));
  }
}
