package org.rsense.game;

import java.util.Arrays;
import java.util.BitSet;

/** What every sensor does in one cycle, in the order of the game's sensors. */
public final class Patrol {
  private final int[][] choices;

  /** A pick's choice lists its locations; a route's lists every location that it passes. */
  public Patrol(int[]... choices) {
    this.choices = new int[choices.length][];
    Arrays.setAll(this.choices, sensor -> choices[sensor].clone());
  }

  /** The number of sensors. */
  public int sensorCount() {
    return choices.length;
  }

  /** The locations of one sensor, in order. */
  public int[] choice(int sensor) {
    return choices[sensor].clone();
  }

  /** The set that is observed, ascending: a location counts once, however often it is visited. */
  public int[] locations() {
    BitSet observed = new BitSet();
    for (int[] choice : choices) {
      for (int location : choice) {
        observed.set(location);
      }
    }
    int[] locations = new int[observed.cardinality()];
    for (int k = 0, at = -1; k < locations.length; k++) {
      at = observed.nextSetBit(at + 1);
      locations[k] = at;
    }
    return locations;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Patrol patrol && Arrays.deepEquals(choices, patrol.choices);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(choices);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(choices);
  }
}
