package org.rsense.patrol.duty;

import java.util.function.DoubleSupplier;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.game.Point;
import org.rsense.patrol.duty.DutyState.Event;
import org.rsense.patrol.port.Fix;
import org.rsense.patrol.port.Reports;
import org.rsense.site.Device;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;

/**
 * Turns one sensor's reports into its vitals, its failure and the events of its duty. It commands
 * nothing, so a driver may report from inside any of its methods.
 */
record Inbox(Device device, Duty duty, Vitals vitals, Failure failure, DoubleSupplier clock)
    implements Reports {
  /** Two degrees: some cameras report only whole ones. */
  private static final double AIM_TOLERANCE = Math.toRadians(2);

  @Override
  public void pose(double x, double y, double z, double yaw) {
    // A localizer that has diverged sends NaN, which is no better than silence.
    if (Double.isFinite(x + y + z)) {
      Fix fix = new Fix(clock.getAsDouble(), new Point(x, y, z), yaw);
      duty.see(fix, vitals.isSilent(fix.time()));
      vitals.see(fix);
    }
  }

  @Override
  public void aim(double yaw, double tilt) {
    heard();
    if (duty.state().isOpen() && device instanceof Ptz ptz && Double.isFinite(yaw)) {
      Preset preset = duty.issued().preset();
      double panError = Angle.normalize(yaw - ptz.camera().mountYaw() - preset.pan());
      if (Math.hypot(panError, tilt - preset.tilt()) <= AIM_TOLERANCE) {
        duty.pass(duty.issued().from());
      }
    }
  }

  @Override
  public void heard() {
    vitals.hear(clock.getAsDouble());
  }

  @Override
  public void charge(double share) {
    vitals.charge(share, clock.getAsDouble());
  }

  @Override
  public void unavailable(String reason) {
    vitals.setUnavailable(reason);
    duty.on(Event.LOSE);
  }

  @Override
  public void available() {
    if (vitals.unavailable() != null) {
      vitals.setUnavailable(null);
      vitals.overrulePose(true);
      failure.lift();
    }
  }

  @Override
  public void passed(int step) {
    if (!isOfItsOrder(step) || (duty.state() != DutyState.WORKING && failure.reason() != null)) {
      return;
    }
    if (!duty.hasRoute() || step == duty.issued().steps() - 1) {
      failure.forget();
      // It is home, so a pose that shows it there is right however old it is.
      vitals.overrulePose(false);
    } else if (step >= Math.max(1, duty.issued().from())) {
      // Passing the base, where it already was, shows neither a recovery nor a move.
      failure.lift();
      vitals.overrulePose(true);
    }
    duty.pass(step);
  }

  @Override
  public void missed(int step) {
    if (isOfItsOrder(step)) {
      vitals.overrulePose(true);
      duty.miss(step);
      if (duty.hasRoute() && step == duty.issued().steps() - 1) {
        failed("it did not reach its base");
      }
    }
  }

  @Override
  public void failed(String reason) {
    failure.note(reason, clock.getAsDouble());
    duty.on(Event.HALT);
  }

  private boolean isOfItsOrder(int step) {
    return duty.state() != DutyState.STRANDED && step >= 0 && step < duty.issued().steps();
  }
}
