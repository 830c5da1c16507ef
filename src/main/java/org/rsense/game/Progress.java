package org.rsense.game;

/**
 * A solver's state after a round.
 *
 * @param round the number of rounds done
 * @param seconds the time since the solver started
 * @param score the score of the plan that stopping now would give
 * @param scoreBound the proven bound on the score so far
 * @param gapEstimate as in {@link Evidence}
 */
public record Progress(
    int round, double seconds, double score, double scoreBound, double gapEstimate) {}
