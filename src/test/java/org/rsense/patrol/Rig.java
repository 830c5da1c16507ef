package org.rsense.patrol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rsense.site.Device;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** A coordinator on the yard, with a clock, sensors and background work that a test controls. */
final class Rig {
  final Map<String, FakeSensor> sensors = new LinkedHashMap<>();
  final List<String> log = new ArrayList<>();
  final Deque<Runnable> reweighting = new ArrayDeque<>();
  final Deque<Runnable> planning = new ArrayDeque<>();
  final FakeSensor west;
  final FakeSensor east;
  final FakeSensor cam;
  double time = 1000;
  Journal journal = Journal.none();
  Draws draws = Draws.seeded(1);
  Consumer<Device> onConnect = device -> {};
  PlanKeeper plans =
      new PlanKeeper(
          new PlanSource.Loaded(Yard.PLAN, List.of()),
          null,
          Yard.QUICK,
          reweighting::add,
          planning::add,
          planning::add);
  Coordinator coordinator;

  Rig() {
    Yard.PLAN
        .site()
        .sensors()
        .forEach(device -> sensors.put(device.name(), new FakeSensor(device)));
    west = sensors.get("west");
    east = sensors.get("east");
    cam = sensors.get("cam");
  }

  /** Makes the coordinator, and gives it its first tick. */
  Rig start() {
    Fleet fleet =
        (site, device, reports) -> {
          onConnect.accept(device);
          FakeSensor sensor =
              sensors.computeIfAbsent(device.name(), name -> new FakeSensor(device));
          sensor.reports = reports;
          sensor.closed = false;
          return sensor;
        };
    coordinator = new Coordinator(plans, fleet, journal, draws, () -> time, new Log());
    tick();
    return this;
  }

  void tick() {
    sensors.values().forEach(FakeSensor::report);
    coordinator.tick();
  }

  /** Lets time pass, a second at a time. */
  void pass(double seconds) {
    double end = time + seconds;
    while (time < end) {
      time = Math.min(end, time + 1);
      tick();
    }
  }

  void runToNextCycle() {
    pass(status().cycleStart() + Yard.CYCLE - time);
  }

  void finish(Deque<Runnable> work) {
    while (!work.isEmpty()) {
      work.remove().run();
    }
    tick();
  }

  Status status() {
    return coordinator.status();
  }

  SensorState stateOf(String name) {
    return status().sensors().stream()
        .filter(sensor -> sensor.name().equals(name))
        .findFirst()
        .orElseThrow()
        .state();
  }

  private final class Log extends LegacyAbstractLogger {
    @Override
    protected void handleNormalizedLoggingCall(
        Level level, Marker marker, String pattern, Object[] arguments, Throwable cause) {
      log.add(level + " " + MessageFormatter.basicArrayFormat(pattern, arguments));
    }

    @Override
    protected String getFullyQualifiedCallerName() {
      return null;
    }

    @Override
    public boolean isTraceEnabled() {
      return true;
    }

    @Override
    public boolean isDebugEnabled() {
      return true;
    }

    @Override
    public boolean isInfoEnabled() {
      return true;
    }

    @Override
    public boolean isWarnEnabled() {
      return true;
    }

    @Override
    public boolean isErrorEnabled() {
      return true;
    }
  }
}
