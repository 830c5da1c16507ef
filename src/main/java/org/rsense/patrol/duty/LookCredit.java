package org.rsense.patrol.duty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.rsense.patrol.port.Fix;
import org.rsense.site.Robot;
import org.rsense.site.View;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Nav2Settings;

/** Works out from a robot's poses which looks of its route it really took. */
final class LookCredit {
  private static final double MOST_YAW_ERROR = 0.45;

  /** Nav2's sample goal tolerance. For a view that needs better, its word proves nothing. */
  private static final double NAV2_YAW_ERROR = 0.25;

  /** A track cuts corners, and so is shorter than its route. */
  private static final double LEAST_SHARE_OF_LAP = 0.7;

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

  /** The last step before each that takes the same look, on an earlier lap; or -1. */
  private final int[] earlier;

  /** The length of the route up to each step, and of the track up to the taking of its look. */
  private final double[] routeMeters;

  private final double[] trackMeters;

  /** The same with room for AMCL's lag, for the looks that Nav2 says it has reached. */
  private @Nullable LookCredit lagging;

  private final BitSet taken = new BitSet();
  private @Nullable Fix last;
  private double travelled;

  LookCredit(Robot robot, List<Waypoint> waypoints) {
    this(robot, waypoints, 0, 0);
    if (robot.connection().nav2().isPresent() && (!limitedView || yawTolerance >= NAV2_YAW_ERROR)) {
      lagging =
          new LookCredit(
              robot, waypoints, Nav2Settings.POSE_LAG_METERS, Nav2Settings.POSE_LAG_RADIANS);
    }
  }

  private LookCredit(Robot robot, List<Waypoint> waypoints, double lagMeters, double lagRadians) {
    this.robot = robot;
    route = waypoints.toArray(Waypoint[]::new);
    axes = Axes.of(robot);
    tolerance = robot.connection().tolerance() + lagMeters;
    limitedView = robot.hasLimitedView();
    double quarter = robot.view().map(View::fov).orElse(0.0) / 4;
    yawTolerance = Math.min(MOST_YAW_ERROR, quarter) + lagRadians;
    arrival = new double[route.length];
    Arrays.fill(arrival, Double.NaN);
    earlier = new int[route.length];
    routeMeters = new double[route.length];
    trackMeters = new double[route.length];
    Map<Integer, Integer> latest = new HashMap<>();
    for (int step = 0; step < route.length; step++) {
      earlier[step] = Objects.requireNonNullElse(latest.put(route[step].location(), step), -1);
      if (step > 0) {
        routeMeters[step] = routeMeters[step - 1] + route[step - 1].metersTo(route[step]);
      }
    }
  }

  /** Takes the next pose. After a silence, nothing is assumed about the time in between. */
  void see(Fix fix, boolean afterSilence) {
    if (afterSilence) {
      Arrays.fill(arrival, Double.NaN);
    }
    Fix from = last != null && !afterSilence && isTrack(last, fix) ? last : fix;
    travelled += last == null ? 0 : axes.meters(last.point(), fix.point());
    last = fix;
    for (int step = 0; step < route.length; step++) {
      if (route[step].isLook() && !taken.get(step) && isDue(step) && takes(step, from, fix)) {
        taken.set(step);
        trackMeters[step] = travelled;
      }
    }
    if (lagging != null) {
      lagging.see(fix, afterSilence);
    }
  }

  /** The steps whose looks were taken, given those that the driver reported as reached. */
  BitSet taken(BitSet reached) {
    BitSet all = new BitSet();
    if (lagging != null) {
      all.or(lagging.taken);
      all.and(reached);
    }
    all.or(taken);
    return all;
  }

  /** One pass must not earn the looks of every lap, so the robot has to come round again. */
  private boolean isDue(int step) {
    int before = earlier[step];
    return before < 0
        || (taken.get(before)
            && travelled - trackMeters[before]
                >= LEAST_SHARE_OF_LAP * (routeMeters[step] - routeMeters[before]));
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
