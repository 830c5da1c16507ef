package org.rsense.site.roadmap;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.rsense.world.OccupancyMap;
import org.rsense.world.geometry.Shapes;

/** Collects what one robot must keep clear of, as walls that have the free side on their left. */
public final class Obstacles {
  /**
   * A corner that juts out: the directions away from it start at an angle and sweep to the left.
   */
  record Corner(Coordinate at, double from, double sweep) {}

  /** A circle that the robot's centre stays out of. */
  record Disc(Coordinate centre, double radius) {}

  final Geometry fence;
  final Envelope box;
  final List<LineSegment> walls = new ArrayList<>();
  final List<Corner> corners = new ArrayList<>();
  final List<Polygon> polygons = new ArrayList<>();
  final List<OccupancyMap> maps = new ArrayList<>();
  final List<Disc> discs = new ArrayList<>();

  /** The walls before this index are the fence's. */
  final int fenceWalls;

  /** Starts with the fence. Obstacles outside {@code box} are dropped as out of reach. */
  public Obstacles(Geometry fence, Envelope box) {
    this.fence = fence;
    this.box = box;
    Shapes.polygons(fence).forEach(polygon -> addRings(polygon, true));
    fenceWalls = walls.size();
  }

  public int wallCount() {
    return walls.size();
  }

  /** Adds valid polygons. */
  public void add(Geometry shape) {
    for (Polygon polygon : Shapes.polygons(shape)) {
      if (box.intersects(polygon.getEnvelopeInternal())) {
        polygons.add(polygon);
        addRings(polygon, false);
      }
    }
  }

  /** Adds a circle that the robot's centre stays out of, with no further clearance. */
  public void addDisc(Coordinate centre, double radius) {
    discs.add(new Disc(centre, radius));
  }

  /** Adds every cell that is not free, and all beyond the map. */
  public void add(OccupancyMap map) {
    maps.add(map);
    for (int row = 0; row <= map.rows(); row++) {
      addCellEdges(map, row, true);
    }
    for (int column = 0; column <= map.columns(); column++) {
      addCellEdges(map, column, false);
    }
    for (int row = 0; row <= map.rows(); row++) {
      for (int column = 0; column <= map.columns(); column++) {
        addCellCorner(map, column, row);
      }
    }
  }

  private void addRings(Polygon polygon, boolean freeInside) {
    List<Coordinate[]> rings = Shapes.rings(polygon);
    for (int index = 0; index < rings.size(); index++) {
      Coordinate[] ring = CoordinateArrays.removeRepeatedPoints(rings.get(index)).clone();
      if (Orientation.isCCW(ring) != (freeInside == (index == 0))) {
        CoordinateArrays.reverse(ring);
      }
      for (int k = 1; k < ring.length; k++) {
        addWall(ring[k - 1], ring[k]);
        double onward = Angle.angle(ring[k], ring[k + 1 < ring.length ? k + 1 : 1]);
        double rightTurn = Angle.normalize(Angle.angle(ring[k - 1], ring[k]) - onward);
        if (rightTurn > 0) {
          addCorner(ring[k], onward + Math.PI / 2, rightTurn);
        }
      }
    }
  }

  /** Adds the runs of free-to-blocked edges along one grid line, level or upright. */
  private void addCellEdges(OccupancyMap map, int line, boolean level) {
    int length = level ? map.columns() : map.rows();
    int runStart = 0;
    int runSide = 0;
    for (int at = 0; at <= length; at++) {
      // 1 if only the left of the line is free, -1 if only its right.
      int side =
          level
              ? free(map, at, line) - free(map, at, line - 1)
              : free(map, line - 1, at) - free(map, line, at);
      if (side != runSide) {
        if (runSide != 0) {
          Coordinate start = level ? map.toMap(runStart, line) : map.toMap(line, runStart);
          Coordinate end = level ? map.toMap(at, line) : map.toMap(line, at);
          addWall(runSide > 0 ? start : end, runSide > 0 ? end : start);
        }
        runStart = at;
        runSide = side;
      }
    }
  }

  /** A corner juts out where just one of four cells is blocked; it faces the opposite one. */
  private void addCellCorner(OccupancyMap map, int column, int row) {
    int southWest = free(map, column - 1, row - 1);
    int southEast = free(map, column, row - 1);
    int northEast = free(map, column, row);
    if (southWest + southEast + northEast + free(map, column - 1, row) == 3) {
      int quadrant = southWest == 0 ? 0 : southEast == 0 ? 1 : northEast == 0 ? 2 : 3;
      addCorner(map.toMap(column, row), map.origin().yaw() + quadrant * Math.PI / 2, Math.PI / 2);
    }
  }

  private static int free(OccupancyMap map, int column, int row) {
    return map.cell(column, row) == OccupancyMap.Cell.FREE ? 1 : 0;
  }

  private void addWall(Coordinate from, Coordinate to) {
    if (box.intersects(from, to)) {
      walls.add(new LineSegment(from, to));
    }
  }

  private void addCorner(Coordinate at, double from, double sweep) {
    if (box.contains(at)) {
      corners.add(new Corner(at, from, sweep));
    }
  }
}
