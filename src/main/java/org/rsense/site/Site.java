package org.rsense.site;

import java.nio.file.Path;
import java.util.List;
import org.rsense.world.World;

/**
 * A site file, read and checked. Lengths are metres, times seconds and angles radians.
 *
 * @param file where it was read from; for a site that a plan holds, the plan's file
 * @param files all that it was read from: its own file, maps, images and tables; none for a site
 *     that a plan holds
 * @param document the file's keys and values as JSON, without comments; a plan stores it
 * @param fingerprint a digest of what shapes a plan: not drivers, topics, paths or comments
 * @param warnings what the user should know about how the files were read
 */
public record Site(
    Path file,
    List<Path> files,
    World world,
    Goal goal,
    double cycleSeconds,
    List<Device> sensors,
    String document,
    String fingerprint,
    List<String> warnings) {
  public Site {
    files = List.copyOf(files);
    sensors = List.copyOf(sensors);
    warnings = List.copyOf(warnings);
  }

  /** The sensor of this name, which must exist. */
  public Device sensor(String name) {
    return sensors.stream()
        .filter(sensor -> sensor.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the site has no sensor '" + name + "'"));
  }

  /** The sensors of one kind, in the file's order. */
  public <T extends Device> List<T> sensors(Class<T> kind) {
    return sensors.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
