package org.rsense.sim;

import org.rsense.game.Point;
import org.rsense.site.Preset;

/**
 * A look that a simulated sensor took.
 *
 * @param from when it began, in seconds
 * @param until when it ended
 * @param location the game's id for it; looks of one id in one cycle are not independent
 */
record Glance(double from, double until, int location, Stance stance) {
  /** Where the sensor really was, and which way it faced. {@code sensor} is its index. */
  sealed interface Stance {
    int sensor();
  }

  /** A robot's body, or a placed sensor's eye. The yaw is 0 if the view is all round. */
  record Standing(int sensor, Point position, double yaw) implements Stance {}

  /** A camera at a preset. */
  record Aiming(int sensor, Preset preset) implements Stance {}
}
