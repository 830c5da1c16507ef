package org.rsense.world;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.world.geometry.SegmentGrid;
import org.rsense.world.geometry.Shapes;

/**
 * Tells whether two points see each other past the buildings, the terrain and a map's occupied and
 * unknown cells. Threads may share it.
 */
public final class SightLines {
  /** About the length of a wall, in metres. */
  private static final double BUCKET = 8;

  /** A camera on a wall looks away from it; this share of a line is forgiven at the eye. */
  private static final double AT_THE_EYE = 1e-9;

  private static final int FEWEST_TERRAIN_STEPS = 8;

  private final World world;
  private final SegmentGrid walls;
  private final double[] roofs;
  private final double highestRoof;
  private final OpenGround ground;

  public SightLines(World world) {
    this.world = world;
    DoubleStream.Builder ends = DoubleStream.builder();
    DoubleStream.Builder tops = DoubleStream.builder();
    for (Building building : world.opaque()) {
      for (Coordinate[] ring : Shapes.rings(building.footprint())) {
        for (int k = 1; k < ring.length; k++) {
          ends.add(ring[k - 1].x).add(ring[k - 1].y).add(ring[k].x).add(ring[k].y);
          tops.add(building.roof());
        }
      }
    }
    walls = new SegmentGrid(ends.build().toArray(), BUCKET);
    roofs = tops.build().toArray();
    highestRoof = Arrays.stream(roofs).max().orElse(Double.NEGATIVE_INFINITY);
    ground = new OpenGround(world);
  }

  /** Where a target can be. */
  public OpenGround ground() {
    return ground;
  }

  /** Whether nothing lies between an eye and a target, which must be in no building. */
  public boolean isClear(Coordinate eye, Coordinate target) {
    return !crossesWall(eye, target)
        && (world.map().isEmpty() || !crossesCell(world.map().get(), eye, target))
        && (world.terrain().isEmpty() || !dipsUnder(world.terrain().get(), eye, target));
  }

  /** A line that enters a prism by its roof leaves it by a wall, so walls are all that matter. */
  private boolean crossesWall(Coordinate eye, Coordinate target) {
    if (Math.min(eye.z, target.z) >= highestRoof) {
      return false;
    }
    double x = target.x;
    double y = target.y;
    double z = target.z;
    double east = eye.x - x;
    double north = eye.y - y;
    double up = eye.z - z;
    double low = eye.z > highestRoof ? (highestRoof - z) / up : 1;
    return walls.anyNear(
        x,
        y,
        x + low * east,
        y + low * north,
        0,
        wall -> {
          double side1 = east * (walls.y1(wall) - y) - north * (walls.x1(wall) - x);
          double side2 = east * (walls.y2(wall) - y) - north * (walls.x2(wall) - x);
          if (side1 * side2 > 0 || side1 == side2) {
            return false;
          }
          double share =
              ((walls.x1(wall) - x) * (walls.y2(wall) - y)
                      - (walls.y1(wall) - y) * (walls.x2(wall) - x))
                  / (side2 - side1);
          return share >= 0 && share < 1 - AT_THE_EYE && z + share * up < roofs[wall];
        });
  }

  /** Walks every cell under the line but the eye's own, which may be the wall that it hangs on. */
  private static boolean crossesCell(OccupancyMap map, Coordinate eye, Coordinate target) {
    double u = map.column(eye.x, eye.y);
    double v = map.row(eye.x, eye.y);
    double endU = map.column(target.x, target.y);
    double endV = map.row(target.x, target.y);
    int column = (int) Math.floor(u);
    int row = (int) Math.floor(v);
    int columnsLeft = Math.abs((int) Math.floor(endU) - column);
    int rowsLeft = Math.abs((int) Math.floor(endV) - row);
    // The shares of the line at which it next enters a column and a row (Amanatides and Woo).
    double perColumn = 1 / Math.abs(endU - u);
    double perRow = 1 / Math.abs(endV - v);
    double nextColumn = (endU > u ? column + 1 - u : u - column) * perColumn;
    double nextRow = (endV > v ? row + 1 - v : v - row) * perRow;
    while (columnsLeft + rowsLeft > 0) {
      if (rowsLeft == 0 || (columnsLeft > 0 && nextColumn < nextRow)) {
        column += endU > u ? 1 : -1;
        nextColumn += perColumn;
        columnsLeft--;
      } else {
        row += endV > v ? 1 : -1;
        nextRow += perRow;
        rowsLeft--;
      }
      if (map.cell(column, row) != OccupancyMap.Cell.FREE) {
        return true;
      }
    }
    return false;
  }

  /** Samples the line four times a cell. */
  private static boolean dipsUnder(Terrain terrain, Coordinate eye, Coordinate target) {
    int steps = Math.max(FEWEST_TERRAIN_STEPS, (int) (4 * eye.distance(target) / terrain.cell()));
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      double height =
          terrain.height(
              target.x + share * (eye.x - target.x), target.y + share * (eye.y - target.y));
      if (target.z + share * (eye.z - target.z) < height) {
        return true;
      }
    }
    return false;
  }
}
