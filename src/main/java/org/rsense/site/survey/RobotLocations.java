package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.game.Detection;
import org.rsense.game.Edge;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.site.Motion;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.roadmap.Graph;
import org.rsense.site.roadmap.Network;

/** Turns a robot's network into locations, and edges that carry its {@link Charges}. */
final class RobotLocations {
  /** A look is joined to those at the same stop that are up to this many headings away. */
  private static final int MOST_HEADINGS_SKIPPED = 4;

  /** The share of a vehicle's budget within which the search finds a way to a look for sure. */
  private static final double SURELY_IN_REACH = 0.98;

  private final Robot robot;
  private final Motion motion;
  private final Charges charges;
  private final int headings;

  /** Without a dwell, each stop has a location that is no look, so that passing it is free. */
  private final boolean hasHubs;

  RobotLocations(Robot robot) {
    this.robot = robot;
    motion = robot.motion();
    charges = new Charges(robot);
    headings = (int) Math.ceil(2 * Math.PI / robot.view().orElseThrow().fov() - 1e-9);
    hasHubs = robot.hasLimitedView() && motion.dwellSeconds() == 0;
  }

  /** The number of locations at each stop. */
  int perStop() {
    return headings + (hasHubs ? 1 : 0);
  }

  /** Whether it pays to skip stops: passing one costs something or sees nothing. */
  boolean needsExpressWays() {
    return robot.hasLimitedView() || charges.look() > 0;
  }

  /**
   * The locations that a tour from the base can include.
   *
   * @param height the z of a waypoint at a place
   * @param follow adds to a line the waypoints that keep it at that height
   */
  LocationGraph on(
      Network network,
      ToDoubleFunction<Coordinate> height,
      Function<List<Point>, List<Point>> follow) {
    Function<Coordinate, Point> lift = at -> Points.rounded(at.x, at.y, height.applyAsDouble(at));
    LocationGraph all = new LocationGraph();
    network.stops().forEach(stop -> addStop(all, lift.apply(stop)));
    List<List<Point>> lines =
        network.ways().parallelStream()
            .map(way -> follow.apply(corners(network, way).stream().map(lift).toList()))
            .toList();
    for (int k = 0; k < lines.size(); k++) {
      addWay(all, network.ways().get(k), lines.get(k));
    }
    return withinBudget(all);
  }

  private static List<Coordinate> corners(Network network, Network.Way way) {
    List<Coordinate> corners = new ArrayList<>(way.bends());
    corners.add(0, network.stops().get(way.from()));
    corners.add(network.stops().get(way.to()));
    return corners;
  }

  private void addStop(LocationGraph all, Point body) {
    Point eye = Points.rounded(body.x(), body.y(), body.z() + robot.eyeHeight());
    if (!robot.hasLimitedView()) {
      all.add(eye, Look.ALL_ROUND);
      return;
    }
    if (hasHubs) {
      all.add(eye, Look.PASSING);
    }
    int first = all.size();
    for (int heading = 0; heading < headings; heading++) {
      all.add(eye, new Look.Facing(Angle.normalize(2 * Math.PI * heading / headings)));
      if (hasHubs) {
        all.join(first - 1, first + heading, charges.look() / 2, List.of());
      }
      for (int earlier = 0; earlier < heading; earlier++) {
        int apart = Math.min(heading - earlier, headings - heading + earlier);
        if (apart <= (hasHubs ? 1 : MOST_HEADINGS_SKIPPED)) {
          double meters = charges.lookBeside(2 * Math.PI * apart / headings);
          all.join(first + earlier, first + heading, meters, List.of());
        }
      }
    }
  }

  private void addWay(LocationGraph all, Network.Way way, List<Point> line) {
    double meters = charges.way(line) + (hasHubs ? 0 : charges.look());
    List<Point> bends = List.copyOf(line.subList(1, line.size() - 1));
    int from = way.from() * perStop();
    int to = way.to() * perStop();
    if (hasHubs || !robot.hasLimitedView()) {
      all.join(from, to, meters, bends);
      return;
    }
    // All pairs of headings would be too many edges, so each way turns them by a shift of its own.
    int shift = way.from() + way.to();
    for (int heading = 0; heading < headings; heading++) {
      all.join(from + heading, to + (heading + shift) % headings, meters, bends);
    }
  }

  private LocationGraph withinBudget(LocationGraph all) {
    Graph graph = new Graph(all.size());
    for (Edge edge : all.edges) {
      graph.join(edge.a(), edge.b(), edge.meters());
    }
    graph.search(1);
    LocationGraph reachable = new LocationGraph();
    reachable.addAll(all, location -> 2 * graph.meters(location) < motion.budgetMeters() - 1e-6);
    return motion.vehicle().isPresent() && reachable.size() > 0 ? withinTime(reachable) : reachable;
  }

  private LocationGraph withinTime(LocationGraph near) {
    Game.Builder game =
        Game.builder(Detection.of(1, new int[near.size()][0], 0))
            .locations(near.eyes)
            .sensor(Sensor.tour(robot.name(), SURELY_IN_REACH * motion.budgetMeters(), 0));
    near.edges.forEach(edge -> game.edge(edge.a(), edge.b(), edge.meters()));
    for (int location = 0; location < near.size(); location++) {
      charges.corner(location, near.looks.get(location)).ifPresent(game::corner);
    }
    Routes routes = new Routes(near.eyes, near.looks, near.bends);
    int[] reach = game.build().withWalkMeasure(walk -> routes.meters(robot, walk)).reach(0);
    LocationGraph reachable = new LocationGraph();
    reachable.addAll(near, location -> location == 0 || Arrays.binarySearch(reach, location) >= 0);
    return reachable;
  }
}
