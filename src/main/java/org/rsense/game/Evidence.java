package org.rsense.game;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a plan was found.
 *
 * @param algorithm the algorithm's name
 * @param stopReason why it stopped
 * @param history its convergence, thinned out, ending with the last round
 * @param adversary the intruder's weight on each target, summing to 1: the paper's average Q
 * @param gapEstimate the paper's estimate of what is left to gain: the score of the best response
 *     found against the adversary, less the plan's. The oracles are inexact, so it is no bound.
 * @param oracleCalls how often each oracle ran, by a name that says which form of it
 */
public record Evidence(
    String algorithm,
    StopReason stopReason,
    List<Progress> history,
    List<Double> adversary,
    double gapEstimate,
    Map<String, Long> oracleCalls) {
  public Evidence {
    history = List.copyOf(history);
    adversary = List.copyOf(adversary);
    oracleCalls = Collections.unmodifiableMap(new TreeMap<>(oracleCalls));
  }
}
