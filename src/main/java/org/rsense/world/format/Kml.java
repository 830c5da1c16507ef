package org.rsense.world.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.world.earth.Declared;

/** Reads the placemarks of KML, hidden ones too. A link to another file is never followed. */
final class Kml {
  private static final Pattern POSITION =
      Pattern.compile(
          "(?<x>N),(?<y>N)(?:,(?<z>N)?)?"
              .replace("N", "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,2})?"));

  /**
   * Shapes are here since old versions of Google Earth call an imported placemark by its schema.
   */
  private static final Set<String> ELEMENTS =
      Set.of(
          "placemark",
          "networklink",
          "groundoverlay",
          "photooverlay",
          "point",
          "linestring",
          "polygon");

  private final Path file;
  private final Set<String> parts;
  private final List<Feature> features = new ArrayList<>();
  private final List<Feature> shapeless = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private int placemarks;

  private Kml(Path file, Set<String> parts) {
    this.file = file;
    this.parts = parts;
  }

  /** Reads one document, or all those of a KMZ archive, by their names there. */
  static Features read(Path file, Map<String, String> documents) {
    Kml kml = new Kml(file, documents.keySet());
    for (String text : documents.values()) {
      Xml.each(file, text, ELEMENTS, kml::add);
    }
    return new Features(
        file, kml.features, Declared.ALWAYS_DEGREES, kml.shapeless, kml.remarks, false);
  }

  private void add(Xml element, Collection<Xml> around) {
    String line = "line " + element.line();
    switch (element.name()) {
      case "placemark" -> placemark(line, tags(element, around), element.children());
      case "point", "linestring", "polygon" ->
          placemark(
              line, tags(around.stream().findFirst().orElse(element), around), List.of(element));
      case "photooverlay" -> {}
      case "groundoverlay" ->
          remarks.add(
              "%s: the overlay %s is a picture, and is not read; draw its hazards as polygons"
                  .formatted(line, Words.quote(element.text("name"))));
      default -> {
        String target = element.text("href");
        if (!parts.contains(target.replaceFirst("^\\./", ""))) {
          throw new InputException(
              file,
              line,
              "it links to "
                  + Words.quote(target)
                  + ", and RSENSE fetches nothing; give that file itself, or delete the link");
        }
      }
    }
  }

  private void placemark(String line, Map<String, String> tags, List<Xml> shapes) {
    String place = line + ", placemark " + ++placemarks;
    int known = features.size() + remarks.size();
    shapes.forEach(shape -> geometry(place, shape, tags));
    if (features.size() + remarks.size() == known) {
      shapeless.add(Feature.blank(place, tags));
    }
  }

  private static Map<String, String> tags(Xml placemark, Collection<Xml> around) {
    Map<String, String> tags = new HashMap<>();
    tags.put("description", placemark.text("description"));
    tags.put(
        Feature.FOLDERS,
        around.stream()
            .filter(it -> it.name().equals("folder"))
            .map(folder -> folder.text("name"))
            .collect(Collectors.joining("\n")));
    for (Xml data : placemark.all("data")) {
      tags.put(data.attribute("name").toLowerCase(Locale.ROOT), data.text("value"));
    }
    for (Xml data : placemark.all("simpledata")) {
      tags.put(data.attribute("name").toLowerCase(Locale.ROOT), data.text());
    }
    tags.values().removeIf(String::isEmpty);
    if (!placemark.text("name").isEmpty()) {
      tags.put("name", placemark.text("name"));
    }
    Description.unfold(tags);
    return tags;
  }

  private void geometry(String place, Xml shape, Map<String, String> tags) {
    switch (shape.name()) {
      case "multigeometry" -> shape.children().forEach(part -> geometry(place, part, tags));
      case "point", "linestring" -> add(Feature.line(place, positions(place, shape), tags), shape);
      case "linearring" -> add(polygon(place, List.of(shape), List.of(), tags), shape);
      case "polygon" -> {
        List<Xml> holes =
            shape.all("innerboundaryis").stream()
                .flatMap(inner -> inner.all("linearring").stream())
                .toList();
        List<Xml> outers = new ArrayList<>(shape.all("linearring"));
        outers.removeAll(holes);
        add(polygon(place, outers, holes, tags), shape);
      }
      case "model", "track", "multitrack" ->
          remarks.add(
              "%s: a %s is not read; if it is a hazard, draw it as a polygon or a path"
                  .formatted(place, shape.name().equals("model") ? "3D model" : "track"));
      default -> {}
    }
  }

  /** A shape that is drawn in the air is as high as its highest corner. */
  private void add(Feature feature, Xml shape) {
    double top = Arrays.stream(feature.outline()).mapToDouble(Coordinate::getZ).max().orElse(0);
    String mode = shape.text("altitudemode").toLowerCase(Locale.ROOT);
    boolean raised = top > 0 && !mode.isEmpty() && !mode.startsWith("clamp");
    String key =
        mode.equals("absolute")
            ? Feature.ABOVE_THE_SEA
            : shape.text("extrude").matches("1|true") ? "height above ground (m)" : Feature.AFLOAT;
    features.add(raised ? feature.withTag(key, Words.number(top)) : feature);
  }

  private Feature polygon(
      String place, List<Xml> outers, List<Xml> holes, Map<String, String> tags) {
    if (outers.size() != 1) {
      throw new InputException(
          file, place, "a polygon has " + outers.size() + " outer rings; give it one");
    }
    return Feature.area(
        place,
        Stream.concat(outers.stream(), holes.stream()).map(ring -> positions(place, ring)).toList(),
        tags);
  }

  private Coordinate[] positions(String place, Xml shape) {
    String text = shape.text("coordinates").replace('\u2212', '-').replaceAll("[\\s\\h]++", " ");
    return Arrays.stream(text.replace(" ,", ",").replace(", ", ",").strip().split(" "))
        .map(tuple -> position(place, tuple))
        .toArray(Coordinate[]::new);
  }

  private Coordinate position(String place, String tuple) {
    Matcher numbers = POSITION.matcher(tuple);
    if (!numbers.matches()) {
      throw new InputException(
          file,
          place,
          "a position is "
              + Words.quote(tuple)
              + "; give longitude,latitude with decimal points, and spaces between positions");
    }
    return new Coordinate(
        Double.parseDouble(numbers.group("x")),
        Double.parseDouble(numbers.group("y")),
        Double.parseDouble(Objects.requireNonNullElse(numbers.group("z"), "0")));
  }
}
