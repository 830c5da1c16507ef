package org.rsense.patrol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rsense.patrol.Status.SensorStatus;
import org.slf4j.Logger;

/** Puts the {@link Status} together, and logs how it changes. */
final class StatusKeeper {
  private final Cycle cycle;
  private final Roster roster;
  private final PlanKeeper plans;
  private final Journal journal;
  private final boolean seeded;
  private final Logger log;
  private Status status;

  StatusKeeper(
      Cycle cycle, Roster roster, PlanKeeper plans, Journal journal, boolean seeded, Logger log) {
    this.cycle = cycle;
    this.roster = roster;
    this.plans = plans;
    this.journal = journal;
    this.seeded = seeded;
    this.log = log;
    if (seeded) {
      log.warn(
          "A SEED IS SET: THE PATROLS ARE NOT SECRET. Whoever knows or guesses it can foresee every"
              + " one of them. Use it only to replay a run, never on a real site.");
    }
    status = observe(Double.NaN, Coverage.NONE);
    status.problems().forEach(problem -> log.error("{}", problem));
  }

  /** It is the same object until something changes. */
  Status status() {
    return status;
  }

  void update(double now, Coverage coverage) {
    Status next = observe(now, coverage);
    if (!next.equals(status)) {
      StatusLog.logChanges(log, status, next);
      status = next;
    }
  }

  private Status observe(double now, Coverage coverage) {
    List<SensorStatus> sensors = new ArrayList<>();
    Set<String> team = new HashSet<>();
    boolean allFit = true;
    for (Member member : roster.members()) {
      SensorStatus sensor = member.status(now, cycle.current());
      sensors.add(sensor);
      allFit &= sensor.state().isFit();
      // Nobody plans for the loss of a sensor that has had no time to report yet.
      if (sensor.state().isFit() || member.isAwaited(now)) {
        team.add(member.name());
      }
    }
    List<String> problems = new ArrayList<>(journal.problems());
    problems.addAll(plans.problems());
    return new Status(
        state(allFit),
        cycle.number(),
        cycle.start(),
        plans.plan().site().cycleSeconds(),
        plans.planFor(team).guarantee(),
        sensors,
        coverage,
        plans.isReplanning(),
        seeded,
        problems);
  }

  private Status.State state(boolean allFit) {
    if (cycle.isPaused()) {
      return Status.State.PAUSED;
    } else if (!cycle.isRunning()) {
      return Status.State.WAITING;
    }
    return allFit ? Status.State.PATROLLING : Status.State.DEGRADED;
  }
}
