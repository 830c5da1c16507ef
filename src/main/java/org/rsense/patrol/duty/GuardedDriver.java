package org.rsense.patrol.duty;

import java.util.Optional;
import java.util.function.Consumer;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.slf4j.Logger;

/**
 * A sensor's driver, which does nothing if there is none. An exception in it is its own sensor's
 * failure, so that the others get their orders.
 */
final class GuardedDriver {
  private final Optional<Driver> driver;
  private final Reports reports;
  private final Logger log;

  /** A driver that throws on every tick is logged once for each order. */
  private boolean thrown;

  GuardedDriver(Optional<Driver> driver, Reports reports, Logger log) {
    this.driver = driver;
    this.reports = reports;
    this.log = log;
  }

  boolean exists() {
    return driver.isPresent();
  }

  void start(IssuedOrder issued) {
    thrown = false;
    guard(own -> own.start(issued));
  }

  void stop() {
    guard(Driver::stop);
  }

  void leave() {
    guard(Driver::leave);
  }

  void tick(double now) {
    guard(own -> own.tick(now));
  }

  boolean avoidsObstacles() {
    return driver.filter(Driver::avoidsObstacles).isPresent();
  }

  private void guard(Consumer<Driver> call) {
    try {
      driver.ifPresent(call);
    } catch (RuntimeException e) {
      if (!thrown) {
        thrown = true;
        log.error("A callback failed in a driver", e);
        reports.failed("its driver failed; the log says how");
      }
    }
  }
}
