package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;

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
  /** The most that the first stage takes of the time that is left at its start. */
  private static final double SWARM_SHARE = 0.3;

  /** The share of the time limit by which the second stage ends. */
  private static final double SEARCH_SHARE = 0.94;

  /** The swarm hands over at one member for this many rows, within the limits below. */
  private static final int ROWS_PER_MEMBER = 8;

  private static final int LEAST_SWARM = 24;
  private static final int MOST_SWARM = 400;

  private static final int SWEEPS_IN_POOL = 4;

  private static final int SEARCHES_PER_ROUND = 24;

  // Iterations of re-weighting in each round of the first two stages.
  private static final int SWARM_ITERATIONS = 40;
  private static final int PRICING_ITERATIONS = 250;

  /** The share of the old weights that each round keeps; the pool's own swing too much. */
  private static final double SMOOTHING = 0.6;

  /** Recursive greedy is dear, so it runs in one round of this many, and not in the very first. */
  private static final int ROUNDS_PER_FRESH_START = 24;

  private static final int FIRST_FRESH_START = 2;

  /** Its round waits for it, so it is cut off after this share of the time limit. */
  private static final double FRESH_START_SHARE = 0.03;

  private final Problem problem;
  private final Bound bound;
  private final Run run;
  private final Responder responder;
  private final BooleanSupplier searchOver;
  private final Swarm swarm;
  private final List<Column> covering;
  private final MatrixGame matrix;
  private final Plateau plateau;
  private double[] adversary;
  private double bestResponse;

  FastRsense(Problem problem, Bound bound, Run run) {
    this.problem = problem;
    this.bound = bound;
    this.run = run;
    plateau = new Plateau(problem.game.locations().size());
    responder = new Responder(problem, run.options);
    searchOver = () -> run.isOver(SEARCH_SHARE);
    swarm = new Swarm(problem, responder, run, searchOver);
    Optional<Blend> earlier = EarlierPlan.of(problem, run);
    covering = new ArrayList<>(earlier.map(blend -> blend.columns).orElse(swarm.members()));
    covering.addAll(
        BlindSpots.cover(problem, covering, responder.quick, run.context(run::interrupted)));
    adversary = swarm.adversary();
    matrix = new MatrixGame(earlier.orElseGet(() -> Blend.uniform(covering)), adversary);
    matrix.add(covering, Integer.MAX_VALUE);
  }

  Solution solve() {
    boolean overran = problem.lambda == 1 && run.timeUsed() >= 1 && !run.interrupted();
    double swarmEnd = run.timeUsed() + SWARM_SHARE * (1 - run.timeUsed());
    int swarmSize =
        Math.max(LEAST_SWARM, Math.min(MOST_SWARM, problem.rowCount() / ROWS_PER_MEMBER));
    while (responder.searches()
        && run.options.start == null
        && swarm.members().size() < swarmSize
        && run.timeUsed() < swarmEnd
        && reasonToStop().isEmpty()) {
      sweep();
    }
    Optional<StopReason> reason = reasonToStop();
    for (int round = 0; reason.isEmpty(); round++) {
      price(round);
      reason = reasonToStop();
    }
    Blend best = Reweighting.polish(matrix, run);
    bestResponse = Math.max(bestResponse, Column.best(best.columns, adversary).against(adversary));
    return new Solution(
        BlindSpots.patch(problem, best, covering).toMixture(),
        adversary,
        bestResponse,
        overran ? StopReason.TIME_LIMIT_OVERRUN : reason.get());
  }

  private void sweep() {
    swarm.sweep(searchOver);
    adversary = swarm.adversary();
    List<Column> members = swarm.members();
    matrix.add(members, SWEEPS_IN_POOL * members.size());
    run.inParallel(2, task -> background(task, SWARM_ITERATIONS));
    endRound(members);
  }

  private void price(int round) {
    if (round > 0) {
      smoothAdversary();
    }
    boolean freshStart = round % ROUNDS_PER_FRESH_START == FIRST_FRESH_START;
    Pricing pricing = new Pricing(problem, responder, adversary, matrix.current(), plateau.steps());
    Column[] found = new Column[run.width(SEARCHES_PER_ROUND)];
    OracleContext[] contexts = run.contexts(found.length, searchOver);
    if (freshStart && responder.searches()) {
      double end = Math.min(SEARCH_SHARE, run.timeUsed() + FRESH_START_SHARE);
      contexts[0] = run.context(() -> run.isOver(end));
    }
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
  }

  private void smoothAdversary() {
    double[] smoothed = new double[adversary.length];
    Vectors.addScaled(smoothed, SMOOTHING, adversary);
    Vectors.addScaled(smoothed, 1 - SMOOTHING, matrix.adversary());
    adversary = smoothed;
  }

  /** The two tasks of a round that are not searches. */
  private void background(int task, int iterations) {
    if (task == 0) {

      matrix.iterate(iterations, searchOver);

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
