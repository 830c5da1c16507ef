package org.rsense.site;

/**
 * A pan-tilt-zoom camera.
 *
 * @param pan its end stops, in radians counter-clockwise from the mount's yaw
 * @param endlessPan whether it has no end stops, and so may take the short way round
 * @param tilt its limits, in radians above level
 * @param zoom its least and most magnification
 * @param presets how many it takes in a cycle, each for an equal share of the time
 */
public record Ptz(
    String name,
    Camera camera,
    Interval pan,
    boolean endlessPan,
    Interval tilt,
    Interval zoom,
    Miss miss,
    int presets,
    Connection connection)
    implements Device {
  @Override
  public Device named(String other) {
    return new Ptz(other, camera, pan, endlessPan, tilt, zoom, miss, presets, connection);
  }
}
