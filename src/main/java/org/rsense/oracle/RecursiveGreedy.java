package org.rsense.oracle;

import java.util.Arrays;

/**
 * The recursion of Chekuri and Pál (2005) for submodular orienteering: guess a route's midpoint and
 * how its budget splits there, solve the first half, then the second on what the first left.
 *
 * <p>The two forms differ in the guesses that they try and in what they do at the bottom.
 */
abstract class RecursiveGreedy {
  final Robot robot;
  final Metric metric;
  final Selection selection;
  final OracleContext context;

  RecursiveGreedy(Walk walk, OracleContext context) {
    this.robot = walk.robot;
    this.metric = walk.metric;
    this.selection = walk.selection;
    this.context = context;
  }

  /** The midpoints to try, most promising first, out of the places that the budget allows. */
  abstract int[] midpoints(int[] places, int depth);

  /** The budgets to try for the first half, from {@code least} to {@code most} metres. */
  abstract double[] splits(int from, int midpoint, double least, double most, int depth);

  /** Adds stops to a walk that is not divided further. */
  abstract void finish(Walk walk, int[] places);

  /** At least what any route between two places can add, using the given places. */
  abstract double gainBound(int from, int to, double budget, int[] places);

  /** Plans an empty walk. */
  final void run(Walk walk, int depth) {
    for (int place : solve(robot.start, robot.end, robot.budget, robot.reach, depth)) {
      walk.append(place);
    }
  }

  /** Returns the stops between two places, and leaves the selection as it was. */
  private int[] solve(int from, int to, double budget, int[] allowed, int depth) {
    int[] places = within(from, to, budget, allowed);
    int mark = selection.mark();
    Walk undivided = new Walk(robot, selection, from, to, budget);
    finish(undivided, places);
    undivided.collectPassed();
    int[] best = undivided.innerStops();
    double bestValue = selection.value();
    selection.rewind(mark);
    if (depth == 0) {
      return best;
    }
    for (int midpoint : midpoints(places, depth)) {
      double most = budget - metric.meters(to, midpoint);
      for (double split : splits(from, midpoint, metric.meters(from, midpoint), most, depth)) {
        if (context.shouldStop()) {
          return best;
        }
        selection.add(metric.location(midpoint));
        double secondBound = gainBound(midpoint, to, budget - split, places);
        if (selection.value() + gainBound(from, midpoint, split, places) + secondBound
            > bestValue) {
          int[] first = select(solve(from, midpoint, split, places, depth - 1));
          if (selection.value() + secondBound > bestValue) {
            double left = budget - meters(from, first, midpoint);
            int[] second = select(solve(midpoint, to, left, places, depth - 1));
            if (selection.value() > bestValue + selection.negligibleGain) {
              bestValue = selection.value();
              best = join(first, midpoint, second);
            }
          }
        }
        selection.rewind(mark);
      }
    }
    return best;
  }

  /** The places that a route between two others can visit on a budget. */
  final int[] within(int from, int to, double budget, int[] places) {
    double[] there = metric.metersFrom(from);
    double[] back = metric.metersFrom(to);
    int[] inside = new int[places.length];
    int count = 0;
    for (int place : places) {
      if (there[place] + back[place] <= budget + Walk.NEGLIGIBLE_METERS) {
        inside[count++] = place;
      }
    }
    return Arrays.copyOf(inside, count);
  }

  private int[] select(int[] stops) {
    for (int place : stops) {
      selection.add(metric.location(place));
    }
    return stops;
  }

  private double meters(int from, int[] stops, int to) {
    double meters = 0;
    int at = from;
    for (int stop : stops) {
      meters += metric.meters(at, stop);
      at = stop;
    }
    return meters + metric.meters(at, to);
  }

  private static int[] join(int[] first, int midpoint, int[] second) {
    int[] joined = Arrays.copyOf(first, first.length + 1 + second.length);
    joined[first.length] = midpoint;
    System.arraycopy(second, 0, joined, first.length + 1, second.length);
    return joined;
  }
}
