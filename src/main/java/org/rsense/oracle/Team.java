package org.rsense.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.rsense.game.Game;
import org.rsense.game.Objective;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;

/** A game's sensors, prepared once for all calls of an oracle and shared by all threads. */
final class Team {
  /** Plans one empty route, given what is selected already. */
  @FunctionalInterface
  interface RouteMethod {
    void plan(DraftRoute route, OracleContext context);
  }

  /** A sensor that picks up to {@code count} of its options. */
  static final class Picker {
    final int sensor;
    final int count;
    final int[] options;

    Picker(int sensor, int count, int[] options) {
      this.sensor = sensor;
      this.count = Math.min(count, options.length);
      this.options = options;
    }
  }

  final Objective objective;
  final List<Robot> robots = new ArrayList<>();
  final List<Picker> pickers = new ArrayList<>();

  private final Game game;
  private final List<Metric> metrics;

  Team(Game game) {
    this(game, List.of());
  }

  private Team(Game game, List<Metric> known) {
    this.game = game;
    objective = game.objective();
    metrics = new ArrayList<>(known);
    for (int sensor = 0; sensor < game.sensors().size(); sensor++) {
      if (game.sensors().get(sensor) instanceof Sensor.Route route) {
        Metric metric = Metric.shared(game, route, metrics);
        robots.add(new Robot(sensor, route, game.roadmap(), metric, game.reach(sensor)));
      } else if (game.sensors().get(sensor) instanceof Sensor.Pick pick) {
        pickers.add(new Picker(sensor, pick.count(), game.reach(sensor)));
      }
    }
  }

  /** Other sensors in the same game, with the distances that are known already. */
  Team withSensors(List<Sensor> sensors) {
    return new Team(game.withSensors(sensors), metrics);
  }

  /** Sequential allocation: the routes one by one, then the picks. */
  Oracle inSequence(RouteMethod routes, BiConsumer<Draft, OracleContext> picks) {
    return new Oracle() {
      @Override
      public Patrol respond(double[] weights, OracleContext context) {
        Draft draft = new Draft(Team.this, weights);
        for (DraftRoute route : draft.routes) {
          routes.plan(route, context);
          route.collectPassed();
          new Trimming().fit(route);
        }
        if (!pickers.isEmpty()) {
          picks.accept(draft, context);
        }
        return draft.toPatrol();
      }

      @Override
      public Optional<Oracle> rebuiltFor(Game other) {
        return Optional.of(new Team(other).inSequence(routes, picks));
      }
    };
  }
}
