package org.rsense.world;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Tells where a person could stand. Threads may share it. */
public final class OpenGround {
  private final World world;
  private final STRtree buildings = new STRtree();
  private final IndexedPointInAreaLocator fence;

  public OpenGround(World world) {
    this.world = world;
    for (Building building : world.opaque()) {
      buildings.insert(building.footprint().getEnvelopeInternal(), building);
    }
    buildings.build();
    fence = new IndexedPointInAreaLocator(world.area());
  }

  /** Whether a place is in no building, and the map and the terrain know it to be free ground. */
  public boolean isOpen(Coordinate at) {
    return (world.map().isEmpty() || world.map().get().at(at.x, at.y) == OccupancyMap.Cell.FREE)
        && (world.terrain().isEmpty() || world.terrain().get().isKnown(at.x, at.y))
        && buildingAt(at).isEmpty();
  }

  public boolean isInsideFence(Coordinate at) {
    return fence.locate(at) != Location.EXTERIOR;
  }

  /** The tallest building whose footprint covers a place. */
  public Optional<Building> buildingAt(Coordinate at) {
    Building tallest = null;
    List<?> near = buildings.query(new Envelope(at));
    for (Object item : near) {
      Building building = (Building) item;
      if ((tallest == null || building.roof() > tallest.roof())
          && SimplePointInAreaLocator.isContained(at, building.footprint())) {
        tallest = building;
      }
    }
    return Optional.ofNullable(tallest);
  }
}
