package org.rsense.sim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.status.Status;
import org.rsense.site.Order;
import org.rsense.site.survey.Survey;

/** One strategy against one intruder, cycle by cycle. */
public final class Trial {
  /**
   * What happened in a cycle.
   *
   * @param status the coordinator's, just after it started the cycle
   * @param target the one that the intruder struck
   * @param detected whether the intruder was seen; it means nothing for a field
   */
  public record Round(
      int cycle, List<Order> orders, Optional<Status> status, int target, boolean detected) {}

  private final Survey survey;
  private final SimulatedSite site;
  private final Strategy strategy;

  /** Absent for a field. */
  private final @Nullable Views views;

  private final SplittableRandom luck;
  private final Intruder intruder;
  private final Idleness idleness;
  private final double[] missed;
  private final StreamingStatistics varianceLeft = new StreamingStatistics();
  private int cycles;
  private int detections;
  private int shortHanded;

  Trial(Survey survey, SimulatedSite site, Strategy strategy, @Nullable Views views, long seed) {
    this.survey = survey;
    this.site = site;
    this.strategy = strategy;
    this.views = views;
    this.luck = new SplittableRandom(seed);
    this.intruder = new Intruder(survey.game(), luck.split());
    this.idleness = new Idleness(survey.targets().size());
    this.missed = new double[survey.targets().size()];
  }

  /** Plays one more cycle. */
  public Round next() {
    int target = intruder.strike();
    double end = ++cycles * survey.site().cycleSeconds();
    site.beginCycle(cycles);
    List<Order> orders = strategy.command(end);
    List<Glance> glances = site.endCycle(end);
    if (views != null) {
      watch(glances, views);
    } else {
      sample(glances);
      varianceLeft.addValue(intruder.value(target) * missed[target]);
    }
    boolean detected = luck.nextDouble() >= missed[target];
    detections += detected ? 1 : 0;
    shortHanded += orders.size() < site.sensors().size() ? 1 : 0;
    intruder.learn(missed);
    return new Round(cycles, orders, strategy.status(), target, detected);
  }

  /** The result of the cycles so far, of which there must be one. */
  Outcome outcome() {
    return new Outcome(
        views != null ? Estimate.ofShare(detections, cycles) : Estimate.ofMean(varianceLeft),
        idleness.summary(cycles * survey.site().cycleSeconds()),
        shortHanded);
  }

  /** Finds each target's chance of being missed by all of a cycle's looks. */
  private void watch(List<Glance> glances, Views from) {
    Arrays.fill(missed, 1);
    BitSet counted = new BitSet();
    for (Glance glance : glances) {
      Views.View view = from.from(glance.stance());
      idleness.note(view.targets, glance.from(), glance.until());
      if (!counted.get(glance.location())) {
        counted.set(glance.location());
        for (int k = 0; k < view.targets.length; k++) {
          missed[view.targets[k]] *= view.misses[k];
        }
      }
    }
  }

  /** Finds the share of each location's variance that a cycle's samples leave. */
  private void sample(List<Glance> glances) {
    for (Glance glance : glances) {
      idleness.note(new int[] {glance.location()}, glance.from(), glance.until());
    }
    int[] sampled = glances.stream().mapToInt(Glance::location).distinct().toArray();
    double[] removed = survey.game().objective().payoffs(sampled);
    Arrays.setAll(missed, location -> 1 - removed[location]);
  }
}
