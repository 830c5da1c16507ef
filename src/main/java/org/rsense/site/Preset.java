package org.rsense.site;

/**
 * Where a camera points.
 *
 * @param pan radians counter-clockwise from the mount's yaw
 * @param tilt radians above level
 * @param zoom magnification
 */
public record Preset(double pan, double tilt, double zoom) {}
