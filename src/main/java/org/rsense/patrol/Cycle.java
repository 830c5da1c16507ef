package org.rsense.patrol;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.port.IssuedOrder;

/** The cycles' numbers and times, with pauses left out. Times are seconds. */
final class Cycle {
  /** A cycle that starts no later than this keeps to the timetable, so that cycles do not drift. */
  private static final double ON_TIME_SECONDS = 1;

  /** A clock that is set back by more than this was rewound, not just corrected. */
  private static final double REWIND_SECONDS = 1;

  private final DoubleSupplier seconds;
  private long number;
  private double start;
  private boolean running;
  private OptionalDouble pausedAt = OptionalDouble.empty();

  /** {@code seconds} gives a cycle's length under the plan in force. */
  Cycle(DoubleSupplier seconds) {
    this.seconds = seconds;
  }

  /** The number of the latest cycle; 0 before the first. */
  long number() {
    return number;
  }

  double start() {
    return start;
  }

  boolean isRunning() {
    return running;
  }

  boolean isPaused() {
    return pausedAt.isPresent();
  }

  /** How much of the cycle has passed: 1 at its end. */
  double share(double now) {
    return (pausedAt.orElse(now) - start) / seconds.getAsDouble();
  }

  boolean isOver(double now) {
    return running && now >= timeAt(1);
  }

  /** When a share of the cycle will have passed. */
  double timeAt(double share) {
    return start + share * seconds.getAsDouble();
  }

  /** For how much of the time between two ticks nothing was patrolled. */
  double idleSeconds(double before, double now) {
    return Math.max(0, now - (running && !isPaused() ? Math.max(before, timeAt(1)) : before));
  }

  /** Whether the clock was set back in between, which a paused cycle does not notice. */
  boolean isRewound(double before, double now) {
    return now < before - REWIND_SECONDS && !isPaused();
  }

  void begin(double now) {
    double late = now - timeAt(1);
    start = number > 0 && late >= 0 && late < ON_TIME_SECONDS ? timeAt(1) : now;
    number++;
    running = true;
  }

  void end() {
    running = false;
  }

  void pause(double now) {
    pausedAt = OptionalDouble.of(now);
  }

  void resume(double now) {
    start += now - pausedAt.orElse(now);
    pausedAt = OptionalDouble.empty();
  }

  /** The format has no key for a cycle's end, so one that is over is dated to have run out. */
  Checkpoint checkpoint(
      String event,
      double now,
      String fingerprint,
      List<IssuedOrder> orders,
      List<Checkpoint.Shift> shifts) {
    double runOut = pausedAt.orElse(now) - seconds.getAsDouble() - ON_TIME_SECONDS;
    double dated = running || number == 0 ? start : Math.min(start, runOut);
    return new Checkpoint(event, now, number, dated, pausedAt, fingerprint, orders, shifts);
  }

  /** Goes on from a checkpoint. Its cycle runs on if it did then, and {@code now} is within it. */
  void restore(Checkpoint saved, double now) {
    number = saved.cycle();
    start = saved.start();
    pausedAt = saved.pausedAt();
    running = number > 0 && share(Math.max(now, saved.time())) < 1 && !isRewound(saved.time(), now);
    start = running ? start : Math.max(0, start);
  }
}
