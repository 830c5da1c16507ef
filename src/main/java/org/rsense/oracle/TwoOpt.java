package org.rsense.oracle;

/** Shortens a walk by reversing stretches of it. */
final class TwoOpt {
  /** A saving below this share of the length may be rounding error, and could be made for ever. */
  private static final double ROUNDING_SHARE = 1e-12;

  private TwoOpt() {}

  static void untangleAll(Walk walk) {
    boolean shortened = true;
    while (shortened) {
      shortened = false;
      for (int leg = 0; leg < walk.legs(); leg++) {
        shortened |= untangle(walk, leg);
      }
    }
  }

  /** Makes the best exchange of one leg with any other, and says whether one shortened the walk. */
  static boolean untangle(Walk walk, int leg) {
    double[] fromTail = walk.metersFrom(leg);
    double[] fromHead = walk.metersFrom(leg + 1);
    double own = walk.legMeters(leg);
    double bestSaving = Math.max(Walk.NEGLIGIBLE_METERS, ROUNDING_SHARE * walk.meters());
    int partner = -1;
    for (int other = 0; other < walk.legs(); other++) {
      double saving =
          own + walk.legMeters(other) - fromTail[walk.stop(other)] - fromHead[walk.stop(other + 1)];
      if (saving > bestSaving && Math.abs(other - leg) > 1) {
        bestSaving = saving;
        partner = other;
      }
    }
    if (partner >= 0) {
      walk.reverse(Math.min(leg, partner) + 1, Math.max(leg, partner));
    }
    return partner >= 0;
  }
}
