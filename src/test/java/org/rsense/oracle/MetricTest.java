package org.rsense.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rsense.game.Detection;
import org.rsense.game.Edge;
import org.rsense.game.Game;
import org.rsense.game.Roadmap;
import org.rsense.game.Sensor;

class MetricTest {
  private static final int SIZE = 40;

  @Test
  void distancesWalksAndNeighboursAgreeWithFloydAndWarshall() {
    for (int seed = 0; seed < 30; seed++) {
      Sensor.Route tour = Sensor.tour("uav", 1, seed);
      Game game = roads(new Random(seed * 7919L), seed % 3 * 5).sensor(tour).build();
      double[][] exact = floydWarshall(game);
      Metric metric = Metric.shared(game, tour, new ArrayList<>());
      for (int from = 0; from < SIZE; from++) {
        Roadmap.ShortestWalks walks = game.roadmap().from(from);
        assertThat(IntStream.range(0, SIZE).mapToDouble(walks::metersTo).toArray())
            .as("seed %d", seed)
            .usingComparatorWithPrecision(1e-9)
            .containsExactly(exact[from]);
      }
      for (int from = 0; from < metric.anywhere; from++) {
        double[] row = exact[metric.location(from)];
        for (int to = 0; to < metric.anywhere; to++) {
          double meters = row[metric.location(to)];
          assertThat(metric.meters(from, to)).isCloseTo(meters, within(1e-7 * meters));
          assertThat(walked(game, metric, from, to)).isCloseTo(meters, within(1e-9));
        }
        double[] near =
            Arrays.stream(metric.nearest(from)).mapToDouble(v -> row[metric.location(v)]).toArray();
        assertThat(near)
            .as("seed %d", seed)
            .containsExactly(
                Arrays.stream(row).sorted().skip(1).limit(near.length).toArray(), within(1e-2));
      }
    }
  }

  /**
   * Some edges have no length, and the others differ by up to e to the spread. Parts may be cut
   * off.
   */
  private static Game.Builder roads(Random random, int spread) {
    Game.Builder game = Game.builder(Detection.of(1, new int[SIZE][0], 0));
    for (int a = 0; a < SIZE; a++) {
      for (int b = 0; b < a; b++) {
        if (random.nextDouble() < 0.07) {
          game.edge(a, b, random.nextInt(8) == 0 ? 0 : Math.exp(spread * random.nextDouble()));
        }
      }
    }
    return game;
  }

  private static double walked(Game game, Metric metric, int from, int to) {
    double meters = 0;
    for (int at = from; at != to; at = metric.next(at, to)) {
      meters += game.roadmap().meters(metric.location(at), metric.location(metric.next(at, to)));
    }
    return meters;
  }

  private static double[][] floydWarshall(Game game) {
    double[][] meters = new double[SIZE][SIZE];
    for (int a = 0; a < SIZE; a++) {
      Arrays.fill(meters[a], Double.POSITIVE_INFINITY);
      meters[a][a] = 0;
    }
    for (Edge edge : game.roadmap().edges()) {
      meters[edge.a()][edge.b()] = edge.meters();
      meters[edge.b()][edge.a()] = edge.meters();
    }
    for (int via = 0; via < SIZE; via++) {
      for (int a = 0; a < SIZE; a++) {
        for (int b = 0; b < SIZE; b++) {
          meters[a][b] = Math.min(meters[a][b], meters[a][via] + meters[via][b]);
        }
      }
    }
    return meters;
  }
}
