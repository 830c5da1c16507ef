package org.rsense.site.survey;

import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.field.Locations;
import org.rsense.input.Words;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.earth.Georeference;
import org.rsense.world.geometry.Shapes;

/**
 * Places a field's locations in degrees: about the site's origin, or else about the first of them.
 */
final class FieldFrame implements Locations.Frame {
  private static final double FARTHEST_METERS = 1_000_000;

  private final Consumer<String> warn;
  private Optional<GeoFrame> origin;

  FieldFrame(Optional<GeoFrame> origin, Consumer<String> warn) {
    this.origin = origin;
    this.warn = warn;
  }

  @Override
  public double[] toMap(double latitude, double longitude) {
    if (origin.isEmpty()) {
      origin = Optional.of(new GeoFrame(latitude, longitude));
      warn.accept(
          "the field's locations are in degrees, so x and y are metres east and north of the first;"
              + " to choose, give under world: "
              + Georeference.asKey(origin.get()));
    }
    Coordinate at = origin.get().toMap(new GeoFrame.Place(latitude, longitude));
    if (Math.hypot(at.x, at.y) > FARTHEST_METERS) {
      throw new IllegalArgumentException(
          "this place is "
              + Words.number(Math.hypot(at.x, at.y) / 1000, 0)
              + " km from the "
              + Georeference.asKey(origin.get())
              + "; check its signs, and that latitude and longitude are not swapped");
    }
    return new double[] {Shapes.millimetres(at.x), Shapes.millimetres(at.y)};
  }
}
