package org.rsense.site;

import org.rsense.game.Point;

/**
 * One of the intruder's choices, or one location of a field.
 *
 * @param point where it is; for an intrusion, the middle of its path
 * @param zone its index in {@link Detect#zones}, or {@link #NONE}
 * @param intrusion its index in {@link Detect#intrusions}, or {@link #NONE}
 */
public record Target(Point point, int zone, int intrusion) {
  public static final int NONE = -1;

  /** A target in no zone. */
  public static Target at(Point point) {
    return new Target(point, NONE, NONE);
  }

  public boolean isIntrusion() {
    return intrusion != NONE;
  }
}
