package org.rsense.game;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The chance that a target is detected by at least one of several independent looks: F_i(A) = 1 -
 * the product of the miss chances of the locations in A that see i. It is submodular.
 */
public final class Detection implements Objective {
  private final int targetCount;
  private final int[][] sees;
  private final OptionalDouble commonMiss;

  /** A row may be longer than its sightings: with a common miss chance, all share one row. */
  private final double[][] misses;

  private Detection(int targetCount, int[][] sees, OptionalDouble commonMiss, double[][] misses) {
    this.targetCount = targetCount;
    this.sees = Arrays.stream(sees).map(int[]::clone).toArray(int[][]::new);
    this.commonMiss = commonMiss;
    this.misses = misses;
    checkSightings();
  }

  /** Every look misses with the same chance; {@code sees[location]} lists the targets in view. */
  public static Detection of(int targetCount, int[][] sees, double miss) {
    if (!isMissChance(miss)) {
      throw badMiss("the miss chance", miss);
    }
    double[] same = new double[Arrays.stream(sees).mapToInt(row -> row.length).max().orElse(0)];
    Arrays.fill(same, miss);
    double[][] shared = new double[sees.length][];
    Arrays.fill(shared, same);
    return new Detection(targetCount, sees, OptionalDouble.of(miss), shared);
  }

  /** Each sighting has a miss chance of its own; {@code misses} has the shape of {@code sees}. */
  public static Detection of(int targetCount, int[][] sees, double[][] misses) {
    if (misses.length != sees.length) {
      throw new IllegalArgumentException(
          "there are "
              + misses.length
              + " lists of miss chances for "
              + sees.length
              + " locations; give one list for each");
    }
    for (int location = 0; location < sees.length; location++) {
      if (misses[location].length != sees[location].length) {
        throw new IllegalArgumentException(
            "location "
                + location
                + " sees "
                + sees[location].length
                + " targets but has "
                + misses[location].length
                + " miss chances; give one for each");
      }
      for (double miss : misses[location]) {
        if (!isMissChance(miss)) {
          throw badMiss("a miss chance of location " + location, miss);
        }
      }
    }
    double[][] copy = Arrays.stream(misses).map(double[]::clone).toArray(double[][]::new);
    return new Detection(targetCount, sees, OptionalDouble.empty(), copy);
  }

  /**
   * Each target is an intrusion that passes a set of locations B, and is caught if any of them is
   * observed: F(A) = min{1, |B ∩ A|}.
   */
  public static Detection ofIntrusions(int locationCount, int[][] intrusions) {
    int[][] sets =
        Arrays.stream(intrusions)
            .map(passed -> Arrays.stream(passed).distinct().toArray())
            .toArray(int[][]::new);
    int[] passes = new int[locationCount];
    for (int intrusion = 0; intrusion < sets.length; intrusion++) {
      for (int location : sets[intrusion]) {
        Ids.requireLocation("intrusion " + intrusion, location, locationCount);
        passes[location]++;
      }
    }
    int[][] sees = Arrays.stream(passes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int intrusion = sets.length - 1; intrusion >= 0; intrusion--) {
      for (int location : sets[intrusion]) {
        sees[location][--passes[location]] = intrusion;
      }
    }
    return of(sets.length, sees, 0);
  }

  /** The targets in view from a location. */
  public int[] sees(int location) {
    return sees[location].clone();
  }

  /** The miss chance of each target in {@link #sees}, in the same order. */
  public double[] misses(int location) {
    return Arrays.copyOf(misses[location], sees[location].length);
  }

  /** The miss chance of every look, if this objective was made with just one. */
  public OptionalDouble commonMiss() {
    return commonMiss;
  }

  @Override
  public int locationCount() {
    return sees.length;
  }

  @Override
  public int targetCount() {
    return targetCount;
  }

  @Override
  public boolean isSubmodular() {
    return true;
  }

  @Override
  public double[] payoffs(int[] locations) {
    double[] detected = new double[targetCount];
    for (int location : locations) {
      int[] targets = sees[location];
      for (int k = 0; k < targets.length; k++) {
        detected[targets[k]] += (1 - detected[targets[k]]) * (1 - misses[location][k]);
      }
    }
    return detected;
  }

  @Override
  public Marginals marginals(double[] weights) {
    return commonMiss.isPresent()
        ? new CommonMissMarginals(sees, commonMiss.getAsDouble(), weights)
        : Objective.super.marginals(weights);
  }

  @Override
  public Marginals cappedMarginals(double[] weights, double[] caps) {
    return new SightingMarginals(sees, misses, weights, caps);
  }

  private void checkSightings() {
    if (targetCount < 1) {
      throw new IllegalArgumentException(
          "there are " + targetCount + " targets; give at least one");
    }
    int[] lastViewer = new int[targetCount];
    Arrays.fill(lastViewer, -1);
    for (int location = 0; location < sees.length; location++) {
      for (int target : sees[location]) {
        if (target < 0 || target >= targetCount) {
          throw Ids.outOfRange("location " + location, "target", target, targetCount);
        }
        if (lastViewer[target] == location) {
          throw new IllegalArgumentException(
              "location " + location + " sees target " + target + " twice; list it once");
        }
        lastViewer[target] = location;
      }
    }
  }

  private static boolean isMissChance(double miss) {
    return miss >= 0 && miss < 1;
  }

  private static IllegalArgumentException badMiss(String what, double miss) {
    return new IllegalArgumentException(
        what + " is " + miss + "; give a number from 0 to below 1, such as 0.2 for 20%");
  }
}
