package org.rsense.export.gazebo;

import static org.rsense.export.gazebo.Parts.addCollision;
import static org.rsense.export.gazebo.Parts.addVisual;
import static org.rsense.export.gazebo.Parts.box;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.rsense.export.gazebo.Parts.Paint;
import org.rsense.export.gazebo.Parts.Shape;
import org.rsense.export.mesh.Mesh;
import org.rsense.export.mesh.Meshes;
import org.rsense.game.Point;
import org.rsense.world.Terrain;
import org.rsense.world.World;

/** All that stands still. It is one link of a few meshes, which simulates fastest. */
final class Scenery {
  /** A finer terrain is resampled, which keeps its mesh under 20 MB. */
  private static final int MOST_PATCHES_A_SIDE = 400;

  /** The ground reaches this far beyond the fence, in metres. */
  private static final double MARGIN = 20;

  /** Models start this far up, so that they do not start within the ground. */
  private static final double DROP = 0.02;

  private final Optional<Terrain> terrain;
  private final Sdf link;
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Adds a site's scenery to a world. */
  Scenery(Sdf world, World site) {
    // No sensor can have a hyphen in its name.
    link = world.add("model", "site-scenery").set("static", "true").add("link", "scenery");
    Envelope extent = new Envelope(site.area().getEnvelopeInternal());
    extent.expandBy(MARGIN);
    terrain = site.terrain().map(whole -> cut(whole, extent));
    if (terrain.isPresent()) {
      addMesh("terrain", Meshes.ground(terrain.get()), Paint.GROUND);
    } else if (!extent.isNull()) {
      addFlatGround(extent);
    }
    addMesh("buildings", Meshes.buildings(site), Paint.WALL);
    addMesh("walls", Meshes.walls(site), Paint.WALL);
  }

  /** The meshes that the world refers to, by file name. */
  Map<String, byte[]> files() {
    return files;
  }

  /** Where to put a model that is to stand at a point. */
  Point standingAt(Point point) {
    Envelope foot = new Envelope(point.x(), point.x(), point.y(), point.y());
    foot.expandBy(0.5);
    double ground = terrain.map(shown -> shown.highest(foot)).orElse(point.z());
    return new Point(point.x(), point.y(), ground + DROP);
  }

  /** Adds water around a cross-section at {@code y}, whose x and z are an envelope's x and y. */
  void addLake(Envelope section, double y) {
    double x = section.centre().x;
    double length = section.getWidth() + 2;
    double width = Math.max(10, length / 2);
    double depth = section.getHeight() + 0.5;
    double surface = section.getMaxY();
    addVisual(link, "water", box(length, width, depth), Paint.WATER).at(x, y, surface - depth / 2);
    addVisual(link, "lake_bed", box(length, width, 0.2), Paint.GROUND)
        .at(x, y, surface - depth - 0.1);
    for (int side : new int[] {-1, 1}) {
      addVisual(
              link, side < 0 ? "west_bank" : "east_bank", box(4, width, depth + 0.2), Paint.GROUND)
          .at(x + side * (length / 2 + 2), y, surface - depth / 2 + 0.1);
    }
  }

  private void addFlatGround(Envelope extent) {
    Shape slab = box(extent.getWidth(), extent.getHeight(), 1);
    addVisual(link, "ground", slab, Paint.GROUND).at(extent.centre().x, extent.centre().y, -0.5);
    addSolid("ground", slab).at(extent.centre().x, extent.centre().y, -0.5);
  }

  private void addMesh(String name, Mesh mesh, Paint paint) {
    if (!mesh.isEmpty()) {
      String file = name + ".stl";
      files.put(file, mesh.toStl());
      addVisual(link, name, Parts.mesh(file), paint);
      addSolid(name, Parts.mesh(file));
    }
  }

  private Sdf addSolid(String name, Shape shape) {
    int everyRover = (1 << Parts.COLLISION_BITS) - 1;
    return addCollision(link, name, shape).set("surface/contact/collide_bitmask", everyRover);
  }

  /** The part of a terrain that covers an extent, on every sample or on every n-th. */
  private static Terrain cut(Terrain whole, Envelope wanted) {
    Envelope extent = wanted.isNull() ? whole.extent() : wanted;
    double west = whole.x(whole.patchColumn(extent.getMinX()));
    double south = whole.y(whole.patchRow(extent.getMinY()));
    double width = whole.x(whole.patchColumn(extent.getMaxX()) + 1) - west;
    double height = whole.y(whole.patchRow(extent.getMaxY()) + 1) - south;
    double cell =
        whole.cell() * Math.ceil(Math.max(width, height) / whole.cell() / MOST_PATCHES_A_SIDE);
    int columns = 1 + (int) Math.ceil(width / cell);
    int rows = 1 + (int) Math.ceil(height / cell);
    float[] samples = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        samples[row * columns + column] =
            (float) whole.height(west + column * cell, south + row * cell);
      }
    }
    return new Terrain(columns, rows, west, south, cell, samples);
  }
}
