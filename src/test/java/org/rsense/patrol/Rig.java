package org.rsense.patrol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.plans.PlanSource.Loaded;
import org.rsense.patrol.plans.Workers;
import org.rsense.patrol.port.Fleet;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.site.Device;
import org.rsense.store.SitePlan;

/** A coordinator on the yard, with a clock, sensors and background work that a test controls. */
public final class Rig {
  final Map<String, FakeSensor> sensors = new LinkedHashMap<>();
  public final List<String> log = new ArrayList<>();
  final Deque<Runnable> reweighting = new ArrayDeque<>();
  final Deque<Runnable> planning = new ArrayDeque<>();
  public final Deque<Runnable> replanning = new ArrayDeque<>();
  public final FakeSensor west;
  public final FakeSensor east;
  final FakeSensor cam;
  double time = 1000;
  public Journal journal = Journal.none();
  public Draws draws = Draws.seeded(1);
  public Consumer<Device> onConnect = device -> {};
  public final Workers workers =
      new Workers(reweighting::add, planning::add, replanning::add, false);
  private final Loaded loaded = new Loaded(Yard.PLAN, List.of());
  public PlanKeeper plans =
      new PlanKeeper(loaded, (options, running) -> loaded, Yard.QUICK, workers);
  public Coordinator coordinator;

  public Rig() {
    Yard.PLAN
        .site()
        .sensors()
        .forEach(device -> sensors.put(device.name(), new FakeSensor(device)));
    west = sensors.get("west");
    east = sensors.get("east");
    cam = sensors.get("cam");
  }

  /** Takes another plan, before the start. */
  Rig with(SitePlan plan) {
    plans = PlanKeeper.inline(plan, Yard.QUICK);
    return this;
  }

  /** Makes the coordinator, and gives it its first tick. */
  public Rig start() {
    Fleet fleet =
        (site, device, reports) -> {
          onConnect.accept(device);
          FakeSensor sensor =
              sensors.computeIfAbsent(device.name(), name -> new FakeSensor(device));
          sensor.reports = reports;
          sensor.closed = false;
          return sensor;
        };
    coordinator = new Coordinator(plans, fleet, journal, draws, () -> time, new ListLog(log));
    tick();
    return this;
  }

  public void tick() {
    sensors.values().forEach(FakeSensor::report);
    coordinator.tick();
  }

  /** Lets time pass, a second at a time. */
  public void pass(double seconds) {
    double end = time + seconds;
    while (time < end) {
      time = Math.min(end, time + 1);
      tick();
    }
  }

  public void runToNextCycle() {
    pass(status().cycleStart() + Yard.CYCLE - time);
  }

  public void finish(Deque<Runnable> work) {
    while (!work.isEmpty()) {
      work.remove().run();
    }
    tick();
  }

  public Status status() {
    return coordinator.status();
  }

  SensorState stateOf(String name) {
    return statusOf(name).state();
  }

  SensorStatus statusOf(String name) {
    return status().sensors().stream()
        .filter(sensor -> sensor.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
