package org.rsense.patrol.plans;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.rsense.night.Promise;
import org.rsense.night.Sorties;
import org.rsense.patrol.status.Guarantee.Basis;
import org.rsense.site.Battery;
import org.rsense.site.Laps;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.store.SitePlan;

/** Draws patrols from plans, each only when it is asked for. */
public final class Draws {
  private final RandomGenerator random;

  private Draws(RandomGenerator random) {
    this.random = random;
  }

  /** Draws that nobody can foresee. */
  public static Draws secret() {
    return new Draws(new SecureRandom());
  }

  /** Draws that anybody who knows or guesses the seed can foresee: for replay and simulation. */
  public static Draws seeded(long seed) {
    return new Draws(new SplittableRandom(seed));
  }

  public boolean isSeeded() {
    return !(random instanceof SecureRandom);
  }

  /**
   * One order for each of the plan's sensors. A route that is as good backward gets its direction
   * from a coin, and a camera's presets come in a random sequence. Round the clock, a robot's is a
   * sortie on a full battery.
   */
  public List<Order> draw(SitePlan plan) {
    if (plan.promise().isPresent()) {
      return plan.game().sensors().stream()
          .map(
              sensor ->
                  plan.promise().get().sortiesOf(sensor.name()).isPresent()
                      ? sortie(plan, (Robot) plan.site().sensor(sensor.name()), false, 1)
                      : lap(plan, sensor.name()))
          .toList();
    }
    return draw(TeamPlan.of(plan, Basis.FULL));
  }

  /** The same for a team. */
  public List<Order> draw(TeamPlan plan) {
    return plan.source().orders(plan.source().mixture().drawIndex(random)).stream()
        .filter(order -> plan.team().contains(order.sensor()))
        .map(order -> order.varied(random))
        .toList();
  }

  /** One sensor's order by itself, for a sensor on its own clock. */
  public Order lap(SitePlan plan, String sensor) {
    return plan.orders(plan.mixture().drawIndex(random)).stream()
        .filter(order -> order.sensor().equals(sensor))
        .findFirst()
        .orElseThrow();
  }

  /** A robot's next sortie, less any laps after the first that its charge does not cover. */
  public Order.Route sortie(SitePlan plan, Robot robot, boolean isFirst, double charge) {
    Sorties rule = plan.promise().orElseThrow().sortiesOf(robot.name()).orElseThrow();
    List<Order.Route> laps = new ArrayList<>();
    for (int count = rule.drawLaps(random, isFirst); laps.size() < count; ) {
      Order.Route lap = (Order.Route) lap(plan, robot.name());
      if (Promise.goesSomewhere(robot, lap)) {
        laps.add(lap.varied(random));
      }
    }
    Battery battery = plan.site().night().orElseThrow().batteryOf(robot);
    double seconds = battery.secondsOn(charge) / (1 + robot.motion().margin());
    while (laps.size() > 1 && robot.timetable(Laps.joined(laps)).seconds() > seconds) {
      laps.remove(laps.size() - 1);
    }
    return plan.checker().passed(Laps.joined(laps));
  }

  /** The secret seconds for which a robot waits once it has recharged. */
  public double waitOf(Sorties rule) {
    return rule.drawWait(random);
  }
}
