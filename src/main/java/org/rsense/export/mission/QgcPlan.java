package org.rsense.export.mission;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.rsense.site.Robot;
import org.rsense.site.Uav;
import org.rsense.site.driver.Autopilot;
import org.rsense.world.KeepOut;
import org.rsense.world.World;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.geometry.Shapes;

/** QGroundControl's {@code .plan} format: a mission with its fence. */
final class QgcPlan {
  // MAV_AUTOPILOT and MAV_TYPE in MAVLink.
  private static final int ARDUPILOT = 3;
  private static final int PX4 = 12;
  private static final int QUADROTOR = 2;
  private static final int GROUND_ROVER = 10;

  /** QGroundControl's altitude mode "relative to launch". */
  private static final int RELATIVE = 1;

  /** How far beyond the fence the keep-outs go along, in metres. */
  private static final double MARGIN = 500;

  private QgcPlan() {}

  static String of(Mission mission, Robot robot, World world, GeoFrame frame) {
    ObjectNode plan = Documents.object();
    plan.put("fileType", "Plan").put("version", 1).put("groundStation", "RSENSE");
    addMission(plan.putObject("mission"), mission, robot);
    addFence(plan.putObject("geoFence"), robot, world, frame);
    plan.putObject("rallyPoints").put("version", 2).putArray("points");
    return Documents.text(plan);
  }

  private static void addMission(ObjectNode node, Mission mission, Robot robot) {
    node.put("version", 2)
        .put("firmwareType", mission.autopilot() == Autopilot.PX4 ? PX4 : ARDUPILOT)
        .put("vehicleType", robot instanceof Uav ? QUADROTOR : GROUND_ROVER)
        .put("cruiseSpeed", robot.motion().speed())
        .put("hoverSpeed", robot.motion().speed())
        .put("globalPlanAltitudeMode", RELATIVE);
    MissionItem home = mission.home();
    Documents.add(
        node.putArray("plannedHomePosition"),
        home.place().latitude(),
        home.place().longitude(),
        home.altitude());
    ArrayNode items = node.putArray("items");
    for (MissionItem item : mission.items()) {
      ObjectNode entry = items.addObject().put("type", "SimpleItem");
      entry.put("doJumpId", items.size()).put("command", item.command()).put("frame", item.frame());
      Documents.add(entry.put("autoContinue", true).putArray("params"), item.parameters());
      if (item.frame() == MissionItem.ABOVE_HOME) {
        entry.put("Altitude", Documents.rounded(item.altitude())).put("AltitudeMode", RELATIVE);
        entry.putNull("AMSLAltAboveTerrain");
      }
    }
  }

  private static void addFence(ObjectNode fence, Robot robot, World world, GeoFrame frame) {
    fence.put("version", 2).putArray("circles");
    ArrayNode polygons = fence.putArray("polygons");
    // ArduPilot demands that a vehicle be in every inclusion polygon, so only its own part counts.
    Point base = Shapes.point(robot.base().x(), robot.base().y());
    // A base on a slanted edge may be outside it by a rounding, so the nearest part is taken.
    Shapes.polygons(world.area()).stream()
        .min(Comparator.comparingDouble(base::distance))
        .ifPresent(part -> addArea(polygons, part, frame));
    // An autopilot holds few corners, so what is far outside the fence is left off.
    Envelope near = world.area().getEnvelopeInternal();
    near.expandBy(MARGIN);
    for (KeepOut keepOut : world.keepOuts()) {
      Geometry shape = keepOut.shape();
      if (!near.isNull() && !near.covers(shape.getEnvelopeInternal())) {
        shape = Shapes.within(shape, Shapes.FACTORY.toGeometry(near));
      }
      for (Polygon part : Shapes.polygons(shape)) {
        addKeepOut(polygons, part, base, frame);
      }
    }
  }

  private static void addArea(ArrayNode polygons, Polygon part, GeoFrame frame) {
    List<Coordinate[]> rings = Shapes.rings(part);
    for (int ring = 0; ring < rings.size(); ring++) {
      addPolygon(polygons, rings.get(ring), ring == 0, frame);
    }
  }

  /** A fence has no holes. One that the vehicle lives in becomes an inclusion polygon. */
  private static void addKeepOut(ArrayNode polygons, Polygon part, Point base, GeoFrame frame) {
    List<Coordinate[]> rings = Shapes.rings(part);
    for (Coordinate[] hole : rings.subList(1, rings.size())) {
      if (Shapes.FACTORY.createPolygon(hole).covers(base)) {
        addPolygon(polygons, hole, true, frame);
        return;
      }
    }
    addPolygon(polygons, rings.get(0), false, frame);
  }

  private static void addPolygon(
      ArrayNode polygons, Coordinate[] ring, boolean inclusion, GeoFrame frame) {
    Coordinate[] clockwise = ring.clone();
    if (Orientation.isCCW(clockwise)) {
      CoordinateArrays.reverse(clockwise);
    }
    // The documentation says version 2 here, which the loader refuses.
    ArrayNode corners =
        polygons.addObject().put("version", 1).put("inclusion", inclusion).putArray("polygon");
    for (int corner = 0; corner < clockwise.length - 1; corner++) {
      GeoFrame.Place place = frame.toEarth(clockwise[corner].x, clockwise[corner].y);
      Documents.add(corners.addArray(), place.latitude(), place.longitude());
    }
  }
}
