package org.rsense.sim;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.patrol.port.SensorLink;

/** A simulated sensor, which is its own driver and link. It has no plain topic. */
abstract class SimulatedSensor implements Driver, SensorLink {
  /** Absent when a rival commands it. */
  @Nullable Reports reports;

  boolean broken;

  /** Lets time pass, and tells the coordinator how it is. */
  abstract void advanceTo(double time);

  /** Goes blind and quiet where it is. */
  abstract void breakDown();

  /** Works again, from its base. */
  abstract void repair();

  /** Ends any look that is being held, because the cycle is over. */
  void endCycle() {}

  /** Whether it could start a cycle now: the coordinator's test, for rivals to use. */
  boolean isFit() {
    return !broken;
  }

  /** Whether it cannot get back to its base by itself. */
  boolean isStuck() {
    return false;
  }

  @Override
  public void publish(IssuedOrder issued) {}

  @Override
  public void withdraw() {}

  @Override
  public Optional<Driver> driver() {
    return Optional.of(this);
  }

  @Override
  public void close() {}
}
