package org.rsense.patrol;

import java.util.function.DoubleSupplier;

/**
 * Seconds that only go forward, from 0 at the first tick. Silences and back-offs are timed by it,
 * so that setting the clock back neither heals nor lengthens one.
 */
final class SteadyClock {
  private final DoubleSupplier source;
  private double lastTick = Double.NaN;
  private double steady;

  SteadyClock(DoubleSupplier source) {
    this.source = source;
  }

  /** Follows the source to its time at a tick, and returns the seconds since the last. */
  double tick(double now) {
    double before = steady;
    steady = at(now);
    lastTick = now;
    return steady - before;
  }

  double atLastTick() {
    return steady;
  }

  /** The time of a report, which may come between ticks. */
  double read() {
    return at(source.getAsDouble());
  }

  private double at(double time) {
    return time > lastTick ? steady + (time - lastTick) : steady;
  }
}
