package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rsense.game.Patrol;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.Tune;

/** The default planner. */
final class FastRsense {
  private static final double SEARCH_SHARE = Tune.of("share", 0.93);
  private static final int OPENING_ROUNDS = (int) Tune.of("open", 30);
  private static final int OPENING_BATCH = 4;
  private static final double OPENING_STEP = Tune.of("step", 4);
  private static final int BATCH = (int) Tune.of("batch", 32);
  private static final int ITERATIONS = (int) Tune.of("iters", 60);
  private static final double SMOOTHING = Tune.of("smooth", 0.7);
  private static final int STEPS = (int) Tune.of("steps", 50);
  private static final double GROWTH = Tune.of("growth", 0);
  private static final int RG_EVERY = (int) Tune.of("rg", 16);
  private static final double ROOM = Tune.of("room", 2);

  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Responder responder;
  private final BooleanSupplier searchOver;

  FastRsense(Problem problem, Bound bound, Run run) {
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    this.responder = new Responder(problem.searched, run.options);
    this.searchOver = () -> run.isOver(SEARCH_SHARE);
  }

  Solution solve() {
    List<Column> pool = new ArrayList<>();
    double[] totals = new double[problem.rowCount()];
    double[] adversary = Vectors.uniform(totals.length);
    for (int t = 1; t <= OPENING_ROUNDS && (t == 1 || !searchOver.getAsBoolean()); t++) {
      double[] q = Vectors.softMin(totals, OPENING_STEP / Math.sqrt(t));
      Vectors.addScaled(adversary, t, q);
      OracleContext context = run.context(searchOver);
      double[] weights = problem.oracleWeights(q);
      Patrol patrol =
          responder.improve(responder.quick.respond(weights, context), weights, STEPS, context);
      Column column = problem.column(patrol);
      pool.add(column);
      Vectors.addScaled(totals, 1, column.entries);
    }
    pool.addAll(Coverage.complete(problem, pool, responder.quick, run.context(run::interrupted)));
    boolean overran = run.timeUsed() > 1;
    double[] smoothed = Vectors.normalized(adversary);
    MatrixGame matrix = new MatrixGame(pool, smoothed);
    Optional<StopReason> reason;
    double response = 0;
    while ((reason = run.reasonToStop(SEARCH_SHARE)).isEmpty()) {
      Pricing pricing =
          new Pricing(
              problem, responder, smoothed, matrix.current(), (int) (STEPS + GROWTH * run.round()));
      OracleContext[] contexts = run.contexts(BATCH, searchOver);
      Column[] found = new Column[BATCH];
      boolean scratch = run.round() % RG_EVERY == 0;
      run.inParallel(
          BATCH + 2,
          task -> {
            if (task == 0) {
              long t0 = System.nanoTime();
              matrix.iterate(ITERATIONS, searchOver);
              masterNanos += System.nanoTime() - t0;
            } else if (task == 1) {
              bound.tighten();
            } else if (task == 2 && scratch) {
              long t0 = System.nanoTime();
              found[0] = pricing.fromScratch(contexts[0]);
              rgNanos += System.nanoTime() - t0;
            } else {
              found[task - 2] = pricing.fromBlend(contexts[task - 2]);
            }
          });
      response = 0;
      for (Column column : found) {
        response = Math.max(response, column.against(smoothed));
      }
      matrix.add(Arrays.asList(found), (int) (ROOM * matrix.current().shares.length) + 4 * BATCH);
      double[] next = new double[smoothed.length];
      Vectors.addScaled(next, SMOOTHING, smoothed);
      Vectors.addScaled(next, 1 - SMOOTHING, matrix.adversary());
      smoothed = next;
      run.endRound(matrix.best().score, bound.value(), response - matrix.best().score);
    }
    double before = matrix.best().score;
    for (int k = 0; k < 30 && !run.isOver(1); k++) {
      matrix.iterate(300, () -> run.isOver(1));
    }
    if (Tune.of("log", 0) > 0) {
      System.err.printf(
          "rows %d pool %d support %d qsupp %d rounds %d master %.2f rg %.2f before %.5f after %.5f ceil %.5f resp %.5f%n",
          problem.rowCount(),
          matrix.size(),
          matrix.current().shares.length,
          Arrays.stream(matrix.adversary()).filter(v -> v > 0).count(),
          run.round(),
          masterNanos / 1e9,
          rgNanos / 1e9,
          before,
          matrix.best().score,
          matrix.ceiling(),
          response);
    }
    Blend blend = Coverage.ensure(problem, Pruning.prune(matrix.best()), pool);
    return new Solution(
        blend.toMixture(),
        smoothed,
        response,
        overran ? StopReason.TIME_LIMIT_OVERRUN : reason.get());
  }

  long masterNanos;
  long rgNanos;
}
