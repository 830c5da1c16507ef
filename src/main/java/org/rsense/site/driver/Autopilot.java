package org.rsense.site.driver;

/** The flight stacks that missions are written for. They differ on home, yaw and modes. */
public enum Autopilot {
  PX4,
  ARDUPILOT
}
