package org.rsense.world.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Reads a UAS geo-zone of EUROCAE ED-269: a list of volumes, each a polygon or a circle. */
final class Ed269 {
  private static final double METERS_PER_FOOT = 0.3048;

  private Ed269() {}

  static boolean isZone(JsonNode item) {
    JsonNode geometry = Json.member(item, "geometry");
    return geometry.isArray() || !Json.member(geometry, "horizontalProjection").isMissingNode();
  }

  static List<Feature> read(Json json, JsonNode zone) {
    JsonNode volumes = Json.member(zone, "geometry");
    Map<String, String> tags = Json.tags(zone);
    List<Feature> features = new ArrayList<>();
    for (JsonNode volume : volumes.isArray() ? volumes : List.of(volumes)) {
      String unit = Json.text(volume, "uomDimensions");
      for (Feature shape : shapes(json, Json.member(volume, "horizontalProjection"), unit)) {
        Map<String, String> all = new HashMap<>(tags);
        all.putAll(shape.tags());
        features.add(
            GeoJson.layer(
                shape.with(all),
                Json.member(volume, "lowerLimit"),
                unit,
                Json.text(volume, "lowerVerticalReference")));
      }
    }
    if (features.isEmpty()) {
      throw json.error("this zone has no shape; give its geometry a horizontalProjection");
    }
    return features;
  }

  private static List<Feature> shapes(Json json, JsonNode projection, String unit) {
    if (projection.isNull() || projection.isMissingNode()) {
      throw json.error("a volume of this zone has no horizontalProjection; add it");
    }
    if (!Json.text(projection, "type").equalsIgnoreCase("circle")) {
      return GeoJson.read(json, projection);
    }
    Coordinate centre =
        json.position(Json.member(projection, "center"), "the center as [longitude, latitude]");
    double meters = json.radius(projection) * (unit.equalsIgnoreCase("ft") ? METERS_PER_FOOT : 1);
    return List.of(Feature.circle(json.place(), centre, meters, Map.of()));
  }
}
