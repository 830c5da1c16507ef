package org.rsense.export.mission;

import org.rsense.world.earth.GeoFrame.Place;

/**
 * One item of a MAVLink mission. The meaning of the four parameters depends on the command; NaN
 * leaves a choice to the autopilot.
 *
 * @param altitude metres above home, or above sea level in {@link #ABOVE_SEA_LEVEL}
 * @param step the waypoint of the route that is done once this item is reached, or {@link #NO_STEP}
 */
public record MissionItem(
    int command,
    int frame,
    double param1,
    double param2,
    double param3,
    double param4,
    Place place,
    double altitude,
    int step) {
  // MAV_CMD in MAVLink's common.xml.
  public static final int WAYPOINT = 16;
  public static final int LOITER_UNLIMITED = 17;
  public static final int LAND = 21;
  static final int TAKEOFF = 22;
  static final int CONDITION_YAW = 115;
  static final int CHANGE_SPEED = 178;

  // MAV_FRAME, likewise.
  static final int ABOVE_SEA_LEVEL = 0;
  static final int NO_POSITION = 2;
  static final int ABOVE_HOME = 3;

  /** The same as {@link #ABOVE_HOME}; PX4 gives this back when a mission is downloaded. */
  private static final int ABOVE_HOME_INT = 6;

  public static final int NO_STEP = -1;

  /** A command with no position. PX4 refuses one in any other frame. */
  static MissionItem action(int command, double param1, double param2, double param3) {
    return new MissionItem(
        command, NO_POSITION, param1, param2, param3, 0, new Place(0, 0), 0, NO_STEP);
  }

  /** Whether it is a waypoint to fly to. ArduPilot's home has that command, but another frame. */
  public boolean isWaypoint() {
    return command == WAYPOINT && (frame == ABOVE_HOME || frame == ABOVE_HOME_INT);
  }

  /** MAVLink's seven parameters: the four, then latitude, longitude and altitude. */
  double[] parameters() {
    return new double[] {
      param1, param2, param3, param4, place.latitude(), place.longitude(), altitude
    };
  }
}
