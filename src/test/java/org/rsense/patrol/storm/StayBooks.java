package org.rsense.patrol.storm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rsense.game.Objective;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.Status;
import org.rsense.store.SitePlan;

/** The books round the clock: one intruder's stay after another, from the first tick on. */
final class StayBooks implements Books {
  private final Objective objective;
  private final String site;
  private final double staySeconds;
  private final Referee referee;
  private final List<Actor> actors;
  private final BitSet observed = new BitSet();
  private final double[] totals;
  private double elapsed;
  private long stays;
  private long staysShown;
  private double sumOfClaims;

  StayBooks(SitePlan plan, Referee referee, List<Actor> actors) {
    objective = plan.game().objective();
    site = plan.fingerprint();
    staySeconds = plan.site().night().orElseThrow().staySeconds();
    this.referee = referee;
    this.actors = actors;
    totals = new double[objective.targetCount()];
  }

  @Override
  public void audit(Status before, Status status, double seconds) {
    for (Actor actor : actors) {
      if (actor.site.equals(site)) {
        observed.or(actor.observed);
      }
      actor.observed.clear();
    }
    if (before == null) {
      return;
    }
    elapsed += seconds;
    long ended = (long) (elapsed / staySeconds + 1e-8);
    if (ended > stays) {
      double[] payoffs = objective.payoffs(observed.stream().toArray());
      Arrays.setAll(totals, target -> totals[target] + payoffs[target]);
      observed.clear();
      stays = ended;
    }
    Coverage coverage = status.coverage();
    long hours = (long) (elapsed / status.cycleSeconds() - 1e-8);
    referee.atMost(Rule.TRUE_CREDIT, "the hours left out", (double) hours - coverage.cycles(), 0);
    if (coverage.cycles() > before.coverage().cycles()) {
      // A look in a pause is booked after it, so the hours are compared by their sums.
      sumOfClaims += coverage.creditedLast() * (stays - staysShown);
      staysShown = stays;
      var truth = Arrays.stream(totals).summaryStatistics();
      referee.atMost(
          Rule.TRUE_CREDIT,
          "credited_last's mean",
          sumOfClaims / stays,
          truth.getAverage() / stays);
      referee.atMost(
          Rule.TRUE_CREDIT, "credited_worst", coverage.creditedWorst(), truth.getMin() / stays);
    }
  }
}
