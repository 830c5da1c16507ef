package org.rsense.rcl;

/** A task that is due on the steady clock, which neither simulated time nor the date affects. */
public final class Timer {
  final Endpoints owner;
  final Runnable task;

  /** Zero for a task that runs once. */
  final long periodNanos;

  long dueNanos;

  Timer(Endpoints owner, long delayNanos, long periodNanos, Runnable task) {
    this.owner = owner;
    this.task = task;
    this.periodNanos = periodNanos;
    dueNanos = System.nanoTime() + delayNanos;
  }

  /** Does nothing if the task has run or was cancelled. */
  public void cancel() {
    owner.node().loop.cancel(this);
  }
}
