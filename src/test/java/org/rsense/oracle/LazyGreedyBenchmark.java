package org.rsense.oracle;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.rsense.game.Game;
import org.rsense.store.GameFile;

/** Prints the median milliseconds of a warm lazy greedy on a game file, and the mean payoff. */
public final class LazyGreedyBenchmark {
  private static final int CALLS = 2001;

  private LazyGreedyBenchmark() {}

  public static void main(String[] args) {
    Game game = GameFile.read(Path.of(args[0]));
    double[] weights = new double[game.objective().targetCount()];
    Arrays.fill(weights, 1.0 / weights.length);
    Oracle oracle = Oracles.greedy(game);
    double[] milliseconds = new double[CALLS];
    int[] chosen = {};
    for (int call = 0; call < CALLS; call++) {
      long start = System.nanoTime();
      chosen = oracle.respond(weights, OracleContext.seeded(call)).locations();
      milliseconds[call] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(milliseconds);
    double payoff = Arrays.stream(game.objective().payoffs(chosen)).average().orElseThrow();
    System.out.printf(Locale.ROOT, "%.3f %.6f%n", milliseconds[CALLS / 2], payoff);
  }
}
