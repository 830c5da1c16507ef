package org.rsense.site;

import java.util.List;
import org.locationtech.jts.algorithm.Angle;

/**
 * When a robot is where on a route, in seconds from its order. These are expected times, without a
 * margin. The route may pass the base any number of times; a UAV lands only after the last.
 */
public final class Timetable {
  private final double[] arrivals;
  private final double[] departures;
  private final double seconds;

  Timetable(Robot robot, List<Waypoint> line) {
    Motion motion = robot.motion();
    arrivals = new double[line.size()];
    departures = new double[line.size()];
    double now = robot.launchSeconds();
    for (int k = 0; k < line.size(); k++) {
      Waypoint at = line.get(k);
      now += k == 0 ? 0 : line.get(k - 1).metersTo(at) / motion.speed();
      arrivals[k] = now;
      now += at.dwellSeconds();
      if (robot.hasLimitedView() && at.isLook()) {
        now += turnAt(line, k) / motion.turnRate();
      }
      departures[k] = now;
    }
    seconds = now + robot.landingSeconds();
  }

  /** When it reaches a waypoint. */
  public double arrival(int step) {
    return arrivals[step];
  }

  /** When it leaves a waypoint, after its dwell and turns there. */
  public double departure(int step) {
    return departures[step];
  }

  /** When it is back on its pad or dock, and ready for another order. */
  public double seconds() {
    return seconds;
  }

  /** The radians turned to face a look and to set off from it. */
  private static double turnAt(List<Waypoint> line, int step) {
    Waypoint at = line.get(step);
    double turned = 0;
    if (step > 0 && !line.get(step - 1).sharesSpotWith(at)) {
      turned += Angle.diff(Points.bearing(line.get(step - 1).point(), at.point()), at.yaw());
    }
    if (step + 1 < line.size()) {
      Waypoint next = line.get(step + 1);
      double onward =
          at.sharesSpotWith(next) ? next.yaw() : Points.bearing(at.point(), next.point());
      turned += Angle.diff(at.yaw(), onward);
    }
    return turned;
  }
}
