package org.rsense.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.input.InputException;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import picocli.CommandLine.Option;

/** The options and steps that all commands which plan have in common. */
final class Planning {
  /** Kept back from the time limit for starting Java, and for checking and saving the plan. */
  private static final double RESERVED_SECONDS = 0.3;

  private static final double RESERVED_SHARE = 0.04;

  private static final double LONGEST_LIMIT_SECONDS = 1e9;

  private final long startNanos = System.nanoTime();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Time for reading, surveying and solving (default: 30 s of solving).")
  private @Nullable Double timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the search (default: 0). It never affects a live draw.")
  private long seed;

  long seed() {
    return seed;
  }

  static Site readSite(Path file, PrintWriter err) {
    Site site = SiteFile.read(file);
    site.warnings().forEach(warning -> err.println("Warning: " + warning));
    return site;
  }

  static Survey survey(Site site, PrintWriter err) {
    Survey survey = Survey.of(site, err::println);
    survey.warnings().forEach(warning -> err.println("Warning: " + warning));
    return survey;
  }

  /** Refuses a bad option before any work is done. */
  void check() {
    if (timeLimit != null && !(timeLimit > 0 && timeLimit <= LONGEST_LIMIT_SECONDS)) {
      throw new InputException(
          "--time-limit is " + timeLimit + "; give a positive number of seconds");
    }
  }

  /** Solves the game of a file in the time that is left, and prints progress. */
  Plan solve(Path file, Game game, PlanOptions options, PrintWriter err) {
    check();
    PlanOptions timed = options.withSeed(seed).withProgress(new ProgressPrinter(err));
    if (timeLimit != null) {
      double usable = timeLimit * (1 - RESERVED_SHARE) - Math.min(RESERVED_SECONDS, timeLimit / 4);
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
