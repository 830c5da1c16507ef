package org.rsense.oracle;

import java.util.function.IntConsumer;

/** Brings a route within its budget, by removing the stops that lose least for what they save. */
final class Trimming {
  /** In place of a location to spare. */
  static final int NONE = -1;

  /** A share of the budget. Stops on a straight way save nothing, and are ranked by their loss. */
  private static final double LEAST_SAVING = 4 * Metric.ROUNDING_SHARE;

  /** With this share of its stops left, a route with corners is measured afresh. */
  private static final double STALE_SHARE = 0.7;

  private double[] loss = new double[0];
  private double[] price = new double[0];

  /** Makes sure that a route which was built on estimates of its corners fits. */
  void fit(DraftRoute route) {
    fit(route, NONE);
  }

  /** The same, sparing one location for as long as it can. */
  void fit(DraftRoute route, int spared) {
    route.settle();
    while (route.hasCorners && route.slack() < 0 && route.legs() > 1) {
      trim(route, spared, removed -> {});
      route.settle();
    }
  }

  /** The locations of a route, once it fits its budget by the game's own measure. */
  int[] finish(DraftRoute route) {
    fit(route);
    int[] walk = route.locations();
    while (route.legs() > 1 && route.robot.roadmap.cost(walk) > route.robot.exactBudget) {
      priceAll(route, NONE);
      route.remove(cheapest(route.legs()));
      walk = route.locations();
    }
    return walk;
  }

  /** Trims a route, sparing one location for as long as it can, and names what it removes. */
  void trim(DraftRoute route, int spared, IntConsumer removed) {
    priceAll(route, spared);
    int settledLegs = route.legs();
    while (route.slack() < 0 && route.legs() > 1) {
      int cheapest = cheapest(route.legs());
      // Losses grow as other stops leave, so the cheapest one is evaluated again.
      double fresh = lossOf(route, cheapest, spared);
      if (fresh > loss[cheapest] + route.selection.negligibleGain) {
        loss[cheapest] = fresh;
        reprice(route, cheapest);
      } else {
        removed.accept(route.remove(cheapest));
        System.arraycopy(loss, cheapest + 1, loss, cheapest, route.legs() - cheapest);
        System.arraycopy(price, cheapest + 1, price, cheapest, route.legs() - cheapest);
        int changed = route.hasCorners ? 2 : 1;
        for (int index = cheapest - changed; index < cheapest + changed; index++) {
          reprice(route, index);
        }
        // An estimate that was scaled for many stops could otherwise take away the last few.
        if (route.hasCorners && route.legs() <= Math.max(2, STALE_SHARE * settledLegs)) {
          route.settle();
          settledLegs = route.legs();
        }
      }
    }
  }

  private void priceAll(DraftRoute route, int spared) {
    if (loss.length <= route.legs()) {
      loss = new double[2 * route.legs()];
      price = new double[2 * route.legs()];
    }
    for (int index = 1; index < route.legs(); index++) {
      loss[index] = lossOf(route, index, spared);
      reprice(route, index);
    }
  }

  private int cheapest(int legs) {
    int cheapest = 1;
    double least = price[1];
    for (int index = 2; index < legs; index++) {
      if (price[index] < least) {
        least = price[index];
        cheapest = index;
      }
    }
    return cheapest;
  }

  private void reprice(DraftRoute route, int index) {
    if (index >= 1 && index < route.legs()) {
      price[index] = loss[index] / (route.saving(index) + LEAST_SAVING * route.budget);
    }
  }

  private static double lossOf(DraftRoute route, int index, int spared) {
    int local = route.stop(index);
    return local == spared
        ? Double.POSITIVE_INFINITY
        : route.selection.loss(route.metric.location(local));
  }
}
