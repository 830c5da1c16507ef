package org.rsense.patrol.duty;

import org.jspecify.annotations.Nullable;

/**
 * A sensor's failure, and when to try it again. Its order is tried again after a wait that doubles.
 * If it is still failing at its base, it sits out a number of cycles that doubles too, and then
 * gets a new order: nothing else could show that it has recovered. Its clock never goes back.
 */
final class Failure {
  private static final double FIRST_WAIT_SECONDS = 5;
  private static final double LONGEST_WAIT_SECONDS = 60;
  private static final int MOST_CYCLES_OUT = 8;

  private final double cycleSeconds;
  private @Nullable String reason;
  private double retryAt = Double.NEGATIVE_INFINITY;
  private double waitSeconds = FIRST_WAIT_SECONDS;
  private int nextCyclesOut = 1;
  private int cyclesOut;
  private double outUntil;

  Failure(double cycleSeconds) {
    this.cycleSeconds = cycleSeconds;
  }

  void note(String why, double now) {
    if (reason == null) {
      cyclesOut = nextCyclesOut;
      // The half keeps a failure at the very start of a cycle from ending with that cycle.
      outUntil = now + (cyclesOut + 0.5) * cycleSeconds;
      nextCyclesOut = Math.min(MOST_CYCLES_OUT, 2 * cyclesOut);
    }
    reason = why;
    retryAt = now + waitSeconds;
    waitSeconds = Math.min(LONGEST_WAIT_SECONDS, 2 * waitSeconds);
  }

  /** Why it failed, or null if it has not. */
  @Nullable String reason() {
    return reason;
  }

  boolean mayRetry(double now) {
    return now >= retryAt;
  }

  void sitOutOneCycle() {
    cyclesOut--;
  }

  /** Time counts as well as cycles, because no cycle starts while no sensor is fit. */
  boolean hasSatOut(double now) {
    return cyclesOut <= 0 || now >= outUntil;
  }

  /** Counts on the sensor again, but remembers that it failed. */
  void lift() {
    reason = null;
    retryAt = Double.NEGATIVE_INFINITY;
    waitSeconds = FIRST_WAIT_SECONDS;
  }

  /** The sensor has done a whole order. */
  void forget() {
    lift();
    nextCyclesOut = 1;
  }
}
