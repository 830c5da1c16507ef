package org.rsense.patrol;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * Keeps the coordinator in plans: the site's own, fallbacks for smaller teams, and a new one when
 * the site has changed. Only {@link #open} waits for the planner. One thread uses an instance.
 */
public final class PlanKeeper {
  private final @Nullable PlanSource loader;
  private final PlanOptions options;
  private final Executor reweighting;
  private final Executor planning;
  private final Executor replanning;
  private PlanSource.Loaded current;
  private Fallbacks fallbacks;
  private @Nullable CompletableFuture<PlanSource.Loaded> replan;
  private PlanSource.@Nullable Loaded waiting;
  private @Nullable String replanProblem;
  private volatile boolean closed;

  public PlanKeeper(
      PlanSource.Loaded first,
      @Nullable PlanSource loader,
      PlanOptions options,
      Executor reweighting,
      Executor planning,
      Executor replanning) {
    this.replanning = replanning;
    this.current = first;
    this.loader = loader;
    this.options = options;
    this.reweighting = reweighting;
    this.planning = planning;
    this.fallbacks = new Fallbacks(first.plan(), options, reweighting, planning);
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
    return new PlanKeeper(
        loader.load(options, Optional.empty()),
        loader,
        options.withThreads(spareCores),
        worker("rsense-reweighting"),
        worker("rsense-planning"),
        worker("rsense-replanning"));
  }

  /** Keeps a given plan, and makes fallbacks on the caller's thread, in no simulated time. */
  public static PlanKeeper inline(SitePlan plan, PlanOptions options) {
    return new PlanKeeper(
        new PlanSource.Loaded(plan, List.of()),
        null,
        options,
        Runnable::run,
        Runnable::run,
        Runnable::run);
  }

  /** The plan for all sensors. */
  public SitePlan plan() {
    return current.plan();
  }

  TeamPlan planFor(Set<String> team) {
    return fallbacks.planFor(team);
  }

  void prepareForLossOf(List<String> sensors) {
    // An inline keeper has any plan ready the moment that it is asked.
    if (loader != null) {
      fallbacks.prepareForLossOf(sensors);
    }
  }

  /** Has a re-weighted plan ready, in about a second, for a team that may soon be asked for. */
  void prepareFor(Set<String> team) {
    if (loader != null) {
      fallbacks.prepareFor(team);
    }
  }

  /** The worst case of a plan if only some of its team do their parts. */
  CompletableFuture<Double> worstCaseOf(TeamPlan plan, Set<String> sensors) {
    return plan.holdsFor(sensors)
        ? CompletableFuture.completedFuture(plan.guarantee().worstCase())
        : CompletableFuture.supplyAsync(() -> plan.worstCaseWithOnly(sensors), reweighting);
  }

  /** Starts to read the site again. */
  Reply replan() {
    PlanSource source = loader;
    if (source == null) {
      return Reply.refused("this plan has no site file to read again");
    }
    if (isReadingSite()) {
      return Reply.refused("the site is being planned already; ask again when that is done");
    }
    Optional<SitePlan> latest = Optional.of((waiting != null ? waiting : current).plan());
    PlanOptions stoppable = options.withStopSignal(() -> closed);
    replan = CompletableFuture.supplyAsync(() -> source.load(stoppable, latest), replanning);
    return Reply.done(
        "reading the site again; a new plan starts with the first cycle after it is ready, and the"
            + " status reports any mistake");
  }

  boolean isReadingSite() {
    collect();
    return replan != null;
  }

  /** Whether the site is being read, or its new plan waits for the next cycle. */
  boolean isReplanning() {
    return isReadingSite() || waiting != null;
  }

  /** Hands the plan that is waiting, if any, to {@code user}, and keeps it unless that throws. */
  void offerNewPlan(Consumer<SitePlan> user) {
    collect();
    PlanSource.Loaded next = waiting;
    if (next == null) {
      return;
    }
    waiting = null;
    try {
      user.accept(next.plan());
    } catch (InputException e) {
      failReplan(e);
      return;
    }
    fallbacks.close();
    current = next;
    fallbacks = new Fallbacks(next.plan(), options, reweighting, planning);
  }

  List<String> problems() {
    collect();
    List<String> problems = new ArrayList<>((waiting != null ? waiting : current).problems());
    if (replanProblem != null) {
      problems.add(replanProblem);
    }
    fallbacks.problem().ifPresent(problems::add);
    return problems;
  }

  void close() {
    closed = true;
    fallbacks.close();
  }

  private void collect() {
    CompletableFuture<PlanSource.Loaded> work = replan;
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

  private void failReplan(Throwable cause) {
    replanProblem =
        "the old plan goes on, because replanning failed: "
            + (cause instanceof InputException ? cause.getMessage() : cause);
  }

  /** One thread that ends when it is idle, and never holds up the end of the process. */
  private static Executor worker(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
