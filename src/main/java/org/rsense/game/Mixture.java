package org.rsense.game;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** A probability distribution over patrols: the paper's P. */
public final class Mixture {
  private static final double SUM_TOLERANCE = 1e-6;

  private final List<Patrol> patrols;
  private final double[] probabilities;

  /** Pairs each patrol with its probability; the probabilities sum to 1. */
  public Mixture(List<Patrol> patrols, double[] probabilities) {
    this.patrols = List.copyOf(patrols);
    this.probabilities = probabilities.clone();
    if (patrols.size() != probabilities.length) {
      throw new IllegalArgumentException(
          patrols.size()
              + " patrols have "
              + probabilities.length
              + " probabilities; give one each");
    }
    double sum = Arrays.stream(probabilities).sum();
    if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)
        || Arrays.stream(probabilities).anyMatch(p -> p < 0)) {
      throw new IllegalArgumentException(
          "the patrols' probabilities sum to " + sum + "; they must be 0 or more and sum to 1");
    }
  }

  /** The patrols that can be drawn. */
  public List<Patrol> patrols() {
    return patrols;
  }

  /** The probability of the patrol at an index. */
  public double probability(int index) {
    return probabilities[index];
  }

  /** The same with only the choices of the sensors at some indices; equal patrols become one. */
  public Mixture ofSensors(int... sensors) {
    Map<Patrol, Double> parts = new LinkedHashMap<>();
    for (int index = 0; index < probabilities.length; index++) {
      Patrol whole = patrols.get(index);
      int[][] choices = Arrays.stream(sensors).mapToObj(whole::choice).toArray(int[][]::new);
      parts.merge(new Patrol(choices), probabilities[index], Double::sum);
    }
    return new Mixture(
        List.copyOf(parts.keySet()), parts.values().stream().mapToDouble(p -> p).toArray());
  }

  /** Draws a patrol and returns its index. A real patrol needs a {@code SecureRandom}. */
  public int drawIndex(RandomGenerator random) {
    double left = random.nextDouble();
    int drawn = 0;
    for (int index = 0; index < probabilities.length && left >= 0; index++) {
      drawn = probabilities[index] > 0 ? index : drawn;
      left -= probabilities[index];
    }
    return drawn;
  }

  /** The expected payoff against each target. */
  public double[] expectedPayoffs(Objective objective) {
    double[] expected = new double[objective.targetCount()];
    for (int index = 0; index < probabilities.length; index++) {
      double[] payoffs = objective.payoffs(patrols.get(index).locations());
      for (int target = 0; target < expected.length; target++) {
        expected[target] += probabilities[index] * payoffs[target];
      }
    }
    return expected;
  }
}
