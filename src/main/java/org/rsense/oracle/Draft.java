package org.rsense.oracle;

import java.util.Arrays;
import org.rsense.game.Patrol;

/** A patrol in the making, with its weighted value. One thread uses it. */
final class Draft {
  final Team team;
  final Selection selection;

  /** One for each of the team's robots. */
  final DraftRoute[] routes;

  /** The locations of each of the team's pickers. */
  final IntList[] picks;

  /** Starts with no picks, and every robot on the shortest way from its start to its end. */
  Draft(Team team, double[] weights) {
    this(team, new Selection(team.objective, weights));
    for (Robot robot : team.robots) {
      for (int end : new int[] {robot.start, robot.end}) {
        if (end != robot.metric.anywhere) {
          selection.add(robot.metric.location(end));
        }
      }
    }
  }

  private Draft(Team team, Selection selection) {
    this.team = team;
    this.selection = selection;
    routes = new DraftRoute[team.robots.size()];
    for (int k = 0; k < routes.length; k++) {
      Robot robot = team.robots.get(k);
      routes[k] = new DraftRoute(robot, selection, robot.start, robot.end, robot.budget);
    }
    picks = new IntList[team.pickers.size()];
    for (int k = 0; k < picks.length; k++) {
      picks[k] = new IntList();
    }
  }

  /** Takes over a feasible patrol, less the stops that neither add anything nor shape it. */
  void load(Patrol patrol) {
    for (DraftRoute route : routes) {
      int[] choice = patrol.choice(route.robot.sensor);
      for (int k = 0; k < choice.length; k++) {
        boolean turns =
            route.hasCorners
                && k > 0
                && k + 1 < choice.length
                && route.robot.roadmap.cornerMeters(choice[k - 1], choice[k], choice[k + 1]) > 0;
        if (turns || selection.gain(choice[k]) > selection.negligibleGain) {
          route.append(route.metric.local(choice[k]));
        }
      }
    }
    for (int picker = 0; picker < picks.length; picker++) {
      for (int location : patrol.choice(team.pickers.get(picker).sensor)) {
        pick(picker, location);
      }
    }
  }

  void pick(int picker, int location) {
    picks[picker].add(location);
    selection.add(location);
  }

  boolean canPick(int picker) {
    return picks[picker].size() < team.pickers.get(picker).count;
  }

  /** A copy of the stops and picks, to restore or to turn into a patrol; it is not to be edited. */
  Draft snapshot() {
    Draft snapshot = new Draft(team, selection);
    snapshot.copyFrom(this);
    return snapshot;
  }

  /** Takes another draft's stops and picks, and leaves the selection as it is. */
  void copyFrom(Draft other) {
    for (int k = 0; k < routes.length; k++) {
      routes[k].copyFrom(other.routes[k]);
    }
    for (int k = 0; k < picks.length; k++) {
      picks[k].copyFrom(other.picks[k]);
    }
  }

  Patrol toPatrol() {
    int[][] choices = new int[routes.length + picks.length][];
    for (DraftRoute route : routes) {
      choices[route.robot.sensor] = new Trimming().finish(route);
    }
    for (int picker = 0; picker < picks.length; picker++) {
      int[] picked = picks[picker].toArray();
      Arrays.sort(picked);
      choices[team.pickers.get(picker).sensor] = picked;
    }
    return new Patrol(choices);
  }
}
