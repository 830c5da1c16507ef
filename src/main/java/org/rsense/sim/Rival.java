package org.rsense.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Order;
import org.rsense.site.survey.Survey;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;

/**
 * A simple rule in command of the same sensors. Like the coordinator, it uses those that are fit.
 */
final class Rival implements Strategy {
  private final SimulatedSite site;
  private final List<Sensor> sensors;

  /** From a team to one order for each of its sensors. */
  private final Function<List<Sensor>, List<Order>> rule;

  private Rival(SimulatedSite site, Survey survey, Function<List<Sensor>, List<Order>> rule) {
    this.site = site;
    this.sensors = survey.game().sensors();
    this.rule = rule;
  }

  /** The same patrol each cycle: {@code best} for all sensors, and one planned for any fewer. */
  static Rival fixedLoop(SimulatedSite site, Survey survey, Plan best, PlanOptions options) {
    Map<List<Sensor>, List<Order>> loops = new HashMap<>();
    List<Sensor> all = survey.game().sensors();
    Function<List<Sensor>, List<Order>> plan =
        team -> {
          Plan fixed =
              team.size() == all.size()
                  ? best
                  : Planner.plan(
                      survey.game().withSensors(team), options.withAlgorithm(Algorithm.SATURATE));
          return survey.orders(team, fixed.mixture().patrols().get(0));
        };
    return new Rival(site, survey, team -> loops.computeIfAbsent(team, plan));
  }

  static Rival randomWalk(SimulatedSite site, Survey survey, long seed) {
    RandomWalk walk = new RandomWalk(survey.game(), seed);
    return new Rival(
        site,
        survey,
        team -> team.stream().map(sensor -> survey.order(sensor, walk.choose(sensor))).toList());
  }

  @Override
  public List<Order> command(double end) {
    double start = site.now();
    int[] fit =
        IntStream.range(0, sensors.size()).filter(k -> site.sensors().get(k).isFit()).toArray();
    List<Sensor> team = new ArrayList<>();
    for (int index : fit) {
      team.add(sensors.get(index));
    }
    List<Order> orders = team.isEmpty() ? List.of() : rule.apply(team);
    for (int k = 0; k < fit.length; k++) {
      Order order = orders.get(k);
      int slots = order.shares();
      for (int slot = 0; slot < slots; slot++) {
        site.advance(fit[k], start + (end - start) * slot / slots);
        site.sensors().get(fit[k]).start(new IssuedOrder(0, start, order, slot));
      }
    }
    return orders;
  }
}
