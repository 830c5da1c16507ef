package org.rsense.world;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.rsense.input.InputException;
import org.rsense.input.Words;

/** Reads the buildings of an OpenStreetMap XML file: closed ways and multipolygon relations. */
final class OsmXml {
  private static final int MOST_LEVELS = 16;
  private static final Set<String> ELEMENTS = Set.of("way", "relation");

  /** A way's node: by reference, or with its position inline, as Overpass writes it. */
  private record Node(String id, Optional<Coordinate> inline) {}

  private record Member(String way, boolean inner, List<Node> inline) {}

  private record Element(
      String place, Map<String, String> tags, List<Node> nodes, List<Member> members) {}

  private final Path file;
  private final XMLStreamReader xml;
  private final Map<String, Coordinate> nodes = new HashMap<>();
  private final Map<String, List<Node>> ways = new HashMap<>();
  private final List<Element> buildings = new ArrayList<>();
  private boolean cutOff;

  private OsmXml(Path file, XMLStreamReader xml) {
    this.file = file;
    this.xml = xml;
  }

  static Outlines parse(Path file, String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", MOST_LEVELS);
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new InputException(
          file,
          "line " + text.substring(0, doctype + 1).lines().count(),
          "OSM XML has no DOCTYPE, and RSENSE reads none; remove it, or export the file again");
    }
    try {
      OsmXml osm = new OsmXml(file, factory.createXMLStreamReader(new StringReader(text.strip())));
      osm.readElements();
      return osm.outlines();
    } catch (XMLStreamException e) {
      String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(
          file,
          "line " + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber()),
          "this is not OSM XML (" + problem + "); export it again");
    }
  }

  private void readElements() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT || isDeleted()) {
        continue;
      }
      if (xml.getLocalName().equals("node")) {
        position().ifPresent(at -> nodes.put(attribute("id"), at));
      } else if (ELEMENTS.contains(xml.getLocalName())) {
        readElement(xml.getLocalName(), attribute("id"));
      }
    }
  }

  private void readElement(String kind, String id) throws XMLStreamException {
    String place = line() + ", " + kind + " " + Words.cut(id);
    Element element = new Element(place, new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    List<Node> current = element.nodes();
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(kind)) {
      String child = xml.isStartElement() ? xml.getLocalName() : "";
      if (child.equals("tag")) {
        element.tags().put(attribute("k").toLowerCase(Locale.ROOT), attribute("v"));
      } else if (child.equals("nd")) {
        current.add(new Node(attribute("ref"), position()));
      } else if (child.equals("member") && attribute("type").equals("way")) {
        current = new ArrayList<>();
        element
            .members()
            .add(new Member(attribute("ref"), attribute("role").equals("inner"), current));
      }
    }
    if (kind.equals("way")) {
      ways.put(id, element.nodes());
    }
    if (Outline.tagsABuilding(element.tags())) {
      buildings.add(element);
    }
  }

  private Outlines outlines() {
    List<Outline> outlines = new ArrayList<>();
    List<String> partial = new ArrayList<>();
    for (Element building : buildings) {
      cutOff = false;
      List<Coordinate[]> outers =
          building.members().isEmpty()
              ? List.<Coordinate[]>of(positions(building.nodes()))
              : rings(building.members(), false);
      List<Coordinate[]> inners = rings(building.members(), true);
      for (Coordinate[] outer : outers) {
        if (outer.length > 0) {
          outlines.add(new Outline(building.place(), withHoles(outer, inners), building.tags()));
        }
      }
      if (cutOff) {
        partial.add(building.place());
      }
    }
    if (outlines.isEmpty()) {
      throw new InputException(
          file, "it holds no building with its nodes; export ways and their nodes as OSM XML");
    }
    List<String> remarks = new ArrayList<>();
    if (!partial.isEmpty()) {
      remarks.add(
          partial.size()
              + " buildings lack some of their nodes or ways, so only a part of each counts"
              + " (first: "
              + partial.get(0)
              + "); export a larger area");
    }
    return new Outlines(file, outlines, Optional.empty(), remarks, /* onlyBuildings= */ true);
  }

  private static List<Coordinate[]> withHoles(Coordinate[] outer, List<Coordinate[]> inners) {
    CoordinateList closed = new CoordinateList(outer);
    closed.closeRing();
    Coordinate[] shell = closed.toCoordinateArray();
    List<Coordinate[]> rings = new ArrayList<>();
    rings.add(shell);
    for (Coordinate[] inner : inners) {
      if (List.of(inner).stream().allMatch(corner -> PointLocation.isInRing(corner, shell))) {
        rings.add(inner);
      }
    }
    return rings;
  }

  /** Joins the ways of one role end to end; a ring may be split into many, in any direction. */
  private List<Coordinate[]> rings(List<Member> members, boolean inner) {
    List<Coordinate[]> rings = new ArrayList<>();
    LineMerger pieces = new LineMerger();
    for (Member member : members) {
      if (member.inner() == inner) {
        Coordinate[] way = positions(ways.getOrDefault(member.way(), member.inline()));
        if (way.length < 2) {
          cutOff = true;
        } else if (way[0].equals2D(way[way.length - 1])) {
          rings.add(way);
        } else {
          pieces.add(Shapes.FACTORY.createLineString(way));
        }
      }
    }
    Collection<?> joined = pieces.getMergedLineStrings();
    joined.forEach(ring -> rings.add(((LineString) ring).getCoordinates()));
    return rings;
  }

  private Coordinate[] positions(List<Node> way) {
    Coordinate[] known =
        way.stream()
            .flatMap(
                node -> node.inline().or(() -> Optional.ofNullable(nodes.get(node.id()))).stream())
            .toArray(Coordinate[]::new);
    cutOff |= known.length < way.size();
    return known;
  }

  private Optional<Coordinate> position() {
    if (attribute("lat").isEmpty() && attribute("lon").isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Coordinate(degrees("lon", 180), degrees("lat", 90)));
  }

  private double degrees(String name, int most) {
    String text = attribute(name).strip().replace(',', '.');
    if (!text.matches("[-+]?\\d{1,3}(\\.\\d*)?([eE]-\\d+)?")
        || Math.abs(Double.parseDouble(text)) > most) {
      throw new InputException(
          file,
          line(),
          name + " is '" + Words.cut(text) + "'; give degrees from -" + most + " to " + most);
    }
    return Double.parseDouble(text);
  }

  /** Editors keep what was deleted in the file until it is uploaded. */
  private boolean isDeleted() {
    return attribute("action").equals("delete") || attribute("visible").equals("false");
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private String line() {
    return "line " + xml.getLocation().getLineNumber();
  }
}
