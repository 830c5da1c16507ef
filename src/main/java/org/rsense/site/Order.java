package org.rsense.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rsense.game.Point;

/** What one sensor does in one cycle. */
public sealed interface Order {
  /** The sensor's name. */
  String sensor();

  /**
   * A robot's whole route, from its base and back, corners included. A robot that stays at its base
   * has one waypoint.
   *
   * @param reversible whether it is as good and as legal backward: true with an all-round view
   */
  record Route(String sensor, List<Waypoint> waypoints, boolean reversible) implements Order {
    public Route {
      waypoints = List.copyOf(waypoints);
    }

    /** The same tour the other way round; only for a reversible one. */
    public Route reversed() {
      if (!reversible) {
        throw new IllegalStateException(sensor + "'s route fits its budget only one way round");
      }
      List<Waypoint> backward = new ArrayList<>(waypoints);
      Collections.reverse(backward);
      return new Route(sensor, Waypoint.facingOnward(backward, false), true);
    }

    /** The distance travelled, without dwells and turns. */
    public double meters() {
      double meters = 0;
      for (int k = 1; k < waypoints.size(); k++) {
        meters += waypoints.get(k - 1).metersTo(waypoints.get(k));
      }
      return meters;
    }
  }

  /** A camera's presets, at least one, each beside its location in the game. */
  record Aim(String sensor, List<Preset> presets, List<Integer> locations) implements Order {
    public Aim {
      presets = List.copyOf(presets);
      locations = List.copyOf(locations);
    }
  }

  /** Where placed sensors go, each beside its location in the game. */
  record Place(String sensor, List<Point> points, List<Integer> locations) implements Order {
    public Place {
      points = List.copyOf(points);
      locations = List.copyOf(locations);
    }
  }
}
