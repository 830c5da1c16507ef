package org.rsense.game;

/** Why a solver stopped. Later releases may add reasons. */
public enum StopReason {
  /** The score met its proven bound. */
  MET_BOUND,
  /** More search stopped finding better patrols; this proves nothing. */
  CONVERGED,
  /** It ran the rounds that were asked for, or that epsilon requires. */
  ROUNDS,
  /** The time was up. */
  TIME_LIMIT,
  /** The time was up, but it went on until every observable target had a chance of being seen. */
  TIME_LIMIT_OVERRUN,
  /** The caller asked it to stop. */
  INTERRUPTED
}
