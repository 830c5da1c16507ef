package org.rsense.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.rsense.oracle.OracleContext;

/**
 * RSENSE's multiplicative weights over a list of patrols, with one addition: in each sweep, every
 * patrol of the list is improved against the weights that all the others leave.
 *
 * <p>The paper only appends, so its early, poor responses stay for good and it needs thousands.
 * Here no search is wasted: the list climbs a smooth minimum of the rows, and grows by copying its
 * most useful members. A slow bias on each row's weight closes the gap between that smooth minimum
 * and the true one, as in the exponential method of multipliers.
 */
final class Ensemble {
  /** The exponent of a weight for each unit of payoff: the paper's -ln beta. */
  private static final double STEP = 0.4;

  /** The first few rounds need a larger step to spread out. */
  private static final double FIRST_STEP_FACTOR = 4;

  /** The share of a row's exponent that each sweep adds to its bias. */
  private static final double BIAS_RATE = 0.3;

  /** A row's bias stays within this, so that a row which turns weak soon gets its weight back. */
  private static final double MOST_BIAS = 8;

  private static final int FIRST_SIZE = 16;

  /** It is full at one member for this many rows, within the limits below. */
  private static final int ROWS_PER_MEMBER = 8;

  private static final int LEAST_FULL_SIZE = 24;
  private static final int MOST_FULL_SIZE = 400;
  private static final double GROWTH_PER_SWEEP = 0.05;
  private static final int SEARCH_STEPS = 40;

  /** The patrols of one part are improved at once, each unaware of the others' changes. */
  private static final int PARTS_PER_SWEEP = 4;

  private final Problem problem;
  private final Responder responder;
  private final Run run;
  private final BooleanSupplier stopSignal;
  private final List<Column> members = new ArrayList<>();
  private final double[] totals;
  private final double[] bias;
  private double step;
  private double wantedSize = FIRST_SIZE;

  Ensemble(Problem problem, Responder responder, Run run, BooleanSupplier stopSignal) {
    this.problem = problem;
    this.responder = responder;
    this.run = run;
    this.stopSignal = stopSignal;
    totals = new double[problem.rowCount()];
    bias = new double[problem.rowCount()];
  }

  /** The first members, by plain multiplicative weights; at least one, however late it is. */
  List<Column> seed() {
    Column first = respond(Vectors.uniform(totals.length));
    step = STEP / first.spread();
    add(first);
    while (members.size() < FIRST_SIZE && !stopSignal.getAsBoolean()) {
      add(respond(Vectors.softMin(totals, FIRST_STEP_FACTOR * step)));
    }
    return members();
  }

  boolean isFull() {
    int wanted = problem.rowCount() / ROWS_PER_MEMBER;
    return members.size() >= Math.max(LEAST_FULL_SIZE, Math.min(MOST_FULL_SIZE, wanted));
  }

  List<Column> members() {
    return List.copyOf(members);
  }

  double[] adversary() {
    return Vectors.softMin(exponents(), 1);
  }

  void sweep() {
    int size = members.size();
    for (int part = 0; part < PARTS_PER_SWEEP && !stopSignal.getAsBoolean(); part++) {
      improve(part * size / PARTS_PER_SWEEP, (part + 1) * size / PARTS_PER_SWEEP);
      updateBias();
    }
    wantedSize *= 1 + GROWTH_PER_SWEEP;
    while (members.size() < (int) wantedSize) {
      add(Column.best(members, adversary()));
    }
  }

  private Column respond(double[] adversary) {
    return problem.column(
        responder.quick.respond(problem.oracleWeights(adversary), run.context(stopSignal)));
  }

  private void improve(int from, int to) {
    OracleContext[] contexts = run.contexts(to - from, stopSignal);
    Column[] improved = new Column[to - from];
    run.inParallel(
        to - from,
        k -> {
          Column own = members.get(from + k);
          double[] others = exponents();
          Vectors.addScaled(others, -step, own.entries);
          double[] weights = problem.oracleWeights(Vectors.softMin(others, 1));
          improved[k] =
              problem.column(responder.improve(own.patrol, weights, SEARCH_STEPS, contexts[k]));
        });
    for (int k = 0; k < improved.length; k++) {
      Vectors.addScaled(totals, -1, members.set(from + k, improved[k]).entries);
      Vectors.addScaled(totals, 1, improved[k].entries);
    }
  }

  private void updateBias() {
    Vectors.addScaled(bias, BIAS_RATE * step / PARTS_PER_SWEEP, totals);
    double least = Vectors.min(bias);
    for (int row = 0; row < bias.length; row++) {
      bias[row] = Math.min(MOST_BIAS, bias[row] - least);
    }
  }

  private double[] exponents() {
    double[] exponents = bias.clone();
    Vectors.addScaled(exponents, step, totals);
    return exponents;
  }

  private void add(Column column) {
    members.add(column);
    Vectors.addScaled(totals, 1, column.entries);
  }
}
