package org.rsense.node.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rsense.game.Point;
import org.rsense.site.Connection;
import org.rsense.site.Miss;
import org.rsense.site.Motion;
import org.rsense.site.Rover;
import org.rsense.site.View;
import org.rsense.site.Waypoint;

class Nav2PiecesTest {
  private static final double SPEED = 0.5;
  private static final double TICK = 0.05;

  @Test
  void aStockTreePassesEveryWaypointAsNearAsAStopWouldAndNeverTurnsBack() {
    for (int seed = 0; seed < 40; seed++) {
      List<Waypoint> route = wander(new Random(seed));
      StockTree tree = new StockTree(route);
      Nav2Pieces pieces = new Nav2Pieces(rover(2 * Math.PI), route);
      Nav2Passage passage = new Nav2Passage(route, 0.5);
      int next = 1;
      while (next < route.size()) {
        int last = pieces.lastFrom(next);
        tree.goals = new ArrayList<>(route.subList(next, last + 1));
        int first = next;
        while (next == first) {
          next =
              tree.moves()
                  ? passage.see(tree.x, tree.y, first, last, tree.goals.size())
                  : Math.max(first, route.indexOf(tree.end) + 1);
          if (tree.path.isEmpty()) {
            break;
          }
        }
      }
      for (int step = 0; step < route.size(); step++) {
        assertThat(tree.nearest[step]).as("seed %d, step %d", seed, step).isLessThan(0.26);
      }
      double meters = 0;
      for (int step = 1; step < route.size(); step++) {
        meters += route.get(step - 1).metersTo(route.get(step));
      }
      assertThat(tree.meters).as("seed %d", seed).isLessThan(meters + 0.1);
    }
  }

  @Test
  void aRingIsDrivenInPiecesThatEndAwayFromTheirStart() {
    List<Waypoint> ring = new ArrayList<>();
    for (int k = 0; k <= 3 * 24; k++) {
      ring.add(look(0.9 * Math.cos(k * Math.PI / 12), 0.9 * Math.sin(k * Math.PI / 12), 0));
    }
    assertThat(new Nav2Pieces(rover(2 * Math.PI), ring).lastFrom(1)).isEqualTo(12);
  }

  @Test
  void onAStraightLineOnlyDwellsAndHeadingsStopIt() {
    List<Waypoint> line =
        List.of(look(0, 0, 0), look(1, 0, 0), look(2, 0, 0), look(3, 0, 5), look(4, 0, 0));
    assertThat(new Nav2Pieces(rover(2 * Math.PI), line).lastFrom(1)).isEqualTo(3);
    assertThat(new Nav2Pieces(rover(1), line).lastFrom(1)).isEqualTo(1);
  }

  @Test
  void aWaypointThatItWentRoundIsPassedButWasNotNear() {
    Nav2Passage passage =
        new Nav2Passage(List.of(look(0, 0, 0), look(2, 0, 0), look(4, 0, 0)), 0.5);
    assertThat(passage.see(1.9, 0.6, 1, 2, 1)).isEqualTo(1);
    assertThat(passage.see(2.1, 0.6, 1, 2, 1)).isEqualTo(2);
    assertThat(passage.cameNear(1)).isFalse();
  }

  /** Mostly gentle bends, with legs from a hand's breadth to a few metres. */
  private static List<Waypoint> wander(Random random) {
    List<Waypoint> route = new ArrayList<>(List.of(look(0, 0, 0)));
    double course = 0;
    for (int step = 0; step < 40; step++) {
      course += random.nextGaussian() * (random.nextInt(5) == 0 ? 2 : 0.4);
      double meters = random.nextDouble(0.1, random.nextBoolean() ? 1 : 4);
      Waypoint from = route.get(step);
      route.add(
          look(from.x() + meters * Math.cos(course), from.y() + meters * Math.sin(course), 0));
    }
    return route;
  }

  private static Waypoint look(double x, double y, double dwellSeconds) {
    return new Waypoint(x, y, 0, 0, dwellSeconds, 1);
  }

  private static Rover rover(double fov) {
    View view = new View(5, fov, new Miss(0.2, 0.2), 1);
    Motion motion = new Motion(SPEED, 100, 0, 1);
    return new Rover(
        "rover", new Point(0, 0, 0), 0.3, 0.5, 1, motion, Optional.of(view), Connection.OPEN_LOOP);
  }

  /**
   * Nav2's stock tree with an exact controller. It plans at the start and then every 3 s, also if
   * its goal is replaced, and first drops the leading poses within 0.7 m. It succeeds at its path's
   * end, or on coming near that end earlier.
   */
  private static final class StockTree {
    final List<Waypoint> route;
    final double[] nearest;
    List<Waypoint> goals = new ArrayList<>();
    List<Waypoint> path = new ArrayList<>();
    Waypoint end;
    double x;
    double y;
    double meters;
    double sincePlan;

    StockTree(List<Waypoint> route) {
      this.route = route;
      end = route.get(0);
      nearest = route.stream().mapToDouble(this::metersTo).toArray();
    }

    boolean moves() {
      if (path.isEmpty() || sincePlan >= 3) {
        while (goals.size() > 1 && metersTo(goals.get(0)) <= 0.7) {
          goals.remove(0);
        }
        path = new ArrayList<>(goals);
        end = path.get(path.size() - 1);
        sincePlan = 0;
      }
      sincePlan += TICK;
      Waypoint to = path.get(0);
      double left = metersTo(to);
      double share = left <= SPEED * TICK ? 1 : SPEED * TICK / left;
      x += share * (to.x() - x);
      y += share * (to.y() - y);
      meters += share * left;
      if (share == 1) {
        path.remove(0);
      }
      for (int step = 0; step < route.size(); step++) {
        nearest[step] = Math.min(nearest[step], metersTo(route.get(step)));
      }
      if (metersTo(end) < SPEED * TICK) {
        path.clear();
      }
      return !path.isEmpty();
    }

    private double metersTo(Waypoint at) {
      return Math.hypot(at.x() - x, at.y() - y);
    }
  }
}
