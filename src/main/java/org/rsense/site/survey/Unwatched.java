package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.Words;
import org.rsense.site.Points;
import org.rsense.site.Rover;
import org.rsense.site.Site;
import org.rsense.site.Target;
import org.rsense.site.roadmap.Elbowroom;
import org.rsense.world.OccupancyMap;
import org.rsense.world.OccupancyMap.Cell;

/** Warns of ground that nobody can see, and says where the way to it closes on a Nav2 map. */
final class Unwatched {
  /** From this share of the targets on, a plan's figure says too little of the site. */
  private static final double MUCH = 0.1;

  /** A region with a smaller share of the targets is a nook. */
  private static final double WORTH_NAMING = 0.01;

  private static final int MOST_GAPS = 5;

  /** A way through more metres of unknown or tight ground than this is no doorway. */
  private static final double LONGEST_GAP = 5;

  private final Elbowroom room;
  private final Rover rover;
  private final OccupancyMap map;

  private Unwatched(OccupancyMap map, Rover rover) {
    this.map = map;
    this.rover = rover;
    room = new Elbowroom(map, rover.clearance());
  }

  static List<String> warnings(Site site, List<Target> unseen, int all) {
    List<String> warnings = new ArrayList<>();
    if (unseen.size() >= MUCH * all) {
      warnings.add(
          "%d%% OF THE SITE IS NOT WATCHED: nobody can see %d of its %d targets, and the plan's figures leave them out; check budgets, ranges and clearances, add a sensor, or fence that ground off with world.area"
              .formatted(Math.round(100.0 * unseen.size() / all), unseen.size(), all));
    }
    Optional<Rover> slimmest =
        site.sensors(Rover.class).stream().min(Comparator.comparingDouble(Rover::clearance));
    double least = Math.max(3, WORTH_NAMING * all);
    if (unseen.size() >= least && slimmest.isPresent() && site.world().map().isPresent()) {
      warnings.addAll(new Unwatched(site.world().map().get(), slimmest.get()).gaps(unseen, least));
    }
    return warnings;
  }

  private List<String> gaps(List<Target> unseen, double least) {
    int[] counts = new int[room.regionCount()];
    unseen.forEach(it -> counts[room.region(room.cellAt(Points.coordinate(it.point())))]++);
    return shortestWays(room.region(room.cellAt(Points.coordinate(rover.base()))))
        .entrySet()
        .stream()
        .filter(way -> counts[way.getKey()] >= least)
        .sorted(Comparator.comparingInt(way -> -counts[way.getKey()]))
        .limit(MOST_GAPS)
        .map(
            way ->
                "%s cannot reach a part of the map with %s: %s"
                    .formatted(
                        rover.name(),
                        Words.count(counts[way.getKey()], "unseen target"),
                        describe(way.getValue())))
        .toList();
  }

  /** For each region next to the rover's own, the tightest cell of the shortest way across. */
  private Map<Integer, Integer> shortestWays(int home) {
    Map<Integer, Integer> ways = new TreeMap<>();
    if (home == Elbowroom.NO_REGION) {
      return ways;
    }
    int[] front =
        IntStream.range(0, room.cellCount()).filter(it -> room.region(it) == home).toArray();
    // For each cell that is reached, the tightest on the way to it; 0 for one that is not.
    int[] tightest = new int[room.cellCount()];
    Arrays.stream(front).forEach(cell -> tightest[cell] = cell);
    for (int step = 0; step * map.resolution() < LONGEST_GAP + 2 * rover.clearance(); step++) {
      IntStream.Builder next = IntStream.builder();
      for (int cell : front) {
        for (int beside : room.neighbours(cell)) {
          if (tightest[beside] != 0
              || !room.isOnMap(beside)
              || room.content(beside) == Cell.OCCUPIED) {
            continue;
          }
          tightest[beside] =
              room.room(beside) < room.room(tightest[cell]) ? beside : tightest[cell];
          if (room.region(beside) == Elbowroom.NO_REGION) {
            next.add(beside);
          } else {
            ways.putIfAbsent(room.region(beside), tightest[beside]);
          }
        }
      }
      front = next.build().toArray();
    }
    return ways;
  }

  private String describe(int tightest) {
    Coordinate at = room.centre(tightest);
    if (room.content(tightest) != Cell.FREE) {
      return "unknown cells close the way at "
          + Words.point(at.x, at.y)
          + "; clean the image there";
    }
    List<Integer> blocked = blockedNear(at);
    int one = blocked.get(0);
    Coordinate side = room.centre(one);
    Optional<Integer> other =
        blocked.stream().filter(cell -> Angle.isObtuse(side, at, room.centre(cell))).findFirst();
    return "the way closes "
        + other
            .map(cell -> "between " + name(one) + " and " + name(cell))
            .orElse("beside " + name(one))
        + ", too narrow for a clearance of "
        + Words.number(rover.clearance())
        + " m; clean the image there, or lower the clearance";
  }

  /** The cells that are not free about a place, nearest first. */
  private List<Integer> blockedNear(Coordinate at) {
    int reach = (int) (2 * rover.clearance() / map.resolution()) + 2;
    double column = map.column(at.x, at.y);
    double row = map.row(at.x, at.y);
    List<Integer> blocked = new ArrayList<>();
    for (int up = -reach; up <= reach; up++) {
      for (int right = -reach; right <= reach; right++) {
        blocked.add(room.cellAt(map.toMap(column + right, row + up)));
      }
    }
    blocked.removeIf(cell -> room.content(cell) == Cell.FREE);
    blocked.sort(Comparator.comparingDouble(cell -> room.centre(cell).distance(at)));
    return blocked;
  }

  private String name(int cell) {
    Coordinate at = room.centre(cell);
    return room.isOnMap(cell)
        ? (room.content(cell) == Cell.UNKNOWN ? "the unknown cell at " : "the occupied cell at ")
            + Words.point(at.x, at.y)
        : "the map's edge";
  }
}
