package org.rsense.export.mesh;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.rsense.game.Point;
import org.rsense.world.Building;
import org.rsense.world.OccupancyMap;
import org.rsense.world.Terrain;
import org.rsense.world.World;
import org.rsense.world.geometry.Shapes;

/** The solid parts of a world, in the map frame. */
public final class Meshes {
  /** A Nav2 map has no heights; its walls are drawn this high, in metres. */
  private static final double WALL_HEIGHT = 2;

  private Meshes() {}

  public static Mesh buildings(World world) {
    Mesh mesh = new Mesh();
    for (Building building : world.buildings()) {
      // A prism from the ground would stop the rovers that may drive under a wire.
      if (building.kind().isOverhead()) {
        continue;
      }
      mesh.addPrism(building.footprint(), building.floor(), building.roof());
    }
    return mesh;
  }

  /** The occupied cells of the world's Nav2 map, if it has one. */
  public static Mesh walls(World world) {
    Mesh mesh = new Mesh();
    if (world.map().isPresent()) {
      OccupancyMap map = world.map().get();
      for (OccupancyMap.Block block : map.blocks(OccupancyMap.Cell.OCCUPIED)) {
        Envelope cells = new Envelope(0, block.columns(), 0, block.rows());
        cells.translate(block.column(), block.row());
        Polygon footprint = (Polygon) map.toMap(Shapes.FACTORY.toGeometry(cells));
        double floor = world.ground(footprint.getCoordinate().x, footprint.getCoordinate().y);
        mesh.addPrism(footprint, floor, floor + WALL_HEIGHT);
      }
    }
    return mesh;
  }

  /** Two triangles for each patch of the terrain. */
  public static Mesh ground(Terrain terrain) {
    Mesh mesh = new Mesh();
    for (int row = 1; row < terrain.rows(); row++) {
      for (int column = 1; column < terrain.columns(); column++) {
        mesh.addQuad(
            sample(terrain, column - 1, row - 1),
            sample(terrain, column, row - 1),
            sample(terrain, column, row),
            sample(terrain, column - 1, row));
      }
    }
    return mesh;
  }

  private static Point sample(Terrain terrain, int column, int row) {
    return new Point(terrain.x(column), terrain.y(row), terrain.sample(column, row));
  }
}
