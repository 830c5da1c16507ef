package org.rsense.site.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.rsense.site.Sites;
import org.rsense.world.Maps;
import org.rsense.world.geometry.Shapes;

/** A rover gets through every gap that it fits, and through none that it does not. */
class DoorsTest {
  /** Run with -Ddoors=500 for a longer search. */
  private static final int DOORS = Integer.getInteger("doors", 12);

  @TempDir Path folder;

  /**
   * Whether a rover that starts in the south-west of a room of 12 x 12 m reaches its north-east.
   */
  private boolean getsAcross(String world, double clearance) {
    String rover =
        "{name: r, type: rover, base: [1, 1], speed: 1, range: 6, miss: 0.2, clearance: "
            + clearance
            + "}";
    Survey survey = Survey.of(Sites.of(folder, world, "spacing: 2", rover));
    return survey.game().locations().stream().anyMatch(at -> at.x() + at.y() > 20);
  }

  @Test
  void betweenBuildingsAtAnyAngle() throws IOException {
    for (int seed = 0; seed < DOORS; seed++) {
      Random random = new Random(7919L * seed);
      double gap = random.nextDouble(0.4, 1.2);
      double depth = random.nextDouble(0.05, 3);
      AffineTransformation place =
          AffineTransformation.rotationInstance(random.nextDouble(-1, -0.6))
              .translate(random.nextDouble(5, 6), random.nextDouble(5, 6));
      Geometry left = place.transform(Shapes.FACTORY.toGeometry(new Envelope(-20, 0, 0, depth)));
      // A tilted jamb makes the narrowest place one between a corner and a wall.
      Geometry right =
          AffineTransformation.rotationInstance(seed % 2 * random.nextDouble(-0.2, 0.2))
              .translate(gap, random.nextDouble(-0.5, 0.5))
              .compose(place)
              .transform(Shapes.FACTORY.toGeometry(new Envelope(0, 20, 0, depth)));
      Files.writeString(folder.resolve("b.json"), Maps.collection(feature(left), feature(right)));
      String world = "buildings: b.json, area: [[0, 0], [12, 0], [12, 12], [0, 12]]";
      double width = left.distance(right);
      assertThat(getsAcross(world, (width / 1.005 - 0.003) / 2)).as("seed %d", seed).isTrue();
      assertThat(getsAcross(world, (width + 0.003) / 2)).as("seed %d", seed).isFalse();
    }
  }

  @Test
  void throughARoughSlantedPassageOfAMap() throws IOException {
    for (int seed = 0; seed < DOORS / 2; seed++) {
      Random random = new Random(7919L * seed);
      double slant = random.nextDouble(0.6, 1);
      double half = random.nextDouble(4, 7);
      boolean[][] wall = new boolean[120][120];
      DoubleBinaryOperator shade =
          (x, y) -> {
            double across = (y - 60) * Math.cos(slant) - (x - 60) * Math.sin(slant);
            wall[(int) x][(int) y] =
                Math.abs(x + y - 120) < 25 && Math.abs(across) > half + random.nextDouble();
            return wall[(int) x][(int) y] ? 0 : 254;
          };
      Maps.nav2(folder, "m", Maps.pgm(120, 120, shade), Maps.MAP_KEYS.replace("n: 1", "n: 0.1"));
      double width = 0.1 * narrowest(wall, slant);
      assertThat(getsAcross("map: m.yaml", (width / 1.005 - 0.002) / 2))
          .as("seed %d", seed)
          .isTrue();
      assertThat(getsAcross("map: m.yaml", (width + 0.002) / 2)).as("seed %d", seed).isFalse();
    }
  }

  @Test
  void roundTheBendsOfATunnel() throws IOException {
    // A tunnel 0.6 m wide runs north, east and north again through a wall 6 m thick.
    List<Envelope> free =
        List.of(
            new Envelope(20, 25, 0, 62),
            new Envelope(20, 95, 57, 62),
            new Envelope(90, 95, 57, 120));
    byte[] pgm =
        Maps.pgm(
            120,
            120,
            (x, y) ->
                y < 30 || y >= 90 || free.stream().anyMatch(it -> it.contains(x, y)) ? 254 : 0);
    Maps.nav2(folder, "m", pgm, Maps.MAP_KEYS.replace("n: 1", "n: 0.1"));
    assertThat(getsAcross("map: m.yaml", 0.297)).isTrue();
    assertThat(getsAcross("map: m.yaml", 0.301)).isFalse();
  }

  /** The least distance between the squares on the two sides, in cells, by brute force. */
  private static double narrowest(boolean[][] wall, double slant) {
    double least = Double.POSITIVE_INFINITY;
    for (int x = 30; x < 90; x++) {
      for (int y = 30; y < 90; y++) {
        for (int u = x; wall[x][y] && isLeft(x, y, slant) && u < x + 20; u++) {
          for (int v = y - 20; v <= y; v++) {
            if (wall[u][v] && !isLeft(u, v, slant)) {
              least = Math.min(least, Math.hypot(Math.max(0, u - x - 1), Math.max(0, y - v - 1)));
            }
          }
        }
      }
    }
    return least;
  }

  private static boolean isLeft(int x, int y, double slant) {
    return (y - 60) * Math.cos(slant) > (x - 60) * Math.sin(slant);
  }

  private static String feature(Geometry shape) {
    double[] corners = new double[8];
    for (int k = 0; k < 4; k++) {
      corners[2 * k] = shape.getCoordinates()[k].x;
      corners[2 * k + 1] = shape.getCoordinates()[k].y;
    }
    return Maps.feature("", corners);
  }
}
