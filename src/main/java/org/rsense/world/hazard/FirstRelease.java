package org.rsense.world.hazard;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rsense.input.Words;
import org.rsense.world.format.Feature;
import org.rsense.world.format.Features;
import org.rsense.world.geometry.Shapes;

/**
 * What the first release saw of a file: closed shapes, with a height or else levels. It serves only
 * to recognise that release's plans, whose fingerprint is of that reading.
 */
public final class FirstRelease {
  private FirstRelease() {}

  public static Features buildings(Features features) {
    return features.with(
        outlines(features)
            .filter(feature -> !Buildings.isGround(feature) && enclosesSome(feature))
            .map(FirstRelease::withItsHeightAlone)
            .toList());
  }

  public static Features zones(Features features) {
    return features.with(outlines(features).map(feature -> feature.with(Map.of())).toList());
  }

  private static Stream<Feature> outlines(Features features) {
    return features.all().stream()
        .filter(feature -> feature.isClosed() && (feature.isBuilding() || !features.wholeMap()))
        .map(feature -> feature.as(Feature.Form.AREA));
  }

  private static boolean enclosesSome(Feature feature) {
    return !Shapes.enclosedBy(feature.rings()).isEmpty();
  }

  private static Feature withItsHeightAlone(Feature feature) {
    OptionalDouble height = Heights.largest(feature, Heights.HEIGHT_KEYS::contains);
    double levels = Heights.largest(feature, Heights.LEVEL_KEYS::contains).orElse(10 / 3.0);
    return feature.with(
        Map.of("building", "yes", "height", Words.number(height.orElse(3 * levels), 9)));
  }
}
