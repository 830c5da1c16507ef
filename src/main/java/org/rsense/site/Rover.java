package org.rsense.site;

import java.util.Optional;
import org.rsense.game.Point;
import org.rsense.site.driver.Nav2Settings;

/**
 * A ground robot; its waypoints are on the ground, and its camera faces forward.
 *
 * @param clearance the radius of its footprint, with any margin
 * @param eyeHeight of its camera above the ground
 * @param maxSlope the steepest terrain that it drives on, in radians
 */
public record Rover(
    String name,
    Point base,
    double clearance,
    double eyeHeight,
    double maxSlope,
    Motion motion,
    Optional<View> view,
    Connection connection)
    implements Robot {
  /** Whether Nav2 is to pass the waypoints where the rover has nothing to do without stopping. */
  public boolean drivesThrough() {
    return motion
        .vehicle()
        .map(VehicleModel::drivesThrough)
        .or(() -> nav2(connection).flatMap(Nav2Settings::through))
        .orElse(false);
  }

  Rover withMotion(Motion other) {
    return new Rover(name, base, clearance, eyeHeight, maxSlope, other, view, connection);
  }

  static Optional<Nav2Settings> nav2(Connection connection) {
    return connection.driver().filter(Nav2Settings.class::isInstance).map(Nav2Settings.class::cast);
  }

  @Override
  public Device named(String other) {
    return new Rover(other, base, clearance, eyeHeight, maxSlope, motion, view, connection);
  }
}
