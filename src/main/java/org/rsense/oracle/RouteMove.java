package org.rsense.oracle;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One step of ruin and recreate on routes: cut a string of stops, perhaps pull the route towards a
 * far place, refill from the places nearby, and trim back to the budget.
 */
final class RouteMove {
  private static final double MEAN_CUT = Tune.of("cut", 7);
  private static final double PULL_CHANCE = Tune.of("pull", 0.5);
  private static final int PULL_TOURNAMENT = (int) Tune.of("tour", 10);
  private static final double OVERFILL_CHANCE = Tune.of("overp", 0.6);
  private static final double OVERFILL_LEGS = Tune.of("over", 6);
  private static final double NOISE = Tune.of("noise", 1);
  private static final double TEAM_CHANCE = Tune.of("team", 0.3);
  private static final int NEAR = (int) Tune.of("near", 18);
  private static final int ELSEWHERE = (int) Tune.of("else", 1);

  private final Draft draft;
  private final RandomGenerator random;
  private final Map<Metric, Insertion> insertions = new IdentityHashMap<>();
  private final Trimming trimming = new Trimming();

  RouteMove(Draft draft, RandomGenerator random) {
    this.draft = draft;
    this.random = random;
  }

  void apply(Walk walk) {
    Insertion insertion = insertions.computeIfAbsent(walk.metric, m -> new Insertion(m, random));
    int centre = 1 + random.nextInt(walk.legs());
    int place = walk.stop(centre);
    cutAround(walk, centre, insertion);
    Walk partner = random.nextDouble() < TEAM_CHANCE ? cutPartner(walk, place, insertion) : walk;
    if (walk.legs() == 1 || random.nextDouble() < PULL_CHANCE) {
      pull(walk, insertion);
    }
    refill(walk, insertion);
    if (partner != walk) {
      refill(partner, insertion);
    }
    insertion.withdrawOffers();
  }

  private void cutAround(Walk walk, int centre, Insertion insertion) {
    int length = Math.min(walk.legs() - 1, (int) (MEAN_CUT * random.nextExponential()));
    int first = Math.max(1, Math.min(centre - random.nextInt(length + 1), walk.legs() - length));
    for (int k = 0; k < length; k++) {
      offerAround(walk, walk.remove(first), NEAR, insertion);
    }
    offerAround(walk, walk.stop(first - 1), NEAR, insertion);
    offerAround(walk, walk.stop(first), NEAR, insertion);
  }

  /** Cuts another robot's route where it comes nearest, so that the two can trade stops. */
  private Walk cutPartner(Walk walk, int place, Insertion insertion) {
    Walk partner = draft.walks[random.nextInt(draft.walks.length)];
    if (partner == walk || partner.metric != walk.metric) {
      return walk;
    }
    double[] meters = walk.metric.metersFrom(place);
    int nearest = 1;
    for (int index = 2; index < partner.legs(); index++) {
      nearest = meters[partner.stop(index)] < meters[partner.stop(nearest)] ? index : nearest;
    }
    cutAround(partner, nearest, insertion);
    return partner;
  }

  /** Inserts a rewarding place whatever it costs, which no ranking by detour would ever do. */
  private void pull(Walk walk, Insertion insertion) {
    int[] reach = walk.robot.reach;
    int chosen = -1;
    int chosenLeg = 0;
    double best = 0;
    for (int k = 0; k < PULL_TOURNAMENT && reach.length > 0; k++) {
      int place = reach[random.nextInt(reach.length)];
      double gain = walk.gain(place);
      if (gain <= walk.selection.negligibleGain) {
        continue;
      }
      double[] meters = walk.metric.metersFrom(place);
      int leg = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < walk.legs(); other++) {
        double detour =
            meters[walk.stop(other)] + meters[walk.stop(other + 1)] - walk.legMeters(other);
        if (detour < least) {
          least = detour;
          leg = other;
        }
      }
      double rank = gain / (least + PULL_BASE * walk.budget);
      if (rank > best) {
        best = rank;
        chosen = place;
        chosenLeg = leg;
      }
    }
    if (chosen >= 0) {
      walk.insert(chosenLeg, chosen);
      offerAround(walk, chosen, Integer.MAX_VALUE, insertion);
      walk.collectPassed(chosenLeg + 1);
      walk.collectPassed(chosenLeg);
      TwoOpt.untangle(walk, chosenLeg);
      pulled = chosen;
    }
  }

  private static final double PULL_BASE = Tune.of("pullbase", 0.1);
  private static final boolean COLLECT = Tune.of("collect", 1) > 0;
  private int pulled = -1;

  private void refill(Walk walk, Insertion insertion) {
    for (int k = 0; k < ELSEWHERE; k++) {
      offerAround(walk, walk.stop(random.nextInt(walk.legs() + 1)), NEAR, insertion);
    }
    double limit = walk.budget;
    if (random.nextDouble() < OVERFILL_CHANCE) {
      limit =
          Math.max(limit, walk.meters())
              + OVERFILL_LEGS * random.nextDouble() * walk.budget / (walk.legs() + 1);
    }
    insertion.fill(walk, limit, NOISE * random.nextDouble());
    TwoOpt.untangle(walk, random.nextInt(walk.legs()));
    if (walk.slack() < 0) {
      trimming.trim(walk, pulled, insertion);
      insertion.fill(walk, walk.budget, 0);
    }
    if (COLLECT) walk.collectPassed();
    walk.remeasure();
    pulled = -1;
  }

  private static void offerAround(Walk walk, int place, int neighbours, Insertion insertion) {
    if (place != walk.metric.anywhere) {
      insertion.offer(place);
      int[] nearest = walk.metric.nearest(place);
      for (int k = 0; k < Math.min(neighbours, nearest.length); k++) {
        insertion.offer(nearest[k]);
      }
    }
  }
}
