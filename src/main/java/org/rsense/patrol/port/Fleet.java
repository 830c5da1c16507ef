package org.rsense.patrol.port;

import org.rsense.site.Device;
import org.rsense.site.Site;

/** Where the coordinator finds its sensors: on ROS, or in a simulation. */
@FunctionalInterface
public interface Fleet {
  /**
   * Connects to a sensor, without waiting for it. After a change of the site, the old link is
   * closed first.
   *
   * @throws org.rsense.input.InputException if it cannot be done, as when a package is missing
   */
  SensorLink connect(Site site, Device sensor, Reports reports);
}
