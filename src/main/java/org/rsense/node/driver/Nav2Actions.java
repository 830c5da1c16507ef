package org.rsense.node.driver;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rsense.input.InputException;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.ActionClient;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.MessageType;
import org.rsense.rcl.RosClock;
import org.rsense.rcl.Table;
import org.rsense.site.Rover;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Nav2Settings;
import org.rsense.site.driver.Nav2Settings.Dock;

/** The goals that one rover's Nav2 takes, in any release's layout. It opens only those it needs. */
final class Nav2Actions {
  private static final String TYPES = "nav2_msgs/action/";

  /** A goal, with its server and the name of the node that Nav2 runs it in. */
  record Request(ActionClient server, String node, Message goal) {}

  private final RosClock clock;
  private final String frame;
  private final ActionServers servers;
  private final ActionClient follower;
  private final @Nullable ActionClient navigator;
  private final Optional<Request> undocking;
  private final Optional<Request> docking;

  Nav2Actions(Endpoints ros, Rover rover, Nav2Settings settings, String frame, Reports reports) {
    this.clock = ros.node().clock();
    this.frame = frame;
    String name = rover.name();
    servers = new ActionServers(ros, reports);
    follower = servers.watch(settings.action(name), TYPES + "FollowWaypoints");
    navigator =
        rover.drivesThrough()
            ? servers.watch(
                settings.inNamespace(name, "navigate_through_poses"),
                TYPES + "NavigateThroughPoses")
            : null;
    Optional<Dock> dock = settings.dock();
    undocking =
        dock.map(it -> new Message().set("dock_type", it.type()))
            .map(goal -> ofDock(settings.inNamespace(name, "undock_robot"), "UndockRobot", goal));
    // By the goal's defaults, the server first takes the rover to the dock's staging pose.
    docking =
        dock.map(it -> new Message().set("dock_id", it.id()))
            .map(goal -> ofDock(settings.inNamespace(name, "dock_robot"), "DockRobot", goal));
  }

  private Request ofDock(String action, String type, Message goal) {
    try {
      return new Request(servers.watch(action, TYPES + type), "docking_server", goal);
    } catch (InputException e) {
      throw new InputException(
          "this nav2_msgs has no " + type + "; use Nav2 of Jazzy or later, or leave out 'dock'");
    }
  }

  boolean drivesThrough() {
    return navigator != null;
  }

  Request stoppingAt(List<Waypoint> waypoints) {
    Table poses = Poses.stamped(clock.header(frame), waypoints);
    return new Request(follower, "waypoint_follower", new Message().set("poses", poses));
  }

  /** From Kilted on, the poses are wrapped in a nav_msgs/Goals. */
  Request through(List<Waypoint> waypoints) {
    Message header = clock.header(frame);
    Table poses = Poses.stamped(header, waypoints);
    boolean wrapped =
        MessageType.named(TYPES + "NavigateThroughPoses_Feedback").has("waypoint_statuses");
    Message goal =
        new Message()
            .set(
                "poses", wrapped ? new Message().set("header", header).set("goals", poses) : poses);
    return new Request(Objects.requireNonNull(navigator), "bt_navigator", goal);
  }

  Optional<Request> undocking() {
    return undocking;
  }

  Optional<Request> docking() {
    return docking;
  }

  void cancelAll(Consumer<Boolean> then) {
    servers.cancelAll(then);
  }

  /** Humble lists indices, Jazzy MissedWaypoint messages, and Kilted WaypointStatus messages. */
  static List<Long> missedIn(Message result) {
    return result.getList("missed_waypoints", Object.class).stream()
        .map(
            missed ->
                missed instanceof Message entry
                    ? (Long) entry.getLong(entry.has("index") ? "index" : "waypoint_index")
                    : (Long) missed)
        .toList();
  }

  /** Why the docking server gave up, by its error code; empty if it names no fault. */
  static Optional<String> dockFault(Message result) {
    int code = result.getInt("error_code");
    return Optional.ofNullable(
        switch (code) {
          case 0 -> null;
          case 901 -> "the docking server does not know the dock; check its name under 'dock'";
          case 902 -> "the docking server does not know the dock's type; check the dock's 'type'";
          case 903 -> "it did not reach the dock's staging pose";
          case 904 -> "it does not see the dock";
          case 905, 907 -> "its way is blocked, or took too long";
          case 906 -> "it does not charge";
          default -> "the docking server's error " + code;
        });
  }
}
