package org.rsense.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.rsense.game.Edge;
import org.rsense.game.Game;
import org.rsense.game.Roadmap;
import org.rsense.game.Sensor;

/**
 * Chooses at random within each sensor's limits. A robot takes any edge that leaves it the budget
 * to get home, and one to a place where it has not been in this cycle if there is one, which covers
 * far more ground than a walk with no memory. Cameras and placed sensors pick evenly.
 */
final class RandomWalk {
  private final Game game;
  private final SplittableRandom random;
  private final List<List<Edge>> edgesAt = new ArrayList<>();
  private final Map<Integer, Roadmap.ShortestWalks> waysHome = new HashMap<>();

  RandomWalk(Game game, long seed) {
    this.game = game;
    this.random = new SplittableRandom(seed);
    game.locations().forEach(location -> edgesAt.add(new ArrayList<>()));
    for (Edge edge : game.roadmap().edges()) {
      edgesAt.get(edge.a()).add(edge);
      edgesAt.get(edge.b()).add(new Edge(edge.b(), edge.a(), edge.meters()));
    }
  }

  /** One sensor's locations for one cycle. */
  int[] choose(Sensor sensor) {
    return sensor instanceof Sensor.Route route ? walk(route) : pick((Sensor.Pick) sensor);
  }

  private int[] pick(Sensor.Pick pick) {
    int options = pick.among().map(List::size).orElse(game.locations().size());
    IntStream indexes = random.ints(0, options).distinct().limit(Math.min(pick.count(), options));
    return indexes.map(index -> pick.among().map(ids -> ids.get(index)).orElse(index)).toArray();
  }

  private int[] walk(Sensor.Route route) {
    int base = route.end().orElseThrow();
    Roadmap.ShortestWalks home = waysHome.computeIfAbsent(base, game.roadmap()::smoothFrom);
    boolean[] visited = new boolean[edgesAt.size()];
    IntStream.Builder walk = IntStream.builder();
    int at = route.start().orElseThrow();
    double left = route.budgetMeters();
    List<Edge> fresh = new ArrayList<>();
    List<Edge> trodden = new ArrayList<>();
    while (true) {
      walk.add(at);
      visited[at] = true;
      fresh.clear();
      trodden.clear();
      for (Edge edge : edgesAt.get(at)) {
        // An edge of no length to a known place could be taken for ever.
        if (edge.meters() + home.metersTo(edge.b()) <= left
            && (!visited[edge.b()] || edge.meters() > 0)) {
          (visited[edge.b()] ? trodden : fresh).add(edge);
        }
      }
      List<Edge> options = fresh.isEmpty() ? trodden : fresh;
      if (options.isEmpty()) {
        break;
      }
      Edge taken = options.get(random.nextInt(options.size()));
      left -= taken.meters();
      at = taken.b();
    }
    int[] out = walk.build().toArray();
    // Corners take from the budget too, so it may have to turn home sooner.
    for (int steps = out.length; ; steps--) {
      int[] tour = homeAfter(out, steps, home);
      if (steps == 1
          || game.roadmap().cost(tour) <= route.budgetMeters() + Sensor.Route.ROUNDING_METERS) {
        return tour;
      }
    }
  }

  private static int[] homeAfter(int[] out, int steps, Roadmap.ShortestWalks home) {
    IntStream.Builder tour = IntStream.builder();
    IntStream.of(out).limit(steps).forEach(tour);
    for (int at = out[steps - 1]; home.before(at) != at; at = home.before(at)) {
      tour.add(home.before(at));
    }
    return tour.build().toArray();
  }
}
