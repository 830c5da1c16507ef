package org.rsense.oracle;

/** Brings a walk within its budget, by removing the stops that lose least for what they save. */
final class Trimming {
  /** Lets the stops on a straight way, which save nothing, be ranked by their loss. */
  private static final double LEAST_SAVING = 1e-8;

  private double[] loss = new double[0];
  private double[] price = new double[0];

  /** Trims a walk, sparing one place for as long as it can, and offers what it removes. */
  void trim(Walk walk, int spared, Insertion insertion) {
    if (loss.length <= walk.legs()) {
      loss = new double[2 * walk.legs()];
      price = new double[2 * walk.legs()];
    }
    for (int index = 1; index < walk.legs(); index++) {
      loss[index] = lossOf(walk, index, spared);
      reprice(walk, index);
    }
    while (walk.slack() < 0 && walk.legs() > 1) {
      int cheapest = cheapest(walk.legs());
      // Losses grow as other stops leave, so the cheapest one is evaluated again.
      double fresh = lossOf(walk, cheapest, spared);
      if (fresh > loss[cheapest] + walk.selection.negligibleGain) {
        loss[cheapest] = fresh;
        reprice(walk, cheapest);
      } else {
        insertion.offer(walk.remove(cheapest));
        System.arraycopy(loss, cheapest + 1, loss, cheapest, walk.legs() - cheapest);
        System.arraycopy(price, cheapest + 1, price, cheapest, walk.legs() - cheapest);
        reprice(walk, cheapest - 1);
        reprice(walk, cheapest);
      }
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

  private void reprice(Walk walk, int index) {
    if (index >= 1 && index < walk.legs()) {
      price[index] = loss[index] / (walk.saving(index) + LEAST_SAVING);
    }
  }

  private static double lossOf(Walk walk, int index, int spared) {
    int place = walk.stop(index);
    return place == spared
        ? Double.POSITIVE_INFINITY
        : walk.selection.loss(walk.metric.location(place));
  }
}
