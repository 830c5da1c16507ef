package org.rsense.patrol.duty;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.port.Fix;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Uav;

/**
 * What was last heard of a sensor's position, link and battery, and how far that still holds. Times
 * are seconds on a clock that never goes back.
 */
final class Vitals {
  /** A battery's reading rises a little when the load comes off; that is no recovery. */
  private static final double CHARGE_HYSTERESIS = 0.02;

  /** After a leap of the clock, poses that queued up meanwhile get this many ticks to be read. */
  private static final int GRACE_TICKS = 4;

  /** For how long a pose says where a robot is that may be moving. */
  private static final double MOVING_POSE_SECONDS = 1;

  private final Device device;
  private final Connection limits;
  private final double leastCharge;
  private boolean expectsPoses;
  private double now;
  private Optional<Fix> fix = Optional.empty();
  private double heardAt = Double.NEGATIVE_INFINITY;
  private boolean poseOverruled;
  private @Nullable String unavailable;
  private boolean lowCharge;
  private Optional<Fitness.Charge> lastCharge = Optional.empty();
  private int graceTicks;

  /** Until then, silence may only mean that we have not listened for long enough. */
  private double awaitedUntil;

  Vitals(Device device, double leastCharge, double now) {
    this.leastCharge = leastCharge;
    this.device = device;
    this.limits = device.connection();
    this.now = now;
    awaitedUntil = now + limits.timeoutSeconds();
  }

  void expectPoses(boolean expected) {
    expectsPoses = expected;
  }

  void see(Fix next) {
    fix = Optional.of(next);
    hear(next.time());
  }

  /** Takes a sign of life, which vouches for the last pose. */
  void hear(double time) {
    heardAt = time;
    poseOverruled = false;
  }

  /** Takes the driver's word on whether the robot may be elsewhere than its last pose says. */
  void overrulePose(boolean overruled) {
    poseOverruled = overruled;
  }

  void charge(double share, double time) {
    if (share >= 0) {
      lowCharge = share < Math.min(1, leastCharge + (lowCharge ? CHARGE_HYSTERESIS : 0));
      lastCharge = Optional.of(new Fitness.Charge(time, Math.min(1, share)));
    }
  }

  void setUnavailable(@Nullable String reason) {
    unavailable = reason;
  }

  void tick(double time) {
    boolean leapt = time - now > limits.timeoutSeconds() && isReachable();
    graceTicks = leapt ? GRACE_TICKS : Math.max(0, graceTicks - 1);
    awaitedUntil = leapt ? time + limits.timeoutSeconds() : awaitedUntil;
    now = time;
    heardAt = Math.min(heardAt, now);
  }

  void stopAwaiting() {
    awaitedUntil = now;
  }

  /** The time of the last tick. */
  double now() {
    return now;
  }

  Optional<Fix> fix() {
    return fix;
  }

  /** Why the sensor cannot take orders, or null if it can. */
  @Nullable String unavailable() {
    return unavailable;
  }

  Optional<Fitness.Charge> lastCharge() {
    return lastCharge;
  }

  boolean hasLowCharge() {
    return lowCharge;
  }

  boolean locatesARobot() {
    return expectsPoses && device instanceof Robot;
  }

  boolean isSilent(double time) {
    return expectsPoses
        && (time - heardAt > limits.timeoutSeconds() || (locatesARobot() && fix.isEmpty()));
  }

  /** Whether it may only seem silent, because this process has just been held up. */
  boolean hasGrace() {
    return graceTicks > 0;
  }

  boolean isReachable() {
    return unavailable == null && !isSilent(now);
  }

  boolean isPoseCurrent(boolean mayBeMoving) {
    boolean outrun = mayBeMoving && now - heardAt > MOVING_POSE_SECONDS;
    return !locatesARobot() || !(isSilent(now) || poseOverruled || outrun);
  }

  boolean isAwaited() {
    return now < awaitedUntil && !(isReachable() && isPoseCurrent(false));
  }

  boolean showsAboveItsPad() {
    return fix.isPresent()
        && device instanceof Uav uav
        && fix.get().point().z() > uav.pad().z() + limits.tolerance();
  }

  boolean showsAtBase() {
    return fix.isPresent()
        && device instanceof Robot robot
        && Axes.isAtBase(robot, fix.get().point());
  }

  String nameOfLeastCharge() {
    return leastCharge == limits.minCharge() ? "min_charge" : "its reserve";
  }
}
