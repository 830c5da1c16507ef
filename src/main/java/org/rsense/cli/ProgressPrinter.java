package org.rsense.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.rsense.game.Progress;

/** Prints a solver's progress, less often as time goes on. */
final class ProgressPrinter implements Consumer<Progress> {
  private static final double LONGEST_SILENCE_SECONDS = 10;

  private final PrintWriter err;
  private double nextSeconds = 1;

  ProgressPrinter(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Progress progress) {
    if (progress.seconds() >= nextSeconds) {
      nextSeconds = progress.seconds() + Math.min(progress.seconds(), LONGEST_SILENCE_SECONDS);
      err.printf(
          Locale.ROOT,
          "  %5.1f s  round %-6d score %.4f  bound %.4f%n",
          progress.seconds(),
          progress.round(),
          progress.score(),
          progress.scoreBound());
    }
  }
}
