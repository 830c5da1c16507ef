package org.rsense.export.report;

import java.util.List;
import java.util.StringJoiner;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.export.page.Drawing;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Timetable;
import org.rsense.site.Waypoint;

/** When a robot is where on a drawing: it travels, turns to look, dwells, and turns to go on. */
final class Track {
  private final StringJoiner poses = new StringJoiner(",", "[", "]");
  private final boolean showsHeading;
  private final Drawing drawing;
  private final Projection projection;
  private double heading;
  private String lastPose = "";

  private Track(Robot robot, Waypoint start, Drawing drawing, Projection projection) {
    this.showsHeading = robot.hasLimitedView();
    this.drawing = drawing;
    this.projection = projection;
    this.heading = start.yaw();
  }

  /** The JSON list of [seconds, x, y, degrees] that player.js plays. */
  static String of(Robot robot, List<Waypoint> route, Drawing drawing, Projection projection) {
    Track track = new Track(robot, route.get(0), drawing, projection);
    Timetable times = robot.timetable(route);
    track.record(0, route.get(0));
    for (int step = 0; step < route.size(); step++) {
      Waypoint at = route.get(step);
      track.record(times.arrival(step), at);
      track.turnTo(at.yaw());
      track.record(times.dwellStart(step), at);
      track.record(times.dwellStart(step) + at.dwellSeconds(), at);
      if (step + 1 < route.size() && !at.sharesSpotWith(route.get(step + 1))) {
        track.turnTo(Points.bearing(at.point(), route.get(step + 1).point()));
      }
      track.record(times.departure(step), at);
    }
    return track.poses.toString();
  }

  private void turnTo(double yaw) {
    heading += showsHeading ? Angle.normalize(yaw - heading) : 0;
  }

  private void record(double seconds, Waypoint at) {
    Coordinate place = projection.of(at.point());
    String pose =
        Figures.format(
            "[%.1f,%d,%d,%.0f]",
            seconds, drawing.x(place.x), drawing.y(place.y), -Math.toDegrees(heading));
    if (!pose.equals(lastPose)) {
      poses.add(pose);
    }
    lastPose = pose;
  }
}
