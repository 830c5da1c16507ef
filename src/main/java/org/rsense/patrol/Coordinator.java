package org.rsense.patrol;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;
import org.slf4j.Logger;

/**
 * Runs a site's patrol: each cycle it finds who is fit, draws a patrol for them, writes it to the
 * journal, and only then hands it out.
 *
 * <p>It is a state machine for one thread. Time comes from the clock that it is given, events from
 * each sensor's {@link Reports} and from the operator's requests, and commands leave through {@link
 * SensorLink}s and {@link Driver}s. It never waits for the planner.
 */
public final class Coordinator {
  /** A clock that is set back by more than this was rewound, not just corrected. */
  private static final double REWIND_SECONDS = 1;

  /** This long before a cycle ends, the plan is re-weighted for whoever could join the next. */
  private static final double FORESIGHT_SECONDS = 5;

  private final PlanKeeper plans;
  private final Journal journal;
  private final Draws draws;
  private final DoubleSupplier clock;
  private final Logger log;
  private final Roster roster;
  private final Cycle cycle = new Cycle();
  private final Recorder recorder;
  private final StatusKeeper statuses;
  private CoverageLedger ledger;

  /** The time of the last tick; NaN until the clock runs. */
  private double now = Double.NaN;

  /** Null between cycles, and for one that another process began: too little is known of that. */
  private @Nullable CycleGuarantee ownCycle;

  private List<Order> livePatrol = List.of();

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
    this.roster = new Roster(plans.plan().site(), fleet, clock, log);
    this.ledger = new CoverageLedger(plans.plan().game().objective());
    this.recorder = new Recorder(journal, cycle, roster, plans);
    this.statuses = new StatusKeeper(cycle, roster, plans, journal, draws.isSeeded(), log);
    plans.prepareForLossOf(roster.thatCanBeLate());
  }

  /** Does whatever is due. Call it many times a second, and at {@link #nextDeadline}. */
  public void tick() {
    if (readClock()) {
      if (!cycle.isPaused() && (!cycle.isRunning() || now >= cycle.start() + cycleSeconds())) {
        roster.members().forEach(member -> member.pardon(now));
        startCycle(false);
      }
      steer();
    }
  }

  /** When the next cycle or preset is due, on the clock; infinite if none is. */
  public double nextDeadline() {
    if (cycle.isPaused() || !cycle.isRunning()) {
      return Double.POSITIVE_INFINITY;
    }
    double share = 1;
    for (Member member : roster.members()) {
      share = Math.min(share, member.nextPresetShare(cycle.current()));
    }
    return cycle.start() + share * cycleSeconds();
  }

  /** Ends the running cycle and starts the next. Robots that are not at their bases sit it out. */
  public Reply nextCycle() {
    if (!readClock()) {
      return noClock();
    } else if (cycle.isPaused()) {
      return Reply.refused("the patrol is paused; resume it first");
    }
    roster.members().forEach(member -> member.pardon(now));
    boolean possible = !roster.fitFor(cycle.number() + 1, now).isEmpty();
    if (possible) {
      startCycle(true);
    }
    steer();
    if (!possible) {
      return Reply.refused("no sensor is fit to start a cycle; the status says why");
    }
    return Reply.done(
        cycle.isRunning()
            ? "cycle " + cycle.number() + " has started"
            : "the next cycle starts when the sensors of the new plan have reported");
  }

  /** Stops the drivers and the cycle's time. A restart leaves it paused. */
  public Reply pause() {
    if (!readClock()) {
      return noClock();
    } else if (cycle.isPaused()) {
      return Reply.done("the patrol is paused already");
    }
    cycle.pause(now);
    // Stopping comes first here: it must not wait for the disk.
    roster.members().forEach(member -> member.hold(now, true));
    recorder.checkpoint("pause", now);
    steer();
    return Reply.done("paused");
  }

  /** Goes on with the same patrol, each robot from where it is. */
  public Reply resume() {
    if (!readClock()) {
      return noClock();
    } else if (!cycle.isPaused()) {
      return Reply.done("the patrol is not paused");
    }
    cycle.resume(now);
    recorder.checkpoint("resume", now);
    publishAgain();
    tick();
    return Reply.done("resumed");
  }

  /** Reads the site again beside the patrol. A mistake in it leaves the old plan running. */
  public Reply replan() {
    Reply reply = plans.replan();
    statuses.update(now, ledger.coverage());
    return reply;
  }

  /** The state at the last tick or request. It is the same object until something changes. */
  public Status status() {
    return statuses.status();
  }

  /**
   * The worst case of the running cycle itself, where the status has that of the next draw. Empty
   * between cycles, after a restart, and for a moment while it is worked out.
   */
  public OptionalDouble worstCaseThisCycle() {
    return ownCycle == null ? OptionalDouble.empty() : ownCycle.worstCase(plans);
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
    return roster.poses();
  }

  /** Leaves the sensors safe and lets go of the journal, from which a new process can resume. */
  public void close() {
    plans.close();
    try {
      recorder.noteProgress(now);
      roster.close();
    } finally {
      journal.close();
    }
  }

  /** Moves on to the clock's time, and says whether there is one. */
  private boolean readClock() {
    double before = now;
    double time = clock.getAsDouble();
    if (Double.isNaN(time)) {
      return false;
    }
    now = time;
    roster.members().forEach(member -> member.tick(before, now));
    if (Double.isNaN(before)) {
      journal.last().ifPresent(this::restore);
    } else if (now < before - REWIND_SECONDS && !cycle.isPaused()) {
      log.warn("The clock went back, so the cycle is over");
      endCycle();
    }
    return true;
  }

  private void restore(Checkpoint saved) {
    cycle.restore(saved, now, cycleSeconds());
    List<String> refused = roster.inherit(saved.assignments());
    if (!refused.isEmpty() && cycle.isRunning()) {
      cycle.end();
      journal.noteRefusal(refused);
    }
    // The checkpoint may have come from the older file, and progress needs one in this file.
    recorder.checkpoint("restart", now);
    if (cycle.isRunning()) {
      log.info("Resuming cycle {} from the journal", cycle.number());
      livePatrol =
          saved.assignments().stream()
              .filter(assignment -> assignment.cycle() == cycle.number())
              .map(Assignment::order)
              .toList();
      publishAgain();
    }
  }

  /** Starts a cycle if anybody is fit. Unless {@code forced}, it first waits for the awaited. */
  private void startCycle(boolean forced) {
    Runnable bookkeeping = closeBooks();
    if (ownCycle != null) {
      // The faults found at the start have been on show for a whole cycle.
      journal.forgetDamage();
    }
    endCycle();
    boolean reconnected = adoptNewPlan();
    Set<String> team = roster.fitFor(cycle.number() + 1, now);
    if (!team.isEmpty() && ((forced && !reconnected) || !roster.isAnyAwaited(now))) {
      drawFrom(plans.planFor(team));
    }
    // The sums wait until the commands are out.
    bookkeeping.run();
  }

  private void drawFrom(TeamPlan plan) {
    List<Order> patrol = draws.draw(plan);
    cycle.begin(now, cycleSeconds());
    Map<String, Assignment> parts = new HashMap<>();
    for (Order order : patrol) {
      parts.put(order.sensor(), new Assignment(cycle.number(), cycle.start(), order, 0));
    }
    recorder.draw(parts, now);
    roster.handOut(parts);
    ownCycle = new CycleGuarantee(plan);
    livePatrol = List.copyOf(patrol);
  }

  private void endCycle() {
    cycle.end();
    ownCycle = null;
    livePatrol = List.of();
  }

  /** Collects what the running cycle observed, and returns the work of entering it. */
  private Runnable closeBooks() {
    if (ownCycle == null) {
      return () -> {};
    }
    BitSet ordered = new BitSet();
    BitSet observed = new BitSet();
    roster.members().forEach(member -> member.account(cycle.number(), ordered, observed));
    CoverageLedger ofThatPlan = ledger;
    return () -> ofThatPlan.enter(ordered, observed);
  }

  /** Takes up a plan that is waiting, and says whether any sensor was connected anew. */
  private boolean adoptNewPlan() {
    SitePlan before = plans.plan();
    List<Member> members = roster.members();
    plans.offerNewPlan(next -> roster.changeSite(next.site()));
    if (plans.plan() != before) {
      log.info("The new plan is in force");
      ledger = new CoverageLedger(plans.plan().game().objective());
      plans.prepareForLossOf(roster.thatCanBeLate());
    }
    boolean reconnected = !roster.members().equals(members);
    if (reconnected) {
      roster.members().forEach(member -> member.tick(now, now));
    }
    return reconnected;
  }

  /** Keeps each sensor at its task, or at rest, and the journal and the status up to date. */
  private void steer() {
    for (Member member : roster.members()) {
      if (cycle.isPaused()) {
        member.hold(now, false);
      } else {
        member.keepTime(cycle.current(), cycle.elapsed(now) / cycleSeconds());
        member.proceed(now, cycle.current());
      }
    }
    recorder.keepUp(now);
    statuses.update(now, ledger.coverage());
    if (ownCycle != null) {
      ownCycle.follow(statuses.status().sensors());
    }
    if (cycle.isRunning() && cycle.elapsed(now) >= cycleSeconds() - FORESIGHT_SECONDS) {
      plans.prepareFor(roster.fitFor(cycle.number() + 1, now));
    }
  }

  private void publishAgain() {
    for (Member member : roster.members()) {
      member.publishAgain(cycle.current(), cycle.elapsed(now) / cycleSeconds());
    }
  }

  private double cycleSeconds() {
    return plans.plan().site().cycleSeconds();
  }

  private static Reply noClock() {
    return Reply.refused("there is no time yet; with use_sim_time, start what publishes /clock");
  }
}
