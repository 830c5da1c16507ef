package org.rsense.sim;

/** A battery that drains evenly while its robot is out, and charges evenly at the base. */
public final class Battery {
  private final double enduranceSeconds;
  private final double rechargeSeconds;
  private double charge = 1;

  /** A full battery; an infinite endurance means that it never drains. */
  public Battery(double enduranceSeconds, double rechargeSeconds) {
    this.enduranceSeconds = enduranceSeconds;
    this.rechargeSeconds = rechargeSeconds;
  }

  /** From 0 to 1. */
  public double charge() {
    return charge;
  }

  /** Moves a vehicle on until a time, or until the battery is flat; then it halts where it is. */
  public void power(Vehicle vehicle, double until, Vehicle.Listener listener) {
    double from = vehicle.time();
    double flatAt = from + charge * enduranceSeconds;
    double busy = vehicle.advanceTo(Math.min(until, flatAt), listener);
    charge = Math.max(0, charge - busy / enduranceSeconds);
    if (flatAt < until && vehicle.isBusy()) {
      charge = 0;
      vehicle.halt();
    }
    vehicle.advanceTo(until, listener);
    if (vehicle.isParked() && charge < 1) {
      charge = Math.min(1, charge + Math.max(0, until - from - busy) / rechargeSeconds);
    }
  }
}
