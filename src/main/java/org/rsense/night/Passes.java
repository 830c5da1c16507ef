package org.rsense.night;

import java.util.Arrays;

/** One lap's looks sorted by target, in order of time. One thread uses an instance. */
final class Passes {
  /** Takes the share of a target's detection that a look adds to those before it. */
  @FunctionalInterface
  interface Gain {
    void add(double seconds, double chance);
  }

  /** Once a target is missed less often than this, further looks are left out. */
  private static final double CERTAIN = 1e-6;

  private final Sightings sightings;

  /** The looks at target t are those from {@code first[t]} up to {@code first[t + 1]}. */
  private final int[] first;

  private int[] looks = new int[0];
  private double[] misses = new double[0];
  private Lap lap = new Lap(0, new int[0], new double[0]);

  Passes(Sightings sightings) {
    this.sightings = sightings;
    first = new int[sightings.targetCount + 2];
  }

  void load(Lap next) {
    lap = next;
    Arrays.fill(first, 0);
    for (int location : lap.locations) {
      for (int target : sightings.sees[location]) {
        first[target + 2]++;
      }
    }
    for (int k = 1; k < first.length; k++) {
      first[k] += first[k - 1];
    }
    int count = first[first.length - 1];
    if (looks.length < count) {
      looks = new int[2 * count];
      misses = new double[2 * count];
    }
    for (int look = 0; look < lap.locations.length; look++) {
      int[] targets = sightings.sees[lap.locations[look]];
      for (int k = 0; k < targets.length; k++) {
        int at = first[targets[k] + 1]++;
        looks[at] = look;
        misses[at] = sightings.misses[lap.locations[look]][k];
      }
    }
  }

  boolean sees(int target) {
    return first[target] < first[target + 1];
  }

  /** The time of the last look at a target that the lap sees. */
  double lastSeen(int target) {
    return time(first[target + 1] - 1);
  }

  /** The looks at a target in the lap's first seconds. */
  void fromTheStart(int target, double seconds, Gain gain) {
    double missed = 1;
    for (int k = first[target]; k < first[target + 1] && time(k) < seconds; k++) {
      if (lap.earlier[looks[k]] < 0 && missed > CERTAIN) {
        gain.add(time(k), missed * (1 - misses[k]));
        missed *= misses[k];
      }
    }
  }

  /**
   * The chance that this lap alone detects an intruder, integrated over the moments at which his
   * stay may begin, from {@code earliest} on. A location counts once in a stay.
   */
  double detectionSeconds(int target, double stay, double earliest) {
    double sum = 0;
    double from = earliest;
    int end = first[target + 1];
    // For a stay that begins between `from` and `to`, the look `next` is the first.
    for (int next = first[target]; next < end; next++) {
      double to = time(next);
      double missed = 1;
      for (int k = next; k < end && time(k) - stay < to && missed > CERTAIN; k++) {
        if (lap.earlier[looks[k]] < looks[next]) {
          sum += missed * (1 - misses[k]) * (to - Math.max(from, time(k) - stay));
          missed *= misses[k];
        }
      }
      from = to;
    }
    return sum;
  }

  private double time(int index) {
    return lap.times[looks[index]];
  }
}
