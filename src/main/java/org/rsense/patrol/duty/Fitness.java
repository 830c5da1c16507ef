package org.rsense.patrol.duty;

import java.util.Optional;
import org.rsense.patrol.port.Fix;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.driver.Nav2Settings;

/** Judges where a sensor is and whether the plan can count on it. Asking changes nothing. */
public final class Fitness {
  private static final String FETCH = "it is off its route; bring it to its base";

  private final Device device;
  private final Duty duty;
  private final Vitals vitals;
  private final Failure failure;
  private final boolean hasDriver;

  Fitness(Device device, Duty duty, Vitals vitals, Failure failure, boolean hasDriver) {
    this.device = device;
    this.duty = duty;
    this.vitals = vitals;
    this.failure = failure;
    this.hasDriver = hasDriver;
  }

  /** A report of its battery: a share from 0 to 1, at a time on the reports' clock. */
  public record Charge(double time, double share) {}

  /** Its state as the operator is told it. */
  public SensorStatus status() {
    return status(duty.hasPart());
  }

  /** Whether it could start a new order now. */
  public boolean isReady() {
    return status(false).state().isFit();
  }

  /** Whether it has not yet had its time-out to show itself, after a start or a leap of time. */
  public boolean isAwaited() {
    return vitals.isAwaited();
  }

  /** Whether it could turn out not to be back when it is due to start again. */
  public boolean canBeLate() {
    return device instanceof Robot && (hasDriver || vitals.locatesARobot());
  }

  /** Its last pose, which gives away the draw. */
  public Optional<Fix> lastPose() {
    return vitals.fix();
  }

  /** Its last reported charge. */
  public Optional<Charge> lastCharge() {
    return vitals.lastCharge();
  }

  public boolean hasLowCharge() {
    return vitals.hasLowCharge();
  }

  public boolean hasDriver() {
    return hasDriver;
  }

  /** Whether a driver is taking it through its order now, and so could give it another. */
  public boolean followsItsDriver() {
    return hasDriver && duty.state() == DutyState.WORKING && vitals.isReachable();
  }

  /** The same, or it was halted through no fault, as by a cut or a pause, and is about to go on. */
  public boolean isInItsDriversCare() {
    boolean goesOn = duty.state() == DutyState.HELD && failure.reason() == null;
    return followsItsDriver() || (hasDriver && goesOn && vitals.isReachable());
  }

  /** Whether it stands where it can charge. A driver knows better than a pose if it has landed. */
  public boolean seemsAtRest() {
    return seemsParked() && isPoseCurrent() && (hasDriver || !vitals.showsAboveItsPad());
  }

  /** Whether its last pose can be acted on; true if none is needed. */
  boolean isPoseCurrent() {
    return vitals.isPoseCurrent(hasDriver && duty.state().isOpen());
  }

  /** By its last pose. With no poses it takes the driver's word, and with no driver it assumes. */
  boolean seemsAtBase() {
    if (vitals.locatesARobot()) {
      return vitals.showsAtBase();
    }
    boolean neverLeft = duty.issued().from() == 0 && duty.state() == DutyState.HELD;
    return !hasDriver || !duty.hasRoute() || !duty.state().isOpen() || neverLeft;
  }

  /** At its base, and neither a UAV that has yet to land nor a rover that may have to dock. */
  boolean seemsParked() {
    boolean unfinished = duty.state().isOpen() || duty.state() == DutyState.STRANDED;
    boolean mayBeUndocked =
        duty.state() == DutyState.UNTRACKED
            && device.connection().nav2().flatMap(Nav2Settings::dock).isPresent();
    return seemsAtBase()
        && !(hasDriver && (mayBeUndocked || (unfinished && vitals.showsAboveItsPad())));
  }

  private SensorStatus status(boolean hasPart) {
    String unavailable = vitals.unavailable();
    String failed = failure.reason();
    boolean mustBeFetched = !duty.state().isOpen() && !seemsParked();
    // Over its pad with no order to land by, a UAV could start a route, but it cannot charge.
    boolean hovers = !duty.state().isOpen() && vitals.showsAboveItsPad();
    String fetch = mustBeFetched || hovers ? "; " + FETCH : "";
    // Of a robot that is out of reach, that is known only if it was stranded before.
    String stillFetch = duty.state() == DutyState.STRANDED ? fetch : "";
    if (unavailable != null) {
      return status(SensorState.UNAVAILABLE, unavailable + stillFetch);
    } else if (vitals.isSilent(vitals.now()) && !(hasPart && vitals.hasGrace())) {
      String silence = vitals.fix().isEmpty() ? "no pose yet" : "no recent pose";
      return status(SensorState.SILENT, silence + stillFetch);
    } else if (failed != null) {
      return status(SensorState.FAILED, failed + fetch);
    } else if (vitals.hasLowCharge()) {
      return status(
          SensorState.LOW_CHARGE, "its charge is below " + vitals.nameOfLeastCharge() + fetch);
    } else if (hasPart) {
      return status(SensorState.ON_DUTY, "");
    } else if (mustBeFetched) {
      return status(SensorState.AWAY, FETCH);
    }
    return seemsAtBase() && isPoseCurrent()
        ? status(SensorState.READY, "")
        : status(SensorState.AWAY, "it is not back at its base");
  }

  private SensorStatus status(SensorState state, String reason) {
    return new SensorStatus(device.name(), state, reason);
  }
}
