package org.rsense.patrol.duty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.patrol.port.Fix;
import org.rsense.site.Robot;
import org.rsense.site.View;
import org.rsense.site.Waypoint;

/** Works out from a robot's poses which looks of its route it really took. */
final class LookCredit {
  /** Nav2's sample goal tolerance of 0.25 rad, and the 0.2 rad by which AMCL's pose may lag. */
  private static final double MOST_YAW_ERROR = 0.45;

  /** Poses come at intervals, so a full dwell can seem a little shorter. */
  private static final double LEAST_SHARE_OF_DWELL = 0.8;

  /** Two poses that would take more than this multiple of the speed are a jump, not a track. */
  private static final double MOST_SPEED_FACTOR = 2;

  private final Robot robot;
  private final Waypoint[] route;
  private final Axes axes;
  private final double tolerance;
  private final boolean limitedView;
  private final double yawTolerance;

  /** When the robot came to each step, while it is there; otherwise NaN. */
  private final double[] arrival;

  private final BitSet taken = new BitSet();
  private @Nullable Fix last;

  LookCredit(Robot robot, List<Waypoint> waypoints) {
    this.robot = robot;
    this.route = waypoints.toArray(Waypoint[]::new);
    this.axes = Axes.of(robot);
    this.tolerance = robot.connection().tolerance();
    this.limitedView = robot.hasLimitedView();
    this.yawTolerance = Math.min(MOST_YAW_ERROR, robot.view().map(View::fov).orElse(0.0) / 4);
    this.arrival = new double[route.length];
    Arrays.fill(arrival, Double.NaN);
  }

  /** Takes the next pose. After a silence, nothing is assumed about the time in between. */
  void see(Fix fix, boolean afterSilence) {
    if (afterSilence) {
      Arrays.fill(arrival, Double.NaN);
    }
    Fix from = last != null && !afterSilence && isTrack(last, fix) ? last : fix;
    last = fix;
    for (int step = 0; step < route.length; step++) {
      if (route[step].isLook() && !taken.get(step) && takes(step, from, fix)) {
        taken.set(step);
      }
    }
  }

  /** The steps whose looks were taken. */
  BitSet taken() {
    return taken;
  }

  private boolean isTrack(Fix a, Fix b) {
    double reach = MOST_SPEED_FACTOR * robot.motion().speed() * (b.time() - a.time());
    return axes.meters(a.point(), b.point()) <= reach + tolerance;
  }

  private boolean takes(int step, Fix from, Fix fix) {
    Waypoint look = route[step];
    if (!limitedView && look.dwellSeconds() == 0) {
      return axes.metersToSegment(look.point(), from.point(), fix.point()) <= tolerance;
    }
    boolean there =
        axes.meters(look.point(), fix.point()) <= tolerance
            && (!limitedView || Angle.diff(Angle.normalize(fix.yaw()), look.yaw()) <= yawTolerance);
    // A localizer may be quiet while the robot is still, so a dwell lasts until a pose ends it.
    double since = there && Double.isNaN(arrival[step]) ? fix.time() : arrival[step];
    arrival[step] = there ? since : Double.NaN;
    return fix.time() - since >= LEAST_SHARE_OF_DWELL * look.dwellSeconds();
  }
}
