package org.rsense.patrol;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.duty.Fitness;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.duty.Roster;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.plans.CycleGuarantee;
import org.rsense.patrol.plans.Fallbacks;
import org.rsense.patrol.plans.TeamPlan;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.CoverageLedger;
import org.rsense.patrol.status.SensorState;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.store.SitePlan;

/** Everybody who is ready starts together, once a cycle, with a part of one joint patrol. */
final class EveryCycle implements Schedule {
  /** This long before a start, the plan is re-weighted for whoever is ready. */
  private static final double FORESIGHT_SECONDS = 5;

  private final Dispatch dispatch;
  private final Roster roster;
  private final Cycle cycle;
  private CoverageLedger ledger;

  /** Null between cycles, and for one that another process began: too little is known of that. */
  private @Nullable CycleGuarantee ownCycle;

  EveryCycle(Dispatch dispatch) {
    this.dispatch = dispatch;
    roster = dispatch.roster;
    cycle = dispatch.cycle;
    ledger = new CoverageLedger(dispatch.plan());
  }

  @Override
  public void restore(Checkpoint saved, double now) {
    Predicate<IssuedOrder> isCurrent = order -> cycle.isRunning() && order.cycle() == saved.cycle();
    List<String> refused = roster.inherit(saved.orders(), isCurrent);
    if (!refused.isEmpty() && cycle.isRunning()) {
      endCycle();
      dispatch.journal.noteRefusal(refused);
    }
  }

  @Override
  public void follow(double before, double now, double seconds) {
    ledger.addDowntime(cycle.idleSeconds(before, now));
  }

  @Override
  public void endCycle() {
    BitSet ordered = new BitSet();
    BitSet observed = new BitSet();
    roster.members().forEach(member -> member.expire(ordered, observed));
    if (ownCycle != null) {
      ledger.addCycle(ordered, observed);
      // The faults found at the start have been on show for a whole cycle.
      dispatch.journal.forgetDamage();
    }
    cycle.end();
    ownCycle = null;
  }

  @Override
  public boolean finishWhatIsOver(double now, boolean hurried) {
    if (hurried || cycle.isOver(now)) {
      endCycle();
    }
    return !cycle.isRunning();
  }

  /** Whoever is left out loses a whole cycle, so it waits for those who have yet to report. */
  @Override
  public void startWhoIsDue(double now, boolean hurried) {
    if (cycle.isRunning()) {
      return;
    }
    roster.members().forEach(Member::pardon);
    Set<String> team = roster.names(Fitness::isReady);
    if (team.isEmpty() || (!hurried && !roster.names(Fitness::isAwaited).isEmpty())) {
      return;
    }
    Fallbacks fallbacks = dispatch.plans.fallbacks();
    fallbacks.want(team);
    TeamPlan plan = fallbacks.planFor(team);
    dispatch.beginCycle(now);
    dispatch.issue(dispatch.draws.draw(plan), cycle.start(), now);
    roster.members().stream().filter(it -> !team.contains(it.name())).forEach(Member::sitOut);
    ownCycle = fallbacks.guaranteeOfCycleFrom(plan);
    // A cycle that keeps to the timetable makes up for the moment by which its tick was late.
    ledger.addDowntime(cycle.start() - now);
  }

  @Override
  public Optional<String> objection() {
    return roster.names(Fitness::isReady).isEmpty()
        ? Optional.of("no sensor is fit to start a cycle; the status says why")
        : Optional.empty();
  }

  @Override
  public String answerToHurry() {
    return cycle.isRunning()
        ? "cycle " + cycle.number() + " has started"
        : "the next cycle starts when the sensors of the new plan have reported";
  }

  @Override
  public Set<String> team() {
    return roster.names(it -> it.status().state().isFit() || it.isAwaited());
  }

  @Override
  public void changePlan(SitePlan old) {
    if (!dispatch.plan().game().equals(old.game())) {
      ledger = new CoverageLedger(dispatch.plan());
    }
  }

  @Override
  public double nextDeadline(double now) {
    double share = roster.members().stream().mapToDouble(Member::nextPresetShare).min().orElse(1);
    return cycle.isRunning() ? cycle.timeAt(share) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double shareOf(Member member, double now) {
    return cycle.share(now);
  }

  @Override
  public SensorStatus statusOf(Member member) {
    return member.fitness().status();
  }

  @Override
  public OptionalDouble worstCaseNow() {
    return ownCycle == null ? OptionalDouble.empty() : ownCycle.worstCase();
  }

  @Override
  public List<Checkpoint.Shift> shifts() {
    return List.of();
  }

  @Override
  public void catchUp(double now) {
    ledger.settle();
    if (ownCycle != null) {
      ownCycle.follow(roster.names(it -> it.status().state() == SensorState.ON_DUTY));
    }
    if (!cycle.isPaused() && cycle.isOver(now + FORESIGHT_SECONDS)) {
      dispatch.plans.fallbacks().prepareFor(roster.names(Fitness::isReady));
    }
  }

  @Override
  public Coverage coverage() {
    return ledger.coverage();
  }
}
