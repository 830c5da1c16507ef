package org.rsense.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.rsense.input.InputException;
import org.rsense.input.TextFile;
import org.rsense.input.Words;

/** The polygons of a GeoJSON or OSM XML file, to be taken as buildings or as keep-outs. */
public final class Outlines {
  private static final int MOST_MEGABYTES = 200;

  /** A typical outline smaller than this is 20 km at most in degrees, or 20 cm in metres. */
  private static final double LARGEST_IN_DEGREES = 0.2;

  private static final List<String> GROUND_TAGS =
      List.of("landuse", "natural", "leisure", "highway", "boundary", "waterway", "place");

  private final Path file;
  private final List<Outline> outlines;
  private final Optional<String> crs;
  private final List<String> remarks;
  private final boolean onlyBuildings;

  /** With {@code onlyBuildings}, the reader has passed over all other polygons of the file. */
  Outlines(
      Path file,
      List<Outline> outlines,
      Optional<String> crs,
      List<String> remarks,
      boolean onlyBuildings) {
    this.file = file;
    this.outlines = outlines;
    this.crs = crs;
    this.remarks = remarks;
    this.onlyBuildings = onlyBuildings;
    if (outlines.isEmpty()) {
      throw new InputException(
          file, "it holds no polygon; export the outlines as polygons, not as points or lines");
    }
  }

  /** Reads either format, which it tells by the content. */
  public static Outlines read(Path file) {
    if (file.toString().matches("(?i).*\\.(pbf|shp|gpkg|kmz|zip|gz|bz2)")) {
      throw new InputException(
          file, "RSENSE reads plain GeoJSON and OSM XML; unpack or convert it, as with ogr2ogr");
    }
    String text = TextFile.read(file, MOST_MEGABYTES);
    return text.stripLeading().startsWith("<")
        ? OsmXml.parse(file, text)
        : GeoJson.parse(file, text);
  }

  public Coverage coverage() {
    Envelope bounds = new Envelope();
    outlines.forEach(outline -> bounds.expandToInclude(outline.bounds()));
    double[] sizes =
        outlines.stream().mapToDouble(o -> o.bounds().getDiameter()).sorted().toArray();
    return new Coverage(file, bounds, crs, sizes[sizes.length / 2] < LARGEST_IN_DEGREES);
  }

  /** The middle of each outline, in the file's coordinates. */
  public List<Coordinate> middles() {
    return outlines.stream().map(outline -> outline.bounds().centre()).toList();
  }

  /** The buildings that reach into a rectangle of the map frame, standing on the terrain. */
  public List<Building> buildings(
      Projection projection, Envelope box, Optional<Terrain> terrain, Consumer<String> warn) {
    List<Building> buildings = new ArrayList<>();
    List<Outline> ground = new ArrayList<>();
    List<Outline> flat = new ArrayList<>();
    List<Outline> unread = new ArrayList<>();
    List<Outline> guessed = new ArrayList<>();
    for (Outline outline : outlines) {
      if (!projection.toMap(outline.bounds()).intersects(box)) {
        continue;
      }
      if (isGround(outline)) {
        ground.add(outline);
        continue;
      }
      List<Polygon> footprints = Shapes.polygons(outline.shape(projection));
      OptionalDouble height = Heights.of(outline.tags());
      if (footprints.isEmpty()) {
        flat.add(outline);
      } else if (height.isEmpty()) {
        (Heights.areGiven(outline.tags()) ? unread : guessed).add(outline);
      }
      for (Polygon footprint : footprints) {
        buildings.add(standing(footprint, height.orElse(Heights.DEFAULT), terrain));
      }
    }
    String taken = "taken as " + Words.number(Heights.DEFAULT) + " m high";
    remarks.forEach(remark -> warn.accept(file + ": " + remark));
    report(ground, "left out, being tagged as ground and not as a building", warn);
    report(flat, "left out, enclosing nothing", warn);
    report(unread, taken + ", since the height or levels cannot be read", warn);
    report(guessed, taken + ", having neither 'height' nor 'building:levels'", warn);
    return buildings;
  }

  /** Every polygon as a keep-out, named by its {@code name} property or its place in the file. */
  public List<KeepOut> keepOuts(Projection projection, Consumer<String> warn) {
    remarks.forEach(remark -> warn.accept(file + ": " + remark));
    if (onlyBuildings) {
      warn.accept(
          file + ": of OSM XML, only the buildings are kept out of; give other zones as GeoJSON");
    }
    List<KeepOut> keepOuts = new ArrayList<>();
    for (Outline outline : outlines) {
      String name = outline.tags().getOrDefault("name", "zone " + (keepOuts.size() + 1));
      Geometry shape = outline.shape(projection);
      if (shape.isEmpty()) {
        throw new InputException(
            file,
            outline.place(),
            "the keep-out '" + Words.cut(name) + "' encloses nothing; give it some width");
      }
      keepOuts.add(new KeepOut(name, shape));
    }
    return keepOuts;
  }

  /** A polygon with no tags is a building: wrongly dropping one would be the worse mistake. */
  private static boolean isGround(Outline outline) {
    return !Outline.tagsABuilding(outline.tags())
        && !Heights.areGiven(outline.tags())
        && Stream.concat(GROUND_TAGS.stream(), Stream.of("building"))
            .anyMatch(outline.tags()::containsKey);
  }

  /** The height counts from the highest ground under it, so that no roof is taken too low. */
  private static Building standing(Polygon footprint, double height, Optional<Terrain> terrain) {
    Envelope box = footprint.getEnvelopeInternal();
    return new Building(
        footprint,
        Shapes.millimetres(terrain.map(ground -> ground.lowest(box)).orElse(0.0)),
        Shapes.millimetres(terrain.map(ground -> ground.highest(box)).orElse(0.0) + height));
  }

  private void report(List<Outline> some, String what, Consumer<String> warn) {
    if (!some.isEmpty()) {
      String count = some.size() == 1 ? "1 outline is " : some.size() + " outlines are ";
      warn.accept(file + ": " + count + what + " (first: " + some.get(0).place() + ")");
    }
  }
}
