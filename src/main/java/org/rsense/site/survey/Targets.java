package org.rsense.site.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.rsense.game.Point;
import org.rsense.input.Words;
import org.rsense.site.Detect;
import org.rsense.site.Points;
import org.rsense.site.Target;
import org.rsense.world.OpenGround;
import org.rsense.world.World;

/** Lists where an intruder may be: a square grid over open ground, and the intrusions. */
final class Targets {
  private final World world;
  private final Detect detect;
  private final OpenGround ground;
  private final List<IndexedPointInAreaLocator> zones;

  private Targets(World world, Detect detect, OpenGround ground) {
    this.world = world;
    this.detect = detect;
    this.ground = ground;
    zones =
        detect.zones().stream().map(zone -> new IndexedPointInAreaLocator(zone.shape())).toList();
  }

  /** Every target with a value above 0. */
  static List<Target> of(World world, Detect detect, OpenGround ground, Consumer<String> warn) {
    Targets maker = new Targets(world, detect, ground);
    List<Target> targets = new ArrayList<>();
    detect.spacing().ifPresent(spacing -> targets.addAll(maker.grid(spacing)));
    maker.addForSmallZones(targets, warn);
    for (int index = 0; index < detect.intrusions().size(); index++) {
      Geometry path = detect.intrusions().get(index).path();
      Coordinate middle = new LengthIndexedLine(path).extractPoint(path.getLength() / 2);
      targets.add(new Target(above(world, middle), Target.NONE, index));
    }
    targets.removeIf(target -> detect.weightsOf(target).value() == 0);
    return targets;
  }

  /** The point that is looked for at a place. */
  static Point above(World world, Coordinate at) {
    return Points.rounded(at.x, at.y, world.ground(at.x, at.y) + Detect.TARGET_HEIGHT);
  }

  /** The grid is fixed in the map frame, so that a change of the fence moves no target. */
  private List<Target> grid(double spacing) {
    Envelope box = world.area().getEnvelopeInternal();
    return steps(box.getMinY(), box.getMaxY(), spacing)
        .parallel()
        .boxed()
        .flatMap(
            row ->
                steps(box.getMinX(), box.getMaxX(), spacing)
                    .mapToObj(
                        column -> new Coordinate((column + 0.5) * spacing, (row + 0.5) * spacing)))
        .map(at -> above(world, at))
        .filter(point -> isWatchable(Points.coordinate(point)))
        .map(point -> new Target(point, zoneAt(Points.coordinate(point)), Target.NONE))
        .toList();
  }

  /** A gate may be smaller than the grid's spacing, and matter most. */
  private void addForSmallZones(List<Target> targets, Consumer<String> warn) {
    boolean[] hasTarget = new boolean[zones.size()];
    targets.stream().filter(t -> t.zone() != Target.NONE).forEach(t -> hasTarget[t.zone()] = true);
    for (int zone = 0; zone < zones.size(); zone++) {
      Detect.Zone spec = detect.zones().get(zone);
      if (hasTarget[zone] || spec.weights().value() == 0) {
        continue;
      }
      Coordinate middle = spec.shape().getInteriorPoint().getCoordinate();
      if (isWatchable(middle) && zoneAt(middle) == zone) {
        targets.add(new Target(above(world, middle), zone, Target.NONE));
      } else {
        warn.accept(
            "the zone '"
                + Words.cut(spec.name())
                + "' has no target: it is off open ground, outside the fence or under a later zone");
      }
    }
  }

  private boolean isWatchable(Coordinate at) {
    return ground.isInsideFence(at) && ground.isOpen(at);
  }

  private int zoneAt(Coordinate at) {
    for (int zone = zones.size() - 1; zone >= 0; zone--) {
      if (detect.zones().get(zone).shape().getEnvelopeInternal().contains(at)
          && zones.get(zone).locate(at) != Location.EXTERIOR) {
        return zone;
      }
    }
    return Target.NONE;
  }

  private static LongStream steps(double from, double to, double spacing) {
    return LongStream.rangeClosed(
        (long) Math.floor(from / spacing), (long) Math.floor(to / spacing));
  }
}
