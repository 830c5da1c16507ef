package org.rsense.patrol.plans;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Detection;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

/** The best single lap for each sensor that a short search finds, to set beside a night's plan. */
public final class FixedLoop {
  /** A lap that sees everything sooner comes round more often. */
  private static final double[] SHARES_OF_BUDGET = {1, 0.8, 0.64, 0.5};

  private static final Duration TIME_FOR_EACH = Duration.ofMillis(750);

  private FixedLoop() {}

  /** A plan of one patrol, whose promise is that of repeating it at secret times. */
  public static SitePlan beside(SitePlan plan, PlanOptions options) {
    Game game = plan.game();
    PlanOptions search = options.withAlgorithm(Algorithm.SATURATE).withTimeLimit(TIME_FOR_EACH);
    List<SitePlan> loops = new ArrayList<>();
    for (double share : SHARES_OF_BUDGET) {
      Game shorter =
          game.withSensors(game.sensors().stream().map(it -> shortened(it, share)).toList());
      boolean seesAnything =
          IntStream.range(0, game.sensors().size())
              .flatMap(sensor -> IntStream.of(shorter.reach(sensor)))
              .anyMatch(location -> ((Detection) game.objective()).sees(location).length > 0);
      if (seesAnything) {
        Mixture loop = Planner.plan(shorter, search).mixture();
        loops.add(
            SitePlan.of(plan.survey(), game, new Plan(loop, plan.quality(), plan.evidence())));
      }
    }
    return Collections.max(
        loops,
        Comparator.<SitePlan>comparingDouble(loop -> loop.quality().score())
            .thenComparingDouble(loop -> loop.quality().averageCase()));
  }

  private static Sensor shortened(Sensor sensor, double share) {
    return sensor instanceof Sensor.Route route
        ? Sensor.tour(route.name(), share * route.budgetMeters(), route.start().orElseThrow())
        : sensor;
  }
}
