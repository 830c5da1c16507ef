package org.rsense.site.survey;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.rsense.site.Placed;
import org.rsense.site.Points;
import org.rsense.site.roadmap.Lattice;
import org.rsense.world.OpenGround;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** Lists where placed sensors may go: open ground inside the fence and outside the keep-outs. */
final class Placements {
  private Placements() {}

  static LocationGraph of(World world, Placed placed, OpenGround ground, Consumer<String> warn) {
    List<PreparedGeometry> keepOuts =
        world.keepOuts().stream()
            .map(zone -> PreparedGeometryFactory.prepare(zone.shape()))
            .toList();
    Predicate<Coordinate> allowed =
        at ->
            ground.isInsideFence(at)
                && isWellOpen(ground, at)
                && keepOuts.stream().noneMatch(zone -> zone.intersects(Shapes.point(at.x, at.y)));
    Envelope box = world.area().getEnvelopeInternal();
    double wanted = placed.view().orElseThrow().lookSpacing();
    double spacing = Lattice.affordable(box, wanted);
    List<Coordinate> points = Lattice.points(box.centre(), box, spacing, allowed);
    while (points.size() > LocationGraph.MOST_PER_SENSOR) {
      spacing = Lattice.widened(spacing, points.size(), LocationGraph.MOST_PER_SENSOR);
      points = Lattice.points(box.centre(), box, spacing, allowed);
    }
    if (spacing > wanted) {
      warn.accept(
          LocationGraph.sparseLooks(placed, spacing, wanted, LocationGraph.MOST_PER_SENSOR));
    }
    LocationGraph locations = new LocationGraph();
    for (Coordinate at : points) {
      double z = world.ground(at.x, at.y) + placed.eyeHeight();
      locations.add(Points.rounded(at.x, at.y, z), Look.ALL_ROUND);
    }
    return locations;
  }

  /** A point on the face of a map's wall is in a free cell, but touches the wall. */
  private static boolean isWellOpen(OpenGround ground, Coordinate at) {
    return DoubleStream.of(-0.001, 0.001)
            .allMatch(
                step ->
                    ground.isOpen(new Coordinate(at.x + step, at.y + step))
                        && ground.isOpen(new Coordinate(at.x + step, at.y - step)))
        && ground.isOpen(at);
  }
}
