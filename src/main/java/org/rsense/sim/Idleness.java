package org.rsense.sim;

/** Measures the stretches of time in which nobody looks at a target. */
final class Idleness {
  private final double[] seenUntil;
  private final double[] longest;
  private final double[] total;
  private final long[] gaps;

  Idleness(int targetCount) {
    this.seenUntil = new double[targetCount];
    this.longest = new double[targetCount];
    this.total = new double[targetCount];
    this.gaps = new long[targetCount];
  }

  /** Notes a look at some targets. Looks must come in the order in which they began. */
  void note(int[] targets, double from, double until) {
    // A look at time 0 must still tell its targets from those that were never seen.
    double end = Math.max(until, Double.MIN_NORMAL);
    for (int target : targets) {
      double gap = from - seenUntil[target];
      if (gap > 0) {
        total[target] += gap;
        gaps[target]++;
        if (gap > longest[target]) {
          longest[target] = gap;
        }
      }
      if (end > seenUntil[target]) {
        seenUntil[target] = end;
      }
    }
  }

  /**
   * The figures for a run that ends at a time; the wait that is open then counts as far as it got.
   */
  Outcome.Gaps summary(double end) {
    double sumOfMeans = 0;
    double longestOfAll = 0;
    int neverSeen = 0;
    for (int target = 0; target < gaps.length; target++) {
      double open = Math.max(0, end - seenUntil[target]);
      longestOfAll = Math.max(longestOfAll, Math.max(longest[target], open));
      if (seenUntil[target] == 0) {
        neverSeen++;
      } else {
        sumOfMeans += (total[target] + open) / Math.max(1, gaps[target] + (open > 0 ? 1 : 0));
      }
    }
    double mean = neverSeen == gaps.length ? end : sumOfMeans / (gaps.length - neverSeen);
    return new Outcome.Gaps(mean, longestOfAll, neverSeen);
  }
}
