package org.rsense.site;

import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/**
 * The site file's {@code detect} section: where an intruder may be, and how much that matters.
 *
 * @param spacing between targets on open ground; empty if only the intrusions are watched
 * @param ground the weights of open ground outside every zone
 */
public record Detect(
    OptionalDouble spacing, Weights ground, List<Zone> zones, List<Intrusion> intrusions)
    implements Goal {
  /** How far above the ground a target is, in metres: the middle of a person. */
  public static final double TARGET_HEIGHT = 1;

  public Detect {
    zones = List.copyOf(zones);
    intrusions = List.copyOf(intrusions);
  }

  /**
   * How much a target matters.
   *
   * @param value the harm of missing an intruder there; 0 means that it is not watched
   * @param prior how likely an intruder is there, relative to other targets, in the average case
   */
  public record Weights(double value, double prior) {}

  /** Ground with weights of its own. Where zones overlap, the later one counts. */
  public record Zone(String name, Geometry shape, Weights weights) {}

  /** A way in. It is one target, which a look sees if it sees any point of the path. */
  public record Intrusion(String name, LineString path, Weights weights) {}

  /** The weights of a target's zone or intrusion. */
  public Weights weightsOf(Target target) {
    if (target.isIntrusion()) {
      return intrusions.get(target.intrusion()).weights();
    }
    return target.zone() == Target.NONE ? ground : zones.get(target.zone()).weights();
  }
}
