package org.rsense.patrol.port;

/**
 * Commands one sensor, and tells its {@link Reports} what happens.
 *
 * <p>The coordinator calls it on its own thread, so no method may block. The coordinator also
 * decides when to try again: a driver that reported a failure, or that it is unavailable, waits for
 * the next {@link #start}.
 */
public interface Driver {
  /**
   * Drops whatever the sensor is doing, also on behalf of an earlier process, and carries out an
   * order from its step {@code from}. From now on, nothing is reported about earlier ones.
   *
   * <p>A robot heads for that waypoint, and then for all that follow; a UAV that is above or below
   * its layer is only ever sent to its base, from over its pad. A camera turns to that preset and
   * holds it; the coordinator calls again when the next one is due.
   */
  void start(IssuedOrder issued);

  /**
   * Brings the sensor to rest where it is, as for a pause, also if an earlier process set it going.
   * It may be called when the sensor is at rest already.
   */
  void stop();

  /** Leaves the sensor safe with nobody in command: the driver is about to be closed. */
  default void leave() {
    stop();
  }

  /** Lets time pass; {@code now} is in seconds, and may stand still or jump back. */
  default void tick(double now) {}

  /**
   * Whether the robot finds a safe way to a waypoint by itself. Only such a robot is told to go on
   * when it is off its checked route.
   */
  default boolean avoidsObstacles() {
    return false;
  }
}
