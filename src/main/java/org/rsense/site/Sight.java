package org.rsense.site;

import java.util.List;
import org.rsense.game.Point;

/** What a sensor sees from any pose or preset. It is safe to share between threads. */
public final class Sight {
  /** The targets in view, ascending, each with the chance that this look misses it. */
  public static final class Sightings {
    private final int[] targets;
    private final double[] misses;

    Sightings(int[] targets, double[] misses) {
      this.targets = targets;
      this.misses = misses;
    }

    public int count() {
      return targets.length;
    }

    /** The id of the k-th target in view. */
    public int target(int k) {
      return targets[k];
    }

    /** The chance of missing the k-th target in view. */
    public double miss(int k) {
      return misses[k];
    }
  }

  /** Looks for the given targets of a site that detects intruders; ids are their indexes. */
  public Sight(Site site, List<Target> targets) {}

  /** What a robot sees with its body at a point, as a waypoint gives it, and facing a yaw. */
  public Sightings from(Robot robot, Point body, double yaw) {
    throw new UnsupportedOperationException();
  }

  /** What a placed sensor sees with its eye at a point, as an order gives it. */
  public Sightings from(Placed placed, Point eye) {
    throw new UnsupportedOperationException();
  }

  /** What a camera sees at a preset. */
  public Sightings from(Ptz ptz, Preset preset) {
    throw new UnsupportedOperationException();
  }
}
