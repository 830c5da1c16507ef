package org.rsense.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.rsense.world.geometry.Shapes;

class SightLinesTest {
  private static SightLines lines(
      List<Building> buildings, Optional<Terrain> terrain, Optional<OccupancyMap> map) {
    Geometry area = Shapes.FACTORY.toGeometry(new Envelope(0, 100, 0, 100));
    return new SightLines(new World(buildings, terrain, map, area, List.of(), Optional.empty()));
  }

  private static Geometry line(Coordinate a, Coordinate b) {
    return new LineSegment(a, b).toGeometry(Shapes.FACTORY);
  }

  @Test
  void buildingsHideWhatTheirFootprintsMeetBelowTheRoof() {
    int hidden = 0;
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      List<Building> buildings = new ArrayList<>();
      for (int k = 0; k < 15; k++) {
        Geometry box = Shapes.FACTORY.toGeometry(new Envelope(0, random.nextDouble(2, 25), 0, 6));
        AffineTransformation move =
            AffineTransformation.rotationInstance(random.nextDouble(6))
                .translate(random.nextDouble(100), random.nextDouble(100));
        buildings.add(new Building((Polygon) move.transform(box), 0, random.nextDouble(3, 30)));
      }
      SightLines lines = lines(buildings, Optional.empty(), Optional.empty());
      for (int trial = 0; trial < 300; trial++) {
        Coordinate eye =
            new Coordinate(
                random.nextDouble(-20, 120), random.nextDouble(100), random.nextDouble(2, 50));
        Coordinate target = new Coordinate(random.nextDouble(100), random.nextDouble(100), 1);
        if (lines.ground().isOpen(target)) {
          boolean blocked = false;
          for (Building building : buildings) {
            double share = Math.min(1, (building.roof() - 1) / (eye.z - 1));
            blocked |=
                building
                    .footprint()
                    .intersects(line(target, new LineSegment(target, eye).pointAlong(share)));
          }
          assertThat(lines.isClear(eye, target))
              .as("seed %d, trial %d", seed, trial)
              .isEqualTo(!blocked);
          hidden += blocked ? 1 : 0;
        }
      }
    }
    assertThat(hidden).isBetween(500, 2000);
  }

  @Test
  void cellsHideWhatTheirSquaresMeet() {
    Random random = new Random(1);
    byte[] cells = new byte[400];
    List<Geometry> squares = new ArrayList<>();
    for (int k = 0; k < 20; k++) {
      int column = random.nextInt(20);
      int row = random.nextInt(20);
      cells[20 * row + column] = (byte) random.nextInt(1, 3);
      squares.add(Shapes.FACTORY.toGeometry(new Envelope(column, column + 1, row, row + 1)));
    }
    OccupancyMap map = new OccupancyMap(20, 20, 0.5, new OccupancyMap.Origin(4, 1, 0.7), cells);
    SightLines lines = lines(List.of(), Optional.empty(), Optional.of(map));
    for (int trial = 0; trial < 1000; trial++) {
      Coordinate eye = map.toMap(random.nextDouble(20), random.nextDouble(20));
      Coordinate target = map.toMap(random.nextDouble(20), random.nextDouble(20));
      eye.z = 1;
      target.z = 1;
      if (lines.ground().isOpen(eye)) {
        assertThat(lines.isClear(eye, target))
            .as("trial %d", trial)
            .isEqualTo(squares.stream().map(map::toMap).noneMatch(line(eye, target)::intersects));
      }
    }
  }

  @Test
  void aRidgeHidesWhatIsBehindIt() {
    Terrain ridge = new Terrain(3, 2, 0, 0, 50, new float[] {0, 20, 0, 0, 20, 0});
    SightLines lines = lines(List.of(), Optional.of(ridge), Optional.empty());
    // The line to (100, 1) just touches the crest at (50, 20) from a height of 39.
    assertThat(lines.isClear(new Coordinate(0, 9, 40), new Coordinate(100, 9, 1))).isTrue();
    assertThat(lines.isClear(new Coordinate(0, 9, 38), new Coordinate(100, 9, 1))).isFalse();
  }
}
