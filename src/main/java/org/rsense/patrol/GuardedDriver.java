package org.rsense.patrol;

import org.slf4j.Logger;

/** Makes an exception in a driver its own sensor's failure, so that the others get their orders. */
final class GuardedDriver implements Driver {
  private final Driver driver;
  private final Reports reports;
  private final Logger log;

  /** A driver that throws on every tick is logged once for each assignment. */
  private boolean thrown;

  GuardedDriver(Driver driver, Reports reports, Logger log) {
    this.driver = driver;
    this.reports = reports;
    this.log = log;
  }

  @Override
  public void start(Assignment assignment) {
    thrown = false;
    guard(() -> driver.start(assignment));
  }

  @Override
  public void stop() {
    guard(driver::stop);
  }

  @Override
  public void leave() {
    guard(driver::leave);
  }

  @Override
  public void tick(double now) {
    guard(() -> driver.tick(now));
  }

  @Override
  public boolean avoidsObstacles() {
    return driver.avoidsObstacles();
  }

  private void guard(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      if (!thrown) {
        thrown = true;
        log.error("A callback failed in a driver", e);
        reports.failed("its driver failed; the log says how");
      }
    }
  }
}
