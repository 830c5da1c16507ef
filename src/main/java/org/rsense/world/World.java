package org.rsense.world;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.rsense.world.earth.GeoFrame;
import org.rsense.world.geometry.Shapes;

/**
 * The place that is patrolled, in the map frame. Heights share the terrain's datum, which is
 * usually sea level; with no terrain the ground is at 0.
 *
 * @param buildings with all other obstacles
 * @param area the fence: valid polygons, usually one; empty for a field site with no world
 * @param keepOuts where robots may not go, although targets there are watched
 * @param frame where the map frame is on Earth, if the site says so
 */
public record World(
    List<Building> buildings,
    Optional<Terrain> terrain,
    Optional<OccupancyMap> map,
    Geometry area,
    List<KeepOut> keepOuts,
    Optional<GeoFrame> frame) {
  public World {
    buildings = List.copyOf(buildings);
    keepOuts = List.copyOf(keepOuts);
  }

  /** Flat ground with nothing on it and no fence. */
  public static World empty() {
    return new World(
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Shapes.FACTORY.createPolygon(),
        List.of(),
        Optional.empty());
  }

  /** The buildings and obstacles that nobody can see through or stand in. */
  public List<Building> opaque() {
    return buildings.stream().filter(building -> building.kind().isOpaque()).toList();
  }

  /** The height of the ground. It is finite everywhere: a gap takes the nearest known height. */
  public double ground(double x, double y) {
    return terrain.isPresent() ? terrain.get().height(x, y) : 0;
  }
}
