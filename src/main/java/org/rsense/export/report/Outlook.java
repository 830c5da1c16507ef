package org.rsense.export.report;

import java.util.List;
import java.util.Optional;
import org.rsense.game.Plan;
import org.rsense.game.StopReason;
import org.rsense.solve.Algorithm;

/** What a better plan might score, by the planner's estimate, where the bound says too little. */
public record Outlook(Plan plan, Measure measure) {
  /** A plan is unfinished if it falls short of the estimate by this share. */
  private static final double UNFINISHED_SHARE = 0.1;

  /** A bound is loose if the plan falls short of it by this share. */
  private static final double LOOSE_SHARE = 0.15;

  /** The warning for a plan whose search was cut off far from its end. */
  public Optional<String> ifUnfinished() {
    return isUnfinished()
        ? Optional.of(
            "This plan is far from converged: it has "
                + measure.text(plan.quality().score())
                + ", and more time should give about "
                + estimateText()
                + " (an estimate). Go on with 'rsense plan --from PLAN'.")
        : Optional.empty();
  }

  /** What stands before the loose bound of any other plan. */
  public Optional<String> ifLooselyBounded() {
    return isLooselyBounded() && !isUnfinished()
        ? Optional.of(
            "The best plan is estimated at "
                + estimateText()
                + ", from the best patrol found against this plan's intruder; that is no proof.")
        : Optional.empty();
  }

  boolean isLooselyBounded() {
    return hasEstimate() && isFarAbove(plan.quality().scoreBound(), LOOSE_SHARE);
  }

  String estimateText() {
    return measure.text(estimate());
  }

  private boolean isUnfinished() {
    StopReason reason = plan.evidence().stopReason();
    return hasEstimate()
        && reason != StopReason.CONVERGED
        && reason != StopReason.MET_BOUND
        && isFarAbove(estimate(), UNFINISHED_SHARE);
  }

  /** The others' last response says little of the best plan, as SATURATE's is a fixed patrol. */
  private boolean hasEstimate() {
    return List.of(Algorithm.RSENSE.toString(), "laps").contains(plan.evidence().algorithm());
  }

  private double estimate() {
    return Math.min(
        plan.quality().scoreBound(), plan.quality().score() + plan.evidence().gapEstimate());
  }

  /** Near 1, a difference counts against the risk that is left. */
  private boolean isFarAbove(double better, double share) {
    double score = plan.quality().score();
    return better - score > share * Math.min(better, 1 - score);
  }
}
