package org.rsense.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rsense.game.Edge;
import org.rsense.game.Game;
import org.rsense.game.Sensor;

/**
 * A sensor's constraint relaxed to a knapsack that every feasible choice satisfies.
 *
 * <p>A pick costs 1 of its count. A walk spends at least half a location's shortest edge on
 * entering it and half on leaving; its two ends spend only one half.
 */
final class Capacity {
  final int[] locations;

  /** Each location's share of the knapsack. */
  final double[] costs;

  private Capacity(int[] locations, double[] costs) {
    this.locations = locations;
    this.costs = costs;
  }

  static Capacity[] of(Game game) {
    double[] shortestEdge = Vectors.filled(game.locations().size(), Double.POSITIVE_INFINITY);
    for (Edge edge : game.roadmap().edges()) {
      if (edge.a() != edge.b()) {
        shortestEdge[edge.a()] = Math.min(shortestEdge[edge.a()], edge.meters());
        shortestEdge[edge.b()] = Math.min(shortestEdge[edge.b()], edge.meters());
      }
    }
    Capacity[] capacities = new Capacity[game.sensors().size()];
    for (int index = 0; index < capacities.length; index++) {
      int[] reach = game.withoutCornerCosts().reach(index);
      if (game.sensors().get(index) instanceof Sensor.Pick pick) {
        capacities[index] = new Capacity(reach, Vectors.filled(reach.length, 1.0 / pick.count()));
      } else if (game.sensors().get(index) instanceof Sensor.Route route) {
        capacities[index] = ofRoute(route, reach, shortestEdge);
      }
    }
    return capacities;
  }

  private static Capacity ofRoute(Sensor.Route route, int[] reach, double[] shortestEdge) {
    double budget = route.budgetMeters() + 10 * Sensor.Route.ROUNDING_METERS;
    // A smaller cost is still valid, and keeps a location with no edge finite.
    double[] meters =
        Arrays.stream(reach).mapToDouble(v -> Math.min(budget, shortestEdge[v])).toArray();
    double dearest = Arrays.stream(meters).max().orElse(0);
    boolean tour = route.start().isPresent() && route.start().equals(route.end());
    double room =
        budget + (tour ? Math.min(budget, shortestEdge[route.start().getAsInt()]) : dearest);
    return new Capacity(reach, Arrays.stream(meters).map(cost -> cost / room).toArray());
  }

  /** The most that the sensor can collect of each location's worth, with fractions allowed. */
  double most(double[] worth) {
    double[] rates = new double[locations.length];
    Arrays.setAll(rates, k -> worth[locations[k]] / Math.max(costs[k], 1e-100));
    int[] order =
        IntStream.range(0, locations.length)
            .filter(k -> rates[k] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -rates[k]))
            .mapToInt(k -> k)
            .toArray();
    double room = 1;
    double sum = 0;
    for (int k : order) {
      if (costs[k] >= room) {
        return sum + room * rates[k];
      }
      sum += worth[locations[k]];
      room -= costs[k];
    }
    return sum;
  }

  /**
   * Every location that a feasible patrol may observe; corners are free here, so none is missed.
   */
  static int[] inReach(Capacity[] capacities) {
    BitSet inReach = new BitSet();
    Arrays.stream(capacities).flatMapToInt(c -> Arrays.stream(c.locations)).forEach(inReach::set);
    return inReach.stream().toArray();
  }
}
