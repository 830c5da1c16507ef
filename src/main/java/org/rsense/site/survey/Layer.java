package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.rsense.game.Point;
import org.rsense.site.Points;
import org.rsense.site.Robot;
import org.rsense.site.Rover;
import org.rsense.site.Uav;
import org.rsense.world.Building;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;
import org.rsense.world.World;

/**
 * The surface that a robot moves on: the ground, or a UAV's altitude above it.
 *
 * @param steepest the largest rise over run of the ground that it may be on or over
 */
public record Layer(World world, double altitude, double clearance, double steepest) {
  /** Of the layer's tolerance, what may hide between two samples of the ground. */
  private static final double UNSAMPLED = 0.3 * Uav.LAYER_TOLERANCE;

  private static final double SAMPLED = 0.65 * Uav.LAYER_TOLERANCE;

  public static Layer of(World world, Robot robot) {
    if (robot instanceof Rover rover) {
      return new Layer(world, 0, rover.clearance(), Math.tan(rover.maxSlope()));
    }
    Uav uav = (Uav) robot;
    return new Layer(world, uav.altitude(), uav.clearance(), uav.steepest());
  }

  double height(Coordinate at) {
    return world.ground(at.x, at.y) + altitude;
  }

  /**
   * Whether the layer is the ground under a wire, or is its clearance above a roof wherever near.
   */
  public boolean passes(Building building) {
    if (altitude == 0) {
      return building.kind().isOverhead();
    }
    Envelope near = building.footprint().getEnvelopeInternal();
    near.expandBy(clearance);
    double lowest = world.terrain().map(t -> t.lowest(near) - Uav.LAYER_TOLERANCE).orElse(0.0);
    return lowest + altitude >= building.roof() + clearance;
  }

  /** The terrain's patches, those too steep or with a gap marked as occupied. */
  public Optional<OccupancyMap> impassableGround() {
    return world.terrain().map(this::impassable);
  }

  /** A line with as few waypoints added as keep it within the layer's tolerance. */
  List<Point> follow(List<Point> corners) {
    if (world.terrain().isEmpty()) {
      return corners;
    }
    List<Point> line = new ArrayList<>(corners.subList(0, 1));
    for (int k = 1; k < corners.size(); k++) {
      Point from = corners.get(k - 1);
      Point to = corners.get(k);
      Envelope box = new Envelope(from.x(), to.x(), from.y(), to.y());
      // The gap between a leg and the ground changes by at most twice the slope for each metre.
      double slope = Math.min(steepest, world.terrain().get().steepest(box));
      int steps = 1 + (int) (box.getDiameter() * slope / UNSAMPLED);
      Point[] samples = new Point[steps + 1];
      for (int step = 0; step <= steps; step++) {
        Point on = Points.between(from, to, (double) step / steps);
        samples[step] = new Point(on.x(), on.y(), world.ground(on.x(), on.y()) + altitude);
      }
      addKinks(samples, 0, steps, line);
      line.add(to);
    }
    return line;
  }

  /** Douglas and Peucker's simplification, on heights. */
  private static void addKinks(Point[] samples, int first, int last, List<Point> line) {
    int worst = first;
    double most = SAMPLED;
    double rise = (samples[last].z() - samples[first].z()) / (last - first);
    for (int k = first + 1; k < last; k++) {
      double off = Math.abs(samples[first].z() + rise * (k - first) - samples[k].z());
      if (off > most) {
        most = off;
        worst = k;
      }
    }
    if (worst > first) {
      addKinks(samples, first, worst, line);
      line.add(Points.rounded(samples[worst].x(), samples[worst].y(), samples[worst].z()));
      addKinks(samples, worst, last, line);
    }
  }

  private OccupancyMap impassable(Terrain terrain) {
    int columns = terrain.columns() - 1;
    byte[] cells = new byte[columns * (terrain.rows() - 1)];
    for (int at = 0; at < cells.length; at++) {
      boolean gentle = terrain.slope(at % columns, at / columns) <= steepest;
      cells[at] = (gentle ? OccupancyMap.Cell.FREE : OccupancyMap.Cell.OCCUPIED).code();
    }
    OccupancyMap.Origin origin = new OccupancyMap.Origin(terrain.x(0), terrain.y(0), 0);
    return new OccupancyMap(columns, terrain.rows() - 1, terrain.cell(), origin, cells);
  }
}
