package org.rsense.patrol;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.store.SitePlan;

/**
 * Decides who starts a new order, and when. It gives orders through the {@link Dispatch}, and is
 * asked for none in a pause. Times are those of the coordinator's clock.
 */
sealed interface Schedule permits EveryCycle, RoundTheClock {
  /** The schedule that the plan in force needs. */
  static Schedule of(Dispatch dispatch) {
    return dispatch.plan().site().night().isPresent()
        ? new RoundTheClock(dispatch)
        : new EveryCycle(dispatch);
  }

  /** Goes on from the journal. The cycle has been restored. */
  void restore(Checkpoint saved, double now);

  /** Lets time pass, in a pause too; {@code seconds} of it by a clock that never goes back. */
  void follow(double before, double now, double seconds);

  /** Ends the running cycle before its time. */
  void endCycle();

  /** Ends what is over, and says whether a new plan could take over now. */
  boolean finishWhatIsOver(double now, boolean hurried);

  /**
   * Starts whoever is due.
   *
   * @param hurried whether the operator has asked for a start
   */
  void startWhoIsDue(double now, boolean hurried);

  /** Why the operator cannot have a start now, if that is so. */
  Optional<String> objection();

  /** What the operator is told after such a start. */
  String answerToHurry();

  /** Whom to plan for. Nobody plans for the loss of a sensor that has had no time to report. */
  Set<String> team();

  /** Takes note of a new plan that needs the same schedule. */
  void changePlan(SitePlan old);

  /** When something is next due; infinite if nothing is. */
  double nextDeadline(double now);

  /** How much of its order's term has passed for a sensor: 1 at its end. */
  double shareOf(Member member, double now);

  /** A sensor's state as the operator is told it. */
  SensorStatus statusOf(Member member);

  /** The worst case of the orders that are running, if it is known. */
  OptionalDouble worstCaseNow();

  /** What a new process needs to know besides the cycle and the orders. */
  List<Checkpoint.Shift> shifts();

  /** Does the sums and the planning that no command should wait for. */
  void catchUp(double now);

  Coverage coverage();
}
