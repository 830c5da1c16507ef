package org.rsense.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.rsense.world.Building;
import org.rsense.world.KeepOut;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;
import org.rsense.world.World;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.geometry.Shapes;

/** A plan file's {@code world}, in the map frame. Polygons are nested as in GeoJSON. */
final class WorldJson {
  private List<Building> buildings = List.of();
  private List<KeepOut> keepOuts = List.of();
  private Optional<Geometry> area = Optional.empty();
  private Optional<Terrain> terrain = Optional.empty();
  private Optional<OccupancyMap> map = Optional.empty();
  private Optional<GeoFrame> frame = Optional.empty();

  /** The keys of a building or a keep-out. */
  private static final class Part {
    String name = "";
    Building.Kind kind = Building.Kind.BUILDING;
    double[] heights = {};
    List<Polygon> polygons = List.of();
  }

  private WorldJson() {}

  static World read(JsonInput in) throws IOException {
    WorldJson world = new WorldJson();
    in.object(key -> world.readKey(key, in));
    return new World(
        world.buildings,
        world.terrain,
        world.map,
        in.required(world.area.orElse(null), "area"),
        world.keepOuts,
        world.frame);
  }

  static void write(JsonGenerator out, World world) throws IOException {
    out.writeStartObject();
    if (world.frame().isPresent()) {
      out.writeFieldName("origin");
      JsonOutput.numbers(out, world.frame().get().latitude(), world.frame().get().longitude());
    }
    writeShape(out, "area", world.area());
    out.writeArrayFieldStart("keep_out");
    for (KeepOut keepOut : world.keepOuts()) {
      out.writeStartObject();
      out.writeStringField("name", keepOut.name());
      writeShape(out, "polygons", keepOut.shape());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("buildings");
    for (Building building : world.buildings()) {
      out.writeStartObject();
      if (building.kind() != Building.Kind.BUILDING) {
        out.writeStringField("kind", building.kind().name().toLowerCase(Locale.ROOT));
        out.writeStringField("name", building.noun());
      }
      out.writeFieldName("heights");
      JsonOutput.numbers(out, building.floor(), building.roof());
      writeShape(out, "polygons", building.footprint());
      out.writeEndObject();
    }
    out.writeEndArray();
    if (world.map().isPresent()) {
      RasterJson.write(out, "map", world.map().get());
    }
    if (world.terrain().isPresent()) {
      RasterJson.write(out, "terrain", world.terrain().get());
    }
    out.writeEndObject();
  }

  private void readKey(String key, JsonInput in) throws IOException {
    switch (key) {
      case "origin" -> {
        double[] degrees = in.numbers(2, "[latitude, longitude]");
        frame = Optional.of(new GeoFrame(degrees[0], degrees[1]));
      }
      case "area" -> area = Optional.of(shape(in.list(WorldJson::readPolygon)));
      case "keep_out" -> keepOuts = in.list(WorldJson::readKeepOut);
      case "buildings" -> buildings = in.list(WorldJson::readBuilding);
      case "map" -> map = Optional.of(RasterJson.readMap(in));
      case "terrain" -> terrain = Optional.of(RasterJson.readTerrain(in));
      default -> in.skip();
    }
  }

  private static KeepOut readKeepOut(JsonInput in) throws IOException {
    Part part = readPart(in);
    return new KeepOut(part.name, shape(part.polygons));
  }

  private static Building readBuilding(JsonInput in) throws IOException {
    Part part = readPart(in);
    if (part.heights.length != 2 || part.polygons.size() != 1) {
      throw in.error("a building has one polygon and the heights [floor, roof]; plan again");
    }
    return new Building(
        part.polygons.get(0),
        part.heights[0],
        part.heights[1],
        part.kind,
        part.name.isEmpty() ? "building" : part.name);
  }

  private static Part readPart(JsonInput in) throws IOException {
    Part part = new Part();
    in.object(
        key -> {
          switch (key) {
            case "name" -> part.name = in.text();
            case "kind" -> {
              String kind = in.text().toUpperCase(Locale.ROOT);
              part.kind = in.here(() -> Building.Kind.valueOf(kind));
            }
            case "heights" -> part.heights = in.numbers();
            case "polygons" -> part.polygons = in.list(WorldJson::readPolygon);
            default -> in.skip();
          }
        });
    if (part.polygons.isEmpty()) {
      throw in.error("'polygons' is missing or empty; plan again");
    }
    return part;
  }

  private static Geometry shape(List<Polygon> polygons) {
    return polygons.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : Shapes.FACTORY.buildGeometry(polygons);
  }

  private static Polygon readPolygon(JsonInput in) throws IOException {
    List<LinearRing> rings = new ArrayList<>();
    for (in.startList(); in.nextItem(); ) {
      List<double[]> corners = in.list(corner -> corner.numbers(2, "[x, y]"));
      Coordinate[] ring =
          corners.stream().map(at -> new Coordinate(at[0], at[1])).toArray(Coordinate[]::new);
      rings.add(in.here(() -> Shapes.FACTORY.createLinearRing(ring)));
    }
    if (rings.isEmpty()) {
      throw in.error("a polygon has no ring; plan again");
    }
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return Shapes.FACTORY.createPolygon(rings.get(0), holes);
  }

  private static void writeShape(JsonGenerator out, String key, Geometry shape) throws IOException {
    out.writeArrayFieldStart(key);
    for (Polygon polygon : Shapes.polygons(shape)) {
      out.writeStartArray();
      for (Coordinate[] ring : Shapes.rings(polygon)) {
        out.writeStartArray();
        for (Coordinate corner : ring) {
          JsonOutput.numbers(out, corner.x, corner.y);
        }
        out.writeEndArray();
      }
      out.writeEndArray();
    }
    out.writeEndArray();
  }
}
