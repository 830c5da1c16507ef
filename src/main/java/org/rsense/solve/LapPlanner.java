package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.rsense.game.Detection;
import org.rsense.game.Evidence;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.Sensor;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.PatrolSearch;

/**
 * Plans for sensors that each run on their own clock, and draw one lap after another: the
 * patrolling game of Alpern, Morton and Papadaki (2011). An intruder is missed only if every sensor
 * misses him, and no sensor knows where the others are, so each has a mixture of its own.
 *
 * <p>It is a heuristic. Each round re-weights every sensor's laps against the intruder, and lets
 * local search answer his weights with new laps, longer and shorter. In the plan, only each
 * sensor's own choices mean anything, and not which of them share a patrol.
 */
public final class LapPlanner {
  /** How one sensor's laps become chances of detection. Threads share an instance. */
  public interface Clock {
    /** How long a lap takes; more than 0. */
    double seconds(int[] lap);

    /** For each target, the chance that a lap adds for each share of the time, while it is rare. */
    double[] exposure(int[] lap);

    /** Each target's chance when laps are drawn with these probabilities. */
    double[] chances(List<int[]> laps, double[] probabilities);
  }

  private static final double SEARCH_SHARE = 0.9;
  private static final int SEARCHES_PER_ROUND = 24;
  private static final int ITERATIONS_PER_ROUND = 150;
  private static final int FINAL_ROUNDS = 12;
  private static final double NEGLIGIBLE = 1e-12;

  /** The share of the old weights that each round keeps; the pools' own swing too much. */
  private static final double SMOOTHING = 0.6;

  /** There is no bound to meet, so it stops once new laps have long offered under this share. */
  private static final double SETTLED_GAP = 3e-3;

  private static final int SETTLED_ROUNDS = 8;

  private final Problem problem;
  private final Run run;
  private final List<LapPool> pools = new ArrayList<>();
  private final LapGame game;

  /**
   * What the last whole round's new laps would add. Once they are weighed in, the pools have
   * nothing left to offer, however far the plan is from the best.
   */
  private double searchGap;

  private LapPlanner(Problem problem, BiFunction<Detection, Sensor, Clock> clocks, Run run) {
    this.problem = problem;
    this.run = run;
    for (Sensor sensor : problem.game.sensors()) {
      pools.add(new LapPool(clocks.apply(detection(problem.searched), sensor)));
    }
    game = new LapGame(problem, pools, run);
  }

  /**
   * Solves a game of detection. Its budgets are the longest laps.
   *
   * @param clocks makes a sensor's clock, for the game's objective or one with fewer targets
   * @throws IllegalArgumentException if the sensors can observe no target, or the options name
   *     another algorithm or an oracle
   */
  public static Plan plan(
      Game game, BiFunction<Detection, Sensor, Clock> clocks, PlanOptions options) {
    if (options.algorithm != Algorithm.RSENSE || options.oracle != null) {
      throw new IllegalArgumentException(
          "laps are planned by the default algorithm with its own oracles; name no other");
    }
    try (Run run = new Run(options)) {
      Problem problem = Problem.of(game, options.lambda).withoutDominatedTargets();
      LapPlanner planner = new LapPlanner(problem, clocks, run);
      return planner.finish(planner.search(), clocks);
    }
  }

  /** Finds the best probabilities for the laps of a mixture of this game, and no new laps. */
  public static Plan reweight(
      Game game, BiFunction<Detection, Sensor, Clock> clocks, Mixture laps, PlanOptions options) {
    laps.patrols().forEach(game::check);
    try (Run run = new Run(options)) {
      Problem problem = Problem.within(game, options.lambda, laps.patrols());
      LapPlanner planner = new LapPlanner(problem, clocks, run);
      planner.startFrom(laps, (sensor, lap) -> lap);
      return planner.finish(StopReason.ROUNDS, clocks);
    }
  }

  private StopReason search() {
    PatrolSearch whole = new PatrolSearch(problem.searched);
    List<LapSearch> searches =
        problem.game.sensors().stream()
            .map(sensor -> new LapSearch(problem.searched, whole, sensor))
            .toList();
    start(whole, searches);
    boolean overran = run.timeUsed() >= 1 && !run.interrupted();
    Plateau plateau = new Plateau(problem.game.locations().size());
    double[] adversary = Vectors.uniform(problem.rowCount());
    int settledRounds = 0;
    Optional<StopReason> reason = run.reasonToStop(SEARCH_SHARE);
    while (reason.isEmpty()) {
      game.iterate(ITERATIONS_PER_ROUND, SEARCH_SHARE);
      double[] smoothed = new double[adversary.length];
      Vectors.addScaled(smoothed, run.round() == 0 ? 0 : SMOOTHING, adversary);
      Vectors.addScaled(smoothed, 1 - SMOOTHING, game.adversary());
      adversary = Vectors.normalized(smoothed);
      answer(adversary, searches, plateau.steps());
      double gap = game.gapAgainst(adversary);
      searchGap = run.isOver(SEARCH_SHARE) ? Math.max(searchGap, gap) : gap;
      run.endRound(game.bestScore(), 1, gap);
      plateau.note(game.bestScore());
      settledRounds = searchGap < SETTLED_GAP * game.bestScore() ? settledRounds + 1 : 0;
      boolean converged = plateau.isReached() || settledRounds >= SETTLED_ROUNDS;
      reason = converged ? Optional.of(StopReason.CONVERGED) : run.reasonToStop(SEARCH_SHARE);
    }
    return overran ? StopReason.TIME_LIMIT_OVERRUN : reason.get();
  }

  /** Begins with any earlier plan, and with laps that together see every target. */
  private void start(PatrolSearch whole, List<LapSearch> searches) {
    OracleContext context = run.context(run::interrupted);
    double[] even = problem.oracleWeights(Vectors.uniform(problem.rowCount()));
    Column first = problem.column(whole.insertion().respond(even, context));
    List<Column> covering = new ArrayList<>(List.of(first));
    covering.addAll(BlindSpots.cover(problem, covering, whole.insertion(), context));
    startFrom(Blend.uniform(covering).toMixture(), (sensor, lap) -> lap);
    Mixture earlier = run.options.start;
    if (earlier != null) {
      startFrom(earlier, (sensor, lap) -> searches.get(sensor).feasible(lap, even, context));
    }
  }

  private void startFrom(Mixture mixture, BiFunction<Integer, int[], int[]> fit) {
    for (int sensor = 0; sensor < pools.size(); sensor++) {
      Mixture own = mixture.ofSensors(sensor);
      int index = sensor;
      pools
          .get(sensor)
          .startFrom(
              own.patrols().stream().map(lap -> fit.apply(index, lap.choice(0))).toList(),
              own::probability);
    }
    game.restart();
  }

  /** Offers every sensor new laps that do well against the intruder. */
  private void answer(double[] adversary, List<LapSearch> searches, int steps) {
    int each = run.width(SEARCHES_PER_ROUND);
    double[][] weights = game.lapWeights(adversary);
    LapPool.Lap[] found = new LapPool.Lap[each * pools.size()];
    OracleContext[] contexts = run.contexts(found.length, () -> run.isOver(SEARCH_SHARE));
    run.inParallel(
        found.length,
        k -> {
          int sensor = k % pools.size();
          LapPool pool = pools.get(sensor);
          int[] start = pool.draw(contexts[k].random());
          found[k] =
              pool.lapOf(
                  contexts[k].shouldStop()
                      ? start
                      : searches.get(sensor).near(start, weights[sensor], steps, contexts[k]));
        });
    for (int k = 0; k < found.length; k++) {
      pools.get(k % pools.size()).offer(found[k]);
    }
  }

  /** Gives the last of the time to re-weighting, and works out the figures from the whole game. */
  private Plan finish(StopReason reason, BiFunction<Detection, Sensor, Clock> clocks) {
    int rounds = reason == StopReason.CONVERGED ? 1 : FINAL_ROUNDS;
    for (int round = 0; round < rounds && !run.isOver(1); round++) {
      game.iterate(2 * ITERATIONS_PER_ROUND, 1);
    }
    List<Mixture> best = game.best();
    Detection detection = detection(problem.game);
    double[][] chances = new double[best.size()][];
    run.inParallel(
        chances.length,
        k ->
            chances[k] =
                LapPool.chances(
                    clocks.apply(detection, problem.game.sensors().get(k)), best.get(k)));
    double[] payoffs = new double[detection.targetCount()];
    for (double[] own : chances) {
      Arrays.setAll(payoffs, target -> payoffs[target] + (1 - payoffs[target]) * own[target]);
    }
    // No intruder is seen more often than from every location at once.
    double[] most = detection.payoffs(problem.usable);
    double score = problem.score(payoffs);
    double gap = Math.max(searchGap, game.gapAgainst(game.adversary()));
    Mixture joint = together(best);
    joint.patrols().forEach(problem.game::check);
    return new Plan(
        joint,
        new Quality(
            Vectors.min(payoffs),
            Vectors.min(most),
            problem.unwatched(),
            problem.worstWatched(payoffs),
            problem.average(payoffs),
            problem.lambda,
            score,
            problem.score(most)),
        new Evidence(
            "laps",
            reason,
            run.closeHistory(score, problem.score(most), gap),
            problem.perTarget(game.adversary()),
            gap,
            run.calls()));
  }

  /** Lays the sensors' mixtures side by side along one line of probability, in few patrols. */
  private static Mixture together(List<Mixture> own) {
    int[] at = new int[own.size()];
    double[] left = own.stream().mapToDouble(mixture -> mixture.probability(0)).toArray();
    List<Patrol> patrols = new ArrayList<>();
    DoubleStream.Builder probabilities = DoubleStream.builder();
    for (double step = Vectors.min(left); step > NEGLIGIBLE; step = Vectors.min(left)) {
      int[][] choices = new int[at.length][];
      for (int sensor = 0; sensor < at.length; sensor++) {
        Mixture mixture = own.get(sensor);
        choices[sensor] = mixture.patrols().get(at[sensor]).choice(0);
        left[sensor] -= step;
        while (left[sensor] <= NEGLIGIBLE && at[sensor] + 1 < mixture.patrols().size()) {
          left[sensor] += mixture.probability(++at[sensor]);
        }
      }
      patrols.add(new Patrol(choices));
      probabilities.add(step);
    }
    return new Mixture(patrols, Vectors.normalized(probabilities.build().toArray()));
  }

  private static Detection detection(Game game) {
    if (game.objective() instanceof Detection detection) {
      return detection;
    }
    throw new IllegalArgumentException("laps can be planned only for a Detection objective");
  }
}
