package org.rsense.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/** Exact answers by listing every patrol as a bit set, with a simplex code that no solver uses. */
public final class BruteForce {
  private BruteForce() {}

  /** Every set of locations that the sensors can observe together. */
  public static Set<Integer> feasibleSets(Game game) {
    Set<Integer> joint = Set.of(0);
    for (Sensor sensor : game.sensors()) {
      Set<Integer> own = choices(game, sensor);
      Set<Integer> next = new TreeSet<>();
      joint.forEach(before -> own.forEach(choice -> next.add(before | choice)));
      joint = next;
    }
    return joint;
  }

  public static double weighted(Game game, int[] locations, double[] weights) {
    double[] payoffs = game.objective().payoffs(locations);
    return IntStream.range(0, weights.length).mapToDouble(t -> weights[t] * payoffs[t]).sum();
  }

  public static double bestResponse(Game game, double[] weights) {
    return feasibleSets(game).stream()
        .mapToDouble(set -> weighted(game, members(set), weights))
        .max()
        .orElseThrow();
  }

  public static double bestFixed(Game game) {
    return columns(game, 1).stream()
        .mapToDouble(c -> Arrays.stream(c).min().orElseThrow())
        .max()
        .orElseThrow();
  }

  /** The best score of any distribution, over the targets that some patrol sees. */
  public static double bestScore(Game game, double lambda) {
    return value(columns(game, lambda));
  }

  /** The value of a matrix game to the player who mixes the columns. */
  public static double value(List<double[]> columns) {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (double[] column : columns) {
      constraints.add(
          new LinearConstraint(
              Arrays.stream(column).map(e -> e + 1).toArray(), Relationship.LEQ, 1));
    }
    double[] ones = new double[columns.get(0).length];
    Arrays.fill(ones, 1);
    double sum =
        new SimplexSolver(1e-9)
            .optimize(
                new LinearObjectiveFunction(ones, 0),
                new LinearConstraintSet(constraints),
                GoalType.MAXIMIZE,
                new NonNegativeConstraint(true),
                PivotSelectionRule.BLAND,
                new MaxIter(100_000))
            .getValue();
    return 1 / sum - 1;
  }

  public static int[] members(int set) {
    return IntStream.range(0, 31).filter(k -> (set >> k & 1) == 1).toArray();
  }

  private static List<double[]> columns(Game game, double lambda) {
    int count = game.objective().targetCount();
    Set<Integer> sets = feasibleSets(game);
    List<double[]> payoffs =
        sets.stream()
            .filter(
                set -> sets.stream().noneMatch(other -> !other.equals(set) && (other & set) == set))
            .map(set -> game.objective().payoffs(members(set)))
            .toList();
    int[] seen =
        IntStream.range(0, count).filter(t -> payoffs.stream().anyMatch(p -> p[t] > 0)).toArray();
    double[] values = game.values().orElse(IntStream.range(0, count).mapToDouble(t -> 1).toArray());
    double[] prior =
        game.prior().orElse(IntStream.range(0, count).mapToDouble(t -> 1.0 / count).toArray());
    double largest = Arrays.stream(values).max().orElseThrow();
    List<double[]> columns = new ArrayList<>();
    for (double[] payoff : payoffs) {
      double average = IntStream.range(0, count).mapToDouble(t -> prior[t] * payoff[t]).sum();
      columns.add(
          IntStream.of(seen)
              .mapToDouble(
                  t ->
                      lambda * (1 - values[t] / largest * (1 - payoff[t])) + (1 - lambda) * average)
              .toArray());
    }
    return columns;
  }

  private static Set<Integer> choices(Game game, Sensor sensor) {
    int count = game.locations().size();
    Set<Integer> sets = new TreeSet<>();
    if (sensor instanceof Sensor.Pick pick) {
      for (int set = 0; set < 1 << count; set++) {
        boolean allowed =
            IntStream.of(members(set))
                .allMatch(v -> pick.among().map(a -> a.contains(v)).orElse(true));
        if (allowed && Integer.bitCount(set) <= pick.count()) {
          sets.add(set);
        }
      }
    } else if (sensor instanceof Sensor.Route route) {
      Map<Integer, Double> shortest = new HashMap<>();
      for (int start = 0; start < count; start++) {
        if (route.start().orElse(start) == start) {
          walk(game, route, start, 1 << start, 0, shortest, sets);
        }
      }
    }
    return sets;
  }

  private static void walk(
      Game game,
      Sensor.Route route,
      int at,
      int visited,
      double meters,
      Map<Integer, Double> shortest,
      Set<Integer> sets) {
    int state = visited * 32 + at;
    if (meters > route.budgetMeters() || meters >= shortest.getOrDefault(state, Double.MAX_VALUE)) {
      return;
    }
    shortest.put(state, meters);
    if (route.end().orElse(at) == at) {
      sets.add(visited);
    }
    for (Edge edge : game.roadmap().edges()) {
      if (edge.a() == at || edge.b() == at) {
        int next = edge.a() + edge.b() - at;
        walk(game, route, next, visited | 1 << next, meters + edge.meters(), shortest, sets);
      }
    }
  }
}
