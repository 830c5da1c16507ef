package org.rsense.solve;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;

/**
 * Lends one patrol's route to another: a leap between good routes that local search cannot make.
 */
final class Crossover {
  private final int[] robots;

  /** For each sensor, the robots whose routes it could follow. */
  private final int[][] donors;

  Crossover(Game game) {
    List<Sensor> sensors = game.sensors();
    robots =
        IntStream.range(0, sensors.size())
            .filter(k -> sensors.get(k) instanceof Sensor.Route)
            .toArray();
    donors = new int[sensors.size()][];
    for (int robot : robots) {
      Sensor.Route own = (Sensor.Route) sensors.get(robot);
      donors[robot] =
          IntStream.of(robots)
              .filter(other -> fits((Sensor.Route) sensors.get(other), own))
              .toArray();
    }
  }

  boolean applies() {
    return robots.length > 1;
  }

  Patrol cross(Patrol patrol, Patrol lender, RandomGenerator random) {
    int robot = robots[random.nextInt(robots.length)];
    int[][] choices = new int[patrol.sensorCount()][];
    for (int sensor = 0; sensor < choices.length; sensor++) {
      choices[sensor] = patrol.choice(sensor);
    }
    choices[robot] = lender.choice(donors[robot][random.nextInt(donors[robot].length)]);
    return new Patrol(choices);
  }

  private static boolean fits(Sensor.Route lent, Sensor.Route own) {
    return lent.start().equals(own.start())
        && lent.end().equals(own.end())
        && lent.budgetMeters() <= own.budgetMeters();
  }
}
