package org.rsense.oracle;

import org.rsense.game.Game;
import org.rsense.game.Sensor;

/**
 * The paper's oracles, for any mix of sensors.
 *
 * <p>Each allocates in sequence: one route after another, each on what the earlier ones left, then
 * the picks. If a route reaches 1/eta of its best, the robots together reach 1/(1 + eta) of theirs,
 * whatever their bases and budgets (Singh et al., 2009). All guarantees need a submodular
 * objective.
 */
public final class Oracles {
  private static final int MOST_FULL_LOCATIONS = 12;

  private Oracles() {}

  /**
   * Routes by the fast form of recursive greedy, a heuristic; picks by lazy greedy, which reaches 1
   * - 1/e of the best for one sensor and 1/2 for several.
   */
  public static Oracle greedy(Game game) {
    return new Team(game).inSequence(CellRecursiveGreedy::plan, LazyGreedy::pick);
  }

  /**
   * Routes as in {@link #greedy}; picks by continuous greedy, which tends to 1 - 1/e for several.
   */
  public static Oracle continuousGreedy(Game game) {
    return new Team(game).inSequence(CellRecursiveGreedy::plan, ContinuousGreedy::pick);
  }

  /**
   * Routes by recursive greedy at full depth, with every midpoint and every split of the budget;
   * picks by lazy greedy. A route reaches 1/(1 + ceil(log2 k)) of the best one of k legs, unless it
   * is stopped. Its time grows so fast that it suits about six locations, and it refuses a robot
   * that can reach more than twelve.
   */
  public static Oracle fullRecursiveGreedy(Game game) {
    Team team = new Team(game);
    for (Robot robot : team.robots) {
      if (robot.reach.length > MOST_FULL_LOCATIONS) {
        throw new IllegalArgumentException(
            "sensor '"
                + game.sensors().get(robot.sensor).name()
                + "' can reach "
                + robot.reach.length
                + " locations, but full recursive greedy would never finish with more than "
                + MOST_FULL_LOCATIONS
                + "; use the fast form");
      }
    }
    return team.inSequence(FullRecursiveGreedy::plan, LazyGreedy::pick);
  }

  /** The paper's choice: continuous greedy where several sensors pick, else {@link #greedy}. */
  public static Oracle paper(Game game) {
    long picks = game.sensors().stream().filter(Sensor.Pick.class::isInstance).count();
    return picks > 1 ? continuousGreedy(game) : greedy(game);
  }
}
