package org.rsense.oracle;

/** Shortens a route by reversing stretches of it. */
final class TwoOpt {
  /** A saving below this share of the length may be rounding error, and could be made for ever. */
  private static final double ROUNDING_SHARE = 2 * Metric.ROUNDING_SHARE;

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
    float[] fromTail = route.metersFrom(leg);
    float[] fromHead = route.metersFrom(leg + 1);
    double own = route.legMeters(leg);
    double bestSaving = Math.max(DraftRoute.NEGLIGIBLE_METERS, ROUNDING_SHARE * route.meters());
    int partner = -1;
    for (int other = 0; other < route.legs(); other++) {
      double saving =
          own
              + route.legMeters(other)
              - fromTail[route.stop(other)]
              - fromHead[route.stop(other + 1)];
      if (route.hasCorners && Math.abs(other - leg) > 1) {
        saving = withCorners(route, Math.min(leg, other), Math.max(leg, other), saving, bestSaving);
      }
      if (saving > bestSaving && Math.abs(other - leg) > 1) {
        bestSaving = saving;
        partner = other;
      }
    }
    if (partner < 0) {
      return false;
    }
    double slack = route.slack();
    route.reverse(Math.min(leg, partner) + 1, Math.max(leg, partner));
    // With corners, a leg may measure differently the other way round.
    if (route.hasCorners && route.slack() < slack + bestSaving / 2) {
      route.reverse(Math.min(leg, partner) + 1, Math.max(leg, partner));
      return false;
    }
    return true;
  }

  /** Adds what an exchange saves in its four corners, unless that cannot beat the best. */
  private static double withCorners(
      DraftRoute route, int low, int high, double shorter, double best) {
    double most =
        shorter
            + route.cornerMeters(low)
            + route.cornerMeters(low + 1)
            + route.cornerMeters(high)
            + route.cornerMeters(high + 1);
    return most <= best
        ? most
        : most
            - route.cornerToward(low, route.stop(high))
            - route.cornerToward(high, route.stop(low))
            - route.cornerFrom(route.stop(high + 1), low + 1)
            - route.cornerFrom(route.stop(low + 1), high + 1);
  }
}
