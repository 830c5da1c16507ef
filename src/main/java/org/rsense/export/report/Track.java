package org.rsense.export.report;

import java.util.List;
import java.util.StringJoiner;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.page.Drawing;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Waypoint;

/** When a robot is where on a drawing: it travels, turns to look, dwells, and turns to go on. */
final class Track {
  private final StringJoiner poses = new StringJoiner(",", "[", "]");
  private final Robot robot;
  private final Drawing drawing;
  private final Projection projection;
  private Waypoint at;
  private double heading;
  private double seconds;

  private Track(Robot robot, Waypoint start, Drawing drawing, Projection projection) {
    this.robot = robot;
    this.drawing = drawing;
    this.projection = projection;
    this.at = start;
    this.heading = start.yaw();
  }

  /** The JSON list of [seconds, x, y, degrees] that player.js plays. */
  static String of(Robot robot, List<Waypoint> route, Drawing drawing, Projection projection) {
    Track track = new Track(robot, route.get(0), drawing, projection);
    track.record();
    for (Waypoint next : route) {
      track.travelTo(next);
      track.turnTo(next.yaw(), next.isLook());
      track.pass(next.dwellSeconds());
    }
    return track.poses.toString();
  }

  private void travelTo(Waypoint next) {
    if (next.x() != at.x() || next.y() != at.y()) {
      turnTo(Points.bearing(at.point(), next.point()), at.isLook());
    }
    double meters = at.metersTo(next);
    at = next;
    pass(meters / robot.motion().speed());
  }

  /** Only turns at a look take time from the budget. */
  private void turnTo(double yaw, boolean takesTime) {
    double turn = Angle.normalize(yaw - heading);
    if (robot.hasLimitedView() && turn != 0) {
      heading += turn;
      seconds += takesTime ? Math.abs(turn) / robot.motion().turnRate() : 0;
      record();
    }
  }

  private void pass(double duration) {
    if (duration > 0) {
      seconds += duration;
      record();
    }
  }

  private void record() {
    Coordinate place = projection.of(at.point());
    poses.add(
        Figures.format(
            "[%.1f,%d,%d,%.0f]",
            seconds, drawing.x(place.x), drawing.y(place.y), -Math.toDegrees(heading)));
  }
}
