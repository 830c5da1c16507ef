package org.rsense.site;

import java.util.Optional;
import org.rsense.site.driver.Autopilot;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.site.driver.Nav2Settings;

/** Each vehicle with its makers' default parameters, as measured in their own simulators. */
public final class StockVehicles {
  private static final double NAV2_TOP_SPEED = 0.5;

  private StockVehicles() {}

  /** The vehicle that a driver commands, if it is made for one. */
  public static Optional<VehicleModel.Type> behind(Connection connection) {
    return connection
        .driver()
        .map(
            driver -> {
              if (driver instanceof MavrosSettings mavros) {
                return flownBy(mavros.autopilot());
              }
              return driver instanceof Nav2Settings ? VehicleModel.Type.NAV2 : null;
            });
  }

  /** The aircraft that runs an autopilot. */
  public static VehicleModel.Type flownBy(Autopilot autopilot) {
    return autopilot == Autopilot.PX4 ? VehicleModel.Type.PX4 : VehicleModel.Type.ARDUCOPTER;
  }

  /** A UAV or a rover as a stock vehicle, to time routes that were not planned for one. */
  public static Robot standIn(Robot robot, VehicleModel.Type type) {
    Motion old = robot.motion();
    Motion motion =
        new Motion(
            // Nav2 is never told the site's speed, which is a mean.
            type == VehicleModel.Type.NAV2 ? Math.max(old.speed(), NAV2_TOP_SPEED) : old.speed(),
            old.budgetMeters(),
            old.dwellSeconds(),
            Math.min(old.turnRate(), Math.toRadians(type.turnDegreesPerSecond)),
            Optional.of(of(type, robot.clearance(), robot.connection(), false)));
    return robot instanceof Uav uav ? uav.withMotion(motion) : ((Rover) robot).withMotion(motion);
  }

  /**
   * The model of a vehicle.
   *
   * @param throughByDefault whether a rover drives through its waypoints unless its driver says
   */
  public static VehicleModel of(
      VehicleModel.Type type, double clearance, Connection connection, boolean throughByDefault) {
    return switch (type) {
      case ARDUCOPTER -> new VehicleModel(type, 2.42, 0.89, 2, 0.3, 2.5, 1.5, 9, 19.5, 0.06, true);
      case PX4 ->
          new VehicleModel(
              type, 2.25, 20, Uav.acceptanceRadius(clearance) / 25, 0, 3, 1.5, 13, 12, 0.08, true);
      case NAV2 -> {
        Optional<Nav2Settings> nav2 = Rover.nav2(connection);
        boolean docks = nav2.flatMap(Nav2Settings::dock).isPresent();
        boolean through = nav2.flatMap(Nav2Settings::through).orElse(throughByDefault);
        yield new VehicleModel(
            type, 0.3, 10, 0.3, 1.2, 1, 1, docks ? 8 : 4, docks ? 8 : 0, 0.15, through);
      }
    };
  }
}
