package org.rsense.sim;

import org.rsense.site.Battery;
import org.rsense.site.Robot;
import org.rsense.site.Site;

/** The charge in a simulated robot's battery. */
public final class Cells {
  private final Battery battery;
  private double charge = 1;

  /** They start full. */
  public Cells(Battery battery) {
    this.battery = battery;
  }

  /** Those of the battery that a user asks for or, if that is endless, of any in the site. */
  public static Cells of(Site site, Robot robot, Battery asked) {
    return new Cells(
        site.night()
            .map(night -> night.batteryOf(robot))
            .filter(own -> asked.isEndless())
            .orElse(asked));
  }

  /** From 0 to 1. */
  public double charge() {
    return charge;
  }

  /**
   * Moves a vehicle on until a time, or until the battery is flat; then it halts where it is.
   *
   * @return the least charge on the way
   */
  public double power(Vehicle vehicle, double until, Vehicle.Listener listener) {
    double from = vehicle.time();
    double flatAt = from + charge * battery.enduranceSeconds();
    double busy = vehicle.advanceTo(Math.min(until, flatAt), listener);
    charge = battery.drained(charge, busy);
    if (flatAt < until && vehicle.isBusy()) {
      charge = 0;
      vehicle.halt();
    }
    double least = charge;
    vehicle.advanceTo(until, listener);
    if (vehicle.isParked()) {
      charge = battery.charged(charge, Math.max(0, until - from - busy));
    }
    return least;
  }
}
