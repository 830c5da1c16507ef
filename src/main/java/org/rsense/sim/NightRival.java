package org.rsense.sim;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;
import org.rsense.night.Promise;
import org.rsense.night.Sorties;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Device;
import org.rsense.site.Laps;
import org.rsense.site.Night;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.store.SitePlan;

/** A simple rule in command of the same sensors and batteries, round the clock. */
final class NightRival implements Strategy {
  private static final double RETRY_SECONDS = 10;

  /** Enough random walks to tell how long they take. */
  private static final int SAMPLE_WALKS = 50;

  private final SimulatedSite site;
  private final SitePlan plan;
  private final Night night;
  private final Function<Sensor, int[]> laps;
  private final Promise rules;

  /** Absent for a timetable. */
  private final @Nullable RandomGenerator secrets;

  private final double[] due;
  private final @Nullable IssuedOrder[] held;

  private NightRival(
      SimulatedSite site,
      SitePlan plan,
      Function<Sensor, int[]> laps,
      Promise rules,
      @Nullable RandomGenerator secrets) {
    this.site = site;
    this.plan = plan;
    this.night = plan.site().night().orElseThrow();
    this.laps = laps;
    this.rules = rules;
    this.secrets = secrets;
    due = new double[plan.game().sensors().size()];
    held = new IssuedOrder[due.length];
  }

  /** What people run today: the same loop for as long as the battery lasts, and again once full. */
  static NightRival onATimetable(SimulatedSite site, SitePlan loop) {
    NightRival rival = fixed(site, loop, null);
    List<Robot> robots = loop.site().sensors(Robot.class);
    for (int index = 0; index < rival.due.length; index++) {
      Sensor sensor = loop.game().sensors().get(index);
      if (loop.site().sensor(sensor.name()) instanceof Robot robot) {
        // They take turns.
        double period = rival.period(robot, rival.fullSortie(robot, sensor));
        rival.due[index] = period * robots.indexOf(robot) / robots.size();
      }
    }
    return rival;
  }

  static NightRival atSecretTimes(SimulatedSite site, SitePlan loop, long seed) {
    return fixed(site, loop, new SplittableRandom(seed));
  }

  static NightRival randomWalk(SimulatedSite site, SitePlan plan, long seed) {
    RandomWalk walk = new RandomWalk(plan.game(), seed);
    List<Sensor> sensors = plan.game().sensors();
    List<Patrol> sample =
        Stream.generate(() -> new Patrol(sensors.stream().map(walk::choose).toArray(int[][]::new)))
            .limit(SAMPLE_WALKS)
            .toList();
    double[] even = DoubleStream.generate(() -> 1.0 / SAMPLE_WALKS).limit(SAMPLE_WALKS).toArray();
    Promise rules = new Promise(plan.survey(), plan.game(), new Mixture(sample, even));
    return new NightRival(site, plan, walk::choose, rules, new SplittableRandom(~seed));
  }

  private static NightRival fixed(
      SimulatedSite site, SitePlan loop, @Nullable RandomGenerator secrets) {
    Patrol patrol = loop.mixture().patrols().get(0);
    return new NightRival(
        site,
        loop,
        sensor -> patrol.choice(loop.game().sensors().indexOf(sensor)),
        loop.promise().orElseThrow(),
        secrets);
  }

  @Override
  public List<Order> command(double end) {
    for (int index = 0; index < due.length; index++) {
      Sensor sensor = plan.game().sensors().get(index);
      Device device = plan.site().sensor(sensor.name());
      int own = plan.site().sensors().indexOf(device);
      while (due[index] < end) {
        site.advance(own, due[index]);
        SimulatedSensor body = site.sensors().get(own);
        due[index] +=
            !body.isFit()
                ? RETRY_SECONDS
                : device instanceof Robot robot
                    ? sendOut(robot, sensor, body)
                    : turn(index, device, sensor, body);
      }
    }
    return List.of();
  }

  /** Starts a sortie, and returns the seconds until the next. */
  private double sendOut(Robot robot, Sensor sensor, SimulatedSensor body) {
    Sorties rule = rules.sortiesOf(robot.name()).orElse(null);
    if (rule == null) {
      return Double.POSITIVE_INFINITY;
    }
    Order.Route sortie =
        secrets == null ? fullSortie(robot, sensor) : sortie(sensor, rule.drawLaps(secrets, false));
    body.start(new IssuedOrder(0, 0, sortie, 0));
    return period(robot, sortie) + (secrets == null ? 0 : rule.drawWait(secrets));
  }

  /** Moves a camera on, or places sensors anew, and returns the seconds until the next move. */
  private double turn(int index, Device device, Sensor sensor, SimulatedSensor body) {
    IssuedOrder last = held[index];
    IssuedOrder next =
        last != null && last.from() + 1 < last.order().shares()
            ? last.goingOnFrom(last.from() + 1)
            : new IssuedOrder(0, 0, plan.survey().order(sensor, laps.apply(sensor)), 0);
    held[index] = next;
    body.start(next);
    return night.stepSecondsOf(device);
  }

  private Order.Route fullSortie(Robot robot, Sensor sensor) {
    return sortie(
        sensor, rules.sortiesOf(robot.name()).map(it -> it.pace().lapsThatFit()).orElse(1));
  }

  private Order.Route sortie(Sensor sensor, int count) {
    return Laps.joined(
        Stream.generate(() -> plan.survey().route((Sensor.Route) sensor, laps.apply(sensor)))
            .limit(count)
            .toList());
  }

  /** The last moment keeps rounding from finding it still on its way. */
  private double period(Robot robot, Order.Route sortie) {
    return (1 + night.batteryOf(robot).restPerSecond()) * robot.timetable(sortie).seconds() + 1e-3;
  }
}
