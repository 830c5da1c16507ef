package org.rsense.site.file;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.input.YamlNode;
import org.rsense.site.Device;
import org.rsense.site.FieldGoal;
import org.rsense.site.Gantry;
import org.rsense.site.Interval;
import org.rsense.site.Points;
import org.rsense.site.Ptz;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.check.LegChecker;
import org.rsense.world.OpenGround;
import org.rsense.world.Terrain;
import org.rsense.world.geometry.Shapes;

/** Checks where a site puts its sensors: bases, cables, cameras and the UAVs' layers. */
final class SensorPlaces {
  private static final int SEARCH_RINGS = 60;
  private static final int SEARCH_DIRECTIONS = 24;

  private final Site site;
  private final LegChecker checker;

  private SensorPlaces(Site site) {
    this.site = site;
    checker = new LegChecker(site);
  }

  /** Throws at the entry of the first sensor that cannot be where it is. */
  static void check(Site site, List<YamlNode> entries) {
    if (site.goal() instanceof FieldGoal) {
      return;
    }
    SensorPlaces places = new SensorPlaces(site);
    OpenGround ground = new OpenGround(site.world());
    for (int index = 0; index < entries.size(); index++) {
      Device sensor = site.sensors().get(index);
      YamlNode entry = entries.get(index);
      if (sensor instanceof Gantry gantry) {
        places.checkCable(gantry, entry.get("travel"));
      } else if (sensor instanceof Robot robot) {
        places.checkBase(robot, entry.get("base"));
      } else if (sensor instanceof Ptz ptz) {
        checkCamera(ptz.camera().position(), ground, entry.get("position"));
      }
      for (Device earlier : site.sensors().subList(0, index)) {
        if (sensor instanceof Uav uav && earlier instanceof Uav other) {
          places.checkLayers(uav, other, entry.get("altitude"));
        }
      }
    }
  }

  private void checkBase(Robot robot, YamlNode base) {
    Optional<String> fault = baseFault(robot, robot.base().x(), robot.base().y());
    if (fault.isPresent()) {
      Coordinate middle = site.world().area().getInteriorPoint().getCoordinate();
      String wayOut =
          freePlaceNear(robot, Points.coordinate(robot.base()))
              .or(() -> freePlaceNear(robot, middle))
              .map(at -> "move it, such as to " + Words.point(at.x, at.y))
              .orElse(
                  fault.get().contains("keep-out")
                      ? "move it, or if you may enter a zone of a file, name it with 'except' beside that file"
                      : "move it, or lower the clearance");
      throw base.error(
          robot.name()
              + "'s base "
              + Words.point(robot.base().x(), robot.base().y())
              + " "
              + fault.get()
              + "; "
              + wayOut);
    }
  }

  private Optional<String> baseFault(Robot robot, double x, double y) {
    Point ground = new Point(x, y, site.world().ground(x, y));
    if (!(robot instanceof Uav uav)) {
      return checker.legFault(robot, ground, ground);
    }
    Uav moved = uav.withPad(ground);
    return checker.climbFault(moved).or(() -> checker.legFault(moved, moved.base(), moved.base()));
  }

  private Optional<Coordinate> freePlaceNear(Robot robot, Coordinate centre) {
    double radius = robot.clearance() / 4;
    for (int ring = 0; ring < SEARCH_RINGS; ring++, radius *= 1.1) {
      for (int k = 0; k < SEARCH_DIRECTIONS; k++) {
        double angle = 2 * Math.PI * k / SEARCH_DIRECTIONS;
        double x = Math.round(10 * (centre.x + radius * Math.cos(angle))) / 10.0;
        double y = Math.round(10 * (centre.y + radius * Math.sin(angle))) / 10.0;
        if (baseFault(robot, x, y).isEmpty()) {
          return Optional.of(new Coordinate(x, y));
        }
      }
    }
    return Optional.empty();
  }

  private void checkCable(Gantry gantry, YamlNode travel) {
    Interval along = gantry.travel().orElseThrow();
    Point base = gantry.base();
    Optional<String> fault =
        checker.legFault(
            gantry,
            new Point(along.least(), base.y(), base.z()),
            new Point(along.most(), base.y(), base.z()));
    if (fault.isPresent()) {
      throw travel.error(
          "a part of the cable " + travel + " " + fault.get() + "; shorten, raise or move it");
    }
  }

  private static void checkCamera(Point lens, OpenGround ground, YamlNode position) {
    ground
        .buildingAt(Points.coordinate(lens))
        .filter(building -> lens.z() <= building.roof())
        .filter(building -> building.footprint().contains(Shapes.point(lens.x(), lens.y())))
        .ifPresent(
            building -> {
              throw position.error(
                  position
                      + " is inside "
                      + building.described()
                      + "; move the camera outside its wall or above its roof");
            });
  }

  /** Layers that are h apart upward come within h / sqrt(1 + s^2) of each other on a slope s. */
  private void checkLayers(Uav uav, Uav other, YamlNode altitude) {
    double separation = Math.max(uav.separation(), other.separation());
    Optional<Double> slope = site.world().terrain().map(terrain -> slopeUnder(terrain, uav, other));
    double needed =
        slope
            .map(s -> separation * Math.sqrt(1 + s * s) + 2 * Uav.LAYER_TOLERANCE)
            .orElse(separation);
    double gap = Math.abs(uav.altitude() - other.altitude());
    if (gap < needed - 1e-9) {
      throw altitude.error(
          altitude.text()
              + " m is "
              + Words.number(gap)
              + " m from "
              + other.name()
              + "'s layer, too near for a separation of "
              + Words.number(separation)
              + " m"
              + slope
                  .map(
                      s ->
                          " over slopes of "
                              + Words.number(Math.toDegrees(Math.atan(s)), 0)
                              + " degrees")
                  .orElse("")
              + "; give "
              + Words.number(Math.ceil(10 * (other.altitude() + needed)) / 10)
              + " or more");
    }
  }

  /** The steepest ground that can lie between the two when they are near each other. */
  private double slopeUnder(Terrain terrain, Uav uav, Uav other) {
    Envelope fence = site.world().area().getEnvelopeInternal();
    double steepest = terrain.steepest(fence);
    // Each keeps its clearance from ground too steep for it, so none fits between them.
    boolean keptFromCliffs =
        Math.max(uav.separation(), other.separation()) <= uav.clearance() + other.clearance();
    double flown = Math.max(uav.steepest(), other.steepest());
    return keptFromCliffs ? Math.min(steepest, flown) : steepest;
  }
}
