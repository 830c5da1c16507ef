package org.rsense.node.driver;

/** Counts the time that passes between a driver's ticks, even if the node's clock jumps back. */
final class TickClock {
  private double last = Double.NaN;
  private double seconds;

  void tick(double now) {
    if (now > last) {
      seconds += now - last;
    }
    last = now;
  }

  /** Never decreases. */
  double seconds() {
    return seconds;
  }
}
