package org.rsense.node.driver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rsense.export.mission.MissionItem;
import org.rsense.game.Point;
import org.rsense.patrol.port.Reports;
import org.rsense.site.Points;
import org.rsense.site.Uav;
import org.rsense.world.earth.GeoFrame;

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
  private final GeoFrame frame;
  private final Reports reports;
  private boolean launched;
  private boolean underWay;
  private boolean landing;
  private boolean over;
  private @Nullable Point lastMovedAt;
  private double lastMovedSeconds;

  Flight(List<MissionItem> items, int lastStep, Uav uav, GeoFrame frame, Reports reports) {
    this.items = items;
    this.lastStep = lastStep;
    this.uav = uav;
    this.frame = frame;
    this.reports = reports;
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
      reports.failed("it hovers instead of going on; switch it to another mode and back");
    }
  }

  private double longestWait() {
    return items.stream()
        .filter(OnBoard::isWaypoint)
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
    var at = frame.toMap(item.place());
    double tolerance = uav.connection().tolerance();
    if (Math.hypot(at.x - position.x(), at.y - position.y())
        > tolerance + LATE_SECONDS * uav.motion().speed()) {
      return;
    }
    // A vehicle that is just taking off is under its last waypoint, but not at it.
    double lowest = uav.pad().z() + item.altitude() - uav.altitude() / 2;
    if (item.command() == MissionItem.LAND && landing) {
      finish();
    } else if (item.step() != MissionItem.NO_STEP && position.z() > lowest) {
      underWay |= item.step() > 0;
      lastMovedAt = null;
      landing = item.step() == lastStep;
      reports.passed(Math.min(item.step(), lastStep - 1));
    }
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
