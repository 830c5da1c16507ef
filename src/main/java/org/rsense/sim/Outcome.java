package org.rsense.sim;

/**
 * How one strategy fared.
 *
 * @param score the share of the intruder's strikes that were detected. For a field it is the
 *     variance left at the location that had been worst so far: a share, or in the field's own unit
 *     if the plan minimizes that.
 * @param gaps the times between looks
 * @param shortHandedCycles the cycles that started without some sensor
 */
public record Outcome(Estimate score, Gaps gaps, int shortHandedCycles) {
  /**
   * The times for which targets went unseen.
   *
   * @param meanSeconds each target's mean, averaged over the targets that were seen at all
   * @param longestSeconds the longest of any target; the whole run if one was never seen
   * @param neverSeen how many targets no look ever saw
   */
  public record Gaps(double meanSeconds, double longestSeconds, int neverSeen) {}
}
