package org.rsense.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
  @Test
  void detectionIsOneMinusTheChanceThatEveryLookMisses() {
    int[][] sees = {{0, 1}, {1}, {2}};
    assertThat(Detection.of(3, sees, 0.2).payoffs(new int[] {0, 1}))
        .containsExactly(new double[] {0.8, 0.96, 0}, within(1e-12));
    assertThat(
            Detection.of(3, sees, new double[][] {{0.5, 0.1}, {0.3}, {0}})
                .payoffs(new int[] {0, 1, 2}))
        .containsExactly(new double[] {0.5, 0.97, 1}, within(1e-12));
  }

  @Test
  void anIntrusionIsCaughtOnceIfAnyOfItsLocationsIsObserved() {
    Detection intrusions = Detection.ofIntrusions(4, new int[][] {{0, 1, 0}, {1, 2}, {3}});
    assertThat(intrusions.payoffs(new int[] {0, 1})).containsExactly(1, 1, 0);
  }

  @Test
  void varianceReductionMatchesTheClosedFormPosterior() {
    double[][] covariance = SmallGames.covariance(new Random(1), 8, 12);
    int[] chosen = {1, 4, 6};
    RealMatrix whole = MatrixUtils.createRealMatrix(covariance);
    RealMatrix cross = whole.getSubMatrix(chosen, IntStream.range(0, 8).toArray());
    for (double noise : new double[] {0, 0.7}) {
      RealMatrix observed =
          whole
              .getSubMatrix(chosen, chosen)
              .add(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(noise));
      RealMatrix explained =
          cross.transpose().multiply(new LUDecomposition(observed).getSolver().solve(cross));
      double[] shares =
          IntStream.range(0, 8)
              .mapToDouble(i -> explained.getEntry(i, i) / covariance[i][i])
              .toArray();
      assertThat(VarianceReduction.of(covariance, noise).payoffs(chosen))
          .containsExactly(shares, within(1e-12));
    }
  }

  @Test
  void moreExactSamplesThanTheRankExplainEverything() {
    VarianceReduction field = VarianceReduction.of(SmallGames.covariance(new Random(2), 10, 3), 0);
    for (double share : field.payoffs(new int[] {0, 2, 4, 6, 8, 9})) {
      assertThat(share).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void marginalsAgreeWithFreshEvaluationThroughManyChanges() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed * 7919L);
      Detection detection = SmallGames.detection(random, 12, 30);
      followChanges(detection, random, 1e-9);
      followChanges(new Opaque(detection), random, 1e-9);
      followChanges(
          VarianceReduction.of(SmallGames.covariance(random, 12, 20), seed % 2), random, 1e-8);
    }
  }

  @Test
  void marginalsStayAccurateOnSingularAndNearlySingularFields() {
    double[][] smooth = new double[12][12];
    for (int i = 0; i < 12; i++) {
      for (int j = 0; j < 12; j++) {
        smooth[i][j] = Math.exp(-(i - j) * (i - j) / 32.0); // Its condition number is about 1e12.
      }
    }
    followChanges(VarianceReduction.of(smooth, 0), new Random(3), 1e-4);
    followChanges(
        VarianceReduction.of(SmallGames.covariance(new Random(4), 12, 4), 0), new Random(5), 1e-6);
  }

  @Test
  void aCovarianceThatNoFieldHasIsRefused() {
    assertThatThrownBy(() -> VarianceReduction.of(new double[][] {{1, 2}, {2, 1}}, 0))
        .hasMessageContaining("positive semi-definite");
    assertThatThrownBy(() -> VarianceReduction.of(new double[][] {{1, 0.5}, {0.2, 1}}, 0))
        .hasMessageContaining("symmetric");
  }

  private static void followChanges(Objective objective, Random random, double tolerance) {
    double[] weights = random.doubles(objective.targetCount()).toArray();
    for (boolean capped : new boolean[] {false, true}) {
      double[] caps = random.doubles(weights.length).map(cap -> capped ? cap : 1).toArray();
      Marginals marginals =
          capped ? objective.cappedMarginals(weights, caps) : objective.marginals(weights);
      BitSet chosen = new BitSet();
      for (int step = 0; step < 300; step++) {
        int location = random.nextInt(objective.locationCount());
        double predicted =
            marginals.value()
                + (chosen.get(location) ? -marginals.loss(location) : marginals.gain(location));
        if (chosen.get(location)) {
          marginals.remove(location);
        } else {
          marginals.add(location);
        }
        chosen.flip(location);
        double[] payoffs = objective.payoffs(chosen.stream().toArray());
        double fresh =
            IntStream.range(0, caps.length)
                .mapToDouble(t -> weights[t] * Math.min(caps[t], payoffs[t]))
                .sum();
        assertThat(marginals.value()).as("step %d", step).isCloseTo(fresh, within(tolerance));
        assertThat(predicted).as("step %d", step).isCloseTo(fresh, within(tolerance));
      }
    }
  }
}
