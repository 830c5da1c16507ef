package org.rsense.patrol;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides what goes into the journal, and when, so that a new process can always go on from it. */
final class Recorder {
  private static final double RETRY_SECONDS = 10;

  private final Journal journal;
  private final Cycle cycle;
  private final Roster roster;
  private final PlanKeeper plans;
  private double checkpointAt;

  Recorder(Journal journal, Cycle cycle, Roster roster, PlanKeeper plans) {
    this.journal = journal;
    this.cycle = cycle;
    this.roster = roster;
    this.plans = plans;
  }

  /** Returns when the state after an event is on the disk. */
  void checkpoint(String event, double now) {
    write(event, now, Map.of());
  }

  /** Returns when a new cycle's parts, which nobody has been given yet, are on the disk. */
  void draw(Map<String, Assignment> parts, double now) {
    write("draw", now, parts);
  }

  /** Does what can wait until the commands are out. */
  void keepUp(double now) {
    noteProgress(now);
    // A full file is rotated by the next checkpoint, which had better not be a draw's.
    if (journal.isBehind() ? Math.abs(now - checkpointAt) >= RETRY_SECONDS : journal.isFull()) {
      checkpoint("catch-up", now);
    }
  }

  void noteProgress(double now) {
    for (Member member : roster.members()) {
      member.takeProgress().ifPresent(assignment -> journal.writeProgress(now, assignment));
    }
  }

  private void write(String event, double now, Map<String, Assignment> fresh) {
    List<Assignment> assignments = new ArrayList<>();
    for (Member member : roster.members()) {
      Optional.ofNullable(fresh.get(member.name()))
          .or(() -> member.taskToKeep(cycle.number()))
          .ifPresent(assignments::add);
    }
    String fingerprint = plans.plan().fingerprint();
    journal.write(
        new Checkpoint(
            event, now, cycle.number(), cycle.start(), cycle.pausedAt(), fingerprint, assignments));
    checkpointAt = now;
  }
}
