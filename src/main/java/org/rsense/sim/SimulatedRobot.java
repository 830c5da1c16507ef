package org.rsense.sim;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.rsense.game.Point;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;

/** A vehicle with a battery, which reports its pose at each waypoint and falls silent if broken. */
final class SimulatedRobot extends SimulatedSensor implements Vehicle.Listener {
  private final int index;
  private final Robot robot;
  private final Vehicle vehicle;
  private final Cells battery;
  private final Consumer<Glance> glances;
  private final DoubleConsumer setClock;
  private List<Waypoint> route = List.of();
  private double arrival;
  private final Consumer<Trace.Sortie> sorties;

  /** When it left its charger; NaN while it is on it. */
  private double left = Double.NaN;

  private double finished;

  SimulatedRobot(
      int index,
      Robot robot,
      Cells battery,
      Consumer<Glance> glances,
      Consumer<Trace.Sortie> sorties,
      DoubleConsumer setClock) {
    this.sorties = sorties;
    this.index = index;
    this.robot = robot;
    this.vehicle = new Vehicle(robot);
    this.battery = battery;
    this.glances = glances;
    this.setClock = setClock;
  }

  @Override
  public void start(IssuedOrder issued) {
    if (!broken) {
      route = issued.waypoints();
      vehicle.follow(route, issued.from());
      left = Double.isNaN(left) && vehicle.isBusy() ? vehicle.time() : left;
    }
  }

  @Override
  public void stop() {
    vehicle.halt();
  }

  @Override
  public boolean reportsPoses() {
    return true;
  }

  @Override
  void advanceTo(double time) {
    finished = vehicle.time();
    double least = battery.power(vehicle, time, this);
    if (!Double.isNaN(left) && vehicle.isParked()) {
      sorties.accept(new Trace.Sortie(index, left, finished, least));
      left = Double.NaN;
    }
    reportPose();
    if (reports != null && !broken) {
      reports.charge(battery.charge());
    }
  }

  @Override
  void breakDown() {
    broken = true;
    vehicle.halt();
  }

  @Override
  void repair() {
    broken = false;
    vehicle.carryHome();
  }

  @Override
  boolean isFit() {
    return !broken && vehicle.isParked() && battery.charge() >= robot.connection().minCharge();
  }

  @Override
  boolean isStuck() {
    return battery.charge() == 0 && !vehicle.isParked();
  }

  @Override
  public void arrived(int step) {
    arrival = vehicle.time();
    reportPose();
  }

  @Override
  public void dwelt(int step) {
    Waypoint at = route.get(step);
    if (at.dwellSeconds() > 0) {
      reportPose();
    }
    if (at.isLook()) {
      double yaw = robot.hasLimitedView() ? vehicle.yaw() : 0;
      Glance.Stance stance = new Glance.Standing(index, vehicle.position(), yaw);
      glances.accept(new Glance(arrival, vehicle.time(), at.location(), stance));
    }
  }

  @Override
  public void passed(int step) {
    finished = vehicle.time();
    if (reports != null) {
      reports.passed(step);
    }
  }

  private void reportPose() {
    if (reports != null && !broken) {
      Point position = vehicle.position();
      setClock.accept(vehicle.time());
      // Poses come only at waypoints, and the robot was not silent in between.
      reports.heard();
      reports.pose(position.x(), position.y(), position.z(), vehicle.yaw());
    }
  }
}
