package org.rsense.patrol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.duty.Fitness;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.duty.Roster;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.CycleGuarantee;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.plans.TeamPlan;
import org.rsense.patrol.port.Fix;
import org.rsense.patrol.port.Fleet;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.status.CoverageLedger;
import org.rsense.patrol.status.Reply;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.patrol.status.StatusLog;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;
import org.slf4j.Logger;

/**
 * Runs a site's patrol: when its {@link Schedule} says who starts, it draws a patrol for them,
 * writes it to the journal, and only then hands it out.
 *
 * <p>One thread uses it. Time comes from the clock that it is given, events from each sensor's
 * reports and from the operator's requests, and commands leave through the {@link Fleet}. Only
 * {@link #tick} and the requests change anything. It never waits for the planner.
 */
public final class Coordinator {
  /** This long before a start, the plan is re-weighted for whoever is ready. */
  private static final double FORESIGHT_SECONDS = 5;

  private final Schedule schedule = new EveryCycle();
  private final PlanKeeper plans;
  private final Journal journal;
  private final Draws draws;
  private final DoubleSupplier clock;
  private final SteadyClock steadyClock;
  private final Logger log;
  private final Roster roster;
  private final Cycle cycle;
  private CoverageLedger ledger;
  private Status status;
  private List<Order> livePatrol = List.of();
  private boolean journaledAsRunning;

  /** The time of the last tick; NaN until the clock runs. */
  private double now = Double.NaN;

  /** Null between cycles, and for one that another process began: too little is known of that. */
  private @Nullable CycleGuarantee ownCycle;

  /**
   * Connects to the sensors. Nothing is sent before the first {@link #tick}.
   *
   * @param clock gives seconds, or NaN for as long as the time is not known, as before the first
   *     message of a simulated clock
   */
  public Coordinator(
      PlanKeeper plans,
      Fleet fleet,
      Journal journal,
      Draws draws,
      DoubleSupplier clock,
      Logger log) {
    this.plans = plans;
    this.journal = journal;
    this.draws = draws;
    this.clock = clock;
    this.log = log;
    steadyClock = new SteadyClock(clock);
    cycle = new Cycle(() -> plans.plan().site().cycleSeconds());
    roster = new Roster(plans.plan(), fleet, steadyClock::read, log);
    ledger = new CoverageLedger(plans.plan());
    status = observe();
    StatusLog.logFirst(log, status);
    plans.fallbacks().prepareForLossOf(roster.names(Fitness::canBeLate));
  }

  /** Does whatever is due. Call it many times a second, and at {@link #nextDeadline}. */
  public void tick() {
    if (readClock()) {
      startIfDue();
      steer();
    }
  }

  /** Ends the running cycle and starts the next. Robots that are not at their bases sit it out. */
  public Reply nextCycle() {
    return request(
        () -> {
          if (cycle.isPaused()) {
            return Reply.refused("the patrol is paused; resume it first");
          }
          roster.members().forEach(Member::pardon);
          if (schedule.starters(roster, true).isEmpty()) {
            return Reply.refused("no sensor is fit to start a cycle; the status says why");
          }
          startCycle(true);
          return Reply.done(
              cycle.isRunning()
                  ? "cycle " + cycle.number() + " has started"
                  : "the next cycle starts when the sensors of the new plan have reported");
        });
  }

  /** Stops the drivers and the cycle's time. A restart leaves it paused. */
  public Reply pause() {
    return request(
        () -> {
          if (cycle.isPaused()) {
            return Reply.done("the patrol is paused already");
          }
          cycle.pause(now);
          // Stopping comes first here: it must not wait for the disk.
          roster.members().forEach(Member::pause);
          checkpoint("pause", Map.of());
          return Reply.done("paused");
        });
  }

  /** Goes on with the same patrol, each robot from where it is. */
  public Reply resume() {
    return request(
        () -> {
          if (!cycle.isPaused()) {
            return Reply.done("the patrol is not paused");
          }
          cycle.resume(now);
          checkpoint("resume", Map.of());
          roster.members().forEach(member -> member.publishAgain(cycle.share(now)));
          startIfDue();
          return Reply.done("resumed");
        });
  }

  /** Reads the site again beside the patrol. A mistake in it leaves the old plan running. */
  public Reply replan() {
    Reply reply = plans.replan();
    updateStatus();
    return reply;
  }

  /** Leaves the sensors safe and lets go of the journal, from which a new process can resume. */
  public void close() {
    plans.close();
    try {
      noteProgress();
      roster.close();
    } finally {
      journal.close();
    }
  }

  /** When the next start or preset is due, on the clock; infinite if none is. */
  public double nextDeadline() {
    if (cycle.isPaused() || !cycle.isRunning()) {
      return Double.POSITIVE_INFINITY;
    }
    double share = roster.members().stream().mapToDouble(Member::nextPresetShare).min().orElse(1);
    return Math.min(schedule.nextStart(cycle), cycle.timeAt(share));
  }

  /** The state at the last tick or request. It is the same object until something changes. */
  public Status status() {
    return status;
  }

  /**
   * The worst case of the running cycle itself, where the status has that of the next draw. Empty
   * between cycles, after a restart, and for a moment while it is worked out.
   */
  public OptionalDouble worstCaseThisCycle() {
    return ownCycle == null ? OptionalDouble.empty() : ownCycle.worstCase();
  }

  /** The plan for all sensors. It is the same object until a new one is adopted. */
  public SitePlan plan() {
    return plans.plan();
  }

  /** The running cycle's orders, which are secret. It is the same object until they change. */
  public List<Order> livePatrol() {
    return livePatrol;
  }

  /** Each robot's last pose by its name. Poses give away the draw, so they are secret too. */
  public Map<String, Fix> livePoses() {
    Map<String, Fix> poses = new HashMap<>();
    for (Member member : roster.members()) {
      member.fitness().lastPose().ifPresent(pose -> poses.put(member.name(), pose));
    }
    return poses;
  }

  private Reply request(Supplier<Reply> action) {
    if (!readClock()) {
      return Reply.refused("there is no time yet; with use_sim_time, start what publishes /clock");
    }
    Reply reply = action.get();
    steer();
    return reply;
  }

  /** Moves on to the clock's time, and says whether there is one. */
  private boolean readClock() {
    double before = now;
    double time = clock.getAsDouble();
    if (Double.isNaN(time)) {
      return false;
    }
    now = time;
    double steady = steadyClock.tick(now);
    roster.members().forEach(member -> member.tick(now, steady));
    if (Double.isNaN(before)) {
      journal.last().ifPresent(this::restore);
    } else if (cycle.isRewound(before, now)) {
      log.warn("The clock went back, so the cycle is over");
      endCycle();
    } else {
      ledger.addDowntime(cycle.idleSeconds(before, now));
    }
    return true;
  }

  private void restore(Checkpoint saved) {
    cycle.restore(saved, now);
    Predicate<IssuedOrder> isCurrent = order -> cycle.isRunning() && order.cycle() == saved.cycle();
    List<String> refused = roster.inherit(saved.orders(), isCurrent);
    if (!refused.isEmpty() && cycle.isRunning()) {
      endCycle();
      journal.noteRefusal(refused);
    }
    // The checkpoint may have come from the older file, and progress needs one in this file.
    checkpoint("restart", Map.of());
    if (cycle.isRunning()) {
      log.info("Resuming cycle {} from the journal", cycle.number());
      livePatrol = saved.orders().stream().filter(isCurrent).map(IssuedOrder::order).toList();
    }
    // A subscriber may take any route that is latched for an order to go, so none is in a pause.
    if (!cycle.isPaused()) {
      roster.members().forEach(member -> member.publishAgain(cycle.share(now)));
    }
  }

  private void startIfDue() {
    if (!cycle.isPaused() && now >= schedule.nextStart(cycle)) {
      roster.members().forEach(Member::pardon);
      startCycle(false);
    }
  }

  private void startCycle(boolean hurried) {
    endCycle();
    List<Member> before = roster.members();
    SitePlan old = plans.plan();
    if (plans.offerNewPlan(roster::changePlan)) {
      log.info("The new plan is in force");
      ledger = plan().game().equals(old.game()) ? ledger : new CoverageLedger(plan());
      plans.fallbacks().prepareForLossOf(roster.names(Fitness::canBeLate));
    }
    // Sensors that were connected anew get their time to report, however urgent the start is.
    boolean reconnected = !roster.members().equals(before);
    Set<String> team = schedule.starters(roster, hurried && !reconnected);
    if (!team.isEmpty()) {
      plans.fallbacks().want(team);
      handOut(plans.fallbacks().planFor(team));
    }
  }

  private void handOut(TeamPlan plan) {
    livePatrol = draws.draw(plan);
    cycle.begin(now);
    Map<String, IssuedOrder> parts = new HashMap<>();
    for (Order order : livePatrol) {
      parts.put(order.sensor(), new IssuedOrder(cycle.number(), cycle.start(), order, 0));
    }
    checkpoint("draw", parts);
    for (Member member : roster.members()) {
      Optional.ofNullable(parts.get(member.name())).ifPresentOrElse(member::issue, member::sitOut);
    }
    ownCycle = plans.fallbacks().guaranteeOfCycleFrom(plan);
    // A cycle that keeps to the timetable makes up for the moment by which its tick was late.
    ledger.addDowntime(cycle.start() - now);
  }

  private void endCycle() {
    BitSet ordered = new BitSet();
    BitSet observed = new BitSet();
    roster.members().forEach(member -> member.expire(ordered, observed));
    if (ownCycle != null) {
      ledger.addCycle(ordered, observed);
      // The faults found at the start have been on show for a whole cycle.
      journal.forgetDamage();
    }
    cycle.end();
    ownCycle = null;
    livePatrol = List.of();
  }

  /** Keeps each sensor at its order or at rest, and then does all that can wait for that. */
  private void steer() {
    for (Member member : roster.members()) {
      if (cycle.isPaused()) {
        member.keepStill();
      } else {
        member.proceed(cycle.share(now));
      }
    }
    noteProgress();
    if (journaledAsRunning != cycle.isRunning() || journal.wantsCheckpoint(now)) {
      checkpoint("catch-up", Map.of());
    }
    ledger.settle();
    directPlanning();
    updateStatus();
  }

  private void directPlanning() {
    plans.collect();
    // Nobody plans for the loss of a sensor that has had no time to report yet.
    plans.fallbacks().want(roster.names(it -> it.status().state().isFit() || it.isAwaited()));
    if (ownCycle != null) {
      ownCycle.follow(roster.names(it -> it.status().state() == SensorState.ON_DUTY));
    }
    if (cycle.isRunning()
        && !cycle.isPaused()
        && now >= schedule.nextStart(cycle) - FORESIGHT_SECONDS) {
      plans.fallbacks().prepareFor(roster.names(Fitness::isReady));
    }
  }

  private void noteProgress() {
    roster.members().forEach(member -> member.flushProgress(it -> journal.writeProgress(now, it)));
  }

  /** Returns when the state, with any orders that nobody has been given yet, is on the disk. */
  private void checkpoint(String event, Map<String, IssuedOrder> fresh) {
    journal.write(cycle.checkpoint(event, now, plan().fingerprint(), roster.ordersToKeep(fresh)));
    journaledAsRunning = cycle.isRunning();
  }

  private void updateStatus() {
    Status next = observe();
    if (!next.equals(status)) {
      StatusLog.logChanges(log, status, next);
      status = next;
    }
  }

  private Status observe() {
    List<SensorStatus> sensors = new ArrayList<>();
    roster.members().forEach(member -> sensors.add(member.fitness().status()));
    Set<String> fit = roster.names(it -> it.status().state().isFit());
    List<String> problems = new ArrayList<>(journal.problems());
    problems.addAll(plans.problems());
    return new Status(
        Status.State.of(cycle.isPaused(), cycle.isRunning(), fit.size() == sensors.size()),
        cycle.number(),
        cycle.start(),
        plan().site().cycleSeconds(),
        plans.fallbacks().planFor(fit).guarantee(),
        sensors,
        ledger.coverage(),
        plans.isReplanning(),
        draws.isSeeded(),
        problems);
  }
}
