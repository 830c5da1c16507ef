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

  /** PX4 takes a mission with a longer leg than 900 m, and may then call it invalid. */
  private static final double PX4_LONGEST_LEG = 800;

  /** ArduCopter's default ATC_SLEW_YAW, which caps the rate that a mission asks for. */
  private static final double ARDUCOPTER_TURN_RATE = Math.toRadians(60);

  /** How far ArduCopter's heading lags the turn that it is commanded. */
  private static final double ARDUCOPTER_TURN_LAG_SECONDS = 0.3;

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
    List<MissionItem> items = new ArrayList<>(rest(route, 0, robot.base()).items());
    if (robot instanceof Uav) {
      items.add(0, at(TAKEOFF, robot.base()));
    }
    return mission(items);
  }

  /** The route from its waypoint {@code from}, for a vehicle that is under way at a point. */
  public Mission rest(List<Waypoint> route, int from, Point position) {
    List<MissionItem> items = new ArrayList<>(List.of(speed()));
    Point last = position;
    for (int step : corners(route, from)) {
      items.addAll(pointsBetween(last, route.get(step).point()));
      items.addAll(visit(route, step, step == from));
      if (step == from && step < route.size() - 1 && autopilot == Autopilot.ARDUPILOT) {
        // Some releases forget a speed that is set before the first waypoint.
        items.add(speed());
      }
      last = route.get(step).point();
    }
    if (robot instanceof Uav) {
      items.add(at(LAND, home));
    }
    return mission(items);
  }

  /** Straight down, for a UAV over its pad. PX4 may refuse a mission that begins with a landing. */
  public Mission landing() {
    return mission(List.of(speed(), at(LAND, home)));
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

  /**
   * How many of its last items a vehicle shares with a mission, as far as it keeps what it is sent.
   */
  public int sharedEnd(Mission mission, List<MissionItem> onBoard) {
    List<MissionItem> sent = mission.items();
    int shared = 0;
    while (shared < Math.min(sent.size(), onBoard.size())
        && isSame(onBoard.get(onBoard.size() - 1 - shared), sent.get(sent.size() - 1 - shared))) {
      shared++;
    }
    return shared;
  }

  /** Where an item whose altitude is above home lies in the map frame. */
  public Point pointOf(MissionItem item) {
    Coordinate below = frame.toMap(item.place());
    return new Point(below.x, below.y, home.z() + item.altitude());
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

  private MissionItem speed() {
    return MissionItem.action(CHANGE_SPEED, GROUND_SPEED, robot.motion().speed(), KEEP_THROTTLE);
  }

  private List<MissionItem> pointsBetween(Point start, Point end) {
    double meters = autopilot == Autopilot.PX4 ? Points.distance(start, end) : 0;
    int parts = (int) Math.ceil(meters / PX4_LONGEST_LEG);
    return IntStream.range(1, parts)
        .mapToObj(part -> Points.between(start, end, (double) part / parts))
        .map(point -> waypoint(point, 0, anyHeading(), NO_STEP))
        .toList();
  }

  private List<MissionItem> visit(List<Waypoint> route, int step, boolean isFirst) {
    Waypoint waypoint = route.get(step);
    Point point = waypoint.point();
    double dwell = waypoint.dwellSeconds();
    if (!isAimed(waypoint)) {
      return List.of(waypoint(point, dwell, anyHeading(), step));
    }
    double heading = Math.toDegrees(Angle.normalizePositive(Math.PI / 2 - waypoint.yaw()));
    if (autopilot == Autopilot.PX4) {
      return List.of(waypoint(point, dwell, heading, step));
    }
    // ArduPilot ignores a waypoint's yaw. It turns during the next item, so that one has to wait.
    double turnRate = Math.min(robot.motion().turnRate(), ARDUCOPTER_TURN_RATE);
    double turn = isFirst ? Math.PI : turnAt(route, step);
    double wait = turn / turnRate + ARDUCOPTER_TURN_LAG_SECONDS + dwell;
    List<MissionItem> items = new ArrayList<>();
    if (isFirst || !isAimed(route.get(step - 1)) || route.get(step - 1).metersTo(waypoint) > 0) {
      items.add(waypoint(point, 0, 0, NO_STEP));
    }
    items.add(MissionItem.action(CONDITION_YAW, heading, Math.toDegrees(turnRate), 0));
    items.add(waypoint(point, wait, 0, step));
    return items;
  }

  /** The radians from the heading on arrival to the look's. */
  private static double turnAt(List<Waypoint> route, int step) {
    Waypoint here = route.get(step);
    Waypoint before = route.get(step - 1);
    double arrival =
        before.metersTo(here) > 0 ? Points.bearing(before.point(), here.point()) : before.yaw();
    return Angle.diff(arrival, here.yaw());
  }

  private MissionItem waypoint(Point point, double seconds, double heading, int step) {
    // ArduPilot stores whole seconds, and would drop the fraction.
    double hold = autopilot == Autopilot.ARDUPILOT ? Math.ceil(seconds) : seconds;
    return new MissionItem(
        WAYPOINT,
        ABOVE_HOME,
        hold,
        acceptanceRadius(),
        0,
        heading,
        place(point),
        aboveHome(point),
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
