package org.rsense.patrol.storm;

import java.util.BitSet;
import java.util.Optional;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;
import org.rsense.site.Device;

/**
 * A sensor in the storm, with its link and driver. It outlives the coordinator's process. By itself
 * it is a camera, which takes each preset at once.
 */
class Actor implements SensorLink, Driver {
  /** What the referee is told, before the sensor acts on it. */
  interface Witness {
    void published(Actor actor, IssuedOrder issued);

    void started(Actor actor, IssuedOrder issued);
  }

  private final Witness witness;

  /** The locations that it may have observed since the referee last cleared them. */
  final BitSet observed = new BitSet();

  /** The fingerprint of the site whose locations those are: that of its latest order. */
  String site = "";

  Device device;

  /** Null while no coordinator is connected. */
  Reports reports;

  /** True time, in seconds. */
  double now;

  /** Whether the driver has said that it is unavailable, and not taken that back. */
  boolean unavailable;

  /** Whether this connection's driver is at work on an order, and so reports on it. */
  boolean tracked;

  /** Whether it has failed once since a finished route, and not been started since. */
  boolean awaitsItsFirstRetry;

  private int preset = -1;

  double lostUntil;
  double refusingUntil;

  Actor(Device device, Witness witness) {
    this.device = device;
    this.witness = witness;
  }

  void connect(Device current, Reports coordinator, boolean foundAtOnce) {
    device = current;
    reports = coordinator;
    unavailable = false;
    if (!foundAtOnce || isOutOfReach()) {
      reportUnavailable();
    }
  }

  void suffer(Fault fault) {
    switch (fault.kind()) {
      case LOST_DRIVER -> {
        lostUntil = now + fault.seconds();
        reportUnavailable();
      }
      case REFUSED_GOALS -> refusingUntil = now + fault.seconds();
      case FAILED_GOAL -> {
        if (tracked) {
          fail("it was aborted");
        }
      }
      default -> {}
    }
  }

  /** Lets true time pass. */
  void advance(double seconds) {
    now += seconds;
    if (tracked && preset >= 0) {
      observed.set(preset);
    }
    if (unavailable && reports != null && !isOutOfReach()) {
      unavailable = false;
      reports.available();
    }
  }

  boolean isOutOfReach() {
    return now < lostUntil;
  }

  /** Whether every fault has worn off. */
  boolean isWell() {
    return !isOutOfReach() && now >= refusingUntil;
  }

  /** Acts on a command that has reached it. */
  void obey(IssuedOrder issued) {
    preset = issued.order().location(issued.from());
    observed.set(preset);
    tracked = true;
    reports.passed(issued.from());
  }

  /** Its driver is gone, or can no longer reach it. */
  void loseDriver() {
    tracked = false;
    awaitsItsFirstRetry = false;
  }

  void fail(String reason) {
    tracked = false;
    reports.failed(reason);
  }

  void reportUnavailable() {
    loseDriver();
    if (reports != null && driver().isPresent()) {
      unavailable = true;
      reports.unavailable("no link, or a pilot has control");
    }
  }

  @Override
  public void publish(IssuedOrder issued) {
    witness.published(this, issued);
  }

  @Override
  public void withdraw() {}

  @Override
  public Optional<Driver> driver() {
    return Optional.of(this);
  }

  @Override
  public boolean reportsPoses() {
    return false;
  }

  @Override
  public void close() {
    reports = null;
    loseDriver();
  }

  @Override
  public void start(IssuedOrder issued) {
    witness.started(this, issued);
    awaitsItsFirstRetry = false;
    if (isOutOfReach()) {
      reportUnavailable();
    } else if (now < refusingUntil) {
      fail("it was refused");
    } else {
      obey(issued);
    }
  }

  @Override
  public void stop() {
    tracked = false;
  }
}
