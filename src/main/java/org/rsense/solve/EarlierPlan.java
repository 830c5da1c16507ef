package org.rsense.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.oracle.OracleContext;
import org.rsense.oracle.PatrolSearch;

/** The plan that a run goes on from, made feasible in the game as it is now. */
final class EarlierPlan {
  private EarlierPlan() {}

  /** Empty if the run has none, or none of its patrols could be made to fit in time. */
  static Optional<Blend> of(Problem problem, Run run) {
    Mixture start = run.options.start;
    if (start == null) {
      return Optional.empty();
    }
    double[] weights = problem.oracleWeights(Vectors.uniform(problem.rowCount()));
    PatrolSearch search = new PatrolSearch(problem.searched);
    Column[] columns = new Column[start.patrols().size()];
    OracleContext[] contexts = run.contexts(columns.length, () -> run.isOver(1));
    run.inParallel(
        columns.length,
        k -> {
          Patrol patrol = start.patrols().get(k);
          if (isFeasible(problem, patrol)) {
            columns[k] = problem.column(patrol);
          } else if (!contexts[k].shouldStop()) {
            columns[k] = problem.column(search.refit(patrol, weights, contexts[k]));
          }
        });
    Map<Column, Double> shares = new LinkedHashMap<>();
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] != null && start.probability(k) > 0) {
        shares.merge(columns[k], start.probability(k), Double::sum);
      }
    }
    double[] kept = shares.values().stream().mapToDouble(share -> share).toArray();
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(Blend.of(new ArrayList<>(shares.keySet()), kept));
  }

  private static boolean isFeasible(Problem problem, Patrol patrol) {
    int sensors = problem.game.sensors().size();
    if (patrol.sensorCount() != sensors) {
      throw new IllegalArgumentException(
          "a patrol to start from has "
              + patrol.sensorCount()
              + " sensors, but the game has "
              + sensors
              + "; give a new sensor an empty choice");
    }
    try {
      problem.game.check(patrol);
      return true;
    } catch (IllegalArgumentException infeasible) {
      return false;
    }
  }
}
