package org.rsense.patrol;

/** A reported pose in the map frame, and the time at which it came. */
public record Fix(double time, double x, double y, double z, double yaw) {}
