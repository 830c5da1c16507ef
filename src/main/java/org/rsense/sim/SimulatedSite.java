package org.rsense.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.rsense.patrol.port.Fleet;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Site;

/** A site's simulated sensors with their breakdowns, and the clock that they live by. */
final class SimulatedSite implements Fleet {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Site site;
  private final Conditions conditions;
  private final SplittableRandom mishaps;
  private final List<SimulatedSensor> sensors = new ArrayList<>();
  private final List<Glance> glances = new ArrayList<>();
  private final List<Trace.Sortie> sorties = new ArrayList<>();

  /** For each sensor, when in this cycle it breaks down, and the cycle that ends its repair. */
  private final double[] breaksAt;

  private final long[] outThrough;

  /** Follows each robot's events in turn, so that its reports bear their own times. */
  private double now;

  SimulatedSite(Site site, Conditions conditions, long seed) {
    this.site = site;
    this.conditions = conditions;
    this.mishaps = new SplittableRandom(seed);
    Battery asked = new Battery(conditions.enduranceSeconds(), conditions.rechargeSeconds(), 0);
    for (Device device : site.sensors()) {

      sensors.add(
          device instanceof Robot robot
              ? new SimulatedRobot(
                  sensors.size(),
                  robot,
                  Cells.of(site, robot, asked),
                  glances::add,
                  site.night().isPresent() ? sorties::add : unused -> {},
                  t -> now = t)
              : new SimulatedWatcher(sensors.size(), glances::add));
    }
    this.breaksAt = new double[sensors.size()];
    this.outThrough = new long[sensors.size()];
    Arrays.fill(breaksAt, NEVER);
  }

  @Override
  public SensorLink connect(Site same, Device device, Reports reports) {
    SimulatedSensor sensor = sensors.get(site.sensors().indexOf(device));
    sensor.reports = reports;
    return sensor;
  }

  /** In the site's order. */
  List<SimulatedSensor> sensors() {
    return sensors;
  }

  double now() {
    return now;
  }

  /** Finishes the repairs that are due, and settles who will break down in this cycle. */
  void beginCycle(long cycle) {
    for (int index = 0; index < sensors.size(); index++) {
      SimulatedSensor sensor = sensors.get(index);
      if (sensor.isStuck() && !sensor.broken) {
        sensor.breakDown();
        outThrough[index] = cycle - 1 + conditions.repairCycles();
      }
      if (sensor.broken && outThrough[index] < cycle) {
        sensor.repair();
      }
      // Both numbers are always drawn, so that every strategy meets the same ones.
      boolean byChance = mishaps.nextDouble() < conditions.failureRate() && !sensor.broken;
      double moment = now + mishaps.nextDouble() * site.cycleSeconds();
      long through = byChance ? cycle + conditions.repairCycles() : 0;
      for (Conditions.Outage outage : conditions.outages()) {
        if (outage.first() == cycle && outage.sensor().equals(site.sensors().get(index).name())) {
          through = Math.max(through, outage.last());
          moment = now + site.cycleSeconds() / 4;
        }
      }
      breaksAt[index] = through >= cycle ? moment : NEVER;
      outThrough[index] = Math.max(outThrough[index], through);
    }
    advanceTo(now);
  }

  void advanceTo(double time) {
    for (int index = 0; index < sensors.size(); index++) {
      advance(index, time);
    }
    now = time;
  }

  /** Moves one sensor on alone; sensors do not affect each other. */
  void advance(int index, double time) {
    SimulatedSensor sensor = sensors.get(index);
    if (breaksAt[index] <= time) {
      sensor.advanceTo(breaksAt[index]);
      sensor.breakDown();
      breaksAt[index] = NEVER;
    }
    sensor.advanceTo(time);
  }

  /** Runs on to the cycle's end, where held views end too, and returns the new looks. */
  List<Glance> endCycle(double time) {
    advanceTo(time);
    sensors.forEach(SimulatedSensor::endCycle);
    return runTo(time);
  }

  /** Runs on, and returns the looks that have ended since the last call, in order of time. */
  List<Glance> runTo(double time) {
    if (time > now) {
      advanceTo(time);
    }
    List<Glance> taken = new ArrayList<>(glances);
    glances.clear();
    taken.sort(Comparator.comparingDouble(Glance::from));
    return taken;
  }

  /** Round the clock, the sorties that have ended. */
  List<Trace.Sortie> sorties() {
    return sorties;
  }
}
