package org.rsense.oracle;

import java.util.Arrays;
import org.rsense.game.Patrol;

/**
 * Makes feasible patrols out of those that were planned under other limits. Threads may share it.
 */
final class Refit {
  private final Team team;

  Refit(Team team) {
    this.team = team;
  }

  Patrol of(Patrol wish, double[] weights, OracleContext context) {
    context.calls().accept("refit of an earlier patrol");
    return team.inSequence(
            (route, same) -> follow(route, wish.choice(route.robot.sensor), same),
            (draft, same) -> pick(draft, wish, same))
        .respond(weights, context);
  }

  private void follow(DraftRoute route, int[] wish, OracleContext context) {
    for (int location : wish) {
      boolean exists = location >= 0 && location < team.objective.locationCount();
      int local = exists ? route.metric.local(location) : -1;
      if (Arrays.binarySearch(route.robot.reach, local) >= 0
          && route.gain(local) > route.selection.negligibleGain
          && route.detour(route.legs() - 1, local) <= route.slack()) {
        route.append(local);
      }
    }
    TwoOpt.untangleAll(route);
    new Insertion(route.metric, context.random()).fillFrom(route, route.robot.reach);
  }

  private void pick(Draft draft, Patrol wish, OracleContext context) {
    for (int index = 0; index < team.pickers.size(); index++) {
      Team.Picker picker = team.pickers.get(index);
      for (int location : wish.choice(picker.sensor)) {
        if (Arrays.binarySearch(picker.options, location) >= 0
            && draft.canPick(index)
            && !draft.selection.contains(location)) {
          draft.pick(index, location);
        }
      }
    }
    LazyGreedy.pick(draft, context);
  }
}
