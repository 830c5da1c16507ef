package org.rsense.export.mission;

import static org.rsense.export.mission.MissionItem.ABOVE_HOME;
import static org.rsense.export.mission.MissionItem.ABOVE_SEA_LEVEL;
import static org.rsense.export.mission.MissionItem.CHANGE_SPEED;
import static org.rsense.export.mission.MissionItem.CONDITION_YAW;
import static org.rsense.export.mission.MissionItem.LAND;
import static org.rsense.export.mission.MissionItem.LOITER_UNLIMITED;
import static org.rsense.export.mission.MissionItem.NO_STEP;
import static org.rsense.export.mission.MissionItem.TAKEOFF;
import static org.rsense.export.mission.MissionItem.WAYPOINT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.game.Point;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.Waypoint;
import org.rsense.site.driver.Autopilot;
import org.rsense.world.earth.GeoFrame;

/**
 * Turns a UAV's or a rover's routes into missions, for files and for upload alike.
 *
 * <p>Altitudes are above home, which is the pad, so no sea level or geoid enters a flight. A
 * mission ends with a landing on the pad, never with "return to launch", whose straight line and
 * altitude nobody has checked.
 */
public final class MissionBuilder {
  /** Points this near a straight leg, in metres, are left out. MAVLink's 1e-7 degrees is 1 cm. */
  private static final double STRAIGHT = 0.01;

  /**
   * ArduCopter stores whole centimetres, and takes an altitude of 0 for "keep the one you have".
   */
  private static final double LEAST_ALTITUDE = 0.02;

  private static final double GROUND_SPEED = 1;
  private static final double KEEP_THROTTLE = -1;

  private final Robot robot;
  private final GeoFrame frame;
  private final Autopilot autopilot;
  private final Point home;

  public MissionBuilder(Robot robot, GeoFrame frame, Autopilot autopilot) {
    this.robot = robot;
    this.frame = frame;
    this.autopilot = autopilot;
    home = robot instanceof Uav uav ? uav.pad() : robot.base();
  }

  /** The whole route, for a vehicle that stands at its base. */
  public Mission whole(List<Waypoint> route) {
    return rest(route, 0, true);
  }

  /** The route from its waypoint {@code from}; a UAV may first climb over its pad. */
  public Mission rest(List<Waypoint> route, int from, boolean climbFirst) {
    List<MissionItem> items = new ArrayList<>();
    if (climbFirst && robot instanceof Uav) {
      items.add(at(TAKEOFF, robot.base()));
    }
    items.add(
        MissionItem.action(CHANGE_SPEED, GROUND_SPEED, robot.motion().speed(), KEEP_THROTTLE));
    for (int step : corners(route, from)) {
      items.addAll(visit(route, step));
    }
    if (robot instanceof Uav) {
      items.add(at(LAND, home));
    }
    return mission(items);
  }

  /** A mission that keeps the vehicle at a point until it gets another. */
  public Mission hold(Point point) {
    return mission(List.of(at(LOITER_UNLIMITED, point)));
  }

  /**
   * Whether the items that a vehicle holds look like a mission from here: a lone loiter, or one
   * that lands on the very centimetre of the pad, which nobody hits by hand.
   */
  public boolean isOurs(List<MissionItem> onBoard) {
    if (onBoard.isEmpty()) {
      return false;
    }
    MissionItem last = onBoard.get(onBoard.size() - 1);
    return last.command() == LOITER_UNLIMITED
        ? onBoard.size() == hold(home).onBoard().size()
        : isSame(last, at(LAND, home));
  }

  /** Whether a vehicle holds this mission, as far as it keeps what it is sent. */
  public boolean isSame(Mission mission, List<MissionItem> onBoard) {
    List<MissionItem> sent = mission.onBoard();
    return sent.size() == onBoard.size()
        && IntStream.range(mission.firstIndex(), sent.size())
            .allMatch(index -> isSame(onBoard.get(index), sent.get(index)));
  }

  private boolean isSame(MissionItem kept, MissionItem sent) {
    return kept.command() == sent.command()
        && (sent.frame() != ABOVE_HOME
            || frame.toMap(kept.place()).distance(frame.toMap(sent.place())) <= 3 * STRAIGHT);
  }

  private Mission mission(List<MissionItem> items) {
    return new Mission(
        autopilot,
        new MissionItem(WAYPOINT, ABOVE_SEA_LEVEL, 0, 0, 0, 0, place(home), home.z(), NO_STEP),
        items);
  }

  /** The steps that need an item: the first, the last, corners, and where the vehicle stops. */
  private List<Integer> corners(List<Waypoint> route, int from) {
    List<Integer> kept = new ArrayList<>(List.of(from));
    for (int step = from + 1; step < route.size(); step++) {
      Waypoint waypoint = route.get(step);
      if (step == route.size() - 1
          || waypoint.dwellSeconds() > 0
          || isAimed(waypoint)
          || !isStraight(route.subList(kept.get(kept.size() - 1), step + 2))) {
        kept.add(step);
      }
    }
    return kept;
  }

  private static boolean isStraight(List<Waypoint> stretch) {
    Coordinate start = coordinate(stretch.get(0));
    Coordinate end = coordinate(stretch.get(stretch.size() - 1));
    return stretch.stream()
        .allMatch(w -> CGAlgorithms3D.distancePointSegment(coordinate(w), start, end) <= STRAIGHT);
  }

  private List<MissionItem> visit(List<Waypoint> route, int step) {
    Waypoint waypoint = route.get(step);
    double dwell = waypoint.dwellSeconds();
    if (!isAimed(waypoint)) {
      return List.of(waypoint(waypoint, dwell, anyHeading(), step));
    }
    double heading = Math.toDegrees(Angle.normalizePositive(Math.PI / 2 - waypoint.yaw()));
    if (autopilot == Autopilot.PX4) {
      return List.of(waypoint(waypoint, dwell, heading, step));
    }
    // ArduPilot ignores a waypoint's yaw. It turns during the next item, so that one has to wait.
    double turnRate = robot.motion().turnRate();
    double turnSeconds = turnAt(route, step) / turnRate;
    return List.of(
        waypoint(waypoint, 0, 0, NO_STEP),
        MissionItem.action(CONDITION_YAW, heading, Math.toDegrees(turnRate), 0),
        waypoint(waypoint, turnSeconds + dwell, 0, step));
  }

  /** The radians from the heading on arrival to the look's; a half turn where that is unknown. */
  private static double turnAt(List<Waypoint> route, int step) {
    Waypoint here = route.get(step);
    if (step == 0) {
      return Math.PI;
    }
    Waypoint before = route.get(step - 1);
    double arrival =
        before.metersTo(here) > 0 ? Points.bearing(before.point(), here.point()) : before.yaw();
    return Angle.diff(arrival, here.yaw());
  }

  private MissionItem waypoint(Waypoint waypoint, double seconds, double heading, int step) {
    // ArduPilot stores whole seconds, and would drop the fraction.
    double hold = autopilot == Autopilot.ARDUPILOT ? Math.ceil(seconds) : seconds;
    return new MissionItem(
        WAYPOINT,
        ABOVE_HOME,
        hold,
        acceptanceRadius(),
        0,
        heading,
        place(waypoint.point()),
        aboveHome(waypoint.point()),
        step);
  }

  private MissionItem at(int command, Point point) {
    double altitude = command == LAND ? 0 : aboveHome(point);
    return new MissionItem(
        command, ABOVE_HOME, 0, 0, 0, anyHeading(), place(point), altitude, NO_STEP);
  }

  /** Over ground that is lower than the pad, a layer can pass through the pad's own height. */
  private double aboveHome(Point point) {
    double altitude = point.z() - home.z();
    boolean copter = autopilot == Autopilot.ARDUPILOT && robot instanceof Uav;
    return copter && Math.abs(altitude) < LEAST_ALTITUDE ? LEAST_ALTITUDE : altitude;
  }

  /**
   * Corners are cut by up to this radius, so it is a third of the clearance. Below half a metre, a
   * vehicle on GPS might never reach its waypoint.
   */
  private double acceptanceRadius() {
    double clearance = robot instanceof Uav uav ? uav.clearance() : ((Rover) robot).clearance();
    return Math.max(0.5, Math.min(2, clearance / 3));
  }

  /** Only an aircraft can be told which way to face at a waypoint. */
  private boolean isAimed(Waypoint waypoint) {
    return robot instanceof Uav && robot.hasLimitedView() && waypoint.isLook();
  }

  /** To PX4, 0 means north. ArduPilot does not read the field. */
  private double anyHeading() {
    return autopilot == Autopilot.PX4 ? Double.NaN : 0;
  }

  private GeoFrame.Place place(Point point) {
    return frame.toEarth(point.x(), point.y());
  }

  private static Coordinate coordinate(Waypoint waypoint) {
    return new Coordinate(waypoint.x(), waypoint.y(), waypoint.z());
  }
}
