package org.rsense.site.roadmap;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OccupancyMap.Cell;

/**
 * A map's cells by the room about them, and the regions that a robot can get about in. It is a
 * raster's estimate, for advice only: routes are found on the exact outlines.
 *
 * <p>A cell is an index into the map with a blocked border, so that no neighbour is out of range.
 */
public final class Elbowroom {
  public static final int NO_REGION = 0;

  private static final float DIAGONAL = (float) Math.sqrt(2);

  private final OccupancyMap map;
  private final int width;

  /** Each cell's distance to the nearest that is not free, in cells. */
  private final float[] room;

  private final int[] regions;
  private int regionCount = 1;

  public Elbowroom(OccupancyMap map, double clearance) {
    this.map = map;
    width = map.columns() + 2;
    room = new float[width * (map.rows() + 2)];
    regions = new int[room.length];
    measureRoom();
    label(clearance / map.resolution() + 0.5);
  }

  public int cellCount() {
    return room.length;
  }

  /** The regions are numbered from 1 to below this. */
  public int regionCount() {
    return regionCount;
  }

  public int region(int cell) {
    return regions[cell];
  }

  /** About how far a cell's centre is from anything that is not free, in metres. */
  public double room(int cell) {
    return (room[cell] - 0.5) * map.resolution();
  }

  public Cell content(int cell) {
    return map.cell(cell % width - 1, cell / width - 1);
  }

  /** Whether a cell is one of the map's, and not of the border. */
  public boolean isOnMap(int cell) {
    return cell >= width && cell < room.length - width && (cell + 1) % width > 1;
  }

  public int[] neighbours(int cell) {
    return new int[] {cell - 1, cell + 1, cell - width, cell + width};
  }

  /** The cell at a point; beyond the map, one of the border. */
  public int cellAt(Coordinate at) {
    double column = Math.floor(map.column(at.x, at.y));
    double row = Math.floor(map.row(at.x, at.y));
    boolean inside = column >= 0 && column < map.columns() && row >= 0 && row < map.rows();
    return inside ? ((int) row + 1) * width + (int) column + 1 : 0;
  }

  public Coordinate centre(int cell) {
    int row = cell / width;
    return map.toMap(cell % width - 0.5, row - 0.5);
  }

  /** At least the way from a cell to the farthest part of its region, in metres. */
  public double farthestFrom(int start) {
    BitSet reached = new BitSet();
    reached.set(start);
    int steps = 0;
    for (int[] front = {start}; front.length > 0; steps++) {
      IntStream.Builder next = IntStream.builder();
      for (int cell : front) {
        for (int beside : neighbours(cell)) {
          if (regions[beside] != NO_REGION && !reached.get(beside)) {
            reached.set(beside);
            next.add(beside);
          }
        }
      }
      front = next.build().toArray();
    }
    return steps * map.resolution();
  }

  /** A chamfer distance transform: one pass up the map and one down. */
  private void measureRoom() {
    for (int cell = 0; cell < room.length; cell++) {
      if (content(cell) == Cell.FREE) {
        room[cell] = fromBehind(cell, -1);
      }
    }
    for (int cell = room.length - 1; cell >= 0; cell--) {
      if (room[cell] > 0) {
        room[cell] = Math.min(room[cell], fromBehind(cell, 1));
      }
    }
  }

  private float fromBehind(int cell, int sign) {
    int row = cell + sign * width;
    return Math.min(
        1 + Math.min(room[cell + sign], room[row]),
        DIAGONAL + Math.min(room[row - 1], room[row + 1]));
  }

  private void label(double needed) {
    int[] queue = new int[map.count(Cell.FREE)];
    for (int start = 0; start < room.length; start++) {
      if (room[start] < needed || regions[start] != NO_REGION) {
        continue;
      }
      int size = 0;
      queue[size++] = start;
      regions[start] = regionCount;
      for (int next = 0; next < size; next++) {
        for (int cell : neighbours(queue[next])) {
          if (room[cell] >= needed && regions[cell] == NO_REGION) {
            regions[cell] = regionCount;
            queue[size++] = cell;
          }
        }
      }
      regionCount++;
    }
  }
}
