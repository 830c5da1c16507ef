package org.rsense.site.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Camera;
import org.rsense.site.Connection;
import org.rsense.site.Detect;
import org.rsense.site.Device;
import org.rsense.site.Gantry;
import org.rsense.site.Goal;
import org.rsense.site.Interval;
import org.rsense.site.Miss;
import org.rsense.site.Placed;
import org.rsense.site.Points;
import org.rsense.site.Ptz;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.site.driver.RosNames;
import org.rsense.world.World;

/** Reads the site file's {@code sensors}. */
final class SensorSection {
  private static final int MOST_SENSORS = 500;
  private static final double LONGEST_RANGE = 100_000;
  private static final double DEFAULT_SEPARATION = 5;
  private static final double DEFAULT_ROVER_HEIGHT = 0.5;
  private static final double DEFAULT_PLACED_HEIGHT = 1.5;
  private static final double DEFAULT_MAX_SLOPE_DEGREES = 20;
  private static final double DEFAULT_ASPECT_RATIO = 16.0 / 9;

  private static final List<String> MOTION_KEYS =
      List.of("base", "speed", "budget", "dwell_seconds");
  private static final List<String> VIEW_KEYS = List.of("range", "miss", "look_spacing");
  private static final List<String> STEERING_KEYS =
      List.of("vehicle", "clearance", "fov_degrees", "turn_degrees_per_second");

  private final World world;
  private final Places places;
  private final boolean detects;
  private final MotionSection motions;

  SensorSection(World world, Places places, Goal goal, double cycleSeconds, Consumer<String> warn) {
    this.world = world;
    this.places = places;
    this.detects = goal instanceof Detect;
    this.motions = new MotionSection(cycleSeconds, warn);
  }

  List<Device> read(YamlNode root) {
    List<YamlNode> entries = root.get("sensors").list();
    if (entries.isEmpty() || entries.size() > MOST_SENSORS) {
      throw root.get("sensors")
          .error("there are " + entries.size() + " sensors; give from 1 to " + MOST_SENSORS);
    }
    List<Device> sensors = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (YamlNode entry : entries) {
      Device sensor = sensor(root, entry);
      if (!names.add(sensor.name())) {
        throw entry.get("name").error("two sensors are named '" + sensor.name() + "'; rename one");
      }
      sensors.add(sensor);
    }
    return sensors;
  }

  private Device sensor(YamlNode root, YamlNode sensor) {
    return switch (sensor.get("type").choice("uav", "rover", "gantry", "ptz", "placed")) {
      case "uav" -> uav(sensor);
      case "rover" -> rover(sensor);
      case "gantry" -> gantry(sensor);
      case "ptz" -> ptz(root, sensor);
      default -> placed(sensor);
    };
  }

  private Uav uav(YamlNode uav) {
    allow(uav, List.of(MOTION_KEYS, VIEW_KEYS, STEERING_KEYS, List.of("altitude", "separation")));
    double altitude = uav.get("altitude").between(0.1, 10_000);
    double clearance = clearance(uav);
    double lowest = clearance + (world.terrain().isPresent() ? 2 * Uav.LAYER_TOLERANCE : 0);
    if (altitude < lowest) {
      throw uav.get("altitude")
          .expected(Words.number(lowest) + " or more, to keep the clearance from the ground");
    }
    Optional<View> view = view(uav);
    if (view.isPresent() && view.get().range() <= altitude - Detect.TARGET_HEIGHT) {
      throw uav.get("range")
          .expected(
              "more than the altitude of " + Words.number(altitude) + " m, to see the ground");
    }
    Connection connection = Connection.read(uav, "uav");
    return new Uav(
        name(uav),
        onGround(uav.get("base")),
        altitude,
        clearance,
        uav.find("separation").map(it -> it.between(0.1, 1000)).orElse(DEFAULT_SEPARATION),
        motions.ofUav(uav, altitude, VehicleSection.ofUav(uav, clearance, connection)),
        view,
        connection);
  }

  private Rover rover(YamlNode rover) {
    allow(
        rover,
        List.of(MOTION_KEYS, VIEW_KEYS, STEERING_KEYS, List.of("height", "max_slope_degrees")));
    Optional<View> view = view(rover);
    Connection connection = Connection.read(rover, "rover");
    boolean hasReasonToStop = view.filter(View::isLimited).isPresent() || motions.dwell(rover) > 0;
    return new Rover(
        name(rover),
        onGround(rover.get("base")),
        clearance(rover),
        height(rover, DEFAULT_ROVER_HEIGHT),
        degrees(rover, "max_slope_degrees", 1, 80, DEFAULT_MAX_SLOPE_DEGREES),
        motions.of(rover, VehicleSection.ofRover(rover, connection, hasReasonToStop)),
        view,
        connection);
  }

  private Gantry gantry(YamlNode gantry) {
    allow(
        gantry,
        detects ? List.of(MOTION_KEYS, VIEW_KEYS, List.of("travel", "y")) : List.of(MOTION_KEYS));
    double[] base = Figures.position(gantry.get("base"), "along", "height");
    Optional<Interval> travel =
        detects
            ? Optional.of(
                Figures.interval(gantry.get("travel"), -Figures.FARTHEST, Figures.FARTHEST))
            : Optional.empty();
    if (travel.isPresent() && !travel.get().contains(base[0])) {
      throw gantry.get("base").expected("a place within its travel of " + gantry.get("travel"));
    }
    double y = gantry.find("y").map(Figures::coordinate).orElse(0.0);
    return new Gantry(
        name(gantry),
        Points.rounded(base[0], y, base[1] + (detects ? world.ground(base[0], y) : 0)),
        travel,
        motions.of(gantry, Optional.empty()),
        view(gantry),
        Connection.read(gantry, "gantry"));
  }

  private Placed placed(YamlNode placed) {
    allow(
        placed,
        detects ? List.of(VIEW_KEYS, List.of("count", "height")) : List.of(List.of("count")));
    return new Placed(
        name(placed),
        placed.get("count").integer(1, 10_000),
        detects ? height(placed, DEFAULT_PLACED_HEIGHT) : 0,
        view(placed),
        Connection.read(placed, "placed"));
  }

  private Ptz ptz(YamlNode root, YamlNode ptz) {
    allow(
        ptz,
        List.of(
            List.of("position", "yaw_degrees", "pan_degrees", "tilt_degrees", "zoom"),
            List.of("fov_degrees", "aspect_ratio", "range", "miss", "presets", NightSection.HOLD)));
    Coordinate at = places.withHeight(ptz.get("position"));
    if (at.z < 0) {
      throw ptz.get("position").expected("a height above the ground, of 0 or more");
    }
    Camera camera =
        new Camera(
            Points.rounded(at.x, at.y, world.ground(at.x, at.y) + at.z),
            degrees(ptz, "yaw_degrees", -360, 360, 0),
            Math.toRadians(ptz.get("fov_degrees").between(2, 170)),
            ptz.find("aspect_ratio").map(it -> it.between(1, 4)).orElse(DEFAULT_ASPECT_RATIO),
            ptz.get("range").between(0.1, LONGEST_RANGE));
    return new Ptz(
        name(ptz),
        camera,
        limits(ptz, "pan_degrees", 360, 180),
        ptz.find("pan_degrees").isEmpty(),
        limits(ptz, "tilt_degrees", 90, 90),
        ptz.find("zoom").map(it -> Figures.interval(it, 1, 100)).orElse(new Interval(1, 1)),
        miss(ptz.get("miss")),
        NightSection.presets(root, ptz)
            .orElseGet(() -> ptz.find("presets").map(it -> it.integer(1, 100)).orElse(1)),
        Connection.read(ptz, "ptz"));
  }

  private static void allow(YamlNode sensor, List<List<String>> groups) {
    List<String> keys = new ArrayList<>(List.of("name", "type"));
    groups.forEach(keys::addAll);
    if (keys.contains("base")) {
      keys.addAll(NightSection.BATTERY_KEYS);
    }
    keys.addAll(Connection.KEYS);
    sensor.allowOnly(keys);
  }

  private static String name(YamlNode sensor) {
    return RosNames.token(sensor.get("name"));
  }

  private Point onGround(YamlNode base) {
    Coordinate at = places.point(base);
    return Points.rounded(at.x, at.y, world.ground(at.x, at.y));
  }

  private static double clearance(YamlNode robot) {
    return robot.get("clearance").between(0.02, WorldSection.MARGIN);
  }

  private static double height(YamlNode sensor, double absent) {
    return sensor.find("height").map(it -> it.between(0, 1000)).orElse(absent);
  }

  private Optional<View> view(YamlNode sensor) {
    if (!detects) {
      return Optional.empty();
    }
    double range = sensor.get("range").between(0.1, LONGEST_RANGE);
    return Optional.of(
        new View(
            range,
            degrees(sensor, "fov_degrees", 10, 360, 360),
            miss(sensor.get("miss")),
            sensor
                .find("look_spacing")
                .map(it -> it.between(0.02, LONGEST_RANGE))
                .orElse(range / 4)));
  }

  private static Miss miss(YamlNode miss) {
    if (!miss.isMap()) {
      return new Miss(chance(miss), chance(miss));
    }
    miss.allowOnly("near", "far");
    if (chance(miss.get("far")) < chance(miss.get("near"))) {
      throw miss.get("far").expected("no less than near: a miss grows likelier with distance");
    }
    return new Miss(chance(miss.get("near")), chance(miss.get("far")));
  }

  private static double chance(YamlNode miss) {
    if (miss.isList()) {
      throw miss.expected("one chance, or {near: ..., far: ...}");
    }
    if (miss.text().endsWith("%") || miss.number() < 0 || miss.number() >= 1) {
      throw miss.expected("a chance from 0 to below 1, such as 0.2 for 20%");
    }
    return miss.number();
  }

  /** An angle that is given in degrees, in radians. */
  private static double degrees(
      YamlNode sensor, String key, double least, double most, double absent) {
    return Math.toRadians(sensor.find(key).map(it -> it.between(least, most)).orElse(absent));
  }

  /** Limits that are given in degrees, in radians; {@code absent} either way by default. */
  private static Interval limits(YamlNode ptz, String key, double widest, double absent) {
    Interval degrees =
        ptz.find(key)
            .map(it -> Figures.interval(it, -widest, widest))
            .orElse(new Interval(-absent, absent));
    return new Interval(Math.toRadians(degrees.least()), Math.toRadians(degrees.most()));
  }
}
