package org.rsense.oracle;

import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One step of ruin and recreate on routes: cut a string of stops, perhaps pull the route towards a
 * far location, refill it from the locations nearby, perhaps beyond its budget, and trim it back.
 *
 * <p>Overfilling and trimming is what moves metres from one end of a route to the other.
 */
final class RouteMove {
  private static final int NONE = Trimming.NONE;
  private static final double MEAN_STOPS_CUT = 7;
  private static final double PARTNER_CHANCE = 0.3;
  private static final double PULL_CHANCE = 0.5;
  private static final double OVERFILL_CHANCE = 0.6;

  /** How far a route may be overfilled, in average legs. */
  private static final double MOST_OVERFILL_LEGS = 6;

  /** The number of random locations that compete for a pull. */
  private static final int PULL_RIVALS = 10;

  /** Added to their detours, as a share of the budget, so that far locations can win. */
  private static final double PULL_LEVELLING = 0.1;

  private final Draft draft;
  private final RandomGenerator random;
  private final Map<Metric, Insertion> insertions = new HashMap<>();
  private final Trimming trimming = new Trimming();

  RouteMove(Draft draft, RandomGenerator random) {
    this.draft = draft;
    this.random = random;
  }

  void apply(DraftRoute route) {
    Insertion insertion = insertions.computeIfAbsent(route.metric, m -> new Insertion(m, random));
    int centre = 1 + random.nextInt(route.legs());
    float[] fromCentre = route.metersFrom(centre);
    cutAround(route, centre, insertion);
    DraftRoute partner = draft.routes[random.nextInt(draft.routes.length)];
    boolean trading =
        partner != route && partner.metric == route.metric && random.nextDouble() < PARTNER_CHANCE;
    if (trading) {
      cutAround(partner, nearestStop(partner, fromCentre), insertion);
    }
    boolean pulling = route.legs() == 1 || random.nextDouble() < PULL_CHANCE;
    refill(route, pulling ? pull(route, insertion) : NONE, insertion);
    if (trading) {
      refill(partner, NONE, insertion);
    }
    insertion.withdrawOffers();
  }

  private void cutAround(DraftRoute route, int centre, Insertion insertion) {
    int length = Math.min(route.legs() - 1, (int) (MEAN_STOPS_CUT * random.nextExponential()));
    int first = Math.max(1, Math.min(centre - random.nextInt(length + 1), route.legs() - length));
    for (int k = 0; k < length; k++) {
      insertion.offerAround(route.remove(first));
    }
    insertion.offerAround(route.stop(first - 1));
    insertion.offerAround(route.stop(first));
  }

  private static int nearestStop(DraftRoute route, float[] meters) {
    int nearest = 1;
    for (int index = 2; index < route.legs(); index++) {
      nearest = meters[route.stop(index)] < meters[route.stop(nearest)] ? index : nearest;
    }
    return nearest;
  }

  /** Inserts a rewarding location whatever it costs, which ranking by detour would never do. */
  private int pull(DraftRoute route, Insertion insertion) {
    int[] reach = route.robot.reach;
    int chosen = NONE;
    double best = 0;
    for (int k = 0; k < PULL_RIVALS && reach.length > 0; k++) {
      int local = reach[random.nextInt(reach.length)];
      double gain = route.gain(local);
      double levelling = PULL_LEVELLING * route.budget;
      if (gain > route.selection.negligibleGain && gain / levelling > best) {
        double rank = gain / (route.detour(route.cheapestLeg(local), local) + levelling);
        chosen = rank > best ? local : chosen;
        best = Math.max(best, rank);
      }
    }
    if (chosen != NONE) {
      int leg = route.cheapestLeg(chosen);
      route.insert(leg, chosen);
      route.collectPassed(leg + 1);
      route.collectPassed(leg);
      TwoOpt.untangle(route, leg);
      insertion.offerAround(chosen);
    }
    return chosen;
  }

  private void refill(DraftRoute route, int pulled, Insertion insertion) {
    insertion.offerAround(route.stop(random.nextInt(route.legs() + 1)));
    double limit = route.budget;
    if (random.nextDouble() < OVERFILL_CHANCE) {
      double averageLeg = route.budget / (route.legs() + 1);
      limit =
          Math.max(limit, route.meters()) + MOST_OVERFILL_LEGS * random.nextDouble() * averageLeg;
    }
    insertion.fill(route, limit, random.nextDouble());
    TwoOpt.untangle(route, random.nextInt(route.legs()));
    if (route.hasCorners) {
      route.settle();
    }
    if (route.slack() < 0) {
      trimming.trim(route, pulled, insertion::offer);
      insertion.fill(route, route.budget, 0);
    }
    route.collectPassed();
    trimming.fit(route, pulled);
  }
}
