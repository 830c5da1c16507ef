package org.rsense.patrol;

import java.util.OptionalDouble;

/** The cycles' numbers and times, with pauses left out. Times are seconds. */
final class Cycle {
  /** The number of no cycle. */
  static final long NONE = -1;

  /** A cycle that starts no later than this keeps to the timetable, so that cycles do not drift. */
  private static final double ON_TIME_SECONDS = 1;

  private long number;
  private double start;
  private boolean running;
  private OptionalDouble pausedAt = OptionalDouble.empty();

  /** The number of the latest cycle; 0 before the first. */
  long number() {
    return number;
  }

  /** The number of the cycle that is running; between cycles, {@link #NONE}. */
  long current() {
    return running ? number : NONE;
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

  OptionalDouble pausedAt() {
    return pausedAt;
  }

  double elapsed(double now) {
    return pausedAt.orElse(now) - start;
  }

  void begin(double now, double cycleSeconds) {
    double late = now - (start + cycleSeconds);
    start = number > 0 && late >= 0 && late < ON_TIME_SECONDS ? start + cycleSeconds : now;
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
    start = now - elapsed(now);
    pausedAt = OptionalDouble.empty();
  }

  /** Goes on from a checkpoint; its cycle runs on if {@code now} falls within it. */
  void restore(Checkpoint saved, double now, double cycleSeconds) {
    number = saved.cycle();
    start = saved.start();
    pausedAt = saved.pausedAt();
    running = number > 0 && elapsed(now) > -ON_TIME_SECONDS && elapsed(now) < cycleSeconds;
  }
}
