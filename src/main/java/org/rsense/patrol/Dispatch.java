package org.rsense.patrol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.duty.Roster;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.journal.Journal;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.plans.PlanKeeper;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.status.Status;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;
import org.slf4j.Logger;

/** What the coordinator and its schedule work with, and the one way by which orders go out. */
final class Dispatch {
  final PlanKeeper plans;
  final Journal journal;
  final Draws draws;
  final Roster roster;
  final Cycle cycle;
  final Logger log;
  private final Supplier<List<Checkpoint.Shift>> shifts;
  private boolean journaledAsRunning;

  Dispatch(
      PlanKeeper plans,
      Journal journal,
      Draws draws,
      Roster roster,
      Logger log,
      Supplier<List<Checkpoint.Shift>> shifts) {
    this.plans = plans;
    this.journal = journal;
    this.draws = draws;
    this.roster = roster;
    this.log = log;
    this.shifts = shifts;
    cycle = new Cycle(() -> Status.cycleSecondsOf(plan().site()));
  }

  SitePlan plan() {
    return plans.plan();
  }

  /** Advice waits for this moment, which is public; that of a robot's return is not. */
  void beginCycle(double now) {
    cycle.begin(now);
    roster.members().forEach(member -> member.flushAdvice(log::warn));
  }

  /** Writes new orders to the journal, and only then hands them out. */
  void issue(List<Order> orders, double stamp, double now) {
    Map<String, IssuedOrder> parts = new HashMap<>();
    for (Order order : orders) {
      parts.put(order.sensor(), new IssuedOrder(cycle.number(), stamp, order, 0));
    }
    checkpoint("draw", now, parts);
    for (Member member : roster.members()) {
      Optional.ofNullable(parts.get(member.name())).ifPresent(member::issue);
    }
  }

  /** The same for a sortie that is to end at an earlier pass of its base. */
  void cutShort(Member member, int end, double now) {
    IssuedOrder shorter = member.orderUpTo(end);
    checkpoint("cut", now, Map.of(member.name(), shorter));
    member.cutShort(shorter);
  }

  /** Returns when the state is on the disk. */
  void checkpoint(String event, double now) {
    checkpoint(event, now, Map.of());
  }

  void noteProgress(double now) {
    roster.members().forEach(member -> member.flushProgress(it -> journal.writeProgress(now, it)));
  }

  /** Writes how far the robots are, and a checkpoint if the last one is out of date. */
  void keepJournal(double now) {
    noteProgress(now);
    if (journaledAsRunning != cycle.isRunning() || journal.wantsCheckpoint(now)) {
      checkpoint("catch-up", now);
    }
  }

  private void checkpoint(String event, double now, Map<String, IssuedOrder> fresh) {
    journal.write(
        cycle.checkpoint(
            event, now, plan().fingerprint(), roster.ordersToKeep(fresh), shifts.get()));
    journaledAsRunning = cycle.isRunning();
  }
}
