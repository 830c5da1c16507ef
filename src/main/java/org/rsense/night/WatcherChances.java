package org.rsense.night;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A lower bound on the chance that a camera, or a set of placed sensors, detects an intruder at the
 * worst moment. They keep time, so an intruder with a watch knows how far an order has got.
 *
 * <p>A stay meets the last steps of one order and the first of later ones, which are drawn
 * independently. As for a robot, only the first order that has the target in view counts.
 */
final class WatcherChances {
  private WatcherChances() {}

  /**
   * Each target's chance.
   *
   * @param orders for each, the locations of each step; all have the same number of steps
   * @param stepsInStay how many steps in a row a stay is sure to meet; with fewer than an order
   *     has, nothing is promised
   */
  static double[] of(
      Sightings sightings, List<int[][]> orders, double[] probabilities, int stepsInStay) {
    int steps = orders.get(0).length;
    if (stepsInStay < steps) {
      return new double[sightings.targetCount];
    }
    Stretch[] heads = stretches(sightings, orders, probabilities, 0, 1);
    Stretch[] tails = stretches(sightings, orders, probabilities, steps - 1, -1);
    double[] worst = new double[sightings.targetCount];
    Arrays.fill(worst, 1);
    for (int left = 1; left <= steps; left++) {
      int rest = stepsInStay - left;
      Stretch first = tails[left];
      int whole = rest / steps;
      Stretch last = heads[rest % steps];
      for (int target = 0; target < worst.length; target++) {
        double later = last.detected[target];
        double viewed = heads[steps].viewed[target];
        if (whole > 0 && viewed > 0) {
          double blind = Math.pow(Math.max(0, 1 - viewed), whole);
          later = heads[steps].detected[target] * (1 - blind) / viewed + blind * later;
        }
        double chance = first.detected[target] + (1 - first.viewed[target]) * later;
        worst[target] = Math.max(0, Math.min(worst[target], chance));
      }
    }
    return worst;
  }

  /** What some steps of a drawn order do for each target. */
  private static final class Stretch {
    final double[] detected;
    final double[] viewed;

    Stretch(int targetCount) {
      detected = new double[targetCount];
      viewed = new double[targetCount];
    }
  }

  /** The stretches of every length that go one way from the first or the last step. */
  private static Stretch[] stretches(
      Sightings sightings, List<int[][]> orders, double[] chances, int from, int way) {
    int most = orders.get(0).length;
    Stretch[] stretches = new Stretch[most + 1];
    Arrays.setAll(stretches, length -> new Stretch(sightings.targetCount));
    double[] missed = new double[sightings.targetCount];
    for (int order = 0; order < orders.size(); order++) {
      Arrays.fill(missed, 1);
      BitSet counted = new BitSet();
      for (int length = 1; length <= most; length++) {
        for (int location : orders.get(order)[from + way * (length - 1)]) {
          int[] targets = sightings.sees[location];
          for (int k = 0; !counted.get(location) && k < targets.length; k++) {
            double before = missed[targets[k]];
            missed[targets[k]] *= sightings.misses[location][k];
            stretches[length].detected[targets[k]] +=
                chances[order] * (before - missed[targets[k]]);
            stretches[length].viewed[targets[k]] += before == 1 ? chances[order] : 0;
          }
          counted.set(location);
        }
      }
    }
    for (int length = 1; length <= most; length++) {
      for (int target = 0; target < missed.length; target++) {
        stretches[length].detected[target] += stretches[length - 1].detected[target];
        stretches[length].viewed[target] += stretches[length - 1].viewed[target];
      }
    }
    return stretches;
  }
}
