package org.rsense.site;

import java.util.Optional;

/**
 * Sensors that someone puts in new places each cycle.
 *
 * @param eyeHeight above the ground, in a site that detects intruders
 * @param view all round; empty in a site that measures a field
 */
public record Placed(
    String name, int count, double eyeHeight, Optional<View> view, Connection connection)
    implements Device {
  @Override
  public Device named(String other) {
    return new Placed(other, count, eyeHeight, view, connection);
  }
}
