package org.rsense.patrol;

import org.jspecify.annotations.Nullable;
import org.rsense.site.Connection;

/** The last that was heard of a sensor's position, link and battery. */
final class Vitals {
  /** A battery's reading rises a little when the load comes off; that is no recovery. */
  private static final double CHARGE_HYSTERESIS = 0.02;

  private final Connection limits;
  private @Nullable Fix fix;
  private double heardAt = Double.NEGATIVE_INFINITY;
  private @Nullable String unavailable;
  private boolean lowCharge;

  Vitals(Connection limits) {
    this.limits = limits;
  }

  void see(Fix next) {
    fix = next;
    hear(next.time());
  }

  /** Before the clock runs, {@code now} is NaN, and the sign of life is dated when it starts. */
  void hear(double now) {
    heardAt = now;
  }

  /**
   * Keeps the last sign of life from lying in the future of a clock that started or jumped back.
   */
  void tick(double now) {
    if (!(heardAt <= now)) {
      heardAt = now;
    }
  }

  void charge(double share) {
    if (share >= 0) {
      lowCharge = share < Math.min(1, limits.minCharge() + (lowCharge ? CHARGE_HYSTERESIS : 0));
    }
  }

  void setUnavailable(@Nullable String reason) {
    unavailable = reason;
  }

  @Nullable Fix fix() {
    return fix;
  }

  boolean isOverdue(double now) {
    return !(now - heardAt <= limits.timeoutSeconds());
  }

  /** Why the sensor cannot take orders, or null if it can. */
  @Nullable String unavailable() {
    return unavailable;
  }

  boolean hasLowCharge() {
    return lowCharge;
  }
}
