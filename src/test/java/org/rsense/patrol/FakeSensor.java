package org.rsense.patrol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.game.Point;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;

/** A link and driver that note what they are told, and report what a test makes them. */
public final class FakeSensor implements SensorLink, Driver {
  public final List<IssuedOrder> published = new ArrayList<>();
  public final List<IssuedOrder> started = new ArrayList<>();
  int stops;
  public int leaves;
  int withdrawals;
  public boolean closed;

  boolean hasDriver = true;
  boolean hasPoses;
  boolean navigates;
  boolean quiet;
  double charge = Double.NaN;
  Point position;
  Reports reports;
  Runnable onPublish = () -> {};
  Runnable onStart = () -> {};

  FakeSensor(Device device) {
    hasPoses = device instanceof Robot;
    position = device instanceof Robot robot ? robot.base() : null;
  }

  public IssuedOrder last() {
    return published.get(published.size() - 1);
  }

  IssuedOrder lastStarted() {
    return started.get(started.size() - 1);
  }

  List<Waypoint> route() {
    return last().waypoints();
  }

  void report() {
    if (reports == null) {
      return;
    }
    reports.charge(charge);
    if (hasPoses && !quiet) {
      reports.pose(position.x(), position.y(), position.z(), 0);
    }
  }

  /** Goes through the waypoints from {@code from} to {@code to}, and says so. */
  void drive(int from, int to) {
    for (int step = from; step <= to; step++) {
      position = route().get(step).point();
      report();
      if (hasDriver && !quiet) {
        reports.passed(step);
      }
    }
  }

  void finish() {
    drive(0, route().size() - 1);
  }

  @Override
  public void publish(IssuedOrder issued) {
    onPublish.run();
    published.add(issued);
  }

  @Override
  public void withdraw() {
    withdrawals++;
  }

  @Override
  public Optional<Driver> driver() {
    return hasDriver ? Optional.of(this) : Optional.empty();
  }

  @Override
  public boolean reportsPoses() {
    return hasPoses;
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public void start(IssuedOrder issued) {
    onStart.run();
    started.add(issued);
  }

  @Override
  public void stop() {
    stops++;
  }

  @Override
  public void leave() {
    leaves++;
  }

  @Override
  public boolean avoidsObstacles() {
    return navigates;
  }
}
