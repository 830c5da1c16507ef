package org.rsense.node.doctor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rsense.rcl.Client;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.Qos;
import org.rsense.site.Device;
import org.rsense.site.driver.Nav2Settings;

/**
 * Asks Nav2's nodes for their lifecycle state, which is the only request that the doctor sends. One
 * that is not active has its action server all the same, and rejects every goal.
 */
final class Nav2Nodes {
  private static final Duration PERIOD = Duration.ofMillis(500);
  private static final int ACTIVE = 3;

  private final Set<String> inactive = new TreeSet<>();

  Nav2Nodes(Endpoints listening, Device rover, Nav2Settings settings) {
    List<String> names =
        new ArrayList<>(
            List.of("waypoint_follower", "bt_navigator", "planner_server", "controller_server"));
    settings.dock().ifPresent(dock -> names.add("docking_server"));
    Endpoints ros = listening.node().endpoints();
    for (String name : names) {
      String service = settings.inNamespace(rover.name(), name + "/get_state");
      Client state = ros.client(service, "lifecycle_msgs/srv/GetState");
      ros.every(PERIOD, () -> ask(state, name));
    }
    // AMCL's latched pose may be old, so only the odometry's stamps show the rover's clock.
    String odometry = settings.inNamespace(rover.name(), "odom");
    listening.subscribe(odometry, "nav_msgs/msg/Odometry", Qos.SENSOR, message -> {});
  }

  private void ask(Client state, String name) {
    if (state.isReady()) {
      state.call(
          new Message(),
          PERIOD.multipliedBy(4),
          answer -> {
            if (answer.getInt("current_state.id") == ACTIVE) {
              inactive.remove(name);
            } else {
              inactive.add(name);
            }
          },
          // A node that is waiting in its activation for the rover's pose does not answer.
          () -> inactive.add(name));
    }
  }

  Optional<Finding> fault() {
    return Optional.of(String.join(", ", inactive))
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                Finding.fault(
                    "Nav2",
                    "not active: "
                        + names
                        + "; give AMCL an initial pose, or read the lifecycle manager's log"));
  }
}
