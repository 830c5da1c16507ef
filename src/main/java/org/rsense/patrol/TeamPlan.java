package org.rsense.patrol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Quality;
import org.rsense.game.Sensor;
import org.rsense.patrol.Guarantee.Basis;
import org.rsense.site.Order;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

/**
 * What a team, which is some or all of a site's sensors, draws its patrols from. Every order comes
 * from a {@link SitePlan}, so the leg checker has passed it.
 */
final class TeamPlan {
  /** It is better to watch more targets at all than to watch fewer of them well. */
  private static final Comparator<Quality> MERIT =
      Comparator.<Quality>comparingInt(quality -> -quality.unwatched().size())
          .thenComparingDouble(Quality::score);

  private final SitePlan source;
  private final Set<String> team;
  private final Plan plan;

  /** From a patrol's index in {@link #plan} to its index in {@link #source}. */
  private final IntUnaryOperator inSource;

  private final Guarantee guarantee;

  private TeamPlan(
      SitePlan source,
      Set<String> team,
      Plan plan,
      IntUnaryOperator inSource,
      Guarantee guarantee) {
    this.source = source;
    this.team = team;
    this.plan = plan;
    this.inSource = inSource;
    this.guarantee = guarantee;
  }

  /** A plan as it was made, for all the sensors of its game. */
  static TeamPlan of(SitePlan source, Basis basis) {
    Set<String> team = Set.copyOf(source.game().sensors().stream().map(Sensor::name).toList());
    Plan plan = source.plan();
    return new TeamPlan(source, team, plan, index -> index, Guarantee.of(basis, plan.quality()));
  }

  /** The full plan less the absent sensors. It takes no time, and promises nothing. */
  static TeamPlan cutDown(SitePlan full, Set<String> team) {
    Guarantee nothing =
        team.isEmpty()
            ? new Guarantee(Basis.NONE, 0, 0, 0, allTargets(full.game()))
            : new Guarantee(Basis.CUT_DOWN, 0, 0, full.quality().upperBound(), List.of());
    return new TeamPlan(full, team, full.plan(), index -> index, nothing);
  }

  /** The team's parts of the full plan's patrols, with the probabilities that suit it best. */
  static TeamPlan reweighted(SitePlan full, Set<String> team, PlanOptions options) {
    List<Patrol> parts = new ArrayList<>();
    Map<Patrol, Integer> origins = new HashMap<>();
    List<Patrol> patrols = full.mixture().patrols();
    for (int index = 0; index < patrols.size(); index++) {
      Patrol part = partOf(patrols.get(index), full.game(), team);
      if (origins.putIfAbsent(part, index) == null) {
        parts.add(part);
      }
    }
    Plan plan = Planner.reweight(gameOf(full, team), parts, options);
    int[] indexes = plan.mixture().patrols().stream().mapToInt(origins::get).toArray();
    Guarantee guarantee = Guarantee.of(Basis.REWEIGHTED, plan.quality());
    return new TeamPlan(full, team, plan, index -> indexes[index], guarantee);
  }

  /** Plans for this re-weighted plan's team from scratch, and returns the better of the two. */
  TeamPlan afresh(PlanOptions options) {
    Game game = gameOf(source, team);
    Plan fresh = Planner.plan(game, options);
    return MERIT.compare(fresh.quality(), plan.quality()) > 0
        ? of(SitePlan.of(source.survey(), game, fresh), Basis.FRESH)
        : new TeamPlan(source, team, plan, inSource, Guarantee.of(Basis.FRESH, plan.quality()));
  }

  Set<String> team() {
    return team;
  }

  Mixture mixture() {
    return plan.mixture();
  }

  Guarantee guarantee() {
    return guarantee;
  }

  /** Whether its guarantee is the figure for these sensors. */
  boolean holdsFor(Set<String> sensors) {
    return guarantee.basis() != Basis.CUT_DOWN && sensors.equals(team);
  }

  /** The least expected payoff of any target if only these sensors do their parts. */
  double worstCaseWithOnly(Set<String> sensors) {
    Mixture whole = plan.mixture();
    int count = whole.patrols().size();
    List<Patrol> parts =
        IntStream.range(0, count)
            .mapToObj(
                index ->
                    partOf(
                        source.mixture().patrols().get(inSource.applyAsInt(index)),
                        source.game(),
                        sensors))
            .toList();
    double[] probabilities = IntStream.range(0, count).mapToDouble(whole::probability).toArray();
    double[] payoffs = new Mixture(parts, probabilities).expectedPayoffs(source.game().objective());
    return Arrays.stream(payoffs).min().orElseThrow();
  }

  /** The team's orders in the mixture's patrol at an index. */
  List<Order> orders(int patrol) {
    List<Order> orders = new ArrayList<>(source.orders(inSource.applyAsInt(patrol)));
    orders.removeIf(order -> !team.contains(order.sensor()));
    return orders;
  }

  private static Patrol partOf(Patrol patrol, Game game, Set<String> team) {
    return new Patrol(
        IntStream.range(0, patrol.sensorCount())
            .filter(sensor -> team.contains(game.sensors().get(sensor).name()))
            .mapToObj(patrol::choice)
            .toArray(int[][]::new));
  }

  private static Game gameOf(SitePlan full, Set<String> team) {
    Game game = full.game();
    return game.withSensors(
        game.sensors().stream().filter(sensor -> team.contains(sensor.name())).toList());
  }

  private static List<Integer> allTargets(Game game) {
    return IntStream.range(0, game.objective().targetCount()).boxed().toList();
  }
}
