package org.rsense.world.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.InputException;

/** Reads the {@code geoFence} of a QGroundControl plan, whose positions have the latitude first. */
final class QgcFence {
  private QgcFence() {}

  static List<Feature> read(Path file, JsonNode fence) {
    List<Feature> features = new ArrayList<>();
    for (String kind : List.of("polygon", "circle")) {
      JsonNode shapes = Json.member(fence, kind + "s");
      if (!shapes.isMissingNode()) {
        new Json(file, "geoFence." + kind + "s").list(shapes);
      }
      for (int index = 0; index < shapes.size(); index++) {
        Json json = new Json(file, kind + " " + (index + 1));
        JsonNode shape = Json.member(shapes.get(index), kind);
        Feature feature = kind.equals("circle") ? circle(json, shape) : polygon(json, shape);
        features.add(feature.as(role(json, shapes.get(index))));
      }
    }
    // The first version of the format had one polygon, to stay in.
    JsonNode only = Json.member(fence, "polygon");
    if (!only.isEmpty()) {
      features.add(polygon(new Json(file, "polygon"), only).as(Feature.Role.FENCE));
    }
    if (features.isEmpty()) {
      throw new InputException(
          file, "this QGroundControl plan has no fence; draw one under Plan, Fence, and save it");
    }
    return features;
  }

  private static Feature.Role role(Json json, JsonNode shape) {
    return switch (Json.text(shape, "inclusion").toLowerCase(Locale.ROOT)) {
      case "true" -> Feature.Role.FENCE;
      case "false" -> Feature.Role.KEEP_OUT;
      default ->
          throw json.error(
              "it does not say which side is allowed; give inclusion as true or false");
    };
  }

  private static Feature polygon(Json json, JsonNode corners) {
    List<Coordinate> ring = new ArrayList<>();
    json.list(corners).forEach(corner -> ring.add(position(json, corner)));
    if (ring.isEmpty()) {
      throw json.error("it has no corners; draw it again, or delete it");
    }
    return Feature.area(
        json.place(), List.<Coordinate[]>of(ring.toArray(Coordinate[]::new)), Map.of());
  }

  private static Feature circle(Json json, JsonNode circle) {
    Coordinate centre = position(json, Json.member(circle, "center"));
    return Feature.circle(json.place(), centre, json.radius(circle), Map.of());
  }

  private static Coordinate position(Json json, JsonNode position) {
    Coordinate pair = json.position(position, "[latitude, longitude]");
    return new Coordinate(pair.y, pair.x);
  }
}
