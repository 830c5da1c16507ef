package org.rsense.cli;

import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.rsense.input.Words;
import org.rsense.world.Building;
import org.rsense.world.World;

/** Says in one line what was understood of a site's maps, for the user to check. */
final class WorldSummary {
  private WorldSummary() {}

  static String of(World world) {
    List<Building> all =
        world.buildings().stream().filter(it -> it.kind() != Building.Kind.REACH).toList();
    long buildings = all.stream().filter(it -> it.kind() == Building.Kind.BUILDING).count();
    long inside =
        world.keepOuts().stream().filter(it -> it.shape().intersects(world.area())).count();
    long outside = world.keepOuts().size() - inside;
    return "The site has %s%s, %s and %s%s%s."
        .formatted(
            world.map().isPresent() ? "a Nav2 map, " : "",
            Words.count(buildings, "building"),
            Words.count(all.size() - buildings, "other obstacle"),
            Words.count(inside, "keep-out"),
            outside == 0 ? "" : " (" + outside + " more outside the fence)",
            all.stream()
                .max(Comparator.comparingDouble(it -> it.roof() - it.floor()))
                .map(WorldSummary::asTheTallest)
                .orElse(""));
  }

  private static String asTheTallest(Building building) {
    Coordinate at = building.footprint().getInteriorPoint().getCoordinate();
    return "; the tallest is "
        + building.described()
        + " at "
        + Words.point(Math.rint(at.x), Math.rint(at.y));
  }
}
