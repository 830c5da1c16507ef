package org.rsense.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.BruteForce;
import org.rsense.game.Corner;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.store.GameFile;

/** Routes on a grid of 4 by 3 points a metre apart, where turning costs from 0.5 to 2 m. */
class CornersTest {
  private static final int COUNT = 12;
  private static final int[] SQUARE = {0, 1, 5, 4, 0};
  private static final double RIGHT_ANGLE = 0.5 + 1.5 * Math.sqrt(0.5);

  @Test
  void aWalkPaysForEachTurnButNotAtItsEnds() {
    Game game = grid(0, Sensor.tour("uav", 8, 0));
    assertThat(game.roadmap().cost(new int[] {0, 1, 2, 3})).isEqualTo(3);
    assertThat(game.roadmap().cost(new int[] {0, 1, 1, 0})).isCloseTo(2 + 2, within(1e-9));
    assertThat(game.roadmap().cost(SQUARE)).isCloseTo(4 + 3 * RIGHT_ANGLE, within(1e-9));
    assertThatThrownBy(() -> game.check(new Patrol(SQUARE))).hasMessageContaining("budget of 8");
    game.withoutCornerCosts().check(new Patrol(SQUARE));
    assertThat(game.withSensors(List.of(Sensor.tour("uav", 4, 0))).reach(0))
        .containsExactly(0, 1, 4);
  }

  @Test
  void aGameFileKeepsItsCorners(@TempDir Path folder) {
    Game game = grid(0, Sensor.tour("uav", 8, 0));
    GameFile.write(folder.resolve("game.json"), game, List.of());
    assertThat(GameFile.read(folder.resolve("game.json")).roadmap().cost(SQUARE))
        .isEqualTo(game.roadmap().cost(SQUARE));
  }

  @Test
  void everyOracleFitsItsCornersAndTheSearchFindsTheBestWalk() {
    double shares = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed * 7919L);
      OptionalInt end = seed % 4 == 0 ? OptionalInt.empty() : OptionalInt.of(seed % 2);
      Sensor.Route route =
          new Sensor.Route("uav", 6 + 6 * random.nextDouble(), OptionalInt.of(0), end);
      Game game = grid(seed, route);
      double[] weights = random.doubles(game.objective().targetCount()).toArray();
      OracleContext context = OracleContext.seeded(seed);
      PatrolSearch search = new PatrolSearch(game);
      game.check(search.recursiveGreedy().respond(weights, context));
      Patrol found =
          search.improve(search.insertion().respond(weights, context), weights, 300, context);
      game.check(found);
      double share =
          BruteForce.weighted(game, found.locations(), weights)
              / best(game, route, new ArrayList<>(List.of(0)), 0, weights);
      assertThat(share).as("seed %d", seed).isBetween(0.9, 1 + 1e-9);
      shares += share;
    }
    assertThat(shares / 20).isGreaterThan(0.99);
  }

  @Test
  void aMeasureRulesWhereTheCornersOnlyGuess() {
    Game game = grid(1, Sensor.tour("uav", 20, 0)).withWalkMeasure(walk -> 4 * (walk.length - 1));
    double[] weights = new Random(1).doubles(game.objective().targetCount()).toArray();
    OracleContext context = OracleContext.seeded(1);
    PatrolSearch search = new PatrolSearch(game);
    Patrol first = search.recursiveGreedy().respond(weights, context);
    assertThat(first.choice(0).length).isLessThanOrEqualTo(6);
    assertThat(search.improve(first, weights, 300, context).choice(0)).hasSize(6);
  }

  @Test
  void trimmingKeepsTheOneHeadingThatFitsWhereTurningCostsMoreThanItsEdge() {
    int[][] sees = {{}, {0}, {1}, {2}, {3}, {4}, {5}};
    Game.Builder builder = Game.builder(Detection.of(6, sees, 0));
    for (int heading = 1; heading < sees.length; heading++) {
      for (int other = 0; other < heading; other++) {
        builder.edge(other, heading, other == 0 ? 40 : 0.01);
      }
    }
    Game game =
        builder
            .sensor(Sensor.tour("uav", 100, 0))
            .build()
            .withWalkMeasure(walk -> walk.length == 1 ? 0 : 30 * walk.length);
    double[] weights = {1, 1, 1, 1, 1, 1};
    Patrol found = new PatrolSearch(game).insertion().respond(weights, OracleContext.seeded(1));
    assertThat(found.choice(0)).hasSize(3);
  }

  /** The best value of any walk that begins with this one, with angles worked out here. */
  private static double best(
      Game game, Sensor.Route route, List<Integer> walk, double meters, double[] weights) {
    if (meters > route.budgetMeters()) {
      return 0;
    }
    int at = walk.get(walk.size() - 1);
    int[] set = walk.stream().mapToInt(id -> id).distinct().sorted().toArray();
    double best = route.end().orElse(at) == at ? BruteForce.weighted(game, set, weights) : 0;
    for (int next = 0; next < COUNT; next++) {
      if (isEdge(at, next)) {
        double turn =
            walk.size() < 2 ? 0 : bearing(at, next) - bearing(walk.get(walk.size() - 2), at);
        double corner = turn == 0 ? 0 : 0.5 + 1.5 * Math.abs(Math.sin(turn / 2));
        walk.add(next);
        best = Math.max(best, best(game, route, walk, meters + corner + apart(at, next), weights));
        walk.remove(walk.size() - 1);
      }
    }
    return best;
  }

  private static Game grid(int seed, Sensor sensor) {
    List<Point> points =
        IntStream.range(0, COUNT).mapToObj(k -> new Point(k % 4, row(k), 0)).toList();
    Game.Builder game =
        Game.builder(SmallGames.detection(new Random(seed), COUNT, 24)).locations(points);
    for (int a = 0; a < COUNT; a++) {
      game.corner(new Corner(a, 0.5, 2));
      for (int b = 0; b < a; b++) {
        if (isEdge(a, b)) {
          game.edge(a, b, apart(a, b));
        }
      }
    }
    return game.sensor(sensor).build();
  }

  private static int row(int location) {
    return location / 4;
  }

  private static boolean isEdge(int a, int b) {
    return a != b && apart(a, b) < 1.5;
  }

  private static double apart(int a, int b) {
    return Math.hypot(b % 4 - a % 4, row(b) - row(a));
  }

  private static double bearing(int a, int b) {
    return Math.atan2(row(b) - row(a), b % 4 - a % 4);
  }
}
