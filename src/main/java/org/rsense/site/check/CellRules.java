package org.rsense.site.check;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.rsense.game.Point;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OccupancyMap.Cell;
import org.rsense.world.geometry.Shapes;

/**
 * The leg checker's rule for a Nav2 map: clearance from the square of each cell that is not free.
 */
public final class CellRules {
  private static final double HALF_DIAGONAL = 0.7072;

  private CellRules() {}

  /** What is wrong with the leg from a to b, if anything. */
  public static Optional<String> fault(OccupancyMap map, Point a, Point b, double clearance) {
    for (Point end : new Point[] {a, b}) {
      if (map.at(end.x(), end.y()) != Cell.FREE) {
        return LegRules.tooNear(0, name(map.at(end.x(), end.y())), clearance);
      }
    }
    LineSegment leg = new LineSegment(inCells(map, a), inCells(map, b));
    double reach = clearance / map.resolution();
    // Short pieces keep the rectangles that are searched close to the leg.
    int pieces = 1 + (int) (leg.getLength() / (4 * reach + 4));
    for (int piece = 0; piece < pieces; piece++) {
      Envelope box =
          new Envelope(
              leg.pointAlong((double) piece / pieces), leg.pointAlong((piece + 1.0) / pieces));
      box.expandBy(reach + 1);
      box = box.intersection(new Envelope(-1, map.columns(), -1, map.rows()));
      double least = Double.POSITIVE_INFINITY;
      Cell nearest = Cell.FREE;
      for (int row = (int) Math.ceil(box.getMinY()); row <= box.getMaxY(); row++) {
        for (int column = (int) Math.ceil(box.getMinX()); column <= box.getMaxX(); column++) {
          Cell cell = map.cell(column, row);
          double cells =
              cell == Cell.FREE ? least : distance(leg, column, row, Math.min(least, reach));
          if (cells < least) {
            least = cells;
            nearest = cell;
          }
        }
      }
      if (LegRules.isTooNear(least * map.resolution(), clearance)) {
        return LegRules.tooNear(least * map.resolution(), name(nearest), clearance);
      }
    }
    return Optional.empty();
  }

  /** From the leg to a cell's square, in cells; infinite if surely more than {@code reach}. */
  private static double distance(LineSegment leg, int column, int row, double reach) {
    if (leg.distance(new Coordinate(column + 0.5, row + 0.5)) > reach + HALF_DIAGONAL) {
      return Double.POSITIVE_INFINITY;
    }
    Envelope square = new Envelope(column, column + 1, row, row + 1);
    return Shapes.FACTORY.toGeometry(square).distance(leg.toGeometry(Shapes.FACTORY));
  }

  private static Coordinate inCells(OccupancyMap map, Point point) {
    return new Coordinate(map.column(point.x(), point.y()), map.row(point.x(), point.y()));
  }

  private static String name(Cell cell) {
    return cell == Cell.OCCUPIED ? "a wall of the map" : "unknown space of the map";
  }
}
