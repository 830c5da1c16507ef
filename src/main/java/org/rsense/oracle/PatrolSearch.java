package org.rsense.oracle;

import java.util.List;
import java.util.stream.IntStream;
import org.rsense.game.Game;
import org.rsense.game.Patrol;
import org.rsense.game.Sensor;

/**
 * Local search by ruin and recreate, and two oracles to start it from. All are heuristics, and
 * share one table of distances. Threads may share an instance.
 */
public final class PatrolSearch {
  private final Team team;

  /** Prepares a search of one game. */
  public PatrolSearch(Game game) {
    this(new Team(game));
  }

  private PatrolSearch(Team team) {
    this.team = team;
  }

  /** A search of the same game for other sensors, which shares this one's distances. */
  public PatrolSearch withSensors(List<Sensor> sensors) {
    return new PatrolSearch(team.withSensors(sensors));
  }

  /**
   * Makes a feasible patrol of one that was planned under other limits: it leaves out what is
   * beyond a sensor's reach or budget, and uses what room is left.
   *
   * @param wish has a choice for each sensor, which may be empty
   */
  public Patrol refit(Patrol wish, double[] weights, OracleContext context) {
    return new Refit(team).of(wish, weights, context);
  }

  /** The same oracle as {@link Oracles#greedy}. */
  public Oracle recursiveGreedy() {
    return team.inSequence(CellRecursiveGreedy::plan, LazyGreedy::pick);
  }

  /** A cheap oracle: routes by inserting what adds most per metre, picks by lazy greedy. */
  public Oracle insertion() {
    return team.inSequence(
        (route, context) -> {
          context.calls().accept(Insertion.NAME);
          Insertion insertion = new Insertion(route.metric, context.random());
          insertion.fillFrom(route, route.robot.reach);
          TwoOpt.untangleAll(route);
          insertion.fillFrom(route, route.robot.reach);
        },
        LazyGreedy::pick);
  }

  /**
   * Returns a patrol that is at least as good against the weights as a feasible one that is given.
   *
   * @param steps how often to ruin and recreate; one step takes some tens of microseconds
   */
  public Patrol improve(Patrol patrol, double[] weights, int steps, OracleContext context) {
    context.calls().accept("ruin and recreate (heuristic)");
    Draft draft = new Draft(team, weights);
    draft.load(patrol);
    for (DraftRoute route : draft.routes) {
      TwoOpt.untangleAll(route);
      route.collectPassed();
      new Trimming().fit(route);
    }
    Patrol found = new Annealing(draft, context).run(steps).toPatrol();
    // Without diminishing returns, stops that add nothing alone may have counted together; with
    // corners, the draft may have lost some to an estimate.
    boolean keptAll =
        team.objective.isSubmodular()
            && team.robots.stream().noneMatch(r -> r.roadmap.hasCornerCosts());
    return keptAll || value(found, weights) >= value(patrol, weights) ? found : patrol;
  }

  private double value(Patrol patrol, double[] weights) {
    double[] payoffs = team.objective.payoffs(patrol.locations());
    return IntStream.range(0, payoffs.length).mapToDouble(i -> weights[i] * payoffs[i]).sum();
  }
}
