package org.rsense.node.driver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.IssuedOrder;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.ActionClient;
import org.rsense.rcl.ActionClient.Outcome;
import org.rsense.rcl.Endpoints;
import org.rsense.rcl.Message;
import org.rsense.rcl.RosClock;
import org.rsense.rcl.Table;
import org.rsense.site.Device;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Nav2Settings;

/**
 * Drives a rover through Nav2's FollowWaypoints action, in any release's layout.
 *
 * <p>A goal holds the waypoints that are left, up to the next one with a dwell, which the action
 * cannot express. A missed waypoint is reported and the route goes on, also where Nav2 is set to
 * stop on a failure. Our goals never pre-empt each other: Nav2 would carry the old misses over.
 */
final class Nav2Driver implements Driver {
  private final RosClock clock;
  private final String frame;
  private final Reports reports;
  private final ActionClient follower;
  private @Nullable Run run;

  /** Counts starts and stops, so that a stop can tell whether it is still wanted. */
  private long commands;

  /** Whether the server may have a goal, be it ours or an earlier process's. */
  private boolean mayBeBusy = true;

  Nav2Driver(Endpoints ros, Device rover, Nav2Settings settings, String frame, Reports reports) {
    this.clock = ros.node().clock();
    this.frame = frame;
    this.reports = reports;
    String action = settings.action(rover.name());
    follower = ActionServers.watch(ros, action, "nav2_msgs/action/FollowWaypoints", reports);
  }

  @Override
  public void start(IssuedOrder issued) {
    commands++;
    Run next = new Run(issued);
    run = next;
    if (mayBeBusy) {
      // Nav2 also ends a goal that arrives while it is cancelling, so the new one has to wait.
      follower.cancelAll(confirmed -> next.sendGoal());
    } else {
      next.sendGoal();
    }
  }

  @Override
  public void stop() {
    run = null;
    mayBeBusy = true;
    insistOnStop(++commands);
  }

  /** With no server there is nobody to tell; the coordinator asks again when one appears. */
  private void insistOnStop(long command) {
    if (follower.hasServer()) {
      follower.cancelAll(
          confirmed -> {
            if (!confirmed && command == commands) {
              reports.failed("Nav2 has not confirmed that it stopped");
              insistOnStop(command);
            }
          });
    }
  }

  /** A robot that is on none of our routes may be on someone else's errand, and is left to it. */
  @Override
  public void leave() {
    if (run != null) {
      stop();
    }
  }

  @Override
  public void tick(double now) {
    if (run != null) {
      run.tick(now);
    }
  }

  @Override
  public boolean avoidsObstacles() {
    return true;
  }

  /** Humble lists indices, Jazzy MissedWaypoint messages, and Kilted WaypointStatus messages. */
  private static long indexOf(Object missed) {
    return missed instanceof Message entry
        ? entry.getLong(entry.has("index") ? "index" : "waypoint_index")
        : (Long) missed;
  }

  /** One order on its way. It falls silent once it is not the driver's {@link #run}. */
  private final class Run {
    private final List<Waypoint> waypoints;

    /** The running goal's waypoints, both included. */
    private int first;

    private int last;
    private double dwellLeftSeconds;
    private double lastTick = Double.NaN;

    Run(IssuedOrder issued) {
      waypoints = issued.waypoints();
      first = issued.from();
    }

    private boolean isCurrent() {
      return equals(run);
    }

    void sendGoal() {
      if (!isCurrent()) {
        return;
      }
      if (first >= waypoints.size()) {
        run = null;
        return;
      }
      last = first;
      while (last < waypoints.size() - 1 && waypoints.get(last).dwellSeconds() == 0) {
        last++;
      }
      Table poses = Poses.stamped(clock.header(frame), waypoints.subList(first, last + 1));
      mayBeBusy = true;
      follower.send(new Message().set("poses", poses), this::hearFeedback, this::hearEnd);
    }

    private void hearFeedback(Message feedback) {
      long heading = feedback.getLong("current_waypoint");
      if (isCurrent() && heading > 0 && first + heading <= last) {
        reports.passed(first + (int) heading - 1);
      }
    }

    private void hearEnd(Outcome outcome, Message result) {
      if (!isCurrent()) {
        return;
      }
      mayBeBusy = outcome != Outcome.SUCCEEDED;
      switch (outcome) {
        case SUCCEEDED, ABORTED -> conclude(outcome == Outcome.SUCCEEDED, missedIn(result));
        case CANCELED -> fail("someone else cancelled its Nav2 goal");
        case REJECTED -> fail("Nav2 rejected the route; check that waypoint_follower is active");
        case LOST -> fail("Nav2 lost the route, as after a restart");
      }
    }

    private List<Integer> missedIn(Message result) {
      return result.getList("missed_waypoints", Object.class).stream()
          .map(missed -> first + indexOf(missed))
          .filter(step -> step >= first && step <= last)
          .map(Long::intValue)
          .toList();
    }

    /** Nav2 succeeds even if it missed every waypoint, and aborts at a miss if it is set to. */
    private void conclude(boolean succeeded, List<Integer> missed) {
      if (!succeeded && missed.isEmpty()) {
        fail("Nav2 aborted the route, or another goal replaced it");
        return;
      }
      last = succeeded ? last : missed.get(missed.size() - 1);
      missed.forEach(reports::missed);
      if (missed.contains(waypoints.size() - 1)) {
        // The coordinator takes a missed base for a failure, and decides when to try again.
        run = null;
      } else if (missed.contains(last) || waypoints.get(last).dwellSeconds() == 0) {
        goOn();
      } else {
        dwellLeftSeconds = waypoints.get(last).dwellSeconds();
        lastTick = clock.seconds();
        if (last > first) {
          reports.passed(last - 1);
        }
      }
    }

    void tick(double now) {
      if (dwellLeftSeconds > 0) {
        dwellLeftSeconds -= Math.max(0, now - lastTick);
        lastTick = now;
        if (dwellLeftSeconds <= 0) {
          goOn();
        }
      }
    }

    private void goOn() {
      reports.passed(last);
      first = last + 1;
      sendGoal();
    }

    private void fail(String reason) {
      run = null;
      reports.failed(reason);
    }
  }
}
