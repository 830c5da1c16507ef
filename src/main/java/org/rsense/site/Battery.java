package org.rsense.site;

/**
 * A battery that drains evenly while its robot is out, and charges evenly at the base. Charges run
 * from 0 to 1.
 *
 * @param enduranceSeconds how long the robot can be out on a full one; may be infinite
 * @param rechargeSeconds from flat to full; 0 for a swap
 * @param reserve the charge that must be left on its return
 */
public record Battery(double enduranceSeconds, double rechargeSeconds, double reserve) {
  public static final Battery ENDLESS = new Battery(Double.POSITIVE_INFINITY, 0, 0);

  public boolean isEndless() {
    return Double.isInfinite(enduranceSeconds);
  }

  /** For how long a charge lets the robot be out. */
  public double secondsOn(double charge) {
    return isEndless() ? enduranceSeconds : (charge - reserve) * enduranceSeconds;
  }

  /** The charge that the robot needs to be out for so long. */
  public double chargeFor(double seconds) {
    return reserve + seconds / enduranceSeconds;
  }

  /** The seconds of charging that each second out costs. */
  public double restPerSecond() {
    return isEndless() ? 0 : rechargeSeconds / enduranceSeconds;
  }

  /** A charge after some seconds out. */
  public double drained(double charge, double seconds) {
    return Math.max(0, charge - seconds / enduranceSeconds);
  }

  /** A charge after some seconds at the base. */
  public double charged(double charge, double seconds) {
    return rechargeSeconds == 0 ? 1 : Math.min(1, charge + seconds / rechargeSeconds);
  }

  public Battery recharging(double seconds) {
    return new Battery(enduranceSeconds, seconds, reserve);
  }

  /** Two that take turns on one charger: the robot waits only for what its sortie did not cover. */
  public Battery withASpare() {
    return recharging(Math.max(0, rechargeSeconds - enduranceSeconds));
  }
}
