package org.rsense.site.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.site.FieldGoal;
import org.rsense.site.Gantry;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.world.Building;
import org.rsense.world.KeepOut;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** The leg checker's rules for one straight leg. A fault completes the words "the leg ...". */
final class LegRules {
  /** Waypoints are kept to the millimetre; this much is forgiven, in metres. */
  static final double ROUNDING = 0.002;

  /** Where a sensor is, which decides what is in its way. */
  private enum Level {
    ALOFT,
    DRIVING,
    PLACED
  }

  private record Zone(String name, PreparedGeometry inside, IndexedFacetDistance border) {}

  private final Site site;
  private final World world;
  private final PreparedGeometry fence;
  private final Optional<IndexedFacetDistance> fenceLine;
  private final BedRule bed;
  private final STRtree zones = new STRtree();
  private final STRtree buildings = new STRtree();
  private final Map<Uav, Optional<String>> climbFaults = new ConcurrentHashMap<>();

  LegRules(Site site, List<Point> fieldLocations) {
    bed = new BedRule(fieldLocations);
    this.site = site;
    world = site.world();
    fence = PreparedGeometryFactory.prepare(world.area().buffer(ROUNDING));
    fenceLine =
        Optional.of(world.area()).filter(area -> !area.isEmpty()).map(IndexedFacetDistance::new);
    for (KeepOut keepOut : world.keepOuts()) {
      Geometry shape = keepOut.shape();
      zones.insert(
          shape.getEnvelopeInternal(),
          new Zone(
              keepOut.name(),
              PreparedGeometryFactory.prepare(shape),
              new IndexedFacetDistance(shape)));
    }
    for (Building building : world.buildings()) {
      buildings.insert(building.footprint().getEnvelopeInternal(), building);
    }
    zones.build();
    buildings.build();
  }

  Optional<String> fault(Robot robot, Point a, Point b) {
    if (robot instanceof Uav uav) {
      return planFault(a, b, uav.clearance())
          .or(() -> buildingFault(a, b, uav.clearance(), Level.ALOFT))
          .or(() -> columnFault(uav, a, b))
          .or(() -> GroundRules.flightFault(world, uav, a, b));
    }
    if (robot instanceof Rover rover) {
      return planFault(a, b, rover.clearance())
          .or(() -> buildingFault(a, b, rover.clearance(), Level.DRIVING))
          .or(() -> GroundRules.driveFault(world, rover, a, b));
    }
    return cableFault((Gantry) robot, a, b);
  }

  /**
   * Checks the clearance from the fence, which a planned route keeps unless its base does not. A
   * way back to a route need only stay inside.
   */
  Optional<String> fenceFault(Robot robot, Point a, Point b) {
    double clearance = robot.clearance();
    return fenceLine
        .filter(line -> line.isWithinDistance(seenFromAbove(a, b), clearance))
        .filter(
            line ->
                line.distance(seenFromAbove(robot.base(), robot.base())) >= clearance + ROUNDING)
        .map(line -> line.distance(seenFromAbove(a, b)))
        .filter(meters -> meters < clearance - ROUNDING)
        .map(
            meters ->
                "is "
                    + Words.number(meters)
                    + " m from the fence, but must keep "
                    + Words.number(clearance)
                    + " m");
  }

  /** Checks the column from a UAV's pad up to its layer. */
  Optional<String> climbFault(Uav uav) {
    return climbFaults.computeIfAbsent(
        uav, unused -> buildingFault(uav.pad(), uav.base(), uav.clearance(), Level.ALOFT));
  }

  /** Checks where a placed sensor goes; a field's own locations need no check. */
  Optional<String> placeFault(Point at) {
    return site.goal() instanceof FieldGoal
        ? Optional.empty()
        : planFault(at, at, 0)
            .or(() -> buildingFault(at, at, 0, Level.PLACED))
            .map(fault -> "the place " + Words.point(at.x(), at.y()) + " " + fault);
  }

  private Optional<String> cableFault(Gantry gantry, Point a, Point b) {
    for (Point end : List.of(a, b)) {
      double x = gantry.travel().map(travel -> travel.clamp(end.x())).orElse(end.x());
      double z = gantry.travel().isPresent() ? gantry.base().z() : end.z();
      if (Points.distance(end, new Point(x, gantry.base().y(), z)) > ROUNDING) {
        return Optional.of("is off the cable");
      }
    }
    if (site.goal() instanceof FieldGoal) {
      return bed.fault(a, b);
    }
    Envelope under = seenFromAbove(a, b).getEnvelopeInternal();
    if (a.z() < world.terrain().map(terrain -> terrain.highest(under)).orElse(0.0) - ROUNDING) {
      return Optional.of("is under the ground");
    }
    return planFault(a, b, 0).or(() -> buildingFault(a, b, 0, Level.ALOFT));
  }

  /** The rules that hold at any height. */
  private Optional<String> planFault(Point a, Point b, double clearance) {
    Geometry leg = seenFromAbove(a, b);
    if (!world.area().isEmpty() && !fence.covers(leg)) {
      return Optional.of("is outside the fence");
    }
    for (Object item : near(zones, leg, clearance)) {
      Zone zone = (Zone) item;
      double meters = zone.inside().intersects(leg) ? 0 : zone.border().distance(leg);
      if (isTooNear(meters, clearance)) {
        return tooNear(meters, "the keep-out '" + Words.cut(zone.name()) + "'", clearance);
      }
    }
    return world.map().flatMap(map -> CellRules.fault(map, a, b, clearance));
  }

  private Optional<String> buildingFault(Point a, Point b, double clearance, Level level) {
    for (Object item : near(buildings, seenFromAbove(a, b), clearance)) {
      Building building = (Building) item;
      if ((level == Level.DRIVING && building.kind().isOverhead())
          || (level == Level.PLACED && !building.kind().isOpaque())) {
        continue;
      }
      double safe =
          level == Level.ALOFT ? building.roof() + clearance - ROUNDING : Double.POSITIVE_INFINITY;
      Point low = a.z() < b.z() ? a : b;
      Point high = a.z() < b.z() ? b : a;
      if (low.z() < safe) {
        double share = high.z() <= safe ? 1 : (safe - low.z()) / (high.z() - low.z());
        double meters =
            building.footprint().distance(seenFromAbove(low, Points.between(low, high, share)));
        if (isTooNear(meters, clearance)) {
          return tooNear(meters, building.described(), clearance);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> columnFault(Uav uav, Point a, Point b) {
    for (Uav other : site.sensors(Uav.class)) {
      double meters = Distance.pointToSegment(flat(other.pad()), flat(a), flat(b));
      if (!other.name().equals(uav.name()) && isTooNear(meters, uav.berth(other))) {
        return tooNear(meters, other.name() + "'s take-off column", uav.berth(other));
      }
    }
    return Optional.empty();
  }

  static boolean isTooNear(double meters, double clearance) {
    return meters == 0 || meters < clearance - ROUNDING;
  }

  static Optional<String> tooNear(double meters, String what, double clearance) {
    return Optional.of(
        meters == 0
            ? "is inside " + what
            : "is "
                + Words.number(meters)
                + " m from "
                + what
                + ", but must keep "
                + Words.number(clearance)
                + " m");
  }

  private static List<?> near(STRtree tree, Geometry leg, double clearance) {
    Envelope box = leg.getEnvelopeInternal();
    box.expandBy(clearance);
    return tree.query(box);
  }

  private static Coordinate flat(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  private static Geometry seenFromAbove(Point a, Point b) {
    Coordinate from = flat(a);
    Coordinate to = flat(b);
    return from.equals2D(to)
        ? Shapes.FACTORY.createPoint(from)
        : Shapes.FACTORY.createLineString(new Coordinate[] {from, to});
  }
}
