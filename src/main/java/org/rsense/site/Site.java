package org.rsense.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rsense.world.World;

/**
 * A site file, read and checked. Lengths are metres, times seconds and angles radians.
 *
 * @param file where it was read from; for a site that a plan holds, the plan's file
 * @param files all that it was read from: its own file, maps, images and tables; none for a site
 *     that a plan holds
 * @param night present if it is patrolled round the clock, and not in common cycles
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
    Optional<Night> night,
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

  /** To try out, never to store: the same with a copy of a sensor under another name. */
  public Site withTwin(String of, String name) {
    List<Device> more = new ArrayList<>(sensors);
    more.add(sensor(of).named(name));
    return with(more, night.map(it -> it.withTwin(of, name)));
  }

  /** Likewise, with another battery in one robot. */
  public Site withBattery(Robot robot, Battery battery) {
    return with(sensors, night.map(it -> it.withBattery(robot, battery)));
  }

  private Site with(List<Device> others, Optional<Night> schedule) {
    return new Site(
        file, files, world, goal, cycleSeconds, others, schedule, document, fingerprint, warnings);
  }
}
