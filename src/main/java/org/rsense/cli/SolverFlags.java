package org.rsense.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Game;
import org.rsense.input.InputException;
import org.rsense.oracle.Oracle;
import org.rsense.oracle.Oracles;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import picocli.CommandLine.Option;

/** The options that choose and tune a method. */
final class SolverFlags {
  @Option(
      names = "--lambda",
      paramLabel = "L",
      description =
          "Weight of the worst case against the average case, 0 to 1 (default: 1, or that of --from).")
  private @Nullable Double lambda;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "${COMPLETION-CANDIDATES} (default: rsense).")
  private Algorithm algorithm = Algorithm.RSENSE;

  @Option(
      names = "--oracle",
      paramLabel = "NAME",
      description =
          "Use one oracle unaided by local search: recursive-greedy, lazy-greedy, continuous-greedy or"
              + " full-recursive-greedy.")
  private @Nullable String oracle;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The error that --algorithm paper allows (default: 0.1).")
  private @Nullable Double epsilon;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "Stop after N rounds. Without --time-limit, a seed then gives the same plan each time.")
  private @Nullable Integer rounds;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private @Nullable Integer threads;

  PlanOptions options(boolean goingOn) {
    if (goingOn && algorithm != Algorithm.RSENSE) {
      throw new InputException("--from belongs to the default algorithm; leave out --algorithm");
    }
    if (epsilon != null && algorithm != Algorithm.PAPER) {
      throw new InputException(
          "--epsilon belongs to --algorithm paper; add that, or use --time-limit");
    }
    if (oracle != null) {
      // A slip in the name must not wait for the survey.
      var unused = oracleNamed(oracle);
    }
    try {
      PlanOptions options = withLambdaOr(1, PlanOptions.defaults().withAlgorithm(algorithm));
      options = epsilon == null ? options : options.withEpsilon(epsilon);
      options = rounds == null ? options : options.withRounds(rounds);
      return threads == null ? options : options.withThreads(threads);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  /** Sets the lambda that was asked for, or else this one. */
  PlanOptions withLambdaOr(double otherwise, PlanOptions options) {
    return options.withLambda(lambda == null ? otherwise : lambda);
  }

  /** Adds the oracle, which can be made only once the game is known. */
  PlanOptions withOracle(PlanOptions options, Game game) {
    try {
      return oracle == null ? options : options.withOracle(oracleNamed(oracle).apply(game));
    } catch (IllegalArgumentException e) {
      throw new InputException("--oracle " + oracle + ": " + e.getMessage());
    }
  }

  private static Function<Game, Oracle> oracleNamed(String name) {
    return switch (name) {
      // One oracle serves both: recursive greedy plans its routes, lazy greedy its picks.
      case "recursive-greedy", "lazy-greedy" -> Oracles::greedy;
      case "continuous-greedy" -> Oracles::continuousGreedy;
      case "full-recursive-greedy" -> Oracles::fullRecursiveGreedy;
      default ->
          throw new InputException(
              "--oracle is '"
                  + name
                  + "'; use recursive-greedy, lazy-greedy, continuous-greedy or full-recursive-greedy");
    };
  }
}
