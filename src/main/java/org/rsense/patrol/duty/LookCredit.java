package org.rsense.patrol.duty;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** Poses come at intervals, so a full dwell can seem a little shorter. */
  private static final double LEAST_SHARE_OF_DWELL = 0.8;

  /** Two poses that would take more than this multiple of the speed are a jump, not a track. */
  private static final double MOST_SPEED_FACTOR = 2;

  private final Robot robot;

  /** Each look once, however many laps take it. */
  private final Waypoint[] looks;

  private final Axes axes;
  private final double tolerance;
  private final boolean limitedView;
  private final double yawTolerance;

  /** When the robot came to each look, while it is there; otherwise NaN. */
  private final double[] arrival;

  /** The same with room for AMCL's lag, for the looks that Nav2 says it has reached. */
  private @Nullable LookCredit lagging;

  /** By location. */
  private final BitSet taken = new BitSet();

  private @Nullable Fix last;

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
    Set<Integer> known = new HashSet<>();
    looks =
        waypoints.stream()
            .filter(it -> it.isLook() && known.add(it.location()))
            .toArray(Waypoint[]::new);
    axes = Axes.of(robot);
    tolerance = robot.connection().tolerance() + lagMeters;
    limitedView = robot.hasLimitedView();
    double quarter = robot.view().map(View::fov).orElse(0.0) / 4;
    yawTolerance = Math.min(MOST_YAW_ERROR, quarter) + lagRadians;
    arrival = new double[looks.length];
    Arrays.fill(arrival, Double.NaN);
  }

  /** Takes the next pose. After a silence, nothing is assumed about the time in between. */
  void see(Fix fix, boolean afterSilence) {
    if (afterSilence) {
      Arrays.fill(arrival, Double.NaN);
    }
    Fix from = last != null && !afterSilence && isTrack(last, fix) ? last : fix;
    last = fix;
    for (int look = 0; look < looks.length; look++) {
      if (!taken.get(looks[look].location()) && takes(look, from, fix)) {
        taken.set(looks[look].location());
      }
    }
    if (lagging != null) {
      lagging.see(fix, afterSilence);
    }
  }

  /** The locations observed since the last call, given those that the driver says it reached. */
  BitSet collect(BitSet reached) {
    BitSet all = (BitSet) taken.clone();
    taken.clear();
    if (lagging != null) {
      BitSet confirmed = (BitSet) lagging.taken.clone();
      confirmed.and(reached);
      lagging.taken.andNot(confirmed);
      all.or(confirmed);
    }
    return all;
  }

  private boolean isTrack(Fix a, Fix b) {
    double reach = MOST_SPEED_FACTOR * robot.motion().speed() * (b.time() - a.time());
    return axes.meters(a.point(), b.point()) <= reach + tolerance;
  }

  private boolean takes(int index, Fix from, Fix fix) {
    Waypoint look = looks[index];
    if (!limitedView && look.dwellSeconds() == 0) {
      return axes.metersToSegment(look.point(), from.point(), fix.point()) <= tolerance;
    }
    boolean there =
        axes.meters(look.point(), fix.point()) <= tolerance
            && (!limitedView || Angle.diff(Angle.normalize(fix.yaw()), look.yaw()) <= yawTolerance);
    // A localizer may be quiet while the robot is still, so a dwell lasts until a pose ends it.
    double since = there && Double.isNaN(arrival[index]) ? fix.time() : arrival[index];
    arrival[index] = there ? since : Double.NaN;
    return fix.time() - since >= LEAST_SHARE_OF_DWELL * look.dwellSeconds();
  }
}
