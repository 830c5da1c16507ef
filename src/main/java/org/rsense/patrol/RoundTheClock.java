package org.rsense.patrol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.rsense.patrol.duty.Fitness;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.duty.Roster;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.NightLedger;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.site.Device;
import org.rsense.site.Night;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.store.SitePlan;

/**
 * Each sensor runs on its own clock, as its {@link Shift} says. A cycle is then only an hour of the
 * books, so that nothing public follows a robot's comings and goings.
 */
final class RoundTheClock implements Schedule {
  private final Dispatch dispatch;
  private final Roster roster;
  private final Cycle cycle;
  private final Map<String, Shift> shifts = new LinkedHashMap<>();
  private NightLedger ledger;

  RoundTheClock(Dispatch dispatch) {
    this.dispatch = dispatch;
    roster = dispatch.roster;
    cycle = dispatch.cycle;
    ledger = new NightLedger(dispatch.plan());
    assignShifts(List.of(), 0);
  }

  @Override
  public void restore(Checkpoint saved, double now) {
    boolean samePlan = saved.fingerprint().equals(dispatch.plan().fingerprint());
    Set<String> busy = new HashSet<>();
    saved.shifts().stream().filter(it -> it.term() > 0).forEach(it -> busy.add(it.sensor()));
    dispatch.journal.noteRefusal(
        roster.inherit(saved.orders(), it -> samePlan && busy.contains(it.order().sensor())));
    assignShifts(saved.shifts(), Math.max(0, now - saved.time()));
  }

  @Override
  public void follow(double before, double now, double seconds) {
    BitSet observed = new BitSet();
    for (Member member : roster.members()) {
      if (!cycle.isPaused()) {
        member.collectLooks(observed);
      }
      shiftOf(member).follow(seconds, cycle.isPaused());
    }
    ledger.add(observed, seconds);
  }

  @Override
  public void endCycle() {
    cycle.end();
    // No time has passed, but the shifts must learn who is fit now, as the status does.
    shifts.values().forEach(shift -> shift.follow(0, cycle.isPaused()));
  }

  /** Another site stops the drivers, so for its plan they first bring their robots home. */
  @Override
  public boolean finishWhatIsOver(double now, boolean hurried) {
    if (cycle.isOver(now)) {
      dispatch.journal.forgetDamage();
      cycle.end();
    }
    boolean recalled = dispatch.plans.awaitsAnotherSite();
    boolean allHome = true;
    for (Shift shift : shifts.values()) {
      if (shift.finishIfOver()) {
        dispatch.checkpoint("return", now);
      }
      shift.earlierEnd(recalled).ifPresent(end -> dispatch.cutShort(shift.member(), end, now));
      allHome &= !shift.isOnItsWayHome();
    }
    return allHome || !recalled;
  }

  @Override
  public void startWhoIsDue(double now, boolean hurried) {
    // Sensors are connected anew for a new plan, and also for one that then fails to come in force.
    if (!roster.members().equals(shifts.values().stream().map(Shift::member).toList())) {
      assignShifts(shifts(), 0);
    }
    roster.members().forEach(Member::pardon);
    if (!cycle.isRunning() && (cycle.number() > 0 || !roster.names(Fitness::isReady).isEmpty())) {
      dispatch.beginCycle(now);
      dispatch.checkpoint("hour", now);
    }
    List<Order> orders = new ArrayList<>();
    for (Shift shift : shifts.values()) {
      if (shift.isDue(hurried) && mayStart(shift)) {
        shift.start(planFor(shift), dispatch.draws, hurried).ifPresent(orders::add);
      }
    }
    if (!orders.isEmpty()) {
      dispatch.issue(orders, now, now);
    }
  }

  @Override
  public Optional<String> objection() {
    return shifts.values().stream().anyMatch(shift -> statusOf(shift.member()).state().isFit())
        ? Optional.empty()
        : Optional.of("no sensor is fit; the status says why");
  }

  @Override
  public String answerToHurry() {
    return dispatch.plans.awaitsAnotherSite()
        ? "no robot has left; the new plan starts when all are back"
        : "every robot that is at its base with the charge for a lap has left";
  }

  @Override
  public Set<String> team() {
    Set<String> team = new HashSet<>();
    for (Member member : roster.members()) {
      if (statusOf(member).state().isFit() || member.fitness().isAwaited()) {
        team.add(member.name());
      }
    }
    return team;
  }

  @Override
  public void changePlan(SitePlan old) {
    ledger = ledger.under(dispatch.plan());
  }

  @Override
  public double nextDeadline(double now) {
    double seconds = ledger.secondsToNextStay();
    for (Shift shift : shifts.values()) {
      seconds = Math.min(seconds, shift.secondsToNextEvent());
    }
    return now + seconds;
  }

  @Override
  public double shareOf(Member member, double now) {
    return shiftOf(member).share();
  }

  /** A robot is on duty whether it is out or charging, since which it is gives its times away. */
  @Override
  public SensorStatus statusOf(Member member) {
    SensorStatus own = member.fitness().status();
    if (!own.state().isFit()) {
      return own;
    }
    return shiftOf(member)
        .hindrance()
        .orElse(
            new SensorStatus(
                own.name(), cycle.isRunning() ? SensorState.ON_DUTY : SensorState.READY, ""));
  }

  /** Sensors do not depend on each other, so the status has the figure that holds. */
  @Override
  public OptionalDouble worstCaseNow() {
    return OptionalDouble.empty();
  }

  @Override
  public List<Checkpoint.Shift> shifts() {
    return shifts.values().stream().map(Shift::toKeep).toList();
  }

  @Override
  public void catchUp(double now) {
    ledger.settle();
  }

  @Override
  public Coverage coverage() {
    return ledger.coverage();
  }

  private boolean mayStart(Shift shift) {
    return cycle.isRunning()
        && !(shift instanceof RobotShift && dispatch.plans.awaitsAnotherSite());
  }

  /** The plan for this sensor and all others that count. */
  private SitePlan planFor(Shift shift) {
    Set<String> team = team();
    team.add(shift.member().name());
    return dispatch.plans.fallbacks().planFor(team).source();
  }

  private Shift shiftOf(Member member) {
    return Objects.requireNonNull(shifts.get(member.name()));
  }

  /** Gives each member a shift, which goes on from any that was kept some seconds ago. */
  private void assignShifts(List<Checkpoint.Shift> kept, double seconds) {
    Site site = dispatch.plan().site();
    Night night = site.night().orElseThrow();
    shifts.clear();
    for (Member member : roster.members()) {
      Device device = site.sensor(member.name());
      Shift shift =
          device instanceof Robot robot
              ? new RobotShift(member, robot, night.batteryOf(robot))
              : new WatcherShift(member, night.stepSecondsOf(device));
      shift.takeOver(
          kept.stream().filter(it -> it.sensor().equals(member.name())).findAny(),
          seconds,
          cycle.isPaused());
      shifts.put(member.name(), shift);
    }
  }
}
