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

  RecursiveGreedy(DraftRoute route, OracleContext context) {
    this.robot = route.robot;
    this.metric = route.metric;
    this.selection = route.selection;
    this.context = context;
  }

  /** The midpoints to try, most promising first, out of the locations that the budget allows. */
  abstract int[] midpoints(int[] locals, int depth);

  /** The budgets to try for the first half, from {@code least} to {@code most} metres. */
  abstract double[] splits(int from, int midpoint, double least, double most, int depth);

  /** Adds stops to a route that is not divided further. */
  abstract void finish(DraftRoute route, int[] locals);

  /** At least what any route between two locations can add, using the given locations. */
  abstract double gainBound(int from, int to, double budget, int[] locals);

  /** Plans an empty route. */
  final void run(DraftRoute route, int depth) {
    for (int local : solve(robot.start, robot.end, robot.budget, robot.reach, depth)) {
      route.append(local);
    }
  }

  /** Returns the stops between two locations, and leaves the selection as it was. */
  private int[] solve(int from, int to, double budget, int[] allowed, int depth) {
    int[] locals = within(from, to, budget, allowed);
    int mark = selection.mark();
    DraftRoute undivided = new DraftRoute(robot, selection, from, to, budget);
    finish(undivided, locals);
    undivided.collectPassed();
    int[] best = undivided.innerStops();
    double bestValue = selection.value();
    selection.rewind(mark);
    if (depth == 0) {
      return best;
    }
    for (int midpoint : midpoints(locals, depth)) {
      double most = budget - metric.meters(to, midpoint);
      for (double split : splits(from, midpoint, metric.meters(from, midpoint), most, depth)) {
        if (context.shouldStop()) {
          return best;
        }
        selection.add(metric.location(midpoint));
        double secondBound = gainBound(midpoint, to, budget - split, locals);
        if (selection.value() + gainBound(from, midpoint, split, locals) + secondBound
            > bestValue) {
          int[] first = select(solve(from, midpoint, split, locals, depth - 1));
          if (selection.value() + secondBound > bestValue) {
            double left = budget - meters(from, first, midpoint);
            int[] second = select(solve(midpoint, to, left, locals, depth - 1));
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

  /** The locations that a route between two others can visit on a budget. */
  final int[] within(int from, int to, double budget, int[] locals) {
    float[] there = metric.metersFrom(from);
    float[] back = metric.metersFrom(to);
    int[] inside = new int[locals.length];
    int count = 0;
    for (int local : locals) {
      if (there[local] + back[local] <= budget + Metric.ROUNDING_SHARE * robot.budget) {
        inside[count++] = local;
      }
    }
    return Arrays.copyOf(inside, count);
  }

  private int[] select(int[] stops) {
    for (int local : stops) {
      selection.add(metric.location(local));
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
