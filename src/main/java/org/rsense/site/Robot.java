package org.rsense.site;

import java.util.List;
import java.util.Optional;
import org.rsense.game.Point;

/** A sensor that follows a route from its base and back. */
public sealed interface Robot extends Device permits Uav, Rover, Gantry {
  /** The first and last waypoint of every route; a UAV's is at its altitude. */
  Point base();

  Motion motion();

  /** What it sees from a pose; empty in a site that measures a field. */
  Optional<View> view();

  /** What it keeps between its centre and obstacles; a gantry has only its cable to keep to. */
  default double clearance() {
    return 0;
  }

  /** How far its sensor is above its waypoints. */
  default double eyeHeight() {
    return 0;
  }

  /** The seconds from an order until it is at its first waypoint: a take-off, or undocking. */
  default double launchSeconds() {
    return motion().vehicle().map(VehicleModel::startSeconds).orElse(0.0);
  }

  /** The seconds from its last waypoint until it is ready again: a landing, or docking. */
  default double landingSeconds() {
    return motion().vehicle().map(VehicleModel::endSeconds).orElse(0.0);
  }

  /** When it is where on a route. */
  default Timetable timetable(Order.Route route) {
    return timetable(route.waypoints());
  }

  /** The same for a line of one waypoint or more. */
  default Timetable timetable(List<Waypoint> line) {
    return new Timetable(this, line);
  }

  /** Whether a look depends on its yaw. */
  default boolean hasLimitedView() {
    return view().filter(View::isLimited).isPresent();
  }
}
