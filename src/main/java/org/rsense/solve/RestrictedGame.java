package org.rsense.solve;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** The equilibrium of a matrix game on some of the rows, by ojAlgo's simplex method. */
final class RestrictedGame {
  private static final long POLL_MILLISECONDS = 20;

  /** Payoffs tie so often that the simplex method stalls unless the limits differ a little. */
  private static final double PERTURBATION = 1e-6;

  static {
    // ojAlgo otherwise prints a notice about hardware profiles on standard output.
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
  }

  /** The sensors' strategy, scored on all rows. */
  final Blend blend;

  /** The intruder's strategy, zero outside the chosen rows. */
  final double[] adversary;

  /** The value on the chosen rows. */
  final double value;

  private RestrictedGame(List<Column> columns, List<Integer> rows, Optimisation.Result result) {
    double[] weights = new double[columns.get(0).entries.length];
    for (int k = 0; k < rows.size(); k++) {
      weights[rows.get(k)] = Math.max(0, result.doubleValue(k));
    }
    double[] shares = new double[columns.size()];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = Math.abs(result.getMultipliers().orElseThrow().doubleValue(k));
    }
    blend = Blend.of(columns, shares);
    adversary = Vectors.normalized(weights);
    value = 1 / Vectors.sum(weights) - 1;
  }

  /** Empty if the run was over first. */
  static Optional<RestrictedGame> solve(List<Column> columns, List<Integer> rows, Run run) {
    // With M + 1 > 0: maximize the sum of y subject to (M + 1)^T y <= 1. That sum is 1 / (value +
    // 1),
    // y is the intruder's strategy, and the multipliers are the sensors'. The origin is feasible.
    LinearSolver.Builder program = LinearSolver.newBuilder(Vectors.filled(rows.size(), -1));
    SplittableRandom jitter = new SplittableRandom(columns.size());
    for (Column column : columns) {
      program.inequality(
          1 + PERTURBATION * jitter.nextDouble(),
          rows.stream().mapToDouble(row -> column.entries[row] + 1.0).toArray());
    }
    return await(new FutureTask<>(() -> program.build().solve()), run)
        .map(result -> new RestrictedGame(columns, rows, result));
  }

  /** The library takes no stop signal, but heeds an interrupt, so it gets a thread of its own. */
  private static Optional<Optimisation.Result> await(
      FutureTask<Optimisation.Result> task, Run run) {
    Thread solver = new Thread(task, "rsense-simplex");
    solver.setDaemon(true);
    solver.start();
    try {
      while (!run.isOver(1)) {
        try {
          return Optional.of(task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillSolving) {
          // Look at the clock and the stop signal again.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("the linear program failed", e);
    } finally {
      task.cancel(true);
    }
    return Optional.empty();
  }
}
