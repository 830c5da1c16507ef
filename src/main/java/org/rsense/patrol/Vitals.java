package org.rsense.patrol;

import org.jspecify.annotations.Nullable;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Uav;

/** What was last heard of a sensor's position, link and battery, and whether it is within reach. */
final class Vitals {
  /** A battery's reading rises a little when the load comes off; that is no recovery. */
  private static final double CHARGE_HYSTERESIS = 0.02;

  /** After a leap of the clock, poses that queued up meanwhile get this many ticks to be read. */
  private static final int GRACE_TICKS = 4;

  private final Device device;
  private final Connection limits;
  private boolean expectsPoses;
  private @Nullable Fix fix;
  private double heardAt = Double.NEGATIVE_INFINITY;
  private @Nullable String unavailable;
  private boolean lowCharge;

  /** Until then, silence may only mean that we have not listened for long enough. */
  private double awaitedUntil = Double.NaN;

  private int graceTicks;

  Vitals(Device device) {
    this.device = device;
    this.limits = device.connection();
  }

  void expectPoses() {
    expectsPoses = true;
  }

  void see(Fix next) {
    fix = next;
    hear(next.time());
  }

  /** Before the clock runs, {@code now} is NaN, and the sign of life is dated when it starts. */
  void hear(double now) {
    heardAt = now;
  }

  void charge(double share) {
    if (share >= 0) {
      lowCharge = share < Math.min(1, limits.minCharge() + (lowCharge ? CHARGE_HYSTERESIS : 0));
    }
  }

  void setUnavailable(@Nullable String reason) {
    unavailable = reason;
  }

  /** Follows a clock that may have just started, leapt ahead or been set back. */
  void tick(double before, double now) {
    double patience = now + limits.timeoutSeconds();
    boolean leapt = now - before > limits.timeoutSeconds() && isReachable(before);
    graceTicks = leapt ? GRACE_TICKS : Math.max(0, graceTicks - 1);
    if (leapt || !(awaitedUntil <= patience)) {
      awaitedUntil = patience;
    }
    if (!(heardAt <= now)) {
      heardAt = now;
    }
  }

  void stopAwaiting() {
    awaitedUntil = Double.NEGATIVE_INFINITY;
  }

  @Nullable Fix fix() {
    return fix;
  }

  /** Why the sensor cannot take orders, or null if it can. */
  @Nullable String unavailable() {
    return unavailable;
  }

  boolean hasLowCharge() {
    return lowCharge;
  }

  boolean isSilent(double now) {
    return expectsPoses
        && (!(now - heardAt <= limits.timeoutSeconds())
            || (device instanceof Robot && fix == null));
  }

  /** Whether it may only seem silent, because this process has just been held up. */
  boolean hasGrace() {
    return graceTicks > 0;
  }

  boolean isReachable(double now) {
    return unavailable == null && !isSilent(now);
  }

  /** Whether it is out of reach, but has not yet had its time-out to show itself. */
  boolean isAwaited(double now) {
    return !(now >= awaitedUntil) && !isReachable(now);
  }

  /** Whether its last pose is higher than a UAV's pad. */
  boolean showsAboveItsPad() {
    return fix != null && device instanceof Uav uav && fix.z() > uav.pad().z() + limits.tolerance();
  }

  /** Whether its last pose is at a robot's base. */
  boolean showsAtBase(Robot robot) {
    return fix != null && Axes.ofTravel(robot).meters(fix, robot.base()) <= limits.tolerance();
  }
}
