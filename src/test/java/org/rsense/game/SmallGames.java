package org.rsense.game;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded games that are small enough for brute force. */
public final class SmallGames {
  private SmallGames() {}

  /** The paper's example: two locations that each see one target, and one sensor. */
  public static Game twoLocations() {
    return Game.builder(Detection.of(2, new int[][] {{0}, {1}}, 0))
        .sensor(Sensor.pick("guard", 1))
        .build();
  }

  /** Every target is seen from somewhere; miss chances are common, zero or varied. */
  public static Detection detection(Random random, int locations, int targets) {
    int[][] sees = new int[locations][];
    double[][] misses = new double[locations][];
    for (int location = 0; location < locations; location++) {
      int own = location;
      sees[location] =
          IntStream.range(0, targets)
              .filter(t -> t % locations == own || random.nextDouble() < 0.2)
              .toArray();
      misses[location] =
          random.doubles(sees[location].length).map(p -> p < 0.2 ? 0 : p - 0.2).toArray();
    }
    int kind = random.nextInt(3);
    return kind == 0
        ? Detection.of(targets, sees, misses)
        : Detection.of(targets, sees, kind == 1 ? 0.2 : 0);
  }

  /** A covariance B B^T of the given rank, with unequal variances. */
  public static double[][] covariance(Random random, int size, int rank) {
    double[][] basis = new double[size][rank];
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < rank; k++) {
        basis[i][k] = random.nextGaussian();
      }
      for (int j = 0; j <= i; j++) {
        for (int k = 0; k < rank; k++) {
          covariance[i][j] += basis[i][k] * basis[j][k];
        }
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  /** A ring with random chords; lengths from 1 to 3 that obey no triangle inequality. */
  public static Game.Builder onRoads(Random random, Objective objective) {
    int count = objective.locationCount();
    Game.Builder game = Game.builder(objective);
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        if (b == a + 1 || b - a == count - 1 || random.nextDouble() < 0.2) {
          game.edge(a, b, 1 + 2 * random.nextDouble());
        }
      }
    }
    return game;
  }

  /** A tour, or a path whose ends are fixed or free. */
  public static Sensor.Route route(Random random, String name, int locations) {
    int start = random.nextInt(locations - 1);
    OptionalInt from = random.nextInt(4) == 0 ? OptionalInt.empty() : OptionalInt.of(start);
    int kind = random.nextInt(3);
    OptionalInt to = kind == 0 ? OptionalInt.empty() : OptionalInt.of(start + kind - 1);
    return new Sensor.Route(name, 3 + 5 * random.nextDouble(), from, to);
  }

  /** One of: picks, cameras, a route, two routes, a route with a camera. */
  public static Game mixed(long seed) {
    Random random = new Random(seed * 7919);
    Game.Builder game = onRoads(random, detection(random, 9, 14));
    int kind = (int) (seed % 5);
    if (kind == 0) {
      game.sensor(Sensor.pick("guards", 3));
    }
    if (kind == 1) {
      game.sensor(Sensor.pick("east", 1, List.of(0, 1, 2)))
          .sensor(Sensor.pick("west", 2, List.of(2, 3, 4, 5)));
    }
    if (kind >= 2) {
      game.sensor(route(random, "first", 9));
    }
    if (kind == 3) {
      game.sensor(route(random, "second", 9));
    }
    if (kind == 1 || kind == 4) {
      game.sensor(Sensor.pick("camera", 1, List.of(6, 7, 8)));
    }
    return game.build();
  }
}
