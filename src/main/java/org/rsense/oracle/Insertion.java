package org.rsense.oracle;

import java.util.random.RandomGenerator;

/** Fills a route from a set of candidates, each time with the one that adds most for its detour. */
final class Insertion {
  /** Under which its calls are counted. */
  static final String NAME = "greedy insertion (heuristic)";

  /** Added to a detour, as a share of the budget, so that free stops are ranked by gain. */
  private static final double LEAST_DETOUR = 0.008;

  private final Metric metric;
  private final RandomGenerator random;
  private final IntList offered = new IntList();
  private final boolean[] isOffered;

  // The candidates of one fill, as parallel arrays.
  private final int[] local;
  private final int[] leg;
  private final double[] detour;
  private final double[] gain;
  private final double[] bias;
  private final double[] rank;
  private int count;

  Insertion(Metric metric, RandomGenerator random) {
    this.metric = metric;
    this.random = random;
    int size = metric.anywhere;
    isOffered = new boolean[size + 1];
    local = new int[size];
    leg = new int[size];
    detour = new double[size];
    gain = new double[size];
    bias = new double[size];
    rank = new double[size];
  }

  void offer(int candidate) {
    if (!isOffered[candidate]) {
      isOffered[candidate] = true;
      offered.add(candidate);
    }
  }

  /** Offers a location and its neighbours. */
  void offerAround(int centre) {
    if (centre != metric.anywhere) {
      offer(centre);
      for (int neighbour : metric.nearest(centre)) {
        offer(neighbour);
      }
    }
  }

  void withdrawOffers() {
    for (int k = 0; k < offered.size(); k++) {
      isOffered[offered.get(k)] = false;
    }
    offered.clear();
  }

  /** Fills a route from the given locations alone, without noise. */
  void fillFrom(DraftRoute route, int[] locals) {
    for (int candidate : locals) {
      offer(candidate);
    }
    fill(route, route.budget, 0);
    withdrawOffers();
  }

  /**
   * Inserts offered locations while the route stays within {@code limit} metres.
   *
   * @param noise the share, up to 1, by which each candidate may be underrated
   */
  void fill(DraftRoute route, double limit, double noise) {
    gather(route, noise);
    double leastDetour = LEAST_DETOUR * route.budget;
    for (int c = 0; c < count; c++) {
      rank[c] = bias[c] * gain[c] / (detour[c] + leastDetour);
    }
    for (int c = leader(route.room(limit)); c >= 0; c = leader(route.room(limit))) {
      // Gains are evaluated lazily: a leader whose gain has fallen goes back into the race.
      double fresh = route.gain(local[c]);
      if (fresh <= route.selection.negligibleGain) {
        drop(c);
      } else if (fresh < gain[c] - route.selection.negligibleGain) {
        gain[c] = fresh;
        rank[c] = bias[c] * fresh / (detour[c] + leastDetour);
      } else if (route.hasCorners && route.detour(leg[c], local[c]) > detour[c]) {
        // A new stop also changes the corners at the ends of the legs beside it.
        detour[c] = route.detour(leg[c], local[c]);
        rank[c] = bias[c] * fresh / (detour[c] + leastDetour);
      } else {
        int split = leg[c];
        route.insert(split, local[c]);
        drop(c);
        if (route.hasCorners) {
          repriceWithCorners(route, split, leastDetour);
        } else {
          reprice(route, split, leastDetour);
        }
      }
    }
  }

  private void gather(DraftRoute route, double noise) {
    count = 0;
    for (int k = 0; k < offered.size(); k++) {
      double added = route.gain(offered.get(k));
      if (added > route.selection.negligibleGain) {
        local[count] = offered.get(k);
        gain[count] = added;
        bias[count] = noise == 0 ? 1 : 1 - noise * random.nextDouble();
        leg[count] = 0;
        detour[count++] = Double.POSITIVE_INFINITY;
      }
    }
    for (int at = 0; at < route.legs(); at++) {
      // Offers come as whole neighbourhoods, so a leg that touches none is too far to matter.
      if (isOffered[route.stop(at)] || isOffered[route.stop(at + 1)] || route.legs() == 1) {
        priceLeg(route, at);
      }
    }
  }

  private void priceLeg(DraftRoute route, int at) {
    float[] from = route.metersFrom(at);
    float[] to = route.metersFrom(at + 1);
    double direct = route.legMeters(at);
    // A visit can at best do away with the corners at both ends, so most need no angles.
    double relief = route.cornerMeters(at) + route.cornerMeters(at + 1);
    for (int c = 0; c < count; c++) {
      double extra = from[local[c]] + to[local[c]] - direct;
      if (extra - relief < detour[c]) {
        extra = route.hasCorners ? route.withCorners(at, local[c], extra) : extra;
        if (extra < detour[c]) {
          detour[c] = extra;
          leg[c] = at;
        }
      }
    }
  }

  private int leader(double slack) {
    int leader = -1;
    double best = 0;
    for (int c = 0; c < count; c++) {
      if (rank[c] > best && detour[c] <= slack) {
        best = rank[c];
        leader = c;
      }
    }
    return leader;
  }

  /** A leg became two. A candidate that favoured it takes the better of those, not of all legs. */
  private void reprice(DraftRoute route, int split, double leastDetour) {
    float[] from = route.metersFrom(split);
    float[] via = route.metersFrom(split + 1);
    float[] to = route.metersFrom(split + 2);
    double firstLeg = route.legMeters(split);
    double secondLeg = route.legMeters(split + 1);
    for (int c = 0; c < count; c++) {
      double first = from[local[c]] + via[local[c]] - firstLeg;
      double second = via[local[c]] + to[local[c]] - secondLeg;
      double better = first < second ? first : second;
      if (leg[c] == split || better < detour[c]) {
        detour[c] = better;
        leg[c] = first < second ? split : split + 1;
        rank[c] = bias[c] * gain[c] / (better + leastDetour);
      } else if (leg[c] > split) {
        leg[c]++;
      }
    }
  }

  private void repriceWithCorners(DraftRoute route, int split, double leastDetour) {
    for (int c = 0; c < count; c++) {
      if (leg[c] == split) {
        detour[c] = Double.POSITIVE_INFINITY;
      } else if (leg[c] > split) {
        leg[c]++;
      }
    }
    priceLeg(route, split);
    priceLeg(route, split + 1);
    for (int c = 0; c < count; c++) {
      rank[c] = bias[c] * gain[c] / (detour[c] + leastDetour);
    }
  }

  private void drop(int c) {
    count--;
    local[c] = local[count];
    leg[c] = leg[count];
    detour[c] = detour[count];
    gain[c] = gain[count];
    bias[c] = bias[count];
    rank[c] = rank[count];
  }
}
