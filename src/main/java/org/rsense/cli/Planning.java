package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import picocli.CommandLine.Option;

/** The time limit and the seed of a command that plans, and the search within them. */
final class Planning {
  /** Kept back from the time limit for starting Java, and for checking and saving the plan. */
  private static final double RESERVED_SECONDS = 0.3;

  private static final double RESERVED_SHARE = 0.04;

  private final long startNanos = System.nanoTime();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Time for reading, surveying and solving; the default is below.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the search (default: 0). It never affects a live draw.")
  private long seed;

  long seed() {
    return seed;
  }

  /** Solves the game of a file in the time that is left, and prints progress. */
  Plan solve(Path file, Game game, PlanOptions options, PrintWriter err) {

    PlanOptions timed = options.withSeed(seed).withProgress(new ProgressPrinter(err));
    if (timeLimit != null) {
      double seconds = timeLimit.toNanos() / 1e9;
      double usable = seconds * (1 - RESERVED_SHARE) - Math.min(RESERVED_SECONDS, seconds / 4);
      long left = (long) (usable * 1e9) - (System.nanoTime() - startNanos);
      timed = timed.withTimeLimit(Duration.ofNanos(Math.max(0, left)));
    }
    err.println(
        "Solving for "
            + game.objective().targetCount()
            + " targets from "
            + game.locations().size()
            + " locations ...");
    try {
      return Planner.plan(game, timed);
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }
}
