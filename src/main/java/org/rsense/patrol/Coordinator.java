package org.rsense.patrol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.rsense.patrol.duty.Fitness;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.duty.Roster;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.port.Fix;
import org.rsense.patrol.port.Fleet;
import org.rsense.patrol.status.Reply;
import org.rsense.patrol.status.Status;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.patrol.status.StatusLog;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;
import org.slf4j.Logger;

/**
 * Runs a site's patrol: its {@link Schedule} says who starts and draws their orders, which are
 * written to the journal, and only then handed out.
 *
 * <p>One thread uses it. Time comes from the clock that it is given, events from each sensor's
 * reports and from the operator's requests, and commands leave through the {@link Fleet}. Only
 * {@link #tick} and the requests change anything. It never waits for the planner.
 */
public final class Coordinator {
  private final PlanKeeper plans;
  private final DoubleSupplier clock;
  private final SteadyClock steadyClock;
  private final Logger log;
  private final Roster roster;
  private final Dispatch dispatch;
  private final Cycle cycle;
  private Schedule schedule;
  private Status status;
  private List<Order> livePatrol = List.of();

  /** The time of the last tick; NaN until the clock runs. */
  private double now = Double.NaN;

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
    this.clock = clock;
    this.log = log;
    steadyClock = new SteadyClock(clock);
    roster = new Roster(plans.plan(), fleet, steadyClock::read, log);
    dispatch = new Dispatch(plans, journal, draws, roster, log, this::shifts);
    cycle = dispatch.cycle;
    schedule = Schedule.of(dispatch);
    status = observe();
    StatusLog.logFirst(log, status);
    plans.fallbacks().prepareForLossOf(roster.names(Fitness::canBeLate));
  }

  /** Does whatever is due. Call it many times a second, and at {@link #nextDeadline}. */
  public void tick() {
    if (readClock()) {
      startIfDue(false);
      steer();
    }
  }

  /**
   * Ends the running cycle and starts the next; robots that are not at their bases sit it out.
   * Round the clock, it sends out whoever is ready.
   */
  public Reply nextCycle() {
    return request(
        () -> {
          if (cycle.isPaused()) {
            return Reply.refused("the patrol is paused; resume it first");
          }
          roster.members().forEach(Member::pardon);
          Optional<String> objection = schedule.objection();
          if (objection.isPresent()) {
            return Reply.refused(objection.get());
          }
          startIfDue(true);
          return Reply.done(schedule.answerToHurry());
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
          dispatch.checkpoint("pause", now);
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
          dispatch.checkpoint("resume", now);
          publishAgain();
          startIfDue(false);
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
      dispatch.noteProgress(now);
      roster.close();
    } finally {
      dispatch.journal.close();
    }
  }

  /** When the next start or preset is due, on the clock; infinite if none is. It is secret. */
  public double nextDeadline() {
    return cycle.isPaused() || Double.isNaN(now)
        ? Double.POSITIVE_INFINITY
        : schedule.nextDeadline(now);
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
    return schedule.worstCaseNow();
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
    // Only here, so that no plan turns up between the schedule's consent and its adoption.
    plans.collect();
    double seconds = steadyClock.tick(now);
    roster.members().forEach(member -> member.tick(now, steadyClock.atLastTick()));
    if (Double.isNaN(before)) {
      dispatch.journal.last().ifPresent(this::restore);
    } else if (cycle.isRewound(before, now)) {
      log.warn("The clock went back, so the cycle is over");
      schedule.endCycle();
    } else {
      schedule.follow(before, now, seconds);
    }
    return true;
  }

  private void restore(Checkpoint saved) {
    cycle.restore(saved, now);
    schedule.restore(saved, now);
    // The checkpoint may have come from the older file, and progress needs one in this file.
    dispatch.checkpoint("restart", now);
    if (cycle.isRunning()) {
      log.info("Resuming cycle {} from the journal", cycle.number());
    }
    // A subscriber may take any route that is latched for an order to go, so none is in a pause.
    if (!cycle.isPaused()) {
      publishAgain();
    }
  }

  private void publishAgain() {
    roster.members().forEach(member -> member.publishAgain(schedule.shareOf(member, now)));
  }

  private void startIfDue(boolean hurried) {
    if (cycle.isPaused()) {
      return;
    }
    List<Member> before = roster.members();
    if (schedule.finishWhatIsOver(now, hurried)) {
      adoptAnyNewPlan();
    }
    // Sensors that were connected anew get their time to report, however urgent the start is.
    schedule.startWhoIsDue(now, hurried && roster.members().equals(before));
  }

  private void adoptAnyNewPlan() {
    SitePlan old = plan();
    if (!plans.offerNewPlan(roster::changePlan)) {
      return;
    }
    log.info("The new plan is in force");
    if (old.site().night().isPresent() == plan().site().night().isPresent()) {
      schedule.changePlan(old);
    } else {
      cycle.end();
      schedule = Schedule.of(dispatch);
    }
    plans.fallbacks().prepareForLossOf(roster.names(Fitness::canBeLate));
  }

  /** Keeps each sensor at its order or at rest, and then does all that can wait for that. */
  private void steer() {
    for (Member member : roster.members()) {
      if (cycle.isPaused()) {
        member.keepStill();
      } else {
        member.proceed(schedule.shareOf(member, now));
      }
    }
    dispatch.keepJournal(now);
    plans.fallbacks().want(schedule.team());
    schedule.catchUp(now);
    List<Order> live = new ArrayList<>();
    roster.members().forEach(member -> member.currentOrder().ifPresent(live::add));
    livePatrol = live.equals(livePatrol) ? livePatrol : List.copyOf(live);
    updateStatus();
  }

  private List<Checkpoint.Shift> shifts() {
    return schedule.shifts();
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
    roster.members().forEach(member -> sensors.add(schedule.statusOf(member)));
    Set<String> fit = new HashSet<>();
    sensors.stream().filter(it -> it.state().isFit()).forEach(it -> fit.add(it.name()));
    List<String> problems = new ArrayList<>(dispatch.journal.problems());
    problems.addAll(plans.problems());
    return new Status(
        Status.State.of(cycle.isPaused(), cycle.isRunning(), fit.size() == sensors.size()),
        cycle.number(),
        cycle.start(),
        Status.cycleSecondsOf(plan().site()),
        plans.fallbacks().planFor(fit).guarantee(),
        sensors,
        schedule.coverage(),
        plans.isReplanning(),
        dispatch.draws.isSeeded(),
        problems);
  }
}
