package org.rsense.node.driver;

import java.nio.file.Path;
import org.rsense.patrol.port.Driver;
import org.rsense.patrol.port.Reports;
import org.rsense.rcl.Endpoints;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.driver.CmdVelSettings;
import org.rsense.site.driver.DriverSettings;
import org.rsense.site.driver.JointsSettings;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.site.driver.Nav2Settings;
import org.rsense.site.driver.PtzMoveSettings;

/** Makes the driver that a sensor's settings ask for. */
public final class Drivers {
  private Drivers() {}

  /**
   * The driver opens its topics in {@code ros}, and needs no closing apart from that. What must
   * outlast the process, it keeps beside the {@code journal}.
   */
  public static Driver open(
      Endpoints ros,
      Site site,
      Device sensor,
      Connection connection,
      String frame,
      Path journal,
      Reports reports) {
    DriverSettings settings = connection.driver().orElseThrow();
    if (settings instanceof Nav2Settings nav2) {
      return new Nav2Driver(ros, (Rover) sensor, nav2, frame, reports);
    } else if (settings instanceof PtzMoveSettings ptzMove) {
      return new PtzMoveDriver(ros, sensor, ptzMove, reports);
    } else if (settings instanceof MavrosSettings mavros) {
      return MavrosLink.connect(ros, site, (Uav) sensor, mavros, journal, reports);
    } else if (settings instanceof JointsSettings joints) {
      return new JointsDriver(ros, sensor, connection, joints, reports);
    } else if (settings instanceof CmdVelSettings cmdVel) {
      return new CmdVelDriver(ros, site, (Robot) sensor, connection, cmdVel, reports);
    }
    throw new IllegalArgumentException("no driver takes " + settings);
  }

  /** Whether the driver reports poses or signs of life by itself, with no pose topic. */
  public static boolean reportsPoses(DriverSettings settings) {
    return !(settings instanceof Nav2Settings || settings instanceof PtzMoveSettings);
  }
}
