package org.rsense.patrol.port;

/**
 * What is heard of one sensor. Call it on the coordinator's thread, at any time, also from inside a
 * {@link Driver}'s methods. Reasons reach the status and the log, so they must not give away a
 * position or a waypoint.
 */
public interface Reports {
  /** Where the sensor is: metres in the map frame, and radians counter-clockwise from east. */
  void pose(double x, double y, double z, double yaw);

  /** Where a camera points: radians counter-clockwise from east, and radians above level. */
  default void aim(double yaw, double tilt) {}

  /**
   * A sign of life, which also says that the last pose still holds. A localizer such as AMCL says
   * nothing while the robot is still, so its link calls this for as long as it can tell that the
   * robot is there.
   */
  void heard();

  /** The battery's charge from 0 to 1. NaN or a negative number means unknown. */
  void charge(double share);

  /**
   * The sensor cannot take orders: no server, no link, or a pilot has control. A driver that must
   * first find its robot says this as soon as it is made. Repeating it is harmless.
   */
  void unavailable(String reason);

  /** The sensor can take orders again. Repeating it is harmless. */
  void available();

  /**
   * The sensor is done with this step and all before it: it is past the waypoint and its dwell, or
   * on the preset. Steps count from the start of the whole order, not from {@code from}. Passing
   * the last waypoint finishes a route.
   */
  void passed(int step);

  /** The robot gave up this waypoint and went on. It may follow {@link #passed} of the same one. */
  void missed(int step);

  /** The order ended early: it was refused or aborted, or the robot is stuck. */
  void failed(String reason);
}
