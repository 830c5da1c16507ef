package org.rsense.node.driver;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.rsense.export.mission.MissionBuilder;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.patrol.port.Reports;
import org.rsense.site.Points;
import org.rsense.site.Uav;

/** A mission on board, followed from take-off to landing. The route ends on the ground. */
final class Flight {
  /** A message may come this late, when the vehicle is well on its way to the next item. */
  private static final double LATE_SECONDS = 3;

  /** A vehicle that has not moved this far, in metres, for this long beyond a dwell, is stalled. */
  private static final double STILL_METERS = 1;

  private static final double STILL_SECONDS = 20;

  private final List<MissionItem> items;
  private final int lastStep;
  private final Uav uav;
  private final MissionBuilder missions;
  private final Reports reports;
  private boolean launched;
  private boolean underWay;
  private boolean landing;
  private boolean over;
  private int lastReached = -1;
  private @Nullable Point lastMovedAt;
  private double lastMovedSeconds;

  Flight(List<MissionItem> items, int lastStep, Uav uav, MissionBuilder missions, Reports reports) {
    this.items = items;
    this.lastStep = lastStep;
    this.uav = uav;
    this.missions = missions;
    this.reports = reports;
  }

  static boolean isOnLeg(Uav uav, Point position, Point from, Point to) {
    return CGAlgorithms3D.distancePointSegment(
            Points.coordinate(position), Points.coordinate(from), Points.coordinate(to))
        <= uav.connection().tolerance();
  }

  /** Whether the vehicle has been seen flying it. */
  boolean isLaunched() {
    return launched;
  }

  /** Whether only the descent to the pad is left, if that. */
  boolean isLanding() {
    return landing;
  }

  void noteFlying() {
    launched = true;
  }

  /** Takes up a flight in the middle; the vehicle does not say again what it has reached. */
  void join(boolean isUnderWay, boolean isLanding) {
    underWay = isUnderWay;
    landing = isLanding;
  }

  /**
   * Until it reaches a waypoint, hovering is a failure: nothing else shows that a mission does not
   * run.
   */
  void expectMovement(Point position, double seconds) {
    lastMovedAt = position;
    lastMovedSeconds = seconds;
  }

  void notePosition(Point position, double seconds) {
    if (lastMovedAt == null || landing || over) {
      return;
    }
    if (Points.distance(position, lastMovedAt) > STILL_METERS) {
      expectMovement(position, seconds);
    } else if (seconds - lastMovedSeconds > STILL_SECONDS + longestWait()) {
      over = true;
      reports.failed(
          "it hovers instead of going on; see its autopilot's messages, or switch it to another"
              + " mode and back");
    }
  }

  private double longestWait() {
    return items.stream()
        .filter(MissionItem::isWaypoint)
        .mapToDouble(MissionItem::param1)
        .max()
        .orElse(0);
  }

  /** PX4 repeats these messages, so one may be about the mission before; the position tells. */
  void noteReached(int index, Point position) {
    if (!launched || over || index >= items.size()) {
      return;
    }
    MissionItem item = items.get(index);
    Point at = missions.pointOf(item);
    double tolerance = uav.connection().tolerance();
    if (Math.hypot(at.x() - position.x(), at.y() - position.y())
        > tolerance + LATE_SECONDS * uav.motion().speed()) {
      return;
    }
    // A vehicle that is just taking off is under its last waypoint, but not at it.
    double lowest = at.z() - uav.altitude() / 2;
    if (item.command() == MissionItem.LAND && landing) {
      finish();
    } else if (item.step() != MissionItem.NO_STEP && position.z() > lowest) {
      pass(index);
    }
  }

  /**
   * Makes up for messages that were lost. Where laps share a leg, only the current item tells which
   * the vehicle is in; it may be stale, so the position must bear it out.
   */
  void noteHeadingFor(int index, Point position) {
    if (!launched || over || index >= items.size() || !items.get(index).isWaypoint()) {
      return;
    }
    int corner = lastBefore(index, MissionItem::isWaypoint);
    int passed = lastBefore(index, item -> item.step() != MissionItem.NO_STEP);
    if (passed > lastReached
        && isOnLeg(
            uav,
            position,
            missions.pointOf(items.get(corner)),
            missions.pointOf(items.get(index)))) {
      pass(passed);
    }
  }

  private int lastBefore(int index, Predicate<MissionItem> wanted) {
    int found = index - 1;
    while (found >= 0 && !wanted.test(items.get(found))) {
      found--;
    }
    return found;
  }

  private void pass(int index) {
    int step = items.get(index).step();
    lastReached = Math.max(lastReached, index);
    underWay |= step > 0;
    lastMovedAt = null;
    landing |= step == lastStep;
    reports.passed(Math.min(step, lastStep - 1));
  }

  /** ArduPilot does not say that it reached the landing; it disarms. */
  void noteDisarmed(boolean atPad) {
    if (!launched || over) {
      return;
    }
    if (atPad && (landing || underWay)) {
      finish();
    } else {
      over = true;
      reports.failed("it disarmed before the end of its mission");
    }
  }

  private void finish() {
    over = true;
    landing = true;
    reports.passed(lastStep);
  }
}
