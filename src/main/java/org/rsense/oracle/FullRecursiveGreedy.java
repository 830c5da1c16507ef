package org.rsense.oracle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Recursive greedy as published: every midpoint, every split, full depth.
 *
 * <p>With a submodular objective it adds at least 1/(1 + ceil(log2 k)) of what the best route of k
 * legs adds. Lengths are real numbers here, so "every split" is every length that the first half
 * can have. Its pruning is exact.
 */
final class FullRecursiveGreedy extends RecursiveGreedy {
  private FullRecursiveGreedy(DraftRoute route, OracleContext context) {
    super(route, context);
  }

  static void plan(DraftRoute route, OracleContext context) {
    int mostLegs = route.robot.reach.length + 1;
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(mostLegs - 1);
    new FullRecursiveGreedy(route, context).run(route, depth);
    String form = context.shouldStop() ? "full, but stopped early: no guarantee" : "full";
    context.calls().accept("recursive greedy (" + form + ")");
  }

  @Override
  int[] midpoints(int[] locals, int depth) {
    return locals;
  }

  @Override
  double[] splits(int from, int midpoint, double least, double most, int depth) {
    NavigableSet<Double> lengths = new TreeSet<>();
    collectLengths(from, midpoint, 0, most, 1 << (depth - 1), new BitSet(), lengths);
    return lengths.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void collectLengths(
      int at,
      int to,
      double sofar,
      double most,
      int legs,
      BitSet visited,
      NavigableSet<Double> lengths) {
    double direct = sofar + metric.meters(at, to);
    if (direct > most + DraftRoute.NEGLIGIBLE_METERS || context.shouldStop()) {
      return;
    }
    lengths.add(direct);
    for (int local : legs > 1 ? robot.reach : new int[0]) {
      if (local != at && local != to && !visited.get(local)) {
        visited.set(local);
        collectLengths(
            local, to, sofar + metric.meters(at, local), most, legs - 1, visited, lengths);
        visited.clear(local);
      }
    }
  }

  @Override
  void finish(DraftRoute route, int[] locals) {
    // The bottom of the plain form is the shortest walk.
  }

  @Override
  double gainBound(int from, int to, double budget, int[] locals) {
    int mark = selection.mark();
    double before = selection.value();
    Arrays.stream(within(from, to, budget, locals)).map(metric::location).forEach(selection::add);
    double bound = selection.value() - before;
    selection.rewind(mark);
    return bound;
  }
}
