package org.rsense.sim;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rsense.game.Plan;
import org.rsense.site.Detect;
import org.rsense.site.survey.Survey;
import org.rsense.solve.Algorithm;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

/**
 * Pits a learning intruder against a plan, run by the real coordinator, and against two rivals with
 * the same sensors, budgets and breakdowns. Whether it is detected follows from the looks that the
 * simulated sensors took and from their miss chances; the plan's own figures play no part.
 */
public final class Simulation {
  /** How the three strategies fared. */
  public record Result(int cycles, Outcome rsense, Outcome fixedLoop, Outcome randomWalk) {}

  private static final Duration SEARCH_TIME = Duration.ofSeconds(2);

  private final SitePlan plan;
  private final Survey survey;
  private final Conditions conditions;
  private final PlanOptions fallbackOptions;
  private final @Nullable Views views;
  private final long mishapSeed;
  private final long intruderSeed;
  private final long drawSeed;

  /** Sets the scene. The seed settles the draws, the breakdowns and the intruder's luck. */
  public Simulation(SitePlan plan, Conditions conditions, long seed) {
    this(plan, conditions, searchOptions(seed), seed);
  }

  static PlanOptions searchOptions(long seed) {
    return PlanOptions.defaults().withSeed(seed).withTimeLimit(SEARCH_TIME);
  }

  /** {@code fallbackOptions} are for the fixed patrol, and for teams that lack a sensor. */
  Simulation(SitePlan plan, Conditions conditions, PlanOptions fallbackOptions, long seed) {
    this.plan = plan;
    this.survey = plan.survey();
    this.conditions = conditions;
    this.fallbackOptions = fallbackOptions;
    this.views = plan.site().goal() instanceof Detect ? new Views(survey) : null;
    SplittableRandom seeds = new SplittableRandom(seed);
    this.mishapSeed = seeds.nextLong();
    this.intruderSeed = seeds.nextLong();
    this.drawSeed = seeds.nextLong();
  }

  /** Searches for the best patrol to repeat every cycle. */
  public Plan bestFixedPatrol() {
    return Planner.plan(plan.game(), fallbackOptions.withAlgorithm(Algorithm.SATURATE));
  }

  /** Runs all three strategies side by side; {@code bestFixed} is a plan of one patrol. */
  public Result compare(Plan bestFixed, int cycles) {
    CompletableFuture<Outcome> fixedLoop =
        beside(
            () -> trial(site -> Rival.fixedLoop(site, survey, bestFixed, fallbackOptions)), cycles);
    CompletableFuture<Outcome> randomWalk =
        beside(() -> trial(site -> Rival.randomWalk(site, survey, drawSeed)), cycles);
    return new Result(cycles, play(coordinated(), cycles), fixedLoop.join(), randomWalk.join());
  }

  /** A new trial of the plan alone, to be watched cycle by cycle. */
  public Trial coordinated() {
    return trial(site -> new Coordinated(site, plan, fallbackOptions, drawSeed));
  }

  private Trial trial(Function<SimulatedSite, Strategy> strategy) {
    SimulatedSite site = new SimulatedSite(plan.site(), conditions, mishapSeed);
    return new Trial(survey, site, strategy.apply(site), views, intruderSeed);
  }

  private static CompletableFuture<Outcome> beside(Supplier<Trial> trial, int cycles) {
    return CompletableFuture.supplyAsync(() -> play(trial.get(), cycles));
  }

  private static Outcome play(Trial trial, int cycles) {
    for (int cycle = 0; cycle < cycles; cycle++) {
      trial.next();
    }
    return trial.outcome();
  }
}
