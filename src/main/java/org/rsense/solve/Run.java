package org.rsense.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.rsense.game.Progress;
import org.rsense.game.StopReason;
import org.rsense.oracle.OracleContext;

/** One call of the planner: its clock, threads, random numbers and records. */
final class Run implements AutoCloseable {
  /** The history keeps a round once it is this much later than the last one kept. */
  private static final double HISTORY_SPACING = 1.05;

  final PlanOptions options;
  private final long startNanos = System.nanoTime();
  private final double limitSeconds;
  private final SplittableRandom seeds;
  private final ForkJoinPool helpers;
  private final Map<String, Long> calls = new ConcurrentHashMap<>();
  private final List<Progress> history = new ArrayList<>();
  private int round;

  Run(PlanOptions options) {
    this.options = options;
    limitSeconds =
        options
            .timeLimit()
            .map(t -> t.getSeconds() + t.getNano() / 1e9)
            .orElse(Double.POSITIVE_INFINITY);
    seeds = new SplittableRandom(options.seed);
    helpers = new ForkJoinPool(Math.max(1, options.threads - 1));
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The share of the time limit that has passed; 0 if there is none. */
  double timeUsed() {
    return limitSeconds == 0 ? 1 : seconds() / limitSeconds;
  }

  boolean interrupted() {
    return options.stopSignal.getAsBoolean();
  }

  /** Whether to stop for the caller's sake, or because a share of the time has passed. */
  boolean isOver(double shareOfTime) {
    return interrupted() || timeUsed() >= shareOfTime;
  }

  /** Why no more rounds should start, if so; the share of the time is as in {@link #isOver}. */
  Optional<StopReason> reasonToStop(double shareOfTime) {
    if (interrupted()) {
      return Optional.of(StopReason.INTERRUPTED);
    }
    if (round >= options.rounds) {
      return Optional.of(StopReason.ROUNDS);
    }
    return timeUsed() >= shareOfTime ? Optional.of(StopReason.TIME_LIMIT) : Optional.empty();
  }

  /** Contexts are made in order on the calling thread, so no result depends on the schedule. */
  OracleContext context(BooleanSupplier stopSignal) {
    return new OracleContext(seeds.split(), stopSignal, name -> calls.merge(name, 1L, Long::sum));
  }

  OracleContext[] contexts(int count, BooleanSupplier stopSignal) {
    OracleContext[] contexts = new OracleContext[count];
    for (int k = 0; k < count; k++) {
      contexts[k] = context(stopSignal);
    }
    return contexts;
  }

  /** Runs tasks 0 to count - 1 on all threads, starting them in order, and waits for them. */
  void inParallel(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
            task.accept(k);
          }
        };
    List<ForkJoinTask<?>> started = new ArrayList<>();
    for (int k = 1; k < Math.min(count, options.threads); k++) {
      started.add(helpers.submit(worker));
    }
    try {
      worker.run();
    } finally {
      next.set(count);
      started.forEach(ForkJoinTask::join);
    }
  }

  /**
   * How many searches a round should have: enough for all threads, unless it must be repeatable.
   */
  int width(int least) {
    return Double.isInfinite(limitSeconds) ? least : Math.max(least, options.threads);
  }

  int round() {
    return round;
  }

  /** Whether the history would keep the round that is running. */
  boolean keepsThisRound() {
    return history.isEmpty()
        || round + 1 >= HISTORY_SPACING * history.get(history.size() - 1).round();
  }

  void endRound(double score, double scoreBound, double gapEstimate) {
    boolean kept = keepsThisRound();
    Progress progress =
        new Progress(++round, seconds(), score, scoreBound, Math.max(0, gapEstimate));
    if (kept) {
      history.add(progress);
    }
    options.progress.accept(progress);
  }

  /** The history, ending with the finished plan's own figures. */
  List<Progress> closeHistory(double score, double scoreBound, double gapEstimate) {
    history.removeIf(progress -> progress.round() == round);
    history.add(new Progress(round, seconds(), score, scoreBound, gapEstimate));
    return history;
  }

  Map<String, Long> calls() {
    return calls;
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
