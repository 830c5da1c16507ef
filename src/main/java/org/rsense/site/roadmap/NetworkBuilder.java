package org.rsense.site.roadmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.site.roadmap.Network.Way;
import org.rsense.world.geometry.PointGrid;

/**
 * Lays stops over a robot's free space and joins them: straight where it can, and else along the
 * {@link Contour}, whose points become bends of a way, so that the game stays small.
 */
public final class NetworkBuilder {
  /** In spacings: reaches 24 neighbours in 24 directions, so that far ways are nearly straight. */
  private static final double STRAIGHT_REACH = 2.7;

  /** Each level of express ways leads to stops this many times sparser than the level before. */
  private static final double EXPRESS_FACTOR = 4;

  private static final int SECTORS = 12;

  private final FreeSpace space;
  private final Envelope box;
  private final BiPredicate<Coordinate, Coordinate> inSight;
  private final double contourStep;
  private final List<Coordinate> contour;

  /**
   * @param box holds every stop
   * @param spacing the least that {@link #build} will be asked for
   * @param inSight whether a look from one place sees the other
   */
  public NetworkBuilder(
      FreeSpace space, Envelope box, double spacing, BiPredicate<Coordinate, Coordinate> inSight) {
    this.space = space;
    this.box = box;
    this.inSight = inSight;
    contourStep = 3 * Math.max(space.clearance(), spacing / 8);
    contour = Contour.of(space, contourStep).stream().filter(box::contains).toList();
  }

  /**
   * The base, a lattice through it, and points of the contour where the lattice misses a corridor
   * or a room. Two stops are nearer than the spacing only if they cannot see each other, and never
   * if they are {@code thinned}.
   */
  public List<Coordinate> stops(double spacing, boolean thinned) {
    Coordinate base = space.base();
    Scatter stops = new Scatter(spacing);
    stops.add(base);
    Lattice.points(base, box, spacing, at -> at.distance(base) > spacing / 2 && space.contains(at))
        .forEach(stops::add);
    for (Coordinate point : contour) {
      if (!stops.anyWithin(point, spacing, stop -> thinned || inSight.test(stop, point))) {
        stops.add(point);
      }
    }
    return stops.points();
  }

  /**
   * Joins stops of this spacing. With {@code express}, there are also long ways that skip stops,
   * for a robot that gains nothing by passing one or must pay for it.
   */
  public Network build(List<Coordinate> stops, double spacing, boolean express) {
    List<Way> ways = new ArrayList<>(straightWays(stops, stops, STRAIGHT_REACH * spacing));
    if (!express) {
      // The way to a stop two steps ahead would pass one and waste its look.
      ways.removeIf(way -> Math.abs(length(stops, way) / spacing - 2) < 0.01);
    }
    for (double apart = EXPRESS_FACTOR * spacing;
        express && apart < box.maxExtent();
        apart *= EXPRESS_FACTOR) {
      ways.addAll(straightWays(stops, thinned(stops, apart), 2 * apart));
    }
    ways.addAll(detours(stops, spacing));
    Set<Long> joined = new HashSet<>();
    ways.removeIf(way -> !joined.add((long) way.from() * stops.size() + way.to()));
    return new Network(stops, ways);
  }

  private static double length(List<Coordinate> stops, Way way) {
    return stops.get(way.from()).distance(stops.get(way.to()));
  }

  private static List<Coordinate> thinned(List<Coordinate> stops, double apart) {
    Scatter few = new Scatter(apart);
    for (Coordinate stop : stops) {
      if (!few.anyWithin(stop, apart, other -> true)) {
        few.add(stop);
      }
    }
    return few.points();
  }

  /** The clear ways within a reach that have one of {@code ends} at an end. */
  private List<Way> straightWays(List<Coordinate> stops, List<Coordinate> ends, double reach) {
    PointGrid grid = new PointGrid(stops, reach);
    Set<Coordinate> isEnd = new HashSet<>(ends);
    return IntStream.range(0, stops.size())
        .parallel()
        .filter(end -> isEnd.contains(stops.get(end)))
        .boxed()
        .flatMap(
            end ->
                Arrays.stream(grid.within(stops.get(end).x, stops.get(end).y, reach))
                    .filter(other -> other > end || !isEnd.contains(stops.get(other)))
                    .filter(other -> space.isClear(stops.get(end), stops.get(other)))
                    .mapToObj(
                        other -> new Way(Math.min(end, other), Math.max(end, other), List.of())))
        .toList();
  }

  /**
   * Gives each point of the contour to the stop with the shortest way to it. Where the shares of
   * two stops meet, there is a way between them; these ways join all that the contour joins.
   */
  private List<Way> detours(List<Coordinate> stops, double spacing) {
    List<Coordinate> nodes = Stream.concat(stops.stream(), contour.stream()).toList();
    double contourReach = 1.7 * contourStep;
    double stopReach = Math.max(contourReach, 1.5 * spacing);
    PointGrid grid = new PointGrid(nodes, contourReach);
    int[][] neighbours =
        IntStream.range(0, nodes.size())
            .parallel()
            .mapToObj(
                k -> nearestBySector(nodes, grid, k, k < stops.size() ? stopReach : contourReach))
            .toArray(int[][]::new);
    Graph graph = new Graph(nodes.size());
    for (int a = 0; a < nodes.size(); a++) {
      for (int b : neighbours[a]) {
        graph.join(a, b, nodes.get(a).distance(nodes.get(b)));
      }
    }
    graph.search(stops.size());

    record Meeting(int low, int high, double meters) {}
    List<Meeting> meetings = new ArrayList<>();
    for (int a = 0; a < nodes.size(); a++) {
      for (int b : neighbours[a]) {
        if (graph.source(a) != graph.source(b)) {
          double meters = graph.meters(a) + nodes.get(a).distance(nodes.get(b)) + graph.meters(b);
          boolean ascends = graph.source(a) < graph.source(b);
          meetings.add(new Meeting(ascends ? a : b, ascends ? b : a, meters));
        }
      }
    }
    meetings.sort(Comparator.comparingDouble(Meeting::meters));
    Set<Long> joined = new HashSet<>();
    List<Way> ways = new ArrayList<>();
    for (Meeting meeting : meetings) {
      int from = graph.source(meeting.low());
      int to = graph.source(meeting.high());
      if (joined.add((long) from * stops.size() + to)) {
        List<Integer> path = graph.wayBack(meeting.low());
        Collections.reverse(path);
        path.addAll(graph.wayBack(meeting.high()));
        ways.add(new Way(from, to, tautBends(path.stream().map(nodes::get).toList())));
      }
    }
    return ways;
  }

  /** In each sector about a node, the nearest other that it can go straight to (a Yao graph). */
  private int[] nearestBySector(List<Coordinate> nodes, PointGrid grid, int node, double reach) {
    Coordinate at = nodes.get(node);
    int[] near = grid.within(at.x, at.y, reach);
    // A float that is not negative sorts as its bits do, so one long orders a node by distance.
    long[] byDistance = new long[near.length];
    Arrays.setAll(
        byDistance,
        k -> (long) Float.floatToIntBits((float) at.distance(nodes.get(near[k]))) << 32 | near[k]);
    Arrays.sort(byDistance);
    int[] nearest = new int[SECTORS];
    Arrays.fill(nearest, -1);
    for (long entry : byDistance) {
      Coordinate other = nodes.get((int) entry);
      int sector = (int) ((Angle.angle(at, other) / (2 * Math.PI) + 1) * SECTORS + 0.5) % SECTORS;
      if (nearest[sector] < 0 && !other.equals2D(at) && space.isClear(at, other)) {
        nearest[sector] = (int) entry;
      }
    }
    return Arrays.stream(nearest).filter(other -> other >= 0).toArray();
  }

  /** The corners that remain when a path is pulled taut. */
  private List<Coordinate> tautBends(List<Coordinate> path) {
    List<Coordinate> bends = new ArrayList<>();
    for (int at = 0; ; ) {
      int next = path.size() - 1;
      while (next > at + 1 && !space.isClear(path.get(at), path.get(next))) {
        next--;
      }
      if (next == path.size() - 1) {
        return bends;
      }
      bends.add(path.get(next));
      at = next;
    }
  }
}
