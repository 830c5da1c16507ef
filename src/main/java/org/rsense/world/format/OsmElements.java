package org.rsense.world.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.earth.Declared;
import org.rsense.world.geometry.Shapes;

/**
 * Puts OpenStreetMap's nodes, ways and relations together into shapes, in whatever order they come.
 */
final class OsmElements {
  /** A way's node: by reference, or with its position inline, as Overpass writes it. */
  record Node(String id, Optional<Coordinate> inline) {}

  /** A way of a relation, with its nodes if they are inline. */
  record Member(String way, boolean inner, List<Node> inline) {}

  /** A way with its nodes, or a relation with its members. */
  private record Element(
      String place, String id, Map<String, String> tags, List<Node> nodes, List<Member> members) {}

  private final Path file;
  private final Map<String, Coordinate> nodes = new HashMap<>();
  private final Map<String, List<Node>> ways = new HashMap<>();
  private final Set<String> members = new HashSet<>();
  private final List<Element> elements = new ArrayList<>();
  private final List<Feature> points = new ArrayList<>();
  private boolean cutOff;

  OsmElements(Path file) {
    this.file = file;
  }

  boolean isEmpty() {
    return nodes.isEmpty() && elements.isEmpty();
  }

  /** Empty if both are absent. */
  Optional<Coordinate> position(String place, String latitude, String longitude) {
    return latitude.isEmpty() && longitude.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Coordinate(
                degrees(place, "lon", longitude, 180), degrees(place, "lat", latitude, 90)));
  }

  void node(String place, String id, Optional<Coordinate> at, Map<String, String> tags) {
    if (at.isEmpty()) {
      if (!tags.isEmpty()) {
        elements.add(new Element(place, "", tags, List.of(), List.of()));
      }
      return;
    }
    nodes.put(id, at.get());
    if (!tags.isEmpty()) {
      points.add(Feature.point(place, at.get(), tags));
    }
  }

  void way(String place, String id, List<Node> line, Map<String, String> tags) {
    // Overpass may list a way twice, once without its nodes.
    ways.merge(id, line, (earlier, later) -> later.isEmpty() ? earlier : later);
    elements.add(new Element(place, id, tags, line, List.of()));
  }

  void relation(String place, List<Member> parts, Map<String, String> tags) {
    parts.forEach(part -> members.add(part.way()));
    elements.add(new Element(place, "", tags, List.of(), parts));
  }

  Features features() {
    List<Feature> all = new ArrayList<>();
    List<Feature> incomplete = new ArrayList<>();
    for (Element element : elements) {
      if (element.tags().isEmpty() && members.contains(element.id())) {
        continue;
      }
      cutOff = false;
      Feature blank = Feature.blank(element.place(), element.tags());
      List<Feature> shapes =
          element.members().isEmpty() ? ofWay(element, blank) : ofRelation(element, blank);
      all.addAll(shapes);
      if (cutOff || shapes.isEmpty()) {
        incomplete.add(blank);
      }
    }
    all.addAll(points);
    if (all.isEmpty()) {
      throw new InputException(
          file,
          "it holds no way with its nodes; export both from OpenStreetMap, or end the Overpass"
              + " query with 'out geom;'");
    }
    return new Features(file, all, Declared.ALWAYS_DEGREES, incomplete, List.of(), true);
  }

  private List<Feature> ofWay(Element way, Feature blank) {
    Coordinate[] line = positions(way.nodes());
    if (line.length == 0) {
      return List.of();
    }
    boolean closed =
        way.nodes().size() > 3
            && way.nodes().get(0).equals(way.nodes().get(way.nodes().size() - 1));
    return List.of(
        blank.isBuilding() || (cutOff && closed)
            ? Feature.area(way.place(), List.<Coordinate[]>of(line), way.tags())
            : Feature.line(way.place(), line, way.tags()));
  }

  private List<Feature> ofRelation(Element relation, Feature blank) {
    if (!blank.isBuilding() && !blank.tag("type").matches("multipolygon|boundary|")) {
      // A route or a circuit is lines that may carry no tags of their own.
      return rings(relation.members(), false).stream()
          .filter(line -> blank.isTagged("power", "man_made", "aerialway", "height"))
          .map(line -> Feature.line(relation.place(), line, relation.tags()))
          .toList();
    }
    List<Coordinate[]> inners = rings(relation.members(), true);
    return rings(relation.members(), false).stream()
        .map(outer -> Feature.area(relation.place(), withHoles(outer, inners), relation.tags()))
        .toList();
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
  private List<Coordinate[]> rings(List<Member> parts, boolean inner) {
    List<Coordinate[]> rings = new ArrayList<>();
    LineMerger pieces = new LineMerger();
    for (Member member : parts) {
      if (member.inner() == inner) {
        Coordinate[] way =
            positions(
                member.inline().isEmpty()
                    ? ways.getOrDefault(member.way(), List.of())
                    : member.inline());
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

  private double degrees(String place, String name, String typed, int most) {
    String text = typed.replace(',', '.');
    if (!text.matches("[-+]?\\d{1,3}(\\.\\d*)?([eE]-\\d+)?")
        || Math.abs(Double.parseDouble(text)) > most) {
      throw new InputException(
          file,
          place,
          name + " is " + Words.quote(text) + "; give degrees from -" + most + " to " + most);
    }
    return Double.parseDouble(text);
  }
}
