package org.rsense.patrol.plans;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.patrol.plans.PlanSource.Loaded;
import org.rsense.patrol.status.Reply;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * Keeps the coordinator in plans: the site's own, fallbacks for smaller teams, better ones as time
 * allows, and a new one when the site has changed. Only {@link #open} waits for the planner. One
 * thread uses an instance.
 */
public final class PlanKeeper {
  private final PlanSource source;
  private final PlanOptions options;
  private final Workers workers;
  private Loaded current;
  private Fallbacks fallbacks;
  private @Nullable CompletableFuture<Loaded> replan;
  private @Nullable Loaded waiting;
  private @Nullable String replanProblem;
  private @Nullable Executor spareTime;
  private @Nullable Improvement improvement;
  private volatile boolean closed;

  /** Starts with a plan, and asks {@code source} for each later one. */
  public PlanKeeper(Loaded first, PlanSource source, PlanOptions options, Workers workers) {
    this.current = first;
    this.source = source;
    this.options = options;
    this.workers = workers;
    this.fallbacks = new Fallbacks(first.plan(), options, workers);
  }

  /**
   * Reads a site, and loads its plan if the plan file fits it; otherwise it plans, and saves. Later
   * planning runs on threads of its own, and leaves one core to the coordinator.
   *
   * @param progress takes lines for the log, on any thread
   * @throws InputException if the site has a mistake
   */
  public static PlanKeeper open(
      Path site, Optional<Path> planFile, PlanOptions options, Consumer<String> progress) {
    PlanLoader loader = new PlanLoader(site, planFile, progress);
    int spareCores = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    Loaded first = loader.load(options, Optional.empty());
    return new PlanKeeper(first, loader, options.withThreads(spareCores), Workers.threads());
  }

  /** Keeps a given plan, and makes fallbacks on the caller's thread, in no simulated time. */
  public static PlanKeeper inline(SitePlan plan, PlanOptions options) {
    Loaded only = new Loaded(plan, List.of());
    return new PlanKeeper(only, (same, running) -> only, options, Workers.INLINE);
  }

  /**
   * From now on, improves each plan that the node made itself and that has not converged.
   *
   * @param spareTime runs that work, which may take hours
   */
  public void keepImproving(Executor spareTime) {
    this.spareTime = spareTime;
    improveIfDue();
  }

  /** The plan for all sensors. */
  public SitePlan plan() {
    return current.plan();
  }

  /** The plans for fewer sensors. They are replaced along with {@link #plan}. */
  public Fallbacks fallbacks() {
    return fallbacks;
  }

  /** Whether the site is being read, or its new plan waits for the next cycle. */
  public boolean isReplanning() {
    return replan != null || waiting != null;
  }

  /**
   * Whether the plan that is waiting is for other ground or other sensors than the one in force.
   */
  public boolean awaitsAnotherSite() {
    return waiting != null
        && !(plan().fits(waiting.plan().site())
            && plan().site().sensors().equals(waiting.plan().site().sensors()));
  }

  /** Faults of the plan file, the site or planning, as of the last {@link #collect}. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>((waiting != null ? waiting : current).problems());
    if (replanProblem != null) {
      problems.add(replanProblem);
    }
    Optional.ofNullable(improvement).flatMap(Improvement::problem).ifPresent(problems::add);
    fallbacks.problem().ifPresent(problems::add);
    return problems;
  }

  /** Starts to read the site again. */
  public Reply replan() {
    collect();
    if (replan != null) {
      return Reply.refused("the site is being planned already; ask again when that is done");
    }
    Optional<SitePlan> latest = Optional.of((waiting != null ? waiting : current).plan());
    stopImproving();
    PlanOptions stoppable = options.withStopSignal(() -> closed);
    replan =
        CompletableFuture.supplyAsync(() -> source.load(stoppable, latest), workers.replanning());
    return Reply.done(
        "reading the site again; a new plan starts with the first cycle after it is ready, and the"
            + " status reports any mistake");
  }

  /** Takes in the result of a replan that has finished. */
  public void collect() {
    CompletableFuture<Loaded> work = replan;
    if (work == null || !work.isDone()) {
      return;
    }
    replan = null;
    try {
      waiting = work.join();
      replanProblem = null;
    } catch (CompletionException e) {
      failReplan(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** Hands any plan that is waiting to {@code user}. Unless that throws, it is then in force. */
  public boolean offerNewPlan(Consumer<SitePlan> user) {
    boolean replanned = waiting != null;
    Loaded next =
        replanned
            ? waiting
            : Optional.ofNullable(improvement).flatMap(Improvement::take).orElse(null);
    if (next == null) {
      return false;
    }
    waiting = null;
    try {
      user.accept(next.plan());
    } catch (InputException e) {
      failReplan(e);
      return false;
    }
    fallbacks.close();
    current = next;
    fallbacks =
        replanned ? new Fallbacks(next.plan(), options, workers) : fallbacks.under(next.plan());
    improveIfDue();
    return true;
  }

  /** Gives up all work. */
  public void close() {
    closed = true;
    fallbacks.close();
    stopImproving();
  }

  private void improveIfDue() {
    if (spareTime != null && improvement == null && !isReplanning() && Improvement.isDue(plan())) {
      improvement = new Improvement(plan(), source, options);
      spareTime.execute(improvement);
    }
  }

  private void stopImproving() {
    if (improvement != null) {
      improvement.giveUp();
      improvement = null;
    }
  }

  private void failReplan(Throwable cause) {
    replanProblem =
        "the old plan goes on, because replanning failed: "
            + (cause instanceof InputException ? cause.getMessage() : cause);
    improveIfDue();
  }
}
