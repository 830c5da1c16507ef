package org.rsense.patrol;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rsense.site.Order;
import org.rsense.site.Waypoint;

/** An assignment under way: how far it has got, and which of its looks count. */
final class Task {
  /** What the driver is doing about it. */
  enum Phase {
    /** It waits to be started, from a step that is known. */
    HELD,
    /** It waits to be started, but the robot may have gone on unseen. */
    LOST_TRACK,
    RUNNING,
    /** It must not be started again; the robot has to be brought to its base. */
    STRANDED
  }

  private final Assignment assignment;
  private final BitSet passed = new BitSet();
  private final BitSet missed = new BitSet();

  /** Present if credit comes from poses and not from the driver's word. */
  private final @Nullable LookCredit fromPoses;

  private Phase phase;
  private int next;
  private int journaled;

  Task(Assignment assignment, Phase phase, @Nullable LookCredit fromPoses) {
    this.assignment = assignment;
    this.phase = phase;
    this.fromPoses = fromPoses;
    this.next = assignment.from();
    this.journaled = next;
  }

  /** The assignment as it stands, going on from the next step. */
  Assignment assignment() {
    return assignment.goingOnFrom(next);
  }

  long cycle() {
    return assignment.cycle();
  }

  int steps() {
    return assignment.steps();
  }

  boolean isRoute() {
    return assignment.order() instanceof Order.Route;
  }

  boolean isAim() {
    return assignment.order() instanceof Order.Aim;
  }

  int next() {
    return next;
  }

  void goOnFrom(int step) {
    next = step;
  }

  /** Moves a camera on to the preset for this share of the cycle, and says whether it is new. */
  boolean keepTime(double shareOfCycle) {
    // A tick exactly at the deadline must not fall short of it by rounding.
    int due = Math.min(steps() - 1, (int) (Math.max(0, shareOfCycle) * steps() + 1e-6));
    if (!isAim() || due == next) {
      return false;
    }
    next = due;
    interrupt(Phase.HELD);
    return true;
  }

  boolean isFinished() {
    return isRoute() && next == steps();
  }

  Phase phase() {
    return phase;
  }

  void enter(Phase other) {
    phase = phase == Phase.STRANDED ? phase : other;
  }

  /** Notes that the driver has let go, if it was at work. */
  void interrupt(Phase waiting) {
    if (phase == Phase.RUNNING) {
      phase = waiting;
    }
  }

  void see(Fix fix, boolean afterSilence) {
    if (fromPoses != null) {
      fromPoses.see(fix, afterSilence);
    }
  }

  void pass(int step) {
    if (!isRoute()) {
      passed.set(step);
    } else if (step >= next) {
      passed.set(next, step + 1);
      next = step + 1;
    }
  }

  void miss(int step) {
    missed.set(step);
    next = isRoute() ? Math.max(next, step + 1) : next;
  }

  /** Whether a robot has got further since this was last asked. */
  boolean takeProgress() {
    boolean moved = isRoute() && next != journaled;
    journaled = next;
    return moved;
  }

  /** Adds the game's locations that it was to observe, and those that it did. */
  void account(BitSet ordered, BitSet observed) {
    for (int step = 0; step < steps(); step++) {
      int location = assignment.location(step);
      if (location != Waypoint.NO_LOOK) {
        ordered.set(location);
        if (fromPoses != null
            ? fromPoses.taken().get(step)
            : passed.get(step) && !missed.get(step)) {
          observed.set(location);
        }
      }
    }
  }
}
