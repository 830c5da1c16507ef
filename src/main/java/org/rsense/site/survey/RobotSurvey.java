package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.site.Gantry;
import org.rsense.site.Interval;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.roadmap.FreeSpace;
import org.rsense.site.roadmap.Lattice;
import org.rsense.site.roadmap.Network;
import org.rsense.site.roadmap.NetworkBuilder;
import org.rsense.site.roadmap.Obstacles;
import org.rsense.world.Building;
import org.rsense.world.SightLines;
import org.rsense.world.World;

/** Finds where a robot can look from and how it gets there. */
final class RobotSurvey {
  private static final int MOST_WALLS = 2_000_000;

  /** Most of a lattice may be out of reach, so it is worth joining one this much too large. */
  private static final int MOST_TO_JOIN = 10 * LocationGraph.MOST_PER_SENSOR;

  /** A gantry's stops are all joined to each other. */
  private static final int MOST_ON_A_CABLE = 200;

  private RobotSurvey() {}

  static LocationGraph of(Site site, Robot robot, SightLines lines, Consumer<String> warn) {
    LocationGraph locations =
        robot instanceof Gantry gantry
            ? alongCable(gantry, warn)
            : overGround(site, robot, lines, warn);
    if (locations.eyes.stream().distinct().count() == 1) {
      warn.accept(
          robot.name()
              + " cannot leave its base: no other look is within its budget and clearance; check"
              + " its budget, clearance and look_spacing");
    }
    return locations;
  }

  private static LocationGraph overGround(
      Site site, Robot robot, SightLines lines, Consumer<String> warn) {
    Layer layer = Layer.of(site.world(), robot);
    Coordinate base = new Coordinate(robot.base().x(), robot.base().y());
    Envelope reach = new Envelope(base);
    reach.expandBy(robot.motion().budgetMeters() / 2);
    Envelope box = reach.intersection(site.world().area().getEnvelopeInternal());
    FreeSpace space = new FreeSpace(obstacles(site, robot, layer, box), layer.clearance(), base);

    double wanted = robot.view().orElseThrow().lookSpacing();
    double spacing = Lattice.affordable(box, wanted);
    NetworkBuilder builder =
        new NetworkBuilder(
            space,
            box,
            spacing,
            (a, b) -> lines.isClear(eye(robot, layer, a), eye(robot, layer, b)));
    RobotLocations charging = new RobotLocations(robot);
    double widest = 2 * Math.max(wanted, robot.view().orElseThrow().range());
    boolean thinned = false;
    // Joining stops is slow, so the share of them that was within reach foretells the next try.
    int most = MOST_TO_JOIN;
    while (true) {
      List<Coordinate> stops = builder.stops(spacing, thinned);
      int count = stops.size() * charging.perStop();
      if (count <= most) {
        Network network = builder.build(stops, spacing, charging.needsExpressWays());
        LocationGraph locations = charging.on(network, layer::height, layer::follow);
        if (locations.size() <= LocationGraph.MOST_PER_SENSOR) {
          if (spacing > wanted || thinned) {
            warn.accept(
                LocationGraph.sparseLooks(robot, spacing, wanted, LocationGraph.MOST_PER_SENSOR));
          }
          return locations;
        }
        most = (int) ((long) count * LocationGraph.MOST_PER_SENSOR / locations.size());
      }
      // Stops that walls hide from each other do not thin out by themselves, however wide.
      boolean inVain = spacing > widest && !thinned;
      thinned |= inVain;
      spacing = inVain ? Lattice.affordable(box, wanted) : Lattice.widened(spacing, count, most);
    }
  }

  private static Coordinate eye(Robot robot, Layer layer, Coordinate at) {
    return new Coordinate(at.x, at.y, layer.height(at) + robot.eyeHeight());
  }

  private static Obstacles obstacles(Site site, Robot robot, Layer layer, Envelope box) {
    World world = site.world();
    Envelope near = box.copy();
    near.expandBy(2 * layer.clearance());
    Obstacles obstacles = new Obstacles(world.area(), near);
    world.keepOuts().forEach(keepOut -> obstacles.add(keepOut.shape()));
    world.map().ifPresent(obstacles::add);
    layer.impassableGround().ifPresent(obstacles::add);
    for (Building building : world.buildings()) {
      if (!layer.passes(building)) {
        obstacles.add(building.footprint());
      }
    }
    for (Uav other : site.sensors(Uav.class)) {
      if (robot instanceof Uav uav && !other.name().equals(uav.name())) {
        obstacles.addDisc(new Coordinate(other.pad().x(), other.pad().y()), uav.berth(other));
      }
    }
    if (obstacles.wallCount() > MOST_WALLS) {
      throw new InputException(
          site.file(),
          "sensor '" + robot.name() + "'",
          "it has more than "
              + MOST_WALLS
              + " stretches of wall within reach; give a smaller world.area or budget");
    }
    return obstacles;
  }

  private static LocationGraph alongCable(Gantry gantry, Consumer<String> warn) {
    Point base = gantry.base();
    Interval travel = gantry.travel().orElseThrow();
    double length = travel.most() - travel.least();
    double wanted = gantry.view().orElseThrow().lookSpacing();
    double spacing = Math.max(wanted, length / MOST_ON_A_CABLE);
    if (spacing > wanted) {
      warn.accept(LocationGraph.sparseLooks(gantry, spacing, wanted, MOST_ON_A_CABLE));
    }
    List<Coordinate> stops = new ArrayList<>(List.of(new Coordinate(base.x(), base.y())));
    for (int step = -MOST_ON_A_CABLE; step <= MOST_ON_A_CABLE; step++) {
      if (step != 0 && travel.contains(base.x() + step * spacing)) {
        stops.add(new Coordinate(base.x() + step * spacing, base.y()));
      }
    }
    RobotLocations charging = new RobotLocations(gantry);
    List<Network.Way> ways = new ArrayList<>();
    for (int to = 0; to < stops.size(); to++) {
      for (int from = 0; from < to; from++) {
        if (charging.needsExpressWays()
            || stops.get(from).distance(stops.get(to)) < 1.5 * spacing) {
          ways.add(new Network.Way(from, to, List.of()));
        }
      }
    }
    return charging.on(new Network(stops, ways), at -> base.z(), line -> line);
  }
}
