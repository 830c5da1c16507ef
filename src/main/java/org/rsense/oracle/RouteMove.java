package org.rsense.oracle;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * One step of ruin and recreate on routes: cut a string of stops, perhaps pull the route towards a
 * far place, refill from the places nearby, and trim back to the budget.
 */
final class RouteMove {
  private static final double MEAN_CUT = Tune.of("cut", 4);
  private static final double PULL_CHANCE = Tune.of("pull", 0.3);
  private static final int PULL_TOURNAMENT = (int) Tune.of("tour", 6);
  private static final double OVERFILL_CHANCE = Tune.of("overp", 0.5);
  private static final double OVERFILL_LEGS = Tune.of("over", 3);
  private static final double NOISE = Tune.of("noise", 0.7);
  private static final double TEAM_CHANCE = Tune.of("team", 0.3);
  private static final int NEAR = (int) Tune.of("near", 10);
  private static final int ELSEWHERE = (int) Tune.of("else", 1);

  private final Draft draft;
  private final RandomGenerator random;
  private final Map<Metric, Insertion> insertions = new IdentityHashMap<>();
  private final IntList cut = new IntList();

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
      TwoOpt.untangle(walk, chosenLeg);
      TwoOpt.untangle(walk, chosenLeg + 1);
      walk.collectPassed();
      pulled = chosen;
    }
  }

  private static final double PULL_BASE = Tune.of("pullbase", 0.1);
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
      trim(walk, insertion);
      insertion.fill(walk, walk.budget, 0);
    }
    walk.collectPassed();
    pulled = -1;
  }

  private double[] loss = new double[64];
  private double[] saving = new double[64];

  /** Removes the stops that lose least for the metres that they save, until the budget holds. */
  private void trim(Walk walk, Insertion insertion) {
    if (loss.length <= walk.legs()) {
      loss = new double[2 * walk.legs()];
      saving = new double[2 * walk.legs()];
    }
    for (int index = 1; index < walk.legs(); index++) {
      loss[index] = lossOf(walk, index);
      saving[index] = walk.saving(index);
    }
    while (walk.slack() < 0 && walk.legs() > 1) {
      int worst = 1;
      double least = Double.POSITIVE_INFINITY;
      double needed = -walk.slack();
      for (int index = 1; index < walk.legs(); index++) {
        double price =
            loss[index]
                / (Math.min(saving[index], needed * TRIM_CAP) + Walk.NEGLIGIBLE_METERS * 10);
        if (price < least) {
          least = price;
          worst = index;
        }
      }
      double fresh = lossOf(walk, worst);
      if (fresh > loss[worst]) {
        loss[worst] = fresh;
        continue;
      }
      insertion.offer(walk.remove(worst));
      System.arraycopy(loss, worst + 1, loss, worst, walk.legs() - worst);
      System.arraycopy(saving, worst + 1, saving, worst, walk.legs() - worst);
      for (int index = Math.max(1, worst - 1); index <= Math.min(worst, walk.legs() - 1); index++) {
        saving[index] = walk.saving(index);
      }
    }
  }

  private static final double TRIM_CAP = Tune.of("trimcap", 2);

  private double lossOf(Walk walk, int index) {
    return walk.stop(index) == pulled
        ? Double.POSITIVE_INFINITY
        : walk.selection.loss(walk.metric.location(walk.stop(index)));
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
