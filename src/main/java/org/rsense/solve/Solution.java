package org.rsense.solve;

import org.rsense.game.Mixture;
import org.rsense.game.StopReason;

/**
 * What an algorithm hands back.
 *
 * @param adversary the intruder's weight on each row of the problem
 * @param bestResponseScore the most that a patrol was found to score against those weights
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on once, and never compared.
record Solution(
    Mixture mixture, double[] adversary, double bestResponseScore, StopReason stopReason) {}
