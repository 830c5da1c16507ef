package org.rsense.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rsense.game.Detection;

/**
 * Finds the targets that can be the weakest spot.
 *
 * <p>A target that is worth no more than another, and is seen at least as well from every usable
 * location, is protected at least as well by every plan, so it can be left out.
 */
final class DominatedTargets {
  private final double[] stakes;
  private final int[][] sees;

  /** For each target, its usable viewers in ascending order, and the miss chance of each. */
  private final int[][] viewers;

  private final double[][] misses;

  private DominatedTargets(Detection detection, int[] usable, double[] stakes) {
    this.stakes = stakes;
    sees = new int[detection.locationCount()][];
    int[] counts = new int[stakes.length];
    for (int location : usable) {
      sees[location] = detection.sees(location);
      for (int target : sees[location]) {
        counts[target]++;
      }
    }
    viewers = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    misses = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    Arrays.fill(counts, 0);
    for (int location : usable) {
      double[] miss = detection.misses(location);
      for (int k = 0; k < miss.length; k++) {
        int target = sees[location][k];
        viewers[target][counts[target]] = location;
        misses[target][counts[target]++] = miss[k];
      }
    }
  }

  /** The watched targets that no other dominates, ascending; of identical ones, one stays. */
  static int[] remove(Detection detection, int[] usable, double[] stakes, int[] watched) {
    return new DominatedTargets(detection, usable, stakes).undominated(watched);
  }

  private int[] undominated(int[] watched) {
    double[] missSums = Arrays.stream(misses).mapToDouble(Vectors::sum).toArray();
    // In this order, whatever dominates a target comes before it.
    Comparator<Integer> hardestFirst =
        (a, b) -> {
          int order = Integer.compare(viewers[a].length, viewers[b].length);
          order = order != 0 ? order : Double.compare(stakes[b], stakes[a]);
          return order != 0 ? order : Double.compare(missSums[b], missSums[a]);
        };
    BitSet settled = new BitSet();
    BitSet kept = new BitSet();
    for (int hard : IntStream.of(watched).boxed().sorted(hardestFirst).toList()) {
      if (!settled.get(hard)) {
        settled.set(hard);
        kept.set(hard);
        for (int other : narrowestView(hard)) {
          if (!settled.get(other) && dominates(hard, other)) {
            settled.set(other);
          }
        }
      }
    }
    return kept.stream().toArray();
  }

  /** Whatever a target dominates is seen by each of its viewers, so the shortest list will do. */
  private int[] narrowestView(int target) {
    int[] narrowest = sees[viewers[target][0]];
    for (int location : viewers[target]) {
      narrowest = sees[location].length < narrowest.length ? sees[location] : narrowest;
    }
    return narrowest;
  }

  private boolean dominates(int hard, int easy) {
    if (stakes[easy] > stakes[hard]) {
      return false;
    }
    int[] needed = viewers[hard];
    int[] offered = viewers[easy];
    for (int k = 0, at = 0; k < needed.length; k++) {
      while (at < offered.length && offered[at] < needed[k]) {
        at++;
      }
      if (at == offered.length || offered[at] != needed[k] || misses[easy][at] > misses[hard][k]) {
        return false;
      }
    }
    return true;
  }
}
