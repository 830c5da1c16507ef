package org.rsense.site.starter;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.world.OccupancyMap;

/** Finds a roomy place near the middle of the largest region that a robot can get about in. */
final class BaseFinder {
  /**
   * A base and its region.
   *
   * @param area the region's, in square metres
   * @param farthest at least the way from the base to the farthest part of the region, in metres
   */
  record Base(Coordinate at, double area, double farthest) {}

  private static final float DIAGONAL = (float) Math.sqrt(2);

  /** A base has this many times the clearance about it, if the region has such a place. */
  private static final double ROOMY = 3;

  private final OccupancyMap map;

  /** The map's columns and rows with a blocked border, so that no neighbour is out of range. */
  private final int width;

  /** Each cell's distance to the nearest that is not free, in cells. */
  private final float[] room;

  private final double needed;
  private final int[] steps;
  private final int[] queue;

  private BaseFinder(OccupancyMap map, double clearance) {
    this.map = map;
    width = map.columns() + 2;
    room = new float[width * (map.rows() + 2)];
    needed = clearance / map.resolution() + 0.5;
    steps = new int[room.length];
    queue = new int[map.count(OccupancyMap.Cell.FREE)];
    measureRoom();
  }

  /** A base on the free cells of a map that also passes a test; empty if there is none. */
  static Optional<Base> find(OccupancyMap map, double clearance, Predicate<Coordinate> suits) {
    BaseFinder finder = new BaseFinder(map, clearance);
    int[] region = finder.largestRegion();
    double most = Arrays.stream(region).mapToDouble(cell -> finder.room[cell]).max().orElse(0);
    Coordinate middle =
        new Coordinate(
            Arrays.stream(region).mapToDouble(cell -> finder.centre(cell).x).average().orElse(0),
            Arrays.stream(region).mapToDouble(cell -> finder.centre(cell).y).average().orElse(0));
    double cellArea = map.resolution() * map.resolution();
    return Arrays.stream(region)
        .filter(cell -> finder.room[cell] >= Math.min(0.9 * most, ROOMY * finder.needed))
        .mapToObj(finder::centre)
        .sorted(
            Comparator.comparingDouble(at -> Math.abs(at.x - middle.x) + Math.abs(at.y - middle.y)))
        .map(at -> new Coordinate(Math.round(at.x * 100) / 100.0, Math.round(at.y * 100) / 100.0))
        .filter(suits)
        .findFirst()
        .map(at -> new Base(at, region.length * cellArea, finder.farthestFrom(at)));
  }

  /** A chamfer distance transform: one pass up the map and one down. */
  private void measureRoom() {
    for (int cell = 0; cell < room.length; cell++) {
      if (map.cell(cell % width - 1, cell / width - 1) == OccupancyMap.Cell.FREE) {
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

  private int[] largestRegion() {
    int[] largest = {};
    for (int cell = 0; cell < room.length; cell++) {
      if (room[cell] >= needed && steps[cell] == 0) {
        int size = flood(cell);
        largest = size > largest.length ? Arrays.copyOf(queue, size) : largest;
      }
    }
    return largest;
  }

  private double farthestFrom(Coordinate base) {
    Arrays.fill(steps, 0);
    int size =
        flood(((int) map.row(base.x, base.y) + 1) * width + (int) map.column(base.x, base.y) + 1);
    return steps[queue[size - 1]] * map.resolution();
  }

  /** Lists a cell's region in the queue, nearest first, and returns its size. */
  private int flood(int start) {
    int size = 0;
    queue[size++] = start;
    steps[start] = 1;
    int[] offsets = {-1, 1, -width, width};
    for (int next = 0; next < size; next++) {
      for (int offset : offsets) {
        int cell = queue[next] + offset;
        if (room[cell] >= needed && steps[cell] == 0) {
          steps[cell] = steps[queue[next]] + 1;
          queue[size++] = cell;
        }
      }
    }
    return size;
  }

  private Coordinate centre(int cell) {
    int row = cell / width;
    return map.toMap(cell % width - 0.5, row - 0.5);
  }
}
