package org.rsense.sim;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.rsense.patrol.plans.FixedLoop;
import org.rsense.site.Site;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * Runs a site round the clock, under the real coordinator and under three rivals with the same
 * sensors, batteries and breakdowns, and sets an intruder who learns places and times against each.
 * Whether he is seen follows from the looks that were taken; the plan's own figures play no part.
 */
public final class NightSimulation {
  /**
   * How one strategy fared.
   *
   * @param detected how often the intruder was seen
   * @param keepsTime whether he found the robots' times worth learning
   * @param average how often one would be seen at the average target and moment
   * @param lowestCharge the least with which any robot came back
   */
  public record Fate(
      Estimate detected,
      boolean keepsTime,
      double average,
      Outcome.Gaps gaps,
      double lowestCharge) {}

  /** The four strategies' fates, and what happened under the coordinator. */
  public record Result(
      double hours, Fate rsense, Fate timetable, Fate secretLoop, Fate randomWalk, Trace trace) {}

  private final SitePlan plan;
  private final Conditions conditions;
  private final PlanOptions fallbackOptions;
  private final Views views;
  private final long mishapSeed;
  private final long drawSeed;

  /** Sets the scene. The seed settles the draws and the breakdowns. */
  public NightSimulation(SitePlan plan, Conditions conditions, long seed) {
    this.plan = plan;
    this.conditions = conditions;
    fallbackOptions = Simulation.searchOptions(seed);
    views = new Views(plan.survey());
    SplittableRandom seeds = new SplittableRandom(seed);
    mishapSeed = seeds.nextLong();
    drawSeed = seeds.nextLong();
  }

  /** The whole hours that the intruder needs to study a few stays and then make a few. */
  public static double leastHours(Site site) {
    return Math.ceil(10 * site.night().orElseThrow().staySeconds() / 3600);
  }

  /** Searches for the best lap for each sensor to repeat. */
  public SitePlan bestFixedLoop() {
    return FixedLoop.beside(plan, fallbackOptions);
  }

  /** Runs all strategies side by side; {@code loop} is a plan of one patrol. */
  public Result compare(SitePlan loop, double hours) {
    List<Function<SimulatedSite, Strategy>> rivals =
        List.of(
            site -> NightRival.onATimetable(site, loop),
            site -> NightRival.atSecretTimes(site, loop, drawSeed),
            site -> NightRival.randomWalk(site, plan, drawSeed));
    CompletableFuture<List<Fate>> others =
        CompletableFuture.supplyAsync(
            () -> rivals.stream().map(rival -> play(rival, hours, newTrace())).toList());
    Trace trace = newTrace();
    Fate own = play(site -> new Coordinated(site, plan, fallbackOptions, drawSeed), hours, trace);
    List<Fate> fates = others.join();
    return new Result(hours, own, fates.get(0), fates.get(1), fates.get(2), trace);
  }

  private Trace newTrace() {
    return new Trace(plan.survey(), views);
  }

  private Fate play(Function<SimulatedSite, Strategy> command, double hours, Trace trace) {
    SimulatedSite site = new SimulatedSite(plan.site(), conditions, mishapSeed);
    Strategy strategy = command.apply(site);
    Idleness idleness = new Idleness(plan.survey().targets().size());
    double seconds = 3600 * hours;
    double cycleSeconds = plan.site().cycleSeconds();
    // Breakdowns and repairs go by the site's cycles.
    for (long cycle = 1; (cycle - 1) * cycleSeconds < seconds; cycle++) {
      double end = Math.min(seconds, cycle * cycleSeconds);
      site.beginCycle(cycle);
      strategy.command(end);
      for (Glance glance : end < seconds ? site.runTo(end) : site.endCycle(end)) {
        idleness.note(trace.add(glance).targets, glance.from(), glance.until());
      }
    }
    trace.sorties.addAll(site.sorties());
    double stay = plan.site().night().orElseThrow().staySeconds();
    NightIntruder.Result result = new NightIntruder(trace, plan.game(), stay, seconds).strike();
    return new Fate(
        result.detected(),
        result.keepsTime(),
        result.average(),
        idleness.summary(seconds),
        trace.sorties.stream().mapToDouble(Trace.Sortie::charge).min().orElse(1));
  }
}
