package org.rsense.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.node.driver.Poses;
import org.rsense.patrol.status.Coverage;
import org.rsense.patrol.status.Guarantee;
import org.rsense.patrol.status.Status;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;
import org.rsense.rcl.RosClock;
import org.rsense.site.Target;

/** Latches {@code ~/status}. The numbers here are the constants of msg/Status and SensorStatus. */
final class StatusTopic {
  private static final int PLANNING = 0;

  private final RosClock clock;
  private final String frame;
  private final Publisher publisher;
  private @Nullable Status shown;

  StatusTopic(Endpoints ros, String frame) {
    this.clock = ros.node().clock();
    this.frame = frame;
    publisher = ros.publisher("~/status", "rsense/msg/Status", Qos.LATCHED);
    publisher.publish(new Message().set("header", clock.header(frame)).set("state", PLANNING));
  }

  /** Publishes the status if it has changed. */
  void show(Status status, List<Target> targets) {
    if (status.equals(shown)) {
      return;
    }
    shown = status;
    Guarantee guarantee = status.guarantee();
    Coverage coverage = status.coverage();
    List<Message> unwatched =
        guarantee.unwatched().stream().map(i -> Poses.point(targets.get(i).point())).toList();
    publisher.publish(
        new Message()
            .set("header", clock.header(frame))
            .set("state", numberOf(status.state()))
            .set("cycle", status.cycle())
            .set("cycle_start", Message.seconds(status.cycleStart()))
            .set("cycle_seconds", status.cycleSeconds())
            .set("plan", numberOf(guarantee.basis()))
            .set("worst_case", guarantee.worstCase())
            .set("worst_watched", guarantee.worstWatched())
            .set("upper_bound", guarantee.upperBound())
            .set("unwatched", unwatched)
            .set("sensors", status.sensors().stream().map(StatusTopic::message).toList())
            .set("finished_cycles", coverage.cycles())
            .set("promised_last", coverage.promisedLast())
            .set("credited_last", coverage.creditedLast())
            .set("promised_worst", coverage.promisedWorst())
            .set("credited_worst", coverage.creditedWorst())
            .set("replanning", status.replanning())
            .set("seeded", status.seeded())
            .set("problems", status.problems()));
  }

  private static Message message(SensorStatus sensor) {
    int state =
        switch (sensor.state()) {
          case ON_DUTY -> 0;
          case READY -> 1;
          case SILENT -> 2;
          case UNAVAILABLE -> 3;
          case FAILED -> 4;
          case LOW_CHARGE -> 5;
          case AWAY -> 6;
        };
    return new Message()
        .set("name", sensor.name())
        .set("state", state)
        .set("reason", sensor.reason());
  }

  private static int numberOf(Status.State state) {
    return switch (state) {
      case WAITING -> 1;
      case PATROLLING -> 2;
      case DEGRADED -> 3;
      case PAUSED -> 4;
    };
  }

  private static int numberOf(Guarantee.Basis basis) {
    return switch (basis) {
      case NONE -> 0;
      case CUT_DOWN -> 1;
      case REWEIGHTED -> 2;
      case FRESH -> 3;
      case FULL -> 4;
    };
  }
}
