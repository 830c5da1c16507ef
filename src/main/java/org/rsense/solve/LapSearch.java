package org.rsense.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.PatrolSearch;

/**
 * Looks for one sensor's laps. The oracles fill whatever budget they are given, so a robot has a
 * ladder of budgets, on which a lap may move up or down. Threads may share an instance.
 */
final class LapSearch {
  private static final int RUNGS = 10;
  private static final double NEXT_RUNG = 0.88;
  private static final double FRESH_CHANCE = 0.1;
  private static final double CHANCE_OF_ANOTHER_RUNG = 0.3;

  /** The mean share by which a search's weights differ from the intruder's. */
  private static final double JITTER = 0.1;

  private final List<Game> games = new ArrayList<>();
  private final List<PatrolSearch> searches = new ArrayList<>();

  LapSearch(Game game, PatrolSearch whole, Sensor sensor) {
    games.add(game.withSensors(List.of(sensor)));
    if (sensor instanceof Sensor.Route route && route.start().equals(route.end())) {
      for (int rung = 1; rung < RUNGS; rung++) {
        double meters = route.budgetMeters() * Math.pow(NEXT_RUNG, rung);
        games.add(
            game.withSensors(
                List.of(new Sensor.Route(route.name(), meters, route.start(), route.end()))));
      }
    }
    games.forEach(own -> searches.add(whole.withSensors(own.sensors())));
  }

  /** A lap of an earlier plan, cut to fit if it has to be. */
  int[] feasible(int[] lap, double[] weights, OracleContext context) {
    return lap.length > 0 && fits(0, lap)
        ? lap
        : searches.get(0).refit(new Patrol(lap), weights, context).choice(0);
  }

  /** A lap that does well against the weights, most often one like the given one. */
  int[] near(int[] lap, double[] weights, int steps, OracleContext context) {
    RandomGenerator random = context.random();
    double spread = JITTER * random.nextExponential();
    double[] jittered = new double[weights.length];
    Arrays.setAll(
        jittered, k -> weights[k] * Math.max(0, 1 + spread * (2 * random.nextDouble() - 1)));
    int rung = 0;
    while (rung + 1 < games.size() && fits(rung + 1, lap)) {
      rung++;
    }
    Patrol start = new Patrol(lap);
    double luck = random.nextDouble();
    if (luck < FRESH_CHANCE) {
      rung = random.nextInt(rung + 1);
      start = searches.get(rung).insertion().respond(jittered, context);
    } else if (luck < FRESH_CHANCE + CHANCE_OF_ANOTHER_RUNG) {
      rung = Math.max(0, Math.min(games.size() - 1, rung + (random.nextBoolean() ? 1 : -1)));
      start = searches.get(rung).refit(start, jittered, context);
    }
    return searches.get(rung).improve(start, jittered, steps, context).choice(0);
  }

  private boolean fits(int rung, int[] lap) {
    try {
      games.get(rung).check(new Patrol(lap));
      return true;
    } catch (IllegalArgumentException infeasible) {
      return false;
    }
  }
}
