package org.rsense.patrol;

import java.util.Set;
import org.rsense.patrol.duty.Roster;

/** Decides who starts a new order, and when. It commands nothing, and is not asked in a pause. */
interface Schedule {
  /** When somebody may next be due, on the clock. From then on it is asked at every tick. */
  double nextStart(Cycle cycle);

  /**
   * The names of the sensors that start now, all of them ready; none if it is better to wait.
   *
   * @param hurried whether the operator has asked for a start
   */
  Set<String> starters(Roster roster, boolean hurried);
}
