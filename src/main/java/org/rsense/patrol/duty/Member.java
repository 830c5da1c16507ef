package org.rsense.patrol.duty;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.duty.DutyState.Event;
import org.rsense.patrol.port.Fix;
import org.rsense.patrol.port.Fleet;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.SensorLink;
import org.rsense.site.Battery;
import org.rsense.site.Device;
import org.rsense.site.Laps;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.check.LegChecker;
import org.slf4j.Logger;

/**
 * One sensor as the coordinator commands it: every call of its link and its driver is made here. A
 * robot keeps an expired order until it is back, since that is its checked way home.
 */
public final class Member {
  private final Device device;
  private final LegChecker checker;
  private final Duty duty;
  private final Vitals vitals;
  private final Failure failure;
  private final SensorLink link;
  private final GuardedDriver driver;
  private final Fitness fitness;

  /** Present for a robot that shows when it is back. */
  private final @Nullable Punctuality punctuality;

  /** Whether the driver was told to stop for this pause while the sensor could hear it. */
  private boolean stopped;

  private boolean withdrawn;
  private @Nullable String advice;

  Member(
      Site site, Device device, LegChecker checker, Fleet fleet, DoubleSupplier clock, Logger log) {
    this.device = device;
    this.checker = checker;
    duty = new Duty(device.name());
    vitals = new Vitals(device, lowCharge(site, device), clock.getAsDouble());
    failure = new Failure(site.cycleSeconds());
    Inbox inbox = new Inbox(device, duty, vitals, failure, clock);
    link = fleet.connect(site, device, inbox);
    driver = new GuardedDriver(link.driver(), inbox, log);
    vitals.expectPoses(link.reportsPoses());
    fitness = new Fitness(device, duty, vitals, failure, driver.exists());
    punctuality =
        device instanceof Robot robot && fitness.canBeLate()
            ? new Punctuality(
                robot, site.night().isPresent() ? 0 : site.cycleSeconds(), it -> advice = it)
            : null;
  }

  public String name() {
    return device.name();
  }

  /** What is known of it. */
  public Fitness fitness() {
    return fitness;
  }

  /** The share of the cycle at which its camera is to take the next preset; 1 if there is none. */
  public double nextPresetShare() {
    int shares = duty.issued().order().shares();
    return duty.isCurrent() && shares > 1 ? (duty.issued().from() + 1.0) / shares : 1;
  }

  /** Gives it a new order, which is in the journal. It must be ready. */
  public void issue(IssuedOrder issued) {
    LookCredit credit =
        device instanceof Robot robot && link.reportsPoses()
            ? new LookCredit(robot, issued.waypoints())
            : null;
    vitals.stopAwaiting();
    duty.take(Event.ISSUE, issued, true, credit);
    // A localizer may say nothing until the robot has left the look at its base.
    vitals.fix().ifPresent(fix -> duty.see(new Fix(vitals.now(), fix.point(), fix.yaw()), false));
    if (punctuality != null) {
      punctuality.start(issued.waypoints(), vitals.now());
    }
    publish();
    driver.start(issued);
  }

  /** Passes it over. If it seems to be at its base, its old order must not take it out late. */
  public void sitOut() {
    vitals.stopAwaiting();
    failure.sitOutOneCycle();
    boolean working = duty.state() == DutyState.WORKING;
    if (!fitness.seemsParked() || (working && duty.isUnderWay())) {
      return;
    }
    if (working && duty.hasRoute()) {
      // The driver may still be trying to deliver it.
      driver.leave();
    }
    if (fitness.isPoseCurrent() || !driver.exists() || !duty.state().isOpen()) {
      duty.drop();
    } else {
      // It may have set off unheard, and would then need its route to come home.
      duty.on(Event.LOSE);
    }
    withdraw();
  }

  /** Ends its order's term, and adds the locations that it was to observe, and those it did. */
  public void expire(BitSet ordered, BitSet observed) {
    duty.expire(ordered, observed);
  }

  /** Ends its order's term, where the looks have been {@linkplain #collectLooks collected}. */
  public void expire() {
    duty.expire();
  }

  /** Adds the locations that it has observed since the last call, or is observing now. */
  public void collectLooks(BitSet observed) {
    duty.collectLooks(observed);
  }

  /** Its order, if that is part of the running patrol. */
  public Optional<Order> currentOrder() {
    return duty.isCurrent() ? Optional.of(duty.issued().order()) : Optional.empty();
  }

  /** Its route, current or expired, if that can still take it somewhere. */
  public Optional<Order.Route> openRoute() {
    return duty.state().isOpen() && duty.issued().order() instanceof Order.Route route
        ? Optional.of(route)
        : Optional.empty();
  }

  /** The step that it was last known to head for. */
  public int nextStep() {
    return duty.issued().from();
  }

  /** Its open route as far as a later step at its base, which the leg checker has passed. */
  public IssuedOrder orderUpTo(int end) {
    IssuedOrder whole = duty.issued();
    Order.Route shorter = checker.passed(Laps.upTo(openRoute().orElseThrow(), end));
    return new IssuedOrder(whole.cycle(), whole.stamp(), shorter, whole.from());
  }

  /** Replaces its route by a beginning of it, which is in the journal. It goes on as if halted. */
  public void cutShort(IssuedOrder shorter) {
    duty.cutShort(shorter);
    duty.on(Event.HALT);
    if (fitness.seemsParked()) {
      // It may be left where it is, and its driver must not then go on with the whole route.
      driver.stop();
    }
    if (duty.isCurrent()) {
      publish();
    }
  }

  /** Gives a sensor that failed at its base, and has sat out, another chance. */
  public void pardon() {
    if (failure.hasSatOut(vitals.now()) && fitness.seemsParked()) {
      failure.lift();
    }
  }

  /** Stops its driver. */
  public void pause() {
    driver.stop();
    stopped = vitals.isReachable();
    duty.on(stopped ? Event.HALT : Event.LOSE);
  }

  /** In a pause: stops its driver again whenever the sensor comes back within reach. */
  public void keepStill() {
    if (vitals.isReachable() && !stopped) {
      driver.stop();
    }
    stopped = vitals.isReachable();
  }

  /** Latches its current order again, after a pause or a restart. */
  public void publishAgain(double shareOfCycle) {
    if (duty.hasPart()) {
      duty.keepTime(shareOfCycle);
      publish();
    }
  }

  /** Outside a pause: keeps a camera to its presets, and lets an interrupted order go on. */
  public void proceed(double shareOfCycle) {
    if (duty.keepTime(shareOfCycle)) {
      publish();
    }
    if (duty.state() != DutyState.HELD && duty.state() != DutyState.UNTRACKED) {
      return;
    }
    if (!driver.exists()) {
      duty.on(Event.GO_ON);
    } else if (vitals.isReachable() && fitness.isPoseCurrent()) {
      goOnOrStay();
    }
  }

  /** Passes on its order if a robot has got further with it since the last call. */
  public void flushProgress(Consumer<IssuedOrder> journal) {
    duty.flushProgress(journal);
  }

  /** Passes on any advice on its lateness that has come up since the last call. */
  public void flushAdvice(Consumer<String> log) {
    if (advice != null) {
      log.accept(advice);
      advice = null;
    }
  }

  /** Lets time pass: {@code now} on the coordinator's clock, and {@code steady} on the reports'. */
  public void tick(double now, double steady) {
    vitals.tick(steady);
    driver.tick(now);
    if (punctuality != null) {
      timeRoute(punctuality, steady);
    }
  }

  boolean serves(Device sensor) {
    return device.equals(sensor);
  }

  /** Takes over an order that an earlier process or link began. Nothing is sent yet. */
  void inherit(IssuedOrder issued, boolean isCurrent) {
    duty.take(Event.INHERIT, issued, isCurrent, null);
  }

  /** Its order, if a new process would need it: it is current, or may be a robot's way home. */
  Optional<IssuedOrder> orderToKeep() {
    boolean needed = duty.hasPart() || (duty.hasRoute() && duty.state().isOpen());
    return needed ? Optional.of(duty.issued()) : Optional.empty();
  }

  void close() {
    driver.leave();
    link.close();
  }

  /** A sortie is meant to use a battery down to its reserve. */
  private static double lowCharge(Site site, Device device) {
    return site.night()
        .map(night -> night.batteries().get(device.name()))
        .filter(battery -> !battery.isEndless())
        .map(Battery::reserve)
        .orElse(device.connection().minCharge());
  }

  private void goOnOrStay() {
    boolean unwanted = !duty.isCurrent() || vitals.hasLowCharge();
    boolean onlyPassing = duty.isUnderWay() && duty.state() == DutyState.HELD;
    if (unwanted && fitness.seemsParked() && !onlyPassing) {
      if (!duty.isCurrent()) {
        duty.drop();
        withdraw();
      }
    } else if (failure.mayRetry(vitals.now())) {
      goOnFrom(resumePoint(unwanted));
    }
  }

  private OptionalInt resumePoint(boolean unwanted) {
    IssuedOrder issued = duty.issued();
    int last = issued.steps() - 1;
    boolean unseen = duty.state() == DutyState.UNTRACKED;
    if (!(device instanceof Robot robot)) {
      return OptionalInt.of(issued.from());
    } else if (unwanted && fitness.seemsAtBase() && !fitness.seemsParked()) {
      return OptionalInt.of(last);
    } else if (vitals.fix().isEmpty()) {
      // It may have left, and must not be taken for one that is still at its first waypoint.
      boolean mayHaveLeft = unseen && issued.from() == 0;
      return OptionalInt.of(!mayHaveLeft ? issued.from() : unwanted ? last : Math.min(1, last));
    }
    ResumePoint resume = new ResumePoint(robot, issued.waypoints(), vitals.fix().get().point());
    OptionalInt next =
        driver.avoidsObstacles()
            ? OptionalInt.of(resume.forNavigator(issued.from(), unseen))
            : resume.forFollower(issued.from(), unseen, checker);
    boolean cameHome = unseen && last > 1 && next.orElse(-1) == last && fitness.seemsParked();
    return cameHome ? OptionalInt.of(issued.steps()) : next;
  }

  private void timeRoute(Punctuality watch, double now) {
    if (duty.state() == DutyState.DONE) {
      watch.seeParked(now);
    } else if (duty.state() != DutyState.WORKING || !vitals.isReachable()) {
      watch.disturb();
    } else if (driver.exists()) {
      watch.pass(duty.issued().from() - 1, now);
    } else if (fitness.seemsAtBase() && !vitals.showsAboveItsPad()) {
      watch.seeParked(now);
    }
  }

  private void goOnFrom(OptionalInt step) {
    if (punctuality != null) {
      punctuality.disturb();
    }
    if (step.isEmpty()) {
      duty.on(Event.STRAND);
      // An autopilot that was handed back would otherwise fly on by itself, from there.
      driver.stop();
      return;
    }
    duty.goOnFrom(step.getAsInt());
    duty.on(Event.GO_ON);
    if (duty.state() == DutyState.WORKING) {
      driver.start(duty.issued());
    }
  }

  private void publish() {
    link.publish(duty.issued());
    withdrawn = false;
  }

  private void withdraw() {
    if (device instanceof Robot && !withdrawn) {
      link.withdraw();
      withdrawn = true;
    }
  }
}
