package org.rsense.sim;

import java.util.List;
import java.util.Optional;
import org.rsense.patrol.status.Status;
import org.rsense.site.Order;

/** A way to command a simulated site's sensors. */
interface Strategy {
  /** Starts a cycle now, and gives every command that is due before its end. Returns its orders. */
  List<Order> command(double end);

  /** The coordinator's status when the last cycle had started, if it is the one in command. */
  default Optional<Status> status() {
    return Optional.empty();
  }
}
