package org.rsense.site.file;

import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.YamlNode;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.earth.Georeference;

/** Reads the keys that place a site's files: {@code origin}, {@code units} and {@code crs}. */
final class Origin {
  private Origin() {}

  static Georeference read(YamlNode world) {
    Optional<GeoFrame> frame = Optional.empty();
    Coordinate offset = new Coordinate(0, 0);
    Optional<YamlNode> given = world.find("origin");
    if (given.isPresent()) {
      YamlNode origin = given.get();
      if (!origin.isMap()) {
        throw origin.expected("{latitude: ..., longitude: ...} or {x: ..., y: ...}");
      }
      origin.allowOnly("latitude", "longitude", "x", "y");
      if (origin.find("x").isEmpty() && origin.find("y").isEmpty()) {
        GeoFrame.Place place = Places.degrees(origin);
        frame = Optional.of(new GeoFrame(place.latitude(), place.longitude()));
      } else if (origin.find("latitude").isEmpty() && origin.find("longitude").isEmpty()) {
        offset =
            new Coordinate(
                Figures.coordinate(origin.get("x")), Figures.coordinate(origin.get("y")));
      } else {
        throw origin.error(
            "it has both degrees and metres; keep latitude and longitude, or x and y");
      }
    }
    return amended(new Georeference(frame, offset, Optional.empty(), Optional.empty()), world);
  }

  /** With the {@code units} and {@code crs} of a section or an entry, where it has them. */
  static Georeference amended(Georeference reference, YamlNode owner) {
    return new Georeference(
        reference.frame(),
        reference.offset(),
        owner
            .find("units")
            .map(it -> it.choice("metres", "meters", "degrees").equals("degrees"))
            .or(reference::degrees),
        owner.find("crs").map(Origin::system).or(reference::crs));
  }

  private static String system(YamlNode crs) {
    String name = crs.text().toUpperCase(Locale.ROOT);
    if (!name.matches("EPSG:\\d{4,6}") || name.equals("EPSG:4326")) {
      throw crs.expected("the code of a projected system, such as EPSG:32633; degrees need none");
    }
    return name;
  }
}
