package org.rsense.export.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Mixture;
import org.rsense.game.Plan;
import org.rsense.site.Site;
import org.rsense.site.Target;
import org.rsense.store.SitePlan;

/** What a plan achieves at each target, worked out once for all sections. */
final class Findings {
  private final SitePlan sitePlan;
  private final Measure measure;
  private final double[] payoffs;

  private final BitSet watched = new BitSet();

  Findings(SitePlan sitePlan) {
    this.sitePlan = sitePlan;
    this.measure = Measure.of(sitePlan.game(), sitePlan.site());
    this.payoffs = sitePlan.payoffs();

    watched.set(0, payoffs.length);
    sitePlan.quality().unwatched().forEach(watched::clear);
  }

  SitePlan sitePlan() {
    return sitePlan;
  }

  Site site() {
    return sitePlan.site();
  }

  Plan plan() {
    return sitePlan.plan();
  }

  /** What a chance is for: "cycle", or round the clock, "stay". */
  String period() {
    return site().night().isPresent() ? "stay" : "cycle";
  }

  Measure measure() {
    return measure;
  }

  Target target(int id) {
    return sitePlan.survey().targets().get(id);
  }

  /** The chance of detection, or the share of variance removed. */
  double payoff(int target) {
    return payoffs[target];
  }

  double protection(int target) {
    return measure.protection(target, payoffs[target]);
  }

  /** The least protection of a watched target. */
  double worst() {
    return worst(payoffs);
  }

  /** The same under other payoffs. */
  double worst(double[] others) {
    return watched().mapToDouble(id -> measure.protection(id, others[id])).min().orElse(0);
  }

  IntStream watched() {
    return watched.stream();
  }

  /** The targets that the survey or the planner left out, since no sensor can see them. */
  List<Target> unseen() {
    List<Target> unseen = new ArrayList<>(sitePlan.survey().unseen());
    plan().quality().unwatched().forEach(id -> unseen.add(target(id)));
    return unseen;
  }

  /** The chance that a cycle observes each location. */
  double[] lookChances() {
    Mixture mixture = plan().mixture();
    double[] chances = new double[sitePlan.game().locations().size()];
    for (int index = 0; index < mixture.patrols().size(); index++) {
      for (int location : mixture.patrols().get(index).locations()) {
        chances[location] += mixture.probability(index);
      }
    }
    return chances;
  }
}
