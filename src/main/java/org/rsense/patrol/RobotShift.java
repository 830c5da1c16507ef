package org.rsense.patrol;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rsense.night.Sorties;
import org.rsense.patrol.duty.Fitness;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.site.Battery;
import org.rsense.site.Laps;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Timetable;
import org.rsense.store.SitePlan;

/**
 * A robot makes a sortie, charges back what that took, waits for a secret time, and makes the next.
 * It leaves only with the charge for the whole sortie and its reserve, and with a driver it is
 * brought home early once its charge no longer covers the next lap.
 */
final class RobotShift implements Shift {
  /** A sortie that has taken this many times as long as expected is only a way home. */
  private static final double OVERDUE = 1.5;

  /** How often a robot's charge is held against its laps, where the caller does not tick. */
  private static final double CHARGE_POLL = 15;

  /** Some chargers never quite report the last per cent. */
  private static final double NEARLY = 0.01;

  private final Member member;
  private final Fitness fitness;
  private final Robot robot;
  private final Battery battery;
  private final Gauge gauge;

  /** How long the sortie that it is on should take; 0 between sorties. */
  private double term;

  private double elapsed;
  private double settled;
  private double chargeOnLeaving = 1;
  private Order.@Nullable Route timed;
  private @Nullable Timetable timetable;

  /** What is left of its charging, and of its secret wait once that is drawn. */
  private double rest;

  private boolean waitIsDrawn;
  private boolean couldLeave;
  private boolean toppedUp;
  private boolean isFirst = true;
  private Optional<SensorStatus> hindrance = Optional.empty();

  RobotShift(Member member, Robot robot, Battery battery) {
    this.member = member;
    this.fitness = member.fitness();
    this.robot = robot;
    this.battery = battery;
    gauge = new Gauge(battery, fitness::lastCharge);
  }

  @Override
  public Member member() {
    return member;
  }

  @Override
  public void takeOver(Optional<Checkpoint.Shift> kept, double seconds, boolean paused) {
    double unknown = member.openRoute().map(it -> robot.timetable(it).seconds()).orElse(0.0);
    term = kept.map(Checkpoint.Shift::term).orElse(unknown);
    elapsed = kept.map(Checkpoint.Shift::elapsed).orElse(term) + (paused ? 0 : seconds);
    isFirst = kept.isEmpty();
    double charge = kept.map(Checkpoint.Shift::charge).orElse(1.0);
    gauge.set(isOut() ? battery.drained(charge, seconds) : battery.charged(charge, seconds));
    rest = isOut() ? 0 : (1 - gauge.charge()) * battery.rechargeSeconds();
  }

  @Override
  public Checkpoint.Shift toKeep() {
    return new Checkpoint.Shift(member.name(), elapsed, term, gauge.charge());
  }

  @Override
  public void follow(double seconds, boolean paused) {
    boolean atRest = fitness.seemsAtRest();
    boolean seemsBack = isOut() && atRest && elapsed >= dueBack() - ROUNDING;
    settled = seemsBack && !paused ? settled + seconds : 0;
    elapsed += paused ? 0 : seconds;
    rest -= seconds;
    // Everybody can see a resume or a recovery, so no wait may end on one.
    waitIsDrawn &= rest > ROUNDING || (couldLeave && hindrance.isEmpty() && !paused);
    couldLeave = fitness.isReady() && hindrance.isEmpty();
    gauge.follow(seconds, isOut() && !seemsBack ? seconds : 0, !isOut() && atRest ? seconds : 0);
  }

  @Override
  public boolean finishIfOver() {
    if (!isOut()) {
      return false;
    }
    boolean driverIsDone = fitness.hasDriver() && member.openRoute().isEmpty();
    // Without a driver's word, a robot at its base may only be passing from one lap to the next.
    boolean stays = elapsed >= dueBack() - ROUNDING && settled >= Sorties.settlingSeconds(robot);
    boolean back = fitness.seemsAtRest() && (driverIsDone || stays);
    if (back || elapsed > (driverIsDone ? 1 : OVERDUE) * term + CHARGE_POLL) {
      member.expire();
    }
    if (back) {
      if (fitness.canBeLate()) {
        // An open loop only guesses that it is back, and must not take its route away.
        member.sitOut();
      }
      term = 0;
      rest = Math.max(0, chargeOnLeaving - gauge.charge()) * battery.rechargeSeconds();
      waitIsDrawn = false;
      toppedUp = false;
    }
    return back;
  }

  @Override
  public OptionalInt earlierEnd(boolean recalled) {
    Order.Route route = member.openRoute().orElse(null);
    if (route == null || !fitness.followsItsDriver()) {
      return OptionalInt.empty();
    }
    int end = Laps.nextEnd(route, member.nextStep());
    boolean wanted = !recalled && member.currentOrder().isPresent() && !fitness.hasLowCharge();
    if (end == route.steps() - 1
        || (wanted && chargeReaches(route, Laps.nextEnd(route, end + 1)))) {
      return OptionalInt.empty();
    }
    // One that is cut before it has left is still out until it is known to be at rest.
    term = Math.max(POLL, timetableOf(route).departure(end) + robot.landingSeconds());
    return OptionalInt.of(end);
  }

  @Override
  public boolean isOnItsWayHome() {
    return member.openRoute().isPresent()
        && fitness.isInItsDriversCare()
        && settled == 0
        && !isOverdue();
  }

  @Override
  public boolean isDue(boolean hurried) {
    return !isOut() && (hurried || !waitIsDrawn || rest <= ROUNDING);
  }

  @Override
  public Optional<Order> start(SitePlan plan, Draws draws, boolean hurried) {
    Sorties rule = plan.promise().orElseThrow().sortiesOf(robot.name()).orElse(null);
    if (rule == null) {
      hindrance =
          status(SensorState.UNAVAILABLE, "the plan has no lap that takes it from its base");
      return waitFor(CHARGE_POLL);
    }
    boolean waited = waitIsDrawn && rest <= ROUNDING;
    if (waited || hasALap(rule)) {
      hindrance =
          status(SensorState.LOW_CHARGE, "its charge is too low for a lap")
              .filter(unused -> !hasALap(rule));
    }
    if (!(waited || hurried) || !hasALap(rule) || !fitness.isReady() || !fitness.seemsAtRest()) {
      // It draws again, so that it does not leave on the moment at which it becomes ready.
      return waitFor(waitIsDrawn && !waited ? rest : Math.max(0, rest) + draws.waitOf(rule));
    }
    double lacking = Math.min(1, battery.chargeFor(late(rule.longestOut()))) - gauge.charge();
    if (!hurried && !toppedUp && lacking > NEARLY) {
      toppedUp = true;
      return waitFor(lacking * battery.rechargeSeconds() + draws.waitOf(rule));
    }
    Order.Route sortie = draws.sortie(plan, robot, isFirst, gauge.charge());
    term = timetableOf(sortie).seconds();
    elapsed = 0;
    chargeOnLeaving = gauge.charge();
    isFirst = false;
    return Optional.of(sortie);
  }

  @Override
  public Optional<SensorStatus> hindrance() {
    return isOverdue()
        ? status(SensorState.AWAY, "it is overdue; bring it to its base")
        : hindrance;
  }

  @Override
  public double share() {
    return 0;
  }

  @Override
  public double secondsToNextEvent() {
    if (!isOut()) {
      return rest > ROUNDING ? rest : POLL;
    }
    double left = term - elapsed;
    return left > ROUNDING ? Math.min(CHARGE_POLL, left) : POLL;
  }

  private boolean isOut() {
    return term > 0;
  }

  private boolean isOverdue() {
    return isOut() && elapsed > OVERDUE * term + CHARGE_POLL;
  }

  /** A driver says itself when its robot is back. One that is never heard of gets its margin. */
  private double dueBack() {
    if (fitness.hasDriver() && member.currentOrder().isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    return fitness.canBeLate() ? term : late(term);
  }

  /** Whether its charge takes it from where it is to a later step at its base, and down. */
  private boolean chargeReaches(Order.Route route, int end) {
    Timetable times = timetableOf(route);
    int next = member.nextStep();
    double passed = next == 0 ? 0 : times.departure(next - 1);
    double done = Math.max(passed, Math.min(elapsed, times.arrival(next)));
    double needed = times.departure(end) - done + robot.landingSeconds();
    return battery.secondsOn(gauge.charge()) >= late(needed) - ROUNDING;
  }

  private boolean hasALap(Sorties rule) {
    double lap = late(rule.pace().overhead() + rule.pace().longestLap());
    return gauge.charge()
        >= Math.max(robot.connection().minCharge(), Math.min(1, battery.chargeFor(lap)));
  }

  private Timetable timetableOf(Order.Route route) {
    if (timetable == null || !Objects.equals(route, timed)) {
      timetable = robot.timetable(route);
    }
    timed = route;
    return timetable;
  }

  private Optional<Order> waitFor(double seconds) {
    rest = seconds;
    waitIsDrawn = true;
    return Optional.empty();
  }

  private double late(double seconds) {
    return seconds * (1 + robot.motion().margin());
  }

  private Optional<SensorStatus> status(SensorState state, String reason) {
    return Optional.of(new SensorStatus(robot.name(), state, reason));
  }
}
