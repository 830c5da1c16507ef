package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.patrol.plans.SitePlanner;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;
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

  /** Plans a site in the time that is left, and prints progress. */
  SitePlan solve(Survey survey, Optional<SitePlan> earlier, PlanOptions options, PrintWriter err) {
    return SitePlanner.plan(survey, earlier, begin(survey.game(), options, err));
  }

  /** The same for the game of a file. */
  Plan solve(Path file, Game game, PlanOptions options, PrintWriter err) {
    try {
      return Planner.plan(game, begin(game, options, err));
    } catch (IllegalArgumentException e) {
      throw new InputException(file, String.valueOf(e.getMessage()));
    }
  }

  private PlanOptions begin(Game game, PlanOptions options, PrintWriter err) {
    err.println(
        "Solving for "
            + game.objective().targetCount()
            + " targets from "
            + game.locations().size()
            + " locations ...");
    PlanOptions seeded = options.withSeed(seed).withProgress(new ProgressPrinter(err));
    if (timeLimit == null) {
      return seeded;
    }
    double seconds = timeLimit.toNanos() / 1e9;
    double usable = seconds * (1 - RESERVED_SHARE) - Math.min(RESERVED_SECONDS, seconds / 4);
    long left = (long) (usable * 1e9) - (System.nanoTime() - startNanos);
    return seeded.withTimeLimit(Duration.ofNanos(Math.max(0, left)));
  }
}
