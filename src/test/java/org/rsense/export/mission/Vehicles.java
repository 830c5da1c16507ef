package org.rsense.export.mission;

import java.util.Optional;
import org.rsense.game.Point;
import org.rsense.site.Connection;
import org.rsense.site.Miss;
import org.rsense.site.Motion;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.site.Waypoint;
import org.rsense.world.earth.GeoFrame;

/** Robots and waypoints for tests of missions and drivers. */
public final class Vehicles {
  /** On the equator a degree is 110,574.276 m north and 111,319.491 m east. */
  public static final GeoFrame EQUATOR = new GeoFrame(0, 30);

  public static final double ALL_ROUND = 2 * Math.PI;

  private Vehicles() {}

  /** Its pad is at (0, 0), 100 m above the sea; it flies 30 m higher, at 8 m/s. */
  public static Uav uav(double fov) {
    Connection link =
        new Connection(Optional.empty(), Optional.empty(), Optional.empty(), 5, 0.3, 3);
    return new Uav(
        "uav", new Point(0, 0, 100), 30, 3, 5, new Motion(8, 1e4, 0, 1.5), view(fov), link);
  }

  /** It starts at (0, 0), drives at 0.5 m/s and sees a quarter turn. */
  public static Rover rover() {
    Motion motion = new Motion(0.5, 1e4, 0, 1);
    return new Rover(
        "rover",
        new Point(0, 0, 0),
        0.35,
        0.3,
        0.3,
        motion,
        view(Math.PI / 2),
        Connection.OPEN_LOOP);
  }

  public static Waypoint corner(double x, double y, double z) {
    return new Waypoint(x, y, z, 0, 0, Waypoint.NO_LOOK);
  }

  public static Waypoint look(double x, double y, double z, double yaw, double dwellSeconds) {
    return new Waypoint(x, y, z, yaw, dwellSeconds, 0);
  }

  private static Optional<View> view(double fov) {
    return Optional.of(new View(50, fov, new Miss(0.2, 0.2), 10));
  }
}
