package org.rsense.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One step of ruin and recreate on routes: cut a string of stops, perhaps pull the route towards a
 * far place, refill it from the places nearby, perhaps beyond its budget, and trim it back.
 *
 * <p>Overfilling and trimming is what moves metres from one end of a route to the other.
 */
final class RouteMove {
  private static final int NONE = -1;
  private static final double MEAN_STOPS_CUT = 7;
  private static final double PARTNER_CHANCE = 0.3;
  private static final double PULL_CHANCE = 0.5;
  private static final double OVERFILL_CHANCE = 0.6;

  /** How far a route may be overfilled, in average legs. */
  private static final double MOST_OVERFILL_LEGS = 6;

  /** The number of random places that compete for a pull. */
  private static final int PULL_RIVALS = 10;

  /** Added to their detours, as a share of the budget, so that far places can win. */
  private static final double PULL_LEVELLING = 0.1;

  private final Draft draft;
  private final RandomGenerator random;
  private final Map<Metric, Insertion> insertions = new HashMap<>();
  private final Trimming trimming = new Trimming();

  RouteMove(Draft draft, RandomGenerator random) {
    this.draft = draft;
    this.random = random;
  }

  void apply(Walk walk) {
    Insertion insertion = insertions.computeIfAbsent(walk.metric, m -> new Insertion(m, random));
    int centre = 1 + random.nextInt(walk.legs());
    double[] fromCentre = walk.metersFrom(centre);
    cutAround(walk, centre, insertion);
    Walk partner = draft.walks[random.nextInt(draft.walks.length)];
    boolean trading =
        partner != walk && partner.metric == walk.metric && random.nextDouble() < PARTNER_CHANCE;
    if (trading) {
      cutAround(partner, nearestStop(partner, fromCentre), insertion);
    }
    boolean pulling = walk.legs() == 1 || random.nextDouble() < PULL_CHANCE;
    refill(walk, pulling ? pull(walk, insertion) : NONE, insertion);
    if (trading) {
      refill(partner, NONE, insertion);
    }
    insertion.withdrawOffers();
  }

  private void cutAround(Walk walk, int centre, Insertion insertion) {
    int length = Math.min(walk.legs() - 1, (int) (MEAN_STOPS_CUT * random.nextExponential()));
    int first = Math.max(1, Math.min(centre - random.nextInt(length + 1), walk.legs() - length));
    for (int k = 0; k < length; k++) {
      insertion.offerAround(walk.remove(first));
    }
    insertion.offerAround(walk.stop(first - 1));
    insertion.offerAround(walk.stop(first));
  }

  private static int nearestStop(Walk walk, double[] meters) {
    int nearest = 1;
    for (int index = 2; index < walk.legs(); index++) {
      nearest = meters[walk.stop(index)] < meters[walk.stop(nearest)] ? index : nearest;
    }
    return nearest;
  }

  /** Inserts a rewarding place whatever it costs, which ranking by detour would never do. */
  private int pull(Walk walk, Insertion insertion) {
    int[] reach = walk.robot.reach;
    int chosen = NONE;
    double best = 0;
    for (int k = 0; k < PULL_RIVALS && reach.length > 0; k++) {
      int place = reach[random.nextInt(reach.length)];
      double gain = walk.gain(place);
      double levelling = PULL_LEVELLING * walk.budget;
      if (gain > walk.selection.negligibleGain && gain / levelling > best) {
        double rank = gain / (walk.detour(walk.cheapestLeg(place), place) + levelling);
        chosen = rank > best ? place : chosen;
        best = Math.max(best, rank);
      }
    }
    if (chosen != NONE) {
      int leg = walk.cheapestLeg(chosen);
      walk.insert(leg, chosen);
      walk.collectPassed(leg + 1);
      walk.collectPassed(leg);
      TwoOpt.untangle(walk, leg);
      insertion.offerAround(chosen);
    }
    return chosen;
  }

  private void refill(Walk walk, int pulled, Insertion insertion) {
    insertion.offerAround(walk.stop(random.nextInt(walk.legs() + 1)));
    double limit = walk.budget;
    if (random.nextDouble() < OVERFILL_CHANCE) {
      double averageLeg = walk.budget / (walk.legs() + 1);
      limit =
          Math.max(limit, walk.meters()) + MOST_OVERFILL_LEGS * random.nextDouble() * averageLeg;
    }
    insertion.fill(walk, limit, random.nextDouble());
    TwoOpt.untangle(walk, random.nextInt(walk.legs()));
    if (walk.slack() < 0) {
      trimming.trim(walk, pulled, insertion);
      insertion.fill(walk, walk.budget, 0);
    }
    walk.collectPassed();
    walk.remeasure();
  }
}
