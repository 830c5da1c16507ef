package org.rsense.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Mixture;
import org.rsense.game.Progress;
import org.rsense.oracle.Oracle;

/** How to solve a game. An instance never changes: each {@code with} method returns a copy. */
public final class PlanOptions {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

  Algorithm algorithm = Algorithm.RSENSE;
  double lambda = 1;
  double epsilon = 0.1;
  long seed;
  int rounds = Integer.MAX_VALUE;
  int threads = Runtime.getRuntime().availableProcessors();
  @Nullable Oracle oracle;
  @Nullable Mixture start;
  Consumer<Progress> progress = ignored -> {};
  BooleanSupplier stopSignal = () -> false;
  private @Nullable Duration timeLimit;

  private PlanOptions() {}

  /** The default planner on all cores, for the worst case alone, with seed 0. */
  public static PlanOptions defaults() {
    return new PlanOptions();
  }

  /** Chooses the algorithm. */
  public PlanOptions withAlgorithm(Algorithm algorithm) {
    return copy(options -> options.algorithm = algorithm);
  }

  /** Maximizes lambda times the worst case plus (1 - lambda) times the average case. */
  public PlanOptions withLambda(double lambda) {
    require(lambda >= 0 && lambda <= 1, "lambda is " + lambda + "; give a number from 0 to 1");
    return copy(options -> options.lambda = lambda);
  }

  /** The error that {@link Algorithm#PAPER} allows, 0.1 by default; it fixes that one's rounds. */
  public PlanOptions withEpsilon(double epsilon) {
    require(
        epsilon > 0 && epsilon <= 1, "epsilon is " + epsilon + "; give a number above 0, up to 1");
    return copy(options -> options.epsilon = epsilon);
  }

  /** Seeds the search. It has nothing to do with the draws from the finished plan. */
  public PlanOptions withSeed(long seed) {
    return copy(options -> options.seed = seed);
  }

  /** Stops after this long, with the best plan so far. */
  public PlanOptions withTimeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit is " + limit + "; give 0 or more");
    return copy(options -> options.timeLimit = limit);
  }

  /** Stops after this many rounds. With no time limit, the plan then depends on the seed alone. */
  public PlanOptions withRounds(int rounds) {
    require(rounds >= 1, "the number of rounds is " + rounds + "; give 1 or more");
    return copy(options -> options.rounds = rounds);
  }

  /** Uses at most this many threads. */
  public PlanOptions withThreads(int threads) {
    require(
        threads >= 1 && threads <= 4096,
        "the number of threads is " + threads + "; give 1 to 4096");
    return copy(options -> options.threads = threads);
  }

  /** Takes every best response from one oracle of the game, unaided by local search. */
  public PlanOptions withOracle(Oracle oracle) {
    return copy(options -> options.oracle = oracle);
  }

  /**
   * Goes on from an earlier plan's patrols, with the default algorithm. The game may have changed:
   * a patrol that is no longer feasible is cut to fit, and an empty choice is filled.
   */
  public PlanOptions withStart(Mixture earlier) {
    return copy(options -> options.start = earlier);
  }

  /** Hears of the rounds as they end, on the thread that called the planner. */
  public PlanOptions withProgress(Consumer<Progress> listener) {
    return copy(options -> options.progress = listener);
  }

  /** Stops with the best plan so far once the signal is true. Every thread polls it, often. */
  public PlanOptions withStopSignal(BooleanSupplier signal) {
    return copy(options -> options.stopSignal = signal);
  }

  /** The time limit in force: the one given, else 30 s, unless the number of rounds is fixed. */
  public Optional<Duration> timeLimit() {
    boolean roundsFixed = rounds != Integer.MAX_VALUE || algorithm == Algorithm.PAPER;
    return Optional.ofNullable(timeLimit != null || roundsFixed ? timeLimit : DEFAULT_TIME_LIMIT);
  }

  private PlanOptions copy(Consumer<PlanOptions> change) {
    PlanOptions copy = new PlanOptions();
    copy.algorithm = algorithm;
    copy.lambda = lambda;
    copy.epsilon = epsilon;
    copy.seed = seed;
    copy.rounds = rounds;
    copy.threads = threads;
    copy.oracle = oracle;
    copy.start = start;
    copy.progress = progress;
    copy.stopSignal = stopSignal;
    copy.timeLimit = timeLimit;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
