package org.rsense.export.mission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rsense.input.InputException;
import org.rsense.site.Device;
import org.rsense.site.Order;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Site;
import org.rsense.site.StockVehicles;
import org.rsense.site.Uav;
import org.rsense.site.VehicleModel;
import org.rsense.site.driver.Autopilot;
import org.rsense.site.driver.MavrosSettings;
import org.rsense.world.earth.GeoFrame;

/**
 * The files of one drawn patrol.
 *
 * @param autopilot overrides each vehicle's {@code mavros} driver, and the format's usual one
 * @param maxItems overrides that driver's limit on a mission's length
 */
public record PatrolFiles(
    Site site, Format format, Optional<Autopilot> autopilot, Optional<Integer> maxItems) {
  /** The kinds of file. */
  public enum Format {
    JSON,
    GEOJSON,
    QGC,
    WPL
  }

  private static final String JSON_FILE = "patrol.json";
  private static final String GEOJSON_FILE = "patrol.geojson";
  private static final String QGC_ENDING = ".plan";
  private static final String WPL_ENDING = ".waypoints";

  /** The name of every file that a draw of a site may have, in any format. */
  public static List<String> namesFor(Site site) {
    List<String> names = new ArrayList<>(List.of(JSON_FILE, GEOJSON_FILE));
    for (Robot robot : site.sensors(Robot.class)) {
      names.add(robot.name() + QGC_ENDING);
      names.add(robot.name() + WPL_ENDING);
    }
    return names;
  }

  /** Each file's text by its name. Nothing is written, so a refusal leaves no half of a patrol. */
  public Map<String, String> of(List<Order> orders) {
    return switch (format) {
      case JSON -> Map.of(JSON_FILE, PatrolJson.of(site, orders));
      case GEOJSON -> Map.of(GEOJSON_FILE, PatrolGeoJson.of(site, orders));
      case QGC, WPL -> missions(orders);
    };
  }

  /** The vehicle that will run a robot's route, as far as the files and the site say. */
  public Optional<VehicleModel.Type> vehicleOf(Robot robot) {
    return robot instanceof Uav && (format == Format.QGC || format == Format.WPL)
        ? Optional.of(StockVehicles.flownBy(autopilotOf(robot)))
        : StockVehicles.behind(robot.connection());
  }

  private Autopilot autopilotOf(Robot robot) {
    Optional<VehicleModel.Type> vehicle =
        robot
            .motion()
            .vehicle()
            .map(VehicleModel::type)
            .or(() -> StockVehicles.behind(robot.connection()));
    return autopilot
        .or(
            () ->
                Stream.of(Autopilot.values())
                    .filter(it -> vehicle.equals(Optional.of(StockVehicles.flownBy(it))))
                    .findAny())
        .orElse(format == Format.QGC ? Autopilot.PX4 : Autopilot.ARDUPILOT);
  }

  private Map<String, String> missions(List<Order> orders) {
    Map<String, String> files = new LinkedHashMap<>();
    for (Order order : orders) {
      Device sensor = site.sensor(order.sensor());
      if (sensor instanceof Uav || sensor instanceof Rover) {
        Robot robot = (Robot) sensor;
        Mission mission = mission(robot, (Order.Route) order);
        if (format == Format.QGC) {
          files.put(robot.name() + QGC_ENDING, QgcPlan.of(mission, robot, site.world(), frame()));
        } else {
          files.put(robot.name() + WPL_ENDING, WaypointText.of(mission));
        }
      }
    }
    if (files.isEmpty()) {
      throw new InputException(
          site.file(), "it has no UAV or rover to take a mission; use --format json or geojson");
    }
    if (files.size() < orders.size()) {
      // The guarantee is for the joint patrol, so the other sensors need this same draw.
      files.put(JSON_FILE, PatrolJson.of(site, orders));
    }
    return files;
  }

  private Mission mission(Robot robot, Order.Route route) {
    Optional<MavrosSettings> driver =
        robot
            .connection()
            .driver()
            .filter(MavrosSettings.class::isInstance)
            .map(MavrosSettings.class::cast);
    int most =
        maxItems
            .or(() -> driver.map(MavrosSettings::maxItems))
            .orElse(MavrosSettings.USUAL_MAX_ITEMS);
    Mission mission =
        new MissionBuilder(robot, frame(), autopilotOf(robot)).whole(route.waypoints());
    if (mission.onBoard().size() > most) {
      throw new InputException(
          site.file(),
          robot.name(),
          "its mission has %d items, but the limit is %d; raise --max-items if the autopilot holds more, or plan with a smaller budget"
              .formatted(mission.onBoard().size(), most));
    }
    return mission;
  }

  private GeoFrame frame() {
    return site.world()
        .frame()
        .orElseThrow(
            () ->
                new InputException(
                    site.file(),
                    "missions need latitude and longitude, but the site is not tied to the Earth;"
                        + " set world.origin to {latitude, longitude} and plan again, or use"
                        + " --format json"));
  }
}
