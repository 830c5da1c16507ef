package org.rsense.patrol;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.Status.SensorStatus;
import org.rsense.patrol.Task.Phase;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.check.LegChecker;
import org.slf4j.Logger;

/**
 * One sensor as the coordinator sees it: what it has reported, whether it is fit, and its task. A
 * robot keeps its task beyond the cycle until it is back, since that is its checked way home.
 */
final class Member {
  private final Site site;
  private final Device device;
  private final LegChecker checker;
  private final Vitals vitals;
  private final Failure failure;
  private final SensorLink link;
  private final @Nullable Driver driver;
  private @Nullable Task task;

  /** Whether the driver was told to stop for this pause while the sensor could hear it. */
  private boolean stopped;

  private boolean withdrawn;

  Member(
      Site site, Device device, LegChecker checker, Fleet fleet, DoubleSupplier clock, Logger log) {
    this.site = site;
    this.device = device;
    this.checker = checker;
    this.vitals = new Vitals(device);
    this.failure = new Failure(site.cycleSeconds());
    Inbox inbox = new Inbox(device, vitals, failure, () -> task, clock);
    this.link = fleet.connect(site, device, inbox);
    this.driver = link.driver().map(own -> new GuardedDriver(own, inbox, log)).orElse(null);
    if (link.reportsPoses()) {
      vitals.expectPoses();
    }
  }

  String name() {
    return device.name();
  }

  /** Whether its link would be the same for this sensor of a site that was read again. */
  boolean serves(Site other, Device sensor) {
    return device.equals(sensor) && site.fingerprint().equals(other.fingerprint());
  }

  /** Whether it could turn out not to be back when a cycle starts. */
  boolean canBeLate() {
    return device instanceof Robot && (driver != null || link.reportsPoses());
  }

  // What the coordinator asks.

  /** Its state while {@code cycle} runs. For a cycle that is yet to start, whether it can join. */
  SensorStatus status(double now, long cycle) {
    String unavailable = vitals.unavailable();
    String failed = failure.reason();
    boolean hasPart = task != null && task.cycle() == cycle;
    if (unavailable != null) {
      return status(SensorState.UNAVAILABLE, unavailable);
    } else if (vitals.isSilent(now) && !(hasPart && vitals.hasGrace())) {
      return status(SensorState.SILENT, vitals.fix() == null ? "no pose yet" : "no recent pose");
    } else if (failed != null) {
      return status(SensorState.FAILED, failed);
    } else if (vitals.hasLowCharge()) {
      return status(SensorState.LOW_CHARGE, "its charge is below min_charge");
    }
    boolean stranded = task != null && task.phase() == Phase.STRANDED;
    if (hasPart && !stranded) {
      return status(SensorState.ON_DUTY, "");
    } else if (isAtBase()) {
      return status(SensorState.READY, "");
    }
    boolean coming = task != null && !stranded && !task.isFinished();
    return status(
        SensorState.AWAY,
        coming ? "it is not back at its base" : "it is off its route; bring it to its base");
  }

  boolean isAwaited(double now) {
    return vitals.isAwaited(now);
  }

  Optional<Fix> lastPose() {
    return Optional.ofNullable(vitals.fix());
  }

  /** Its task, if a new process would need it: it is of this cycle, or the robot's way home. */
  Optional<Assignment> taskToKeep(long cycle) {
    boolean needed =
        task != null
            && (task.cycle() == cycle || (!task.isFinished() && !isParked()))
            && task.phase() != Phase.STRANDED;
    return needed ? assignment() : Optional.empty();
  }

  /** Its task, if a robot has got further with it since this was last asked. */
  Optional<Assignment> takeProgress() {
    return task != null && task.takeProgress() ? assignment() : Optional.empty();
  }

  void account(long cycle, BitSet ordered, BitSet observed) {
    if (task != null && task.cycle() == cycle) {
      task.account(ordered, observed);
    }
  }

  // What the coordinator orders.

  /** Gives it its part of a new cycle. */
  void assign(Assignment assignment) {
    LookCredit credit =
        device instanceof Robot robot && link.reportsPoses()
            ? new LookCredit(robot, assignment.waypoints())
            : null;
    Task fresh = new Task(assignment, Phase.HELD, credit);
    task = fresh;
    Fix fix = vitals.fix();
    if (fix != null) {
      // A localizer may say nothing until the robot has left the look at its base.
      fresh.see(new Fix(assignment.stamp(), fix.x(), fix.y(), fix.z(), fix.yaw()), false);
    }
    publish(fresh);
    start(fresh);
  }

  /** Takes over a task that an earlier process or link began. Nothing is sent yet. */
  void inherit(Assignment assignment) {
    task = new Task(assignment, Phase.LOST_TRACK, null);
  }

  /** Leaves it out of a new cycle. */
  void sitOut() {
    vitals.stopAwaiting();
    failure.sitOutOneCycle();
    if (isParked() && !(isBusy() && isUnderWay())) {
      dropTask();
    }
  }

  /** Latches its part of the running cycle again, after a pause or a restart. */
  void publishAgain(long cycle, double shareOfCycle) {
    if (task != null && task.cycle() == cycle) {
      task.keepTime(shareOfCycle);
      publish(task);
    }
  }

  /** Lets time pass, whatever the coordinator is doing. */
  void tick(double before, double now) {
    vitals.tick(before, now);
    if (driver != null) {
      driver.tick(now);
    }
  }

  /** Between cycles: gives a sensor that failed at its base, and has sat out, another chance. */
  void pardon(double now) {
    if (failure.reason() != null && failure.hasSatOut(now) && isParked()) {
      failure.lift();
      dropTask();
    }
  }

  /** Moves a camera's task on to the preset for this share of the cycle. */
  void keepTime(long cycle, double shareOfCycle) {
    if (task != null && task.cycle() == cycle && task.keepTime(shareOfCycle)) {
      publish(task);
    }
  }

  /** The share of the cycle at which its camera is to take the next preset; 1 if there is none. */
  double nextPresetShare(long cycle) {
    return task != null && task.isAim() && task.cycle() == cycle
        ? (task.next() + 1.0) / task.steps()
        : 1;
  }

  /** Starts its driver again if the task was interrupted and can go on. */
  void proceed(double now, long cycle) {
    stopped = false;
    Task waiting = task;
    if (waiting == null || driver == null || waiting.isFinished() || !vitals.isReachable(now)) {
      return;
    }
    if (waiting.phase() != Phase.HELD && waiting.phase() != Phase.LOST_TRACK) {
      return;
    }
    boolean unwanted = waiting.cycle() != cycle || vitals.hasLowCharge();
    if (unwanted && isAtBase() && !isParked()) {
      if (failure.mayRetry(now)) {
        waiting.goOnFrom(waiting.steps() - 1);
        start(waiting);
      }
    } else if (unwanted && isAtBase() && !(isUnderWay() && waiting.phase() == Phase.HELD)) {
      if (waiting.cycle() != cycle) {
        dropTask();
      }
    } else if (failure.mayRetry(now) && findPlace(waiting, driver)) {
      start(waiting);
    }
  }

  /** Stops its driver, and again whenever the sensor comes back within reach. */
  void hold(double now, boolean first) {
    boolean reachable = vitals.isReachable(now);
    if (driver != null && (first || (reachable && !stopped))) {
      driver.stop();
    }
    stopped = reachable;
    if (task != null) {
      task.interrupt(reachable ? Phase.HELD : Phase.LOST_TRACK);
    }
  }

  void close() {
    if (driver != null) {
      driver.leave();
    }
    link.close();
  }

  private Optional<Assignment> assignment() {
    return Optional.ofNullable(task).map(Task::assignment);
  }

  private SensorStatus status(SensorState state, String reason) {
    return new SensorStatus(name(), state, reason);
  }

  private boolean isBusy() {
    return task != null && task.phase() == Phase.RUNNING && !task.isFinished();
  }

  /** Whether it has left its base on its route. */
  private boolean isUnderWay() {
    return task != null && task.isRoute() && task.next() > 1;
  }

  /** With no poses it takes the driver's word, and with no driver either it is assumed. */
  private boolean isAtBase() {
    if (!(device instanceof Robot robot)) {
      return true;
    }
    if (link.reportsPoses()) {
      return vitals.showsAtBase(robot);
    }
    return driver == null || task == null || task.isFinished() || (task.next() == 0 && !isBusy());
  }

  /** At its base, and not a UAV that still needs its task to land there. */
  private boolean isParked() {
    boolean inFlight = driver != null && task != null && !task.isFinished();
    return isAtBase() && !(inFlight && vitals.showsAboveItsPad());
  }

  private void publish(Task latest) {
    link.publish(latest.assignment());
    withdrawn = false;
  }

  private void start(Task ready) {
    if (driver != null) {
      ready.enter(Phase.RUNNING);
      driver.start(ready.assignment());
    }
  }

  /** Moves a task on to where the robot is, and says whether it is to be started from there. */
  private boolean findPlace(Task waiting, Driver by) {
    Fix fix = vitals.fix();
    if (fix == null || !(device instanceof Robot robot)) {
      return true;
    }
    ResumePoint places = new ResumePoint(robot, waiting.assignment().waypoints(), fix);
    boolean unseen = waiting.phase() == Phase.LOST_TRACK;
    OptionalInt next =
        by.avoidsObstacles()
            ? OptionalInt.of(places.forNavigator(waiting.next(), unseen))
            : places.forFollower(waiting.next(), unseen, checker);
    if (next.isEmpty()) {
      waiting.enter(Phase.STRANDED);
      return false;
    }
    waiting.goOnFrom(next.getAsInt());
    if (unseen && isUnderWay() && isParked() && waiting.next() == waiting.steps() - 1) {
      // It came home by itself.
      waiting.goOnFrom(waiting.steps());
    }
    return !waiting.isFinished();
  }

  /** Ends the task of a sensor that is at its base. */
  private void dropTask() {
    if (driver != null && isBusy() && device instanceof Robot) {
      // The driver may still be trying to deliver it, and would send the robot out late.
      driver.leave();
    }
    task = null;
    if (device instanceof Robot && !withdrawn) {
      link.withdraw();
      withdrawn = true;
    }
  }
}
