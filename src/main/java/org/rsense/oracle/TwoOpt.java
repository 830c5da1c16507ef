package org.rsense.oracle;

/** Shortens a route by reversing stretches of it. */
final class TwoOpt {
  /** A saving below this share of the length may be rounding error, and could be made for ever. */
  private static final double ROUNDING_SHARE = 1e-12;

  private TwoOpt() {}

  static void untangleAll(DraftRoute route) {
    boolean shortened = true;
    while (shortened) {
      shortened = false;
      for (int leg = 0; leg < route.legs(); leg++) {
        shortened |= untangle(route, leg);
      }
    }
  }

  /**
   * Makes the best exchange of one leg with any other, and says whether one shortened the route.
   */
  static boolean untangle(DraftRoute route, int leg) {
    double[] fromTail = route.metersFrom(leg);
    double[] fromHead = route.metersFrom(leg + 1);
    double own = route.legMeters(leg);
    double bestSaving = Math.max(DraftRoute.NEGLIGIBLE_METERS, ROUNDING_SHARE * route.meters());
    int partner = -1;
    for (int other = 0; other < route.legs(); other++) {
      double saving =
          own
              + route.legMeters(other)
              - fromTail[route.stop(other)]
              - fromHead[route.stop(other + 1)];
      if (saving > bestSaving && Math.abs(other - leg) > 1) {
        bestSaving = saving;
        partner = other;
      }
    }
    if (partner >= 0) {
      route.reverse(Math.min(leg, partner) + 1, Math.max(leg, partner));
    }
    return partner >= 0;
  }
}
