package org.rsense.patrol;

import java.util.Optional;
import java.util.OptionalInt;
import org.rsense.patrol.duty.Member;
import org.rsense.patrol.journal.Checkpoint;
import org.rsense.patrol.plans.Draws;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.site.Order;
import org.rsense.store.SitePlan;

/** One sensor's own clock, on a site that is patrolled round the clock. Times are seconds. */
sealed interface Shift permits RobotShift, WatcherShift {
  /** Sums of ticks that are this near to a deadline have reached it. */
  double ROUNDING = 1e-6;

  /** How often to look at what has no deadline, where the caller does not tick by itself. */
  double POLL = 1;

  Member member();

  /** Goes on with the member's order, and from what was kept of its shift some seconds ago. */
  void takeOver(Optional<Checkpoint.Shift> kept, double seconds, boolean paused);

  Checkpoint.Shift toKeep();

  void follow(double seconds, boolean paused);

  /** Ends its order if that is over, and says whether a robot has come back. */
  boolean finishIfOver();

  /** The step at which its sortie should end, if that is before the last. */
  default OptionalInt earlierEnd(boolean recalled) {
    return OptionalInt.empty();
  }

  /** Whether it is out under a driver that is bringing it back, in reasonable time. */
  default boolean isOnItsWayHome() {
    return false;
  }

  boolean isDue(boolean hurried);

  /** Draws its next order and takes that as begun; empty if it has to wait after all. */
  Optional<Order> start(SitePlan plan, Draws draws, boolean hurried);

  /** What keeps it from its duty, although its member is fit. */
  default Optional<SensorStatus> hindrance() {
    return Optional.empty();
  }

  /** How much of its order's term has passed. */
  double share();

  double secondsToNextEvent();
}
