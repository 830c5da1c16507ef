package org.rsense.patrol;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.patrol.Task.Phase;
import org.rsense.site.Device;
import org.rsense.site.Preset;
import org.rsense.site.Ptz;

/**
 * Files one sensor's reports under its vitals, its failure and its task. It commands nothing, so a
 * driver may report from inside any of its methods.
 */
final class Inbox implements Reports {
  /** Two degrees: some cameras report only whole ones. */
  private static final double AIM_TOLERANCE = Math.toRadians(2);

  private final Device device;
  private final Vitals vitals;
  private final Failure failure;
  private final Supplier<@Nullable Task> currentTask;
  private final DoubleSupplier clock;

  Inbox(
      Device device,
      Vitals vitals,
      Failure failure,
      Supplier<@Nullable Task> currentTask,
      DoubleSupplier clock) {
    this.device = device;
    this.vitals = vitals;
    this.failure = failure;
    this.currentTask = currentTask;
    this.clock = clock;
  }

  @Override
  public void pose(double x, double y, double z, double yaw) {
    // A localizer that has diverged sends NaN, which is no better than silence.
    if (Double.isFinite(x + y + z)) {
      Fix fix = new Fix(clock.getAsDouble(), x, y, z, yaw);
      Task task = currentTask.get();
      if (task != null) {
        task.see(fix, vitals.isSilent(fix.time()));
      }
      vitals.see(fix);
    }
  }

  @Override
  public void aim(double yaw, double tilt) {
    heard();
    Task task = currentTask.get();
    if (task != null && device instanceof Ptz ptz && Double.isFinite(yaw)) {
      Preset preset = task.assignment().preset();
      double panError = Angle.normalize(yaw - ptz.camera().mountYaw() - preset.pan());
      if (Math.hypot(panError, tilt - preset.tilt()) <= AIM_TOLERANCE) {
        task.pass(task.next());
      }
    }
  }

  @Override
  public void heard() {
    vitals.hear(clock.getAsDouble());
  }

  @Override
  public void charge(double share) {
    vitals.charge(share);
  }

  @Override
  public void unavailable(String reason) {
    vitals.setUnavailable(reason);
    Task task = currentTask.get();
    if (task != null) {
      task.enter(Phase.LOST_TRACK);
    }
  }

  @Override
  public void available() {
    if (vitals.unavailable() != null) {
      vitals.setUnavailable(null);
      failure.lift();
    }
  }

  @Override
  public void passed(int step) {
    Task task = taskWith(step);
    if (task == null || (task.phase() != Phase.RUNNING && failure.reason() != null)) {
      return;
    }
    if (!task.isRoute() || step == task.steps() - 1) {
      failure.forget();
    } else if (step >= Math.max(1, task.next())) {
      // Passing the base, where it already was, shows no recovery.
      failure.lift();
    }
    task.pass(step);
  }

  @Override
  public void missed(int step) {
    Task task = taskWith(step);
    if (task != null) {
      task.miss(step);
      if (task.isRoute() && step == task.steps() - 1) {
        task.goOnFrom(step);
        failed("it did not reach its base");
      }
    }
  }

  @Override
  public void failed(String reason) {
    failure.note(reason, clock.getAsDouble());
    Task task = currentTask.get();
    if (task != null) {
      task.interrupt(Phase.HELD);
    }
  }

  private @Nullable Task taskWith(int step) {
    Task task = currentTask.get();
    return task != null && step >= 0 && step < task.steps() ? task : null;
  }
}
