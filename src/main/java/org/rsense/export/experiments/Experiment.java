package org.rsense.export.experiments;

import java.util.Locale;
import org.rsense.game.Game;
import org.rsense.game.Sensor;

/** The paper's experiments, in its order. */
public enum Experiment {
  SENSORS("Randomized against fixed sensors (figure 1 a, e)"),
  GAP("Convergence of the paper's algorithm (figure 1 b, f)"),
  TIME("Running time against the double oracle (figure 1 c, g)"),
  TRADEOFF("Worst case against average case (figure 1 d, h)"),
  PATHS("Paths (figure 3 b, c)");

  private final String title;

  Experiment(String title) {
    this.title = title;
  }

  /** Only a game with a robot has paths. */
  public boolean appliesTo(Game game) {
    return this != PATHS || game.sensors().stream().anyMatch(Sensor.Route.class::isInstance);
  }

  public Result run(Setup setup) {
    return switch (this) {
      case SENSORS -> new RandomizedAgainstFixed(setup).run();
      case GAP -> GapByRounds.run(setup);
      case TIME -> new RunningTime(setup).run();
      case TRADEOFF -> WorstAgainstAverage.run(setup);
      case PATHS -> PathLengths.run(setup);
    };
  }

  String title() {
    return title;
  }

  /** Its name on the command line, and that of its table's file. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
