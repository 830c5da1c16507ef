package org.rsense.patrol.status;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.rsense.store.SitePlan;

/**
 * Adds up what the looks that were really taken would have seen of one stay after another, whether
 * or not anybody was out. It shows whole hours only, since less would show when robots come and go.
 */
public final class NightLedger {
  private static final double ROUNDING_SECONDS = 1e-6;

  private final SitePlan first;
  private final double stay;
  private final double hour;
  private final double[] credited;
  private final BitSet observed = new BitSet();
  private final List<BitSet> unsettled = new ArrayList<>();
  private DoubleSummaryStatistics promised;
  private double seconds;
  private long stays;
  private long staysShown;
  private double sumOfMeans;
  private Coverage coverage = new Coverage(0, 0, 0, 0, 0);

  /** Opens the books of a plan. */
  public NightLedger(SitePlan plan) {
    first = plan;
    stay = plan.site().night().orElseThrow().staySeconds();
    hour = Status.cycleSecondsOf(plan.site());
    credited = new double[plan.game().objective().targetCount()];
    promised = Arrays.stream(plan.payoffs()).summaryStatistics();
  }

  /** The books under a new plan: the same ones, unless the site has changed. */
  public NightLedger under(SitePlan plan) {
    if (!plan.fingerprint().equals(first.fingerprint())) {
      return new NightLedger(plan);
    }
    promised = Arrays.stream(plan.payoffs()).summaryStatistics();
    return this;
  }

  /** Takes the locations that were observed in some seconds. */
  public void add(BitSet locations, double passed) {
    observed.or(locations);
    seconds += passed;
    long ended = (long) ((seconds + ROUNDING_SECONDS) / stay);
    if (ended > stays) {
      unsettled.add((BitSet) observed.clone());
      observed.clear();
      stays = ended;
    }
  }

  public double secondsToNextStay() {
    return (stays + 1) * stay - seconds;
  }

  /** Does the sums, which no command should wait for. */
  public void settle() {
    for (BitSet locations : unsettled) {
      double[] payoffs = first.game().objective().payoffs(locations.stream().toArray());
      double sum = 0;
      for (int target = 0; target < payoffs.length; target++) {
        credited[target] += payoffs[target];
        sum += payoffs[target];
      }
      sumOfMeans += sum / payoffs.length;
    }
    unsettled.clear();
    long hours = (long) ((seconds + ROUNDING_SECONDS) / hour);
    if (hours > coverage.cycles() && stays > staysShown) {
      coverage =
          new Coverage(
              hours,
              promised.getAverage(),
              sumOfMeans / (stays - staysShown),
              promised.getMin(),
              Arrays.stream(credited).min().orElse(0) / stays);
      sumOfMeans = 0;
      staysShown = stays;
    }
  }

  /** As of the last whole hour. */
  public Coverage coverage() {
    return coverage;
  }
}
