package org.rsense.oracle;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Recursive greedy made fast in the ways of Singh et al. (2009). It is a heuristic.
 *
 * <p>Locations are grouped into cells, and only the best location of the best cells is a midpoint.
 * The spare budget splits in exponential shares. Branches are cut by a bound, and the recursion
 * ends early, with greedy insertion. Singh et al. keep a guarantee by overrunning the budget; ours
 * is hard, so none holds.
 */
final class CellRecursiveGreedy extends RecursiveGreedy {
  private static final int DEPTH = 2;

  /** By depth left: the number of cells, and how many of them are tried. */
  private static final int[] CELLS = {0, 4, 12};

  private static final int[] TRIED_CELLS = {0, 2, 4};

  /** By depth left: the shares of the spare budget that the first half gets. */
  private static final double[][] SHARES = {{}, {0.25, 0.75}, {0.5, 0.25, 0.75, 0.125}};

  private final Insertion insertion;

  private CellRecursiveGreedy(DraftRoute route, OracleContext context) {
    super(route, context);
    insertion = new Insertion(metric, context.random());
  }

  static void plan(DraftRoute route, OracleContext context) {
    // With no time to divide the route, only the insertion at the bottom runs.
    context
        .calls()
        .accept(context.shouldStop() ? Insertion.NAME : "recursive greedy (cells, heuristic)");
    new CellRecursiveGreedy(route, context).run(route, DEPTH);
    // Halves were filled apart, so the whole may have crossings and metres to spare.
    TwoOpt.untangleAll(route);
    new Insertion(route.metric, context.random()).fillFrom(route, route.robot.reach);
  }

  @Override
  int[] midpoints(int[] locals, int depth) {
    double[] gains = Arrays.stream(locals).mapToDouble(this::gain).toArray();
    int[] cellOf = cells(locals, gains, CELLS[depth]);
    int[] leader = new int[CELLS[depth]];
    Arrays.fill(leader, -1);
    for (int k = 0; k < locals.length; k++) {
      int rival = leader[cellOf[k]];
      if (gains[k] > (rival < 0 ? selection.negligibleGain : gains[rival])) {
        leader[cellOf[k]] = k;
      }
    }
    return Arrays.stream(leader)
        .filter(k -> k >= 0)
        .boxed()
        .sorted((a, b) -> Double.compare(gains[b], gains[a]))
        .limit(TRIED_CELLS[depth])
        .mapToInt(k -> locals[k])
        .toArray();
  }

  /**
   * Clusters by travel distance: each next centre is the useful location farthest from all so far.
   */
  private int[] cells(int[] locals, double[] gains, int count) {
    int[] cellOf = new int[locals.length];
    double[] toCentre = new double[locals.length];
    Arrays.fill(toCentre, Double.POSITIVE_INFINITY);
    int centre = locals.length == 0 ? -1 : context.random().nextInt(locals.length);
    for (int cell = 0; cell < count && centre >= 0; cell++) {
      float[] meters = metric.metersFrom(locals[centre]);
      centre = -1;
      double farthest = 0;
      for (int k = 0; k < locals.length; k++) {
        if (meters[locals[k]] < toCentre[k]) {
          toCentre[k] = meters[locals[k]];
          cellOf[k] = cell;
        }
        if (toCentre[k] > farthest && gains[k] > selection.negligibleGain) {
          farthest = toCentre[k];
          centre = k;
        }
      }
    }
    return cellOf;
  }

  @Override
  double[] splits(int from, int midpoint, double least, double most, int depth) {
    return DoubleStream.of(SHARES[depth]).map(share -> least + share * (most - least)).toArray();
  }

  @Override
  void finish(DraftRoute route, int[] locals) {
    insertion.fillFrom(route, locals);
  }

  /** With diminishing returns, locations add no more together than the sum of what each adds. */
  @Override
  double gainBound(int from, int to, double budget, int[] locals) {
    if (!selection.submodular) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (int local : within(from, to, budget, locals)) {
      sum += gain(local);
    }
    return sum;
  }

  private double gain(int local) {
    return selection.gain(metric.location(local));
  }
}
