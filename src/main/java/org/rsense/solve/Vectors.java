package org.rsense.solve;

import java.util.Arrays;

/** Arithmetic on plain arrays. */
final class Vectors {
  private Vectors() {}

  static double[] filled(int size, double value) {
    double[] vector = new double[size];
    Arrays.fill(vector, value);
    return vector;
  }

  static double[] uniform(int size) {
    return filled(size, 1.0 / size);
  }

  static double min(double[] vector) {
    double min = Double.POSITIVE_INFINITY;
    for (double value : vector) {
      min = value < min ? value : min;
    }
    return min;
  }

  static float min(float[] vector) {
    float min = Float.POSITIVE_INFINITY;
    for (float value : vector) {
      min = value < min ? value : min;
    }
    return min;
  }

  static float max(float[] vector) {
    float max = Float.NEGATIVE_INFINITY;
    for (float value : vector) {
      max = value > max ? value : max;
    }
    return max;
  }

  static float[] toFloats(double[] vector) {
    float[] rounded = new float[vector.length];
    for (int k = 0; k < rounded.length; k++) {
      rounded[k] = (float) vector[k];
    }
    return rounded;
  }

  static double[] toDoubles(float[] vector) {
    double[] wide = new double[vector.length];
    addScaled(wide, 1, vector);
    return wide;
  }

  static float[] select(float[] vector, int[] indexes) {
    float[] selected = new float[indexes.length];
    for (int k = 0; k < selected.length; k++) {
      selected[k] = vector[indexes[k]];
    }
    return selected;
  }

  static int[] indexesOf(boolean[] marked) {
    int[] indexes = new int[marked.length];
    int count = 0;
    for (int k = 0; k < marked.length; k++) {
      if (marked[k]) {
        indexes[count++] = k;
      }
    }
    return Arrays.copyOf(indexes, count);
  }

  static double sum(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value;
    }
    return sum;
  }

  static double dot(double[] weights, float[] values) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * values[k];
    }
    return sum;
  }

  static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * values[k];
    }
    return sum;
  }

  /** {@code sum += factor * values}. */
  static void addScaled(double[] sum, double factor, float[] values) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * values[k];
    }
  }

  /** {@code sum += factor * values}. */
  static void addScaled(double[] sum, double factor, double[] values) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * values[k];
    }
  }

  /** {@code share * one + (1 - share) * other}. */
  static double[] mix(double[] one, double share, double[] other) {
    double[] mixed = new double[one.length];
    addScaled(mixed, share, one);
    addScaled(mixed, 1 - share, other);
    return mixed;
  }

  /** A copy that sums to 1; uniform if the vector is all zero. */
  static double[] normalized(double[] vector) {
    double sum = sum(vector);
    if (!(sum > 0)) {
      return uniform(vector.length);
    }
    double[] shares = new double[vector.length];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = vector[k] / sum;
    }
    return shares;
  }

  /**
   * The distribution in proportion to exp(-rate * value): multiplicative weights in closed form.
   */
  static double[] softMin(double[] values, double rate) {
    double least = min(values);
    double[] weights = new double[values.length];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = Math.exp(-rate * (values[k] - least));
    }
    return normalized(weights);
  }
}
