package org.rsense.patrol.plans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.Sensor;
import org.rsense.patrol.status.Guarantee;
import org.rsense.patrol.status.Guarantee.Basis;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * What a team, which is some or all of a site's sensors, draws its patrols from.
 *
 * @param source has the checked orders, perhaps of more sensors than the team's
 */
public record TeamPlan(SitePlan source, Set<String> team, Guarantee guarantee) {
  /** It is better to watch more targets at all than to watch fewer of them well. */
  private static final Comparator<Quality> MERIT =
      Comparator.<Quality>comparingInt(quality -> -quality.unwatched().size())
          .thenComparingDouble(Quality::score);

  /** A plan as it was made, for all the sensors of its game. */
  static TeamPlan of(SitePlan source, Basis basis) {
    Set<String> team = Set.copyOf(source.game().sensors().stream().map(Sensor::name).toList());
    return new TeamPlan(source, team, Guarantee.of(basis, source.quality()));
  }

  /** The full plan less the absent sensors. It takes no time, and promises nothing. */
  static TeamPlan cutDown(SitePlan full, Set<String> team) {
    IntStream targets = IntStream.range(0, full.game().objective().targetCount());
    Guarantee nothing =
        team.isEmpty()
            ? new Guarantee(Basis.NONE, 0, 0, 0, targets.boxed().toList())
            : new Guarantee(Basis.CUT_DOWN, 0, 0, full.quality().upperBound(), List.of());
    return new TeamPlan(full, team, nothing);
  }

  /** The team's parts of the full plan's patrols, with the probabilities that suit it best. */
  static TeamPlan reweighted(SitePlan full, Set<String> team, PlanOptions options) {
    List<Sensor> sensors =
        full.game().sensors().stream().filter(it -> team.contains(it.name())).toList();
    Game game = full.game().withSensors(sensors);
    Plan plan = SitePlanner.reweight(full.survey(), game, parts(full, team), options);
    return of(SitePlan.of(full.survey(), game, plan), Basis.REWEIGHTED);
  }

  /** Plans for this re-weighted plan's team from scratch, and returns the better of the two. */
  TeamPlan afresh(PlanOptions options) {
    Plan fresh = SitePlanner.solve(source.survey(), source.game(), options);
    boolean better = MERIT.compare(fresh.quality(), source.quality()) > 0;
    return of(better ? SitePlan.of(source.survey(), source.game(), fresh) : source, Basis.FRESH);
  }

  /** The least expected payoff of any target if only these sensors do their parts. */
  double worstCaseWithOnly(Set<String> sensors) {
    double[] payoffs = parts(source, sensors).expectedPayoffs(source.game().objective());
    return Arrays.stream(payoffs).min().orElseThrow();
  }

  /** Each of a plan's patrols, with only these sensors' choices. */
  private static Mixture parts(SitePlan plan, Set<String> sensors) {
    List<Sensor> all = plan.game().sensors();
    int[] kept =
        IntStream.range(0, all.size()).filter(k -> sensors.contains(all.get(k).name())).toArray();
    return plan.mixture().ofSensors(kept);
  }
}
