package org.rsense.site;

import java.util.Optional;
import org.rsense.game.Point;

/**
 * A cable robot such as NIMS-RD. It moves in the x-z plane through its base.
 *
 * @param travel in a site that detects intruders: the stretch of x that it runs along
 */
public record Gantry(
    String name,
    Point base,
    Optional<Interval> travel,
    Motion motion,
    Optional<View> view,
    Connection connection)
    implements Robot {
  @Override
  public Device named(String other) {
    return new Gantry(other, base, travel, motion, view, connection);
  }
}
