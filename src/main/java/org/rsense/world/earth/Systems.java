package org.rsense.world.earth;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Chooses the conversion for a coordinate system that a file or a site names. */
public final class Systems {
  /** WGS 84's own UTM zones and Web Mercator have no datum to get wrong. */
  private static final Pattern ON_WGS_84 =
      Pattern.compile("\\+proj=utm .*|EPSG:(32[67](0[1-9]|[1-5]\\d|60)|3857)");

  /** SIS lacks the Krovak projection of these Czech and Slovak grids, but knows their datums. */
  private static final Map<String, String> KROVAK_DATUMS =
      Map.of("EPSG:5514", "EPSG:4156", "EPSG:8353", "EPSG:8351");

  /**
   * A stored plan fits to the millimetre, so the first release's way stays where it is this near.
   */
  private static final double NEAR_ENOUGH_METERS = 2;

  private Systems() {}

  /** Whether a file declares a system that is projected in another unit than the metre. */
  public static boolean isInFeet(Declared declared) {
    return declared
        .otherSystem()
        .flatMap(Systems::rough)
        .filter(it -> !it.isAngular() && it.metersPerUnit() != 1)
        .isPresent();
  }

  /** A conversion whose units and scale are right, though its datum may not be. */
  static Optional<Conversion> rough(String name) {
    return Proj4.conversion(KROVAK_DATUMS.containsKey(name) ? "EPSG:5514" : name)
        .or(() -> Registry.of(name).map(Registry::rough));
  }

  /**
   * The best conversion at the origin, or with no origin at a file's middle; empty if the system is
   * unknown.
   */
  static Optional<Conversion> best(String name, Optional<GeoFrame> origin, Coordinate middle) {
    if (ON_WGS_84.matcher(name).matches()) {
      return Proj4.conversion(name);
    }
    Optional<Registry> registry = Registry.of(KROVAK_DATUMS.getOrDefault(name, name));
    if (registry.isEmpty()) {
      return Proj4.conversion(name)
          .map(it -> it.with(Optional.of("RSENSE cannot check its projection and datum")));
    }
    UnaryOperator<Conversion> whole =
        KROVAK_DATUMS.containsKey(name) ? Proj4.projection("EPSG:5514")::then : it -> it;
    Coordinate place =
        origin
            .map(at -> new Coordinate(at.longitude(), at.latitude()))
            .orElseGet(() -> whole.apply(registry.get().rough()).toDegrees().apply(middle));
    Conversion best = whole.apply(registry.get().at(place));
    return Stream.concat(
            Stream.of(Conversion.NONE)
                .filter(none -> best.isAngular() && name.matches("EPSG:4...")),
            Proj4.conversion(name).stream())
        .filter(released -> best.metersFrom(released, place) < NEAR_ENOUGH_METERS)
        .map(released -> released.with(best.doubt()))
        .findFirst()
        .or(() -> Optional.of(best));
  }
}
