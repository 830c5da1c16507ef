package org.rsense.world.earth;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * Serves {@code scripts/bench/epsg.py}. Each line "code x y longitude latitude" is a point of a
 * file and its site's origin; the answer is "refused", or "trusted" or "warned" with the point's
 * longitude and latitude.
 */
final class SystemsBenchmark {
  private SystemsBenchmark() {}

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .forEach(row -> System.out.println(answer(row)));
  }

  private static String answer(double[] row) {
    Coordinate at = new Coordinate(row[1], row[2]);
    Optional<GeoFrame> origin = Optional.of(new GeoFrame(row[4], row[3]));
    return Declared.epsg((int) row[0])
        .otherSystem()
        .map(name -> Systems.best(name, origin, at))
        .orElse(Optional.of(Conversion.NONE))
        .filter(way -> way.toDegrees().apply(at).isValid())
        .map(
            way -> {
              Coordinate degrees = way.toDegrees().apply(at);
              return (way.doubt().isPresent() ? "warned " : "trusted ")
                  + (degrees.x + " " + degrees.y);
            })
        .orElse("refused");
  }
}
