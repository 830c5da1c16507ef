package org.rsense.site.starter;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.rsense.site.roadmap.Elbowroom;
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

  /** A base has this many times the clearance about it, if the region has such a place. */
  private static final double ROOMY = 3;

  /** Rooms with this share of the ground round them are what a map is of. */
  private static final double INDOOR_SHARE = 0.2;

  /** Less than this share of a region is a nook, not a room. */
  private static final double NOOK_SHARE = 0.02;

  private BaseFinder() {}

  /**
   * A base on the free cells of a map that also passes a test; empty if there is none.
   *
   * @param walls their hull, if the map is of a building on blank ground
   */
  static Optional<Base> find(
      OccupancyMap map, double clearance, Optional<Geometry> walls, Predicate<Coordinate> suits) {
    Elbowroom room = new Elbowroom(map, clearance);
    Predicate<Coordinate> within =
        walls
            .map(IndexedPointInAreaLocator::new)
            .<Predicate<Coordinate>>map(hull -> at -> hull.locate(at) != Location.EXTERIOR)
            .orElse(at -> true);
    int[] region = bestRegion(room, within);
    double most = Arrays.stream(region).mapToDouble(room::room).max().orElse(0);
    Coordinate middle =
        new Coordinate(
            Arrays.stream(region).mapToDouble(cell -> room.centre(cell).x).average().orElse(0),
            Arrays.stream(region).mapToDouble(cell -> room.centre(cell).y).average().orElse(0));
    double area = region.length * map.resolution() * map.resolution();
    return Arrays.stream(region)
        .filter(cell -> room.room(cell) >= Math.min(0.9 * most, ROOMY * clearance))
        .mapToObj(room::centre)
        .sorted(
            Comparator.comparingDouble(at -> Math.abs(at.x - middle.x) + Math.abs(at.y - middle.y)))
        .map(at -> new Coordinate(Math.round(at.x * 100) / 100.0, Math.round(at.y * 100) / 100.0))
        .filter(suits)
        .findFirst()
        .map(at -> new Base(at, area, room.farthestFrom(room.cellAt(at))));
  }

  /** Whether a robot at a base still gets into every room, if it keeps a wider clearance. */
  static boolean keepsItsRooms(OccupancyMap map, Coordinate base, double clearance, double wider) {
    Elbowroom before = new Elbowroom(map, clearance);
    Elbowroom after = new Elbowroom(map, wider);
    int home = before.cellAt(base);
    int[] regions =
        IntStream.range(0, before.cellCount())
            .filter(cell -> before.region(cell) == before.region(home))
            .map(after::region)
            .filter(region -> region != Elbowroom.NO_REGION)
            .toArray();
    long lost = Arrays.stream(regions).filter(region -> region != after.region(home)).count();
    return lost < NOOK_SHARE * regions.length;
  }

  /** The cells within the walls of the largest region. One that leads outside counts for less. */
  private static int[] bestRegion(Elbowroom room, Predicate<Coordinate> within) {
    BitSet inside = new BitSet();
    double[] sizes = new double[room.regionCount()];
    boolean[] leadsOut = new boolean[room.regionCount()];
    for (int cell = 0; cell < room.cellCount(); cell++) {
      int region = room.region(cell);
      if (region != Elbowroom.NO_REGION) {
        inside.set(cell, within.test(room.centre(cell)));
        sizes[region] += inside.get(cell) ? 1 : 0;
        leadsOut[region] |= !inside.get(cell);
      }
    }
    int best =
        IntStream.range(0, sizes.length)
            .boxed()
            .max(Comparator.comparingDouble(it -> sizes[it] * (leadsOut[it] ? INDOOR_SHARE : 1)))
            .orElseThrow();
    return inside.stream().filter(cell -> room.region(cell) == best).toArray();
  }
}
