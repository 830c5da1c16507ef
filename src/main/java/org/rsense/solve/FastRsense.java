package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.Tune;

/**
 * The default planner. It has a plan at all times, and improves it in three stages.
 *
 * <ol>
 *   <li>A {@link Swarm} runs multiplicative weights, and its patrols fill a pool.
 *   <li>The pool is re-weighted as a {@link MatrixGame}, while {@link Pricing} looks for patrols
 *       that do better against the intruder's smoothed weights.
 *   <li>The last of the time goes to re-weighting alone.
 * </ol>
 */
final class FastRsense {
  // The shares of the time limit by which the first two stages end.
  private static final double SWARM_SHARE = Tune.of("sshare", 0.35);
  private static final double SEARCH_SHARE = Tune.of("share", 0.94);

  /** The swarm hands over at one member for this many rows, within the limits below. */
  private static final int ROWS_PER_MEMBER = (int) Tune.of("rpm", 8);

  private static final int LEAST_SWARM = 24;
  private static final int MOST_SWARM = 400;

  private static final int SEARCHES_PER_ROUND = (int) Tune.of("batch", 24);
  private static final int FIRST_SEARCH_STEPS = (int) Tune.of("steps", 40);
  private static final int SWARM_ITERATIONS = (int) Tune.of("siters", 40);
  private static final int PRICING_ITERATIONS = (int) Tune.of("iters", 250);

  /** The share of the old weights that each round keeps; the pool's own swing too much. */
  private static final double SMOOTHING = Tune.of("smooth", 0.85);

  /** Recursive greedy runs in the first round of pricing, and then in one of this many. */
  private static final int ROUNDS_PER_FRESH_START = (int) Tune.of("rg", 24);

  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Responder responder;
  private final BooleanSupplier searchOver;
  private final Swarm swarm;
  private final List<Column> covering;
  private final MatrixGame matrix;
  private final Plateau plateau = new Plateau();
  private double[] adversary;
  private double bestResponse;

  FastRsense(Problem problem, Bound bound, Run run) {
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    responder = new Responder(problem.searched, run.options);
    searchOver = () -> run.isOver(SEARCH_SHARE);
    swarm = new Swarm(problem, responder, run, searchOver);
    covering = new ArrayList<>(swarm.members());
    covering.addAll(
        Coverage.complete(problem, covering, responder.quick, run.context(run::interrupted)));
    adversary = swarm.adversary();
    matrix = new MatrixGame(covering, adversary);
  }

  Solution solve() {
    boolean overran = problem.lambda == 1 && run.timeUsed() > 1 && !run.interrupted();
    int swarmSize =
        Math.max(LEAST_SWARM, Math.min(MOST_SWARM, problem.rowCount() / ROWS_PER_MEMBER));
    while (swarm.members().size() < swarmSize
        && run.timeUsed() < SWARM_SHARE
        && reasonToStop().isEmpty()) {
      sweep();
    }
    double t1 = run.seconds(), s1 = matrix.best().score;
    Optional<StopReason> reason;
    int round = 0;
    for (; (reason = reasonToStop()).isEmpty(); round++) {
      price(round % ROUNDS_PER_FRESH_START == 0);
    }
    double before = matrix.best().score;
    Blend best = Reweighting.polish(matrix, run);
    if (Tune.of("log", 0) > 0) {
      System.out.printf(
          "{swarm %d %.1fs %.4f; pool %d rounds %d master %.2f before %.4f after %.4f ceil %.4f resp %.4f} ",
          swarm.members().size(),
          t1,
          s1,
          matrix.size(),
          round,
          masterNanos / 1e9,
          before,
          matrix.best().score,
          matrix.ceiling(),
          bestResponse);
    }
    return new Solution(
        Coverage.ensure(problem, best, covering).toMixture(),
        adversary,
        bestResponse,
        overran ? StopReason.TIME_LIMIT_OVERRUN : reason.get());
  }

  long masterNanos;

  private void sweep() {
    swarm.sweep(searchOver);
    adversary = swarm.adversary();
    List<Column> members = swarm.members();
    matrix.add(members, (int) Tune.of("keep", 4) * members.size());
    run.inParallel(2, task -> background(task, SWARM_ITERATIONS));
    endRound(members);
  }

  private void price(boolean freshStart) {
    int steps = FIRST_SEARCH_STEPS * plateau.effort();
    Pricing pricing = new Pricing(problem, responder, adversary, matrix.current(), steps);
    Column[] found = new Column[run.width(SEARCHES_PER_ROUND)];
    OracleContext[] contexts = run.contexts(found.length, searchOver);
    run.inParallel(
        2 + found.length,
        task -> {
          int k = task - 2;
          if (k < 0) {
            background(task, PRICING_ITERATIONS);
          } else {
            found[k] =
                freshStart && k == 0
                    ? pricing.fromScratch(contexts[k])
                    : pricing.fromBlend(contexts[k]);
          }
        });
    matrix.add(Arrays.asList(found), 2 * matrix.current().shares.length + 4 * found.length);
    endRound(Arrays.asList(found));
    plateau.note(matrix.best().score);
    double[] smoothed = new double[adversary.length];
    Vectors.addScaled(smoothed, SMOOTHING, adversary);
    Vectors.addScaled(smoothed, 1 - SMOOTHING, matrix.adversary());
    adversary = smoothed;
  }

  /** The two tasks of a round that are not searches. */
  private void background(int task, int iterations) {
    if (task == 0) {
      long t0 = System.nanoTime();
      matrix.iterate(iterations, searchOver);
      masterNanos += System.nanoTime() - t0;
    } else {
      bound.tighten();
    }
  }

  private void endRound(List<Column> found) {
    bestResponse = Column.best(found, adversary).against(adversary);
    run.endRound(matrix.best().score, bound.value(), bestResponse - matrix.best().score);
  }

  private Optional<StopReason> reasonToStop() {
    if (bound.isMetBy(matrix.best().score)) {
      return Optional.of(StopReason.MET_BOUND);
    }
    return plateau.isReached() ? Optional.of(StopReason.CONVERGED) : run.reasonToStop(SEARCH_SHARE);
  }
}
