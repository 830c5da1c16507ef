package org.rsense.site;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a site that is patrolled round the clock has besides: how long its intruder stays, its
 * robots' batteries and its cameras' pace.
 *
 * @param staySeconds for how long an intruder is exposed
 * @param batteries each robot's, by its name
 * @param stepSeconds by name, a camera's time for each preset, and placed sensors' for each order
 */
public record Night(
    double staySeconds, Map<String, Battery> batteries, Map<String, Double> stepSeconds) {
  /** A camera is taken to reach a preset within this, or within half its hold if that is less. */
  private static final double LONGEST_MOVE_SECONDS = 5;

  public Night {
    batteries = Map.copyOf(batteries);
    stepSeconds = Map.copyOf(stepSeconds);
  }

  public Battery batteryOf(Robot robot) {
    return batteries.getOrDefault(robot.name(), Battery.ENDLESS);
  }

  /** For how long a camera or a set of placed sensors keeps to each share of an order. */
  public double stepSecondsOf(Device sensor) {
    return stepSeconds.getOrDefault(sensor.name(), Double.POSITIVE_INFINITY);
  }

  /** How much of a camera's hold may go to getting there. */
  public static double moveSeconds(double holdSeconds) {
    return Math.min(LONGEST_MOVE_SECONDS, holdSeconds / 2);
  }

  /** The fewest presets that a camera is at rest on during a stay, whenever that begins. */
  public static int presetsInStay(double staySeconds, double holdSeconds) {
    double move = moveSeconds(holdSeconds);
    return (int) Math.floor((staySeconds + holdSeconds - move) / holdSeconds + 1e-9);
  }

  Night withTwin(String of, String name) {
    return new Night(
        staySeconds,
        with(batteries, name, batteries.get(of)),
        with(stepSeconds, name, stepSeconds.get(of)));
  }

  Night withBattery(Robot robot, Battery battery) {
    return new Night(staySeconds, with(batteries, robot.name(), battery), stepSeconds);
  }

  private static <T> Map<String, T> with(Map<String, T> map, String name, @Nullable T value) {
    Map<String, T> changed = new HashMap<>(map);
    changed.compute(name, (key, old) -> value);
    return changed;
  }
}
