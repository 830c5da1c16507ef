package org.rsense.game;

import java.util.List;

/**
 * What a plan achieves. Every bound is proven for the game, that is, for its candidate locations.
 *
 * <p>The score is what was maximized: lambda times the least protection of a watched target, plus
 * (1 - lambda) times the average case. A target's protection is 1 - (its value / the largest value)
 * (1 - its expected payoff). With equal values and lambda 1, the score is {@code worstWatched}.
 *
 * @param worstCase the least expected payoff of any target
 * @param upperBound no plan has a greater worst case
 * @param unwatched the targets that no patrol open to the solver sees, and that it so left out
 * @param worstWatched the least expected payoff of the other targets
 * @param averageCase the expected payoff of a target drawn from the game's prior
 * @param lambda the weight of the worst case in the score, from 0 to 1
 * @param score what was maximized
 * @param scoreBound no plan has a greater score
 */
public record Quality(
    double worstCase,
    double upperBound,
    List<Integer> unwatched,
    double worstWatched,
    double averageCase,
    double lambda,
    double score,
    double scoreBound) {
  public Quality {
    unwatched = List.copyOf(unwatched);
  }
}
