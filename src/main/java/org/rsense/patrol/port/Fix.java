package org.rsense.patrol.port;

import org.rsense.game.Point;

/** A reported pose in the map frame, and the time at which it came. */
public record Fix(double time, Point point, double yaw) {}
