package org.rsense.oracle;

import org.rsense.game.Marginals;
import org.rsense.game.Objective;

/** The set that a team observes, where several sensors may hold one location; it can be rewound. */
final class Selection {
  /** A gain below this share of all weight is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  final boolean submodular;
  final double negligibleGain;
  private final Marginals marginals;
  private final int[] holders;

  /** Each addition as its location, and each removal as the complement of its location. */
  private final IntList changes = new IntList();

  Selection(Objective objective, double[] weights) {
    if (weights.length != objective.targetCount()) {
      throw new IllegalArgumentException(
          weights.length
              + " weights for "
              + objective.targetCount()
              + " targets; give one for each");
    }
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    submodular = objective.isSubmodular();
    negligibleGain = NEGLIGIBLE * total;
    marginals = objective.marginals(weights);
    holders = new int[objective.locationCount()];
  }

  double value() {
    return marginals.value();
  }

  boolean contains(int location) {
    return holders[location] > 0;
  }

  double gain(int location) {
    return holders[location] > 0 ? 0 : marginals.gain(location);
  }

  double loss(int location) {
    return holders[location] > 1 ? 0 : marginals.loss(location);
  }

  void add(int location) {
    changes.add(location);
    apply(location);
  }

  void remove(int location) {
    changes.add(~location);
    apply(~location);
  }

  /** A point that {@link #rewind} can return to. */
  int mark() {
    return changes.size();
  }

  void rewind(int mark) {
    while (changes.size() > mark) {
      apply(~changes.removeAt(changes.size() - 1));
    }
  }

  /** Makes the present the earliest point to return to. */
  void forgetChanges() {
    changes.clear();
  }

  private void apply(int change) {
    if (change >= 0) {
      if (holders[change]++ == 0) {
        marginals.add(change);
      }
    } else if (--holders[~change] == 0) {
      marginals.remove(~change);
    }
  }
}
