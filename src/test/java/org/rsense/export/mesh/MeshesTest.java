package org.rsense.export.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.rsense.game.Point;
import org.rsense.world.Building;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

class MeshesTest {
  private static World world(List<Building> buildings, Optional<OccupancyMap> map) {
    return new World(
        buildings,
        Optional.empty(),
        map,
        Shapes.FACTORY.createPolygon(),
        List.of(),
        Optional.empty());
  }

  /** By the divergence theorem; it is right only if every triangle faces outward. */
  private static double volumeAboveZero(Mesh mesh) {
    double volume = 0;
    for (int first = 0; first < mesh.corners().size(); first += 3) {
      Point a = mesh.corners().get(first);
      Point b = mesh.corners().get(first + 1);
      Point c = mesh.corners().get(first + 2);
      volume +=
          a.x() * (b.y() * c.z() - b.z() * c.y())
              + a.y() * (b.z() * c.x() - b.x() * c.z())
              + a.z() * (b.x() * c.y() - b.y() * c.x());
    }
    return volume / 6;
  }

  @Test
  void aConcaveBuildingWithACourtyardHasItsVolumeInEitherWinding() throws ParseException {
    Polygon footprint =
        (Polygon)
            new WKTReader()
                .read(
                    "POLYGON((5 5, 25 5, 25 15, 15 15, 15 25, 5 25, 5 5), (7 7, 9 7, 9 9, 7 9, 7 7))");

    for (Polygon drawn : List.of(footprint, footprint.reverse())) {
      Mesh mesh = Meshes.buildings(world(List.of(new Building(drawn, 0, 12)), Optional.empty()));
      assertThat(volumeAboveZero(mesh)).isCloseTo((300 - 4) * 12, within(1e-6));
    }
  }

  @Test
  void wallsCoverTheOccupiedCellsOfATurnedMap() {
    byte[] cells = {1, 1, 0, 1, 2, 0};
    OccupancyMap map =
        new OccupancyMap(3, 2, 0.5, new OccupancyMap.Origin(10, 0, Math.PI / 2), cells);

    Mesh mesh = Meshes.walls(world(List.of(), Optional.of(map)));

    assertThat(volumeAboveZero(mesh)).isCloseTo(3 * 0.25 * 2, within(1e-9));
    assertThat(mesh.corners()).allMatch(p -> p.x() > 8.99 && p.x() < 10.01 && p.y() < 1.01);
  }

  @Test
  void theGroundIsABinaryStlWithUpwardNormals() {
    Terrain slope = new Terrain(2, 2, 0, 0, 4, new float[] {0, 3, 0, 3});

    ByteBuffer stl = ByteBuffer.wrap(Meshes.ground(slope).toStl()).order(ByteOrder.LITTLE_ENDIAN);

    assertThat(stl.capacity()).isEqualTo(84 + 2 * 50);
    assertThat(stl.getInt(80)).isEqualTo(2);
    assertThat(new float[] {stl.getFloat(134), stl.getFloat(138), stl.getFloat(142)})
        .containsExactly(new float[] {-0.6f, 0, 0.8f}, within(1e-6f));
  }
}
