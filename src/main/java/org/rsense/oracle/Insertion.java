package org.rsense.oracle;

import java.util.random.RandomGenerator;

/** Fills a walk from a set of candidates, each time with the one that adds most for its detour. */
final class Insertion {
  /** Added to a detour, as a share of the budget, so that free stops are ranked by gain. */
  private static final double LEAST_DETOUR = 0.008;

  private final Metric metric;
  private final RandomGenerator random;
  private final IntList offered = new IntList();
  private final boolean[] isOffered;

  // The candidates of one fill, as parallel arrays.
  private final int[] place;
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
    place = new int[size];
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

  /** Offers a place and its neighbours. */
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

  /** Fills a walk from the given places alone, without noise. */
  void fillFrom(Walk walk, int[] places) {
    for (int candidate : places) {
      offer(candidate);
    }
    fill(walk, walk.budget, 0);
    withdrawOffers();
  }

  /**
   * Inserts offered places while the walk stays within {@code limit} metres.
   *
   * @param noise the share, up to 1, by which each candidate may be underrated
   */
  void fill(Walk walk, double limit, double noise) {
    gather(walk, noise);
    double leastDetour = LEAST_DETOUR * walk.budget;
    for (int c = 0; c < count; c++) {
      rank[c] = bias[c] * gain[c] / (detour[c] + leastDetour);
    }
    for (int c = leader(limit - walk.meters()); c >= 0; c = leader(limit - walk.meters())) {
      // Gains are evaluated lazily: a leader whose gain has fallen goes back into the race.
      double fresh = walk.gain(place[c]);
      if (fresh <= walk.selection.negligibleGain) {
        drop(c);
      } else if (fresh < gain[c] - walk.selection.negligibleGain) {
        gain[c] = fresh;
        rank[c] = bias[c] * fresh / (detour[c] + leastDetour);
      } else {
        int split = leg[c];
        walk.insert(split, place[c]);
        drop(c);
        reprice(walk, split, leastDetour);
      }
    }
  }

  private void gather(Walk walk, double noise) {
    count = 0;
    for (int k = 0; k < offered.size(); k++) {
      double added = walk.gain(offered.get(k));
      if (added > walk.selection.negligibleGain) {
        place[count] = offered.get(k);
        gain[count] = added;
        bias[count] = noise == 0 ? 1 : 1 - noise * random.nextDouble();
        detour[count++] = Double.POSITIVE_INFINITY;
      }
    }
    for (int at = 0; at < walk.legs(); at++) {
      // Offers come as whole neighbourhoods, so a leg that touches none is too far to matter.
      if (isOffered[walk.stop(at)] || isOffered[walk.stop(at + 1)] || walk.legs() == 1) {
        priceLeg(walk, at);
      }
    }
  }

  private void priceLeg(Walk walk, int at) {
    double[] from = walk.metersFrom(at);
    double[] to = walk.metersFrom(at + 1);
    double direct = walk.legMeters(at);
    for (int c = 0; c < count; c++) {
      double extra = from[place[c]] + to[place[c]] - direct;
      if (extra < detour[c]) {
        detour[c] = extra;
        leg[c] = at;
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
  private void reprice(Walk walk, int split, double leastDetour) {
    double[] from = walk.metersFrom(split);
    double[] via = walk.metersFrom(split + 1);
    double[] to = walk.metersFrom(split + 2);
    double firstLeg = walk.legMeters(split);
    double secondLeg = walk.legMeters(split + 1);
    for (int c = 0; c < count; c++) {
      double first = from[place[c]] + via[place[c]] - firstLeg;
      double second = via[place[c]] + to[place[c]] - secondLeg;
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

  private void drop(int c) {
    count--;
    place[c] = place[count];
    leg[c] = leg[count];
    detour[c] = detour[count];
    gain[c] = gain[count];
    bias[c] = bias[count];
    rank[c] = rank[count];
  }
}
