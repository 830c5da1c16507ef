package org.rsense.node;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.rsense.patrol.Coordinator;
import org.rsense.patrol.status.Status;
import org.rsense.patrol.status.Status.SensorStatus;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Node;
import org.rsense.rcl.Publisher;
import org.rsense.rcl.Qos;

/** Restates the status on {@code /diagnostics}: one entry for the patrol, one for each sensor. */
final class Diagnostics {
  private static final int OK = 0;
  private static final int WARN = 1;
  private static final int ERROR = 2;

  private final Node node;
  private final Publisher publisher;

  private Diagnostics(Endpoints ros) {
    node = ros.node();
    publisher = ros.publisher("/diagnostics", "diagnostic_msgs/msg/DiagnosticArray", Qos.DEFAULT);
  }

  /** Publishes once a second. There is no coordinator while the first plan is being made. */
  static void start(Endpoints ros, Supplier<Optional<Coordinator>> coordinator) {
    Diagnostics diagnostics = new Diagnostics(ros);
    ros.every(Duration.ofSeconds(1), () -> diagnostics.publish(coordinator.get()));
  }

  private void publish(Optional<Coordinator> coordinator) {
    if (publisher.hasSubscribers()) {
      List<Message> entries =
          coordinator
              .map(this::entries)
              .orElseGet(() -> List.of(entry("patrol", WARN, "planning")));
      publisher.publish(
          new Message().set("header", node.clock().header("")).set("status", entries));
    }
  }

  private List<Message> entries(Coordinator coordinator) {
    Status status = coordinator.status();
    List<Message> entries = new ArrayList<>();
    entries.add(patrol(status, coordinator.worstCaseThisCycle()));
    status.sensors().forEach(sensor -> entries.add(sensor(sensor)));
    return entries;
  }

  private Message patrol(Status status, OptionalDouble thisCycle) {
    List<String> remarks = new ArrayList<>(List.of(words(status.state())));
    remarks.addAll(status.problems());
    if (status.seeded()) {
      remarks.add("a seed is set, so the patrols are not secret");
    }
    boolean well = status.state() == Status.State.PATROLLING && !status.seeded();
    int level = !status.problems().isEmpty() ? ERROR : well ? OK : WARN;
    List<Message> values =
        List.of(
            value("cycle", status.cycle()),
            value("plan", words(status.guarantee().basis())),
            value("worst_case", status.guarantee().worstCase()),
            value("upper_bound", status.guarantee().upperBound()),
            value("unwatched", status.guarantee().unwatched().size()),
            value("promised_last", status.coverage().promisedLast()),
            value("credited_last", status.coverage().creditedLast()),
            value(
                "worst_case_this_cycle",
                thisCycle.isPresent() ? thisCycle.getAsDouble() : "unknown"));
    return entry("patrol", level, String.join("; ", remarks)).set("values", values);
  }

  private Message sensor(SensorStatus sensor) {
    int level =
        switch (sensor.state()) {
          case ON_DUTY, READY -> OK;
          case LOW_CHARGE, AWAY -> WARN;
          case SILENT, UNAVAILABLE, FAILED -> ERROR;
        };
    String text = words(sensor.state()) + (sensor.reason().isEmpty() ? "" : ": " + sensor.reason());
    return entry("sensor " + sensor.name(), level, text).set("hardware_id", sensor.name());
  }

  private Message entry(String task, int level, String text) {
    return new Message()
        .set("name", node.fullName().substring(1) + ": " + task)
        .set("level", level)
        .set("message", text);
  }

  private static Message value(String key, Object value) {
    return new Message().set("key", key).set("value", value.toString());
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
