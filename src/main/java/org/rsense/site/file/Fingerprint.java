package org.rsense.site.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.rsense.input.TextFile;
import org.rsense.input.YamlNode;
import org.rsense.site.Connection;
import org.rsense.site.Device;
import org.rsense.site.FieldGoal;
import org.rsense.site.Goal;
import org.rsense.site.Robot;
import org.rsense.site.VehicleModel;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;
import org.rsense.world.World;

/**
 * A SHA-256 digest of what shapes a plan: the site's keys without those of drivers, and the content
 * of its files in place of their paths. Layout, key order and the spelling of numbers do not count.
 * Saved plans are matched by it, so a change here makes every node plan again.
 */
final class Fingerprint {
  private static final int MOST_MEGABYTES = 1000;

  private final MessageDigest digest;
  private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  static String of(YamlNode root, World world, Goal goal, List<Device> sensors) {
    Fingerprint print = new Fingerprint();
    print.add(root.get("cycle_seconds").plain(), List.of());
    root.list("sensors").forEach(sensor -> print.add(sensor.plain(), Connection.KEYS));
    for (Device sensor : sensors) {
      if (sensor instanceof Robot robot) {
        robot.motion().vehicle().ifPresent(print::addVehicle);
      }
    }
    if (goal instanceof FieldGoal field) {
      print.add(root.get("field").plain(), FieldSection.FILE_KEYS);
      print.addText(field.learned() ? "readings" : "covariance");
      field
          .files()
          .forEach(file -> print.addText(TextFile.readTable(file, MOST_MEGABYTES).strip()));
    } else {
      print.add(root.get("detect").plain(), List.of());
    }
    print.addWorld(world);
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void add(Object value, List<String> without) {
    if (value instanceof Map<?, ?> map) {
      Map<String, Object> sorted = new TreeMap<>();
      map.forEach((key, item) -> sorted.put(key.toString(), item));
      sorted.keySet().removeAll(without);
      addText("{" + sorted.keySet());
      sorted.forEach(
          (key, item) -> {
            if (key.equals("name")) {
              addText(item.toString());
            } else {
              add(item, List.of());
            }
          });
    } else if (value instanceof List<?> list) {
      addText("[" + list.size());
      list.forEach(item -> add(item, List.of()));
    } else {
      String text = value.toString().toLowerCase(Locale.ROOT);
      try {
        addLong(
            Double.doubleToLongBits(
                Double.parseDouble(text.replace(',', '.').replace('\u2212', '-')) + 0.0));
      } catch (NumberFormatException word) {
        addText(text);
      }
    }
  }

  /** A driver's dock and its way of driving shape the times too. */
  private void addVehicle(VehicleModel vehicle) {
    addText("through " + vehicle.drivesThrough());
    addLong(Math.round(1000 * (vehicle.startSeconds() + vehicle.endSeconds())));
  }

  private void addWorld(World world) {
    addShape(world.area());
    addLong(world.buildings().size());
    world
        .buildings()
        .forEach(
            building -> {
              addShape(building.footprint());
              addMeters(building.roof());
              if (!building.kind().isOpaque()) {
                addText(building.kind().name());
              }
            });
    addLong(world.keepOuts().size());
    world.keepOuts().forEach(keepOut -> addShape(keepOut.shape()));
    world.map().ifPresent(this::addMap);
    world.terrain().ifPresent(this::addTerrain);
    world
        .frame()
        .ifPresent(
            frame -> {
              addLong(Double.doubleToLongBits(frame.latitude()));
              addLong(Double.doubleToLongBits(frame.longitude()));
            });
  }

  private void addMap(OccupancyMap map) {
    addText("map " + map.columns());
    addShape(map.outline());
    digest.update(map.cells());
  }

  private void addTerrain(Terrain terrain) {
    addText("terrain " + terrain.columns());
    addMeters(terrain.x(0), terrain.y(0), terrain.cell());
    for (int row = 0; row < terrain.rows(); row++) {
      for (int column = 0; column < terrain.columns(); column++) {
        addMeters(
            terrain.isGap(column, row) ? Double.NEGATIVE_INFINITY : terrain.sample(column, row));
      }
    }
  }

  private void addShape(Geometry shape) {
    addLong(shape.getNumPoints());
    for (Coordinate corner : shape.getCoordinates()) {
      addMeters(corner.x, corner.y);
    }
  }

  /** To the millimetre, since the last bits of a projection may differ between processors. */
  private void addMeters(double... lengths) {
    for (double meters : lengths) {
      addLong(Math.round(meters * 1000));
    }
  }

  private void addText(String text) {
    addLong(text.length());
    digest.update(text.getBytes(StandardCharsets.UTF_8));
  }

  private void addLong(long value) {
    digest.update(number.clear().putLong(value).flip());
  }
}
