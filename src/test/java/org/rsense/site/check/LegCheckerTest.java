package org.rsense.site.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Point;
import org.rsense.site.Order;
import org.rsense.site.Preset;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Sites;
import org.rsense.site.Waypoint;
import org.rsense.world.Maps;

/** Each rule, with a route that just breaks it and one that just keeps it. */
class LegCheckerTest {
  private static final String ROVER =
      "{name: r, type: rover, base: [10, 10], speed: 1, budget: 300, clearance: 1, range: 9, miss: 0.2}";

  @TempDir Path folder;

  private Site site(String world, String... sensors) {
    return Sites.of(folder, world, "spacing: 10", sensors);
  }

  /** The fault of the first sensor's tour through points given as x, y and z in turn. */
  private static String tour(Site site, double... through) {
    Point base = ((Robot) site.sensors().get(0)).base();
    List<Waypoint> line = new ArrayList<>(List.of(corner(base.x(), base.y(), base.z())));
    for (int k = 0; k < through.length; k += 3) {
      line.add(corner(through[k], through[k + 1], through[k + 2]));
    }
    line.add(line.get(0));
    return fault(site, line);
  }

  private static String fault(Site site, List<Waypoint> line) {
    return new LegChecker(site)
        .fault(new Order.Route(site.sensors().get(0).name(), line, false))
        .orElse("");
  }

  private static Waypoint corner(double x, double y, double z) {
    return new Waypoint(x, y, z, 0, 0, Waypoint.NO_LOOK);
  }

  @Test
  void theWayHomeMayNotCutAcrossABayOfTheFence() {
    Site site =
        site("area: [[0, 0], [100, 0], [100, 100], [70, 100], [70, 30], [0, 30]]", Sites.UAV);
    assertThat(tour(site, 90, 10, 20, 90, 32, 20)).isEmpty();
    assertThat(tour(site, 90, 10, 20, 90, 33, 20)).contains("m from the fence, but must keep 3 m");
    assertThat(tour(site, 90, 10, 20, 90, 37, 20))
        .contains("[90, 37, 20] to [10, 10, 20]", "outside the fence");
  }

  @Test
  void aBaseMayBeAtTheFence() {
    Site site = site(Sites.SQUARE, Sites.UAV.replace("[10, 10]", "[0, 10]"));
    assertThat(tour(site, 50, 50, 20)).isEmpty();
    assertThat(tour(site, -1, 50, 20)).contains("outside the fence");
  }

  @Test
  void buildingsNeedClearanceBesideOrAbove() throws IOException {
    Files.writeString(
        folder.resolve("b.json"),
        Maps.collection(Maps.box(17, 5, 40, 15, 50), Maps.box(17.1, 40, 13, 50, 30)));
    Site site = site(Sites.SQUARE + ", buildings: b.json", Sites.UAV);
    assertThat(tour(site, 10, 90, 20)).isEmpty();
    assertThat(tour(site, 90, 10, 20)).isEmpty();
    assertThat(tour(site, 90, 10.2, 20)).contains("2.9 m from a building 17.1 m high");
    assertThat(tour(site(Sites.SQUARE + ", buildings: b.json", ROVER), 10, 90, 0))
        .contains("inside a building");
  }

  @Test
  void keepOutsAndOtherColumnsNeedClearance() {
    String other =
        Sites.UAV
            .replace("uav1", "uav2")
            .replace("[10, 10], altitude: 20", "[15, 50], altitude: 30");
    Site site =
        site(
            Sites.SQUARE + ", keep_out: {name: pit, polygon: [[40, 13], [50, 13], [50, 30]]}",
            Sites.UAV,
            other);
    assertThat(tour(site, 90, 10, 20, 10, 10, 20, 10, 90, 20)).isEmpty();
    assertThat(tour(site, 90, 10.1, 20)).contains("the keep-out 'pit'");
    assertThat(tour(site, 10.1, 90, 20)).contains("uav2's take-off column");
  }

  @Test
  void cellsCountAsSquaresAndUnknownOnesToo() throws IOException {
    Maps.nav2(
        folder,
        "m",
        Maps.pgm(40, 40, (x, y) -> x == 20 && y == 11 ? 0 : x == 11 && y == 20 ? 205 : 254),
        Maps.MAP_KEYS);
    Site site = site("map: m.yaml", ROVER);
    assertThat(tour(site, 30, 10, 0, 10, 10, 0, 10, 30, 0)).isEmpty();
    assertThat(tour(site, 30, 10.02, 0)).contains("a wall of the map");
    assertThat(tour(site, 10.02, 30, 0)).contains("unknown space");
    assertThat(tour(site, 0.9, 10, 0)).contains("unknown space");
  }

  @Test
  void aUavKeepsToItsLayerAndOffGapsAndCliffs() throws IOException {
    Files.writeString(
        folder.resolve("t.asc"),
        Maps.esri(
            60,
            60,
            -11,
            -11,
            2,
            (x, y) -> y >= 60 ? 80 : x == 40 && y == 40 ? -9999 : x == 50 && y < 20 ? 1.5 : 0));
    Site site = site(Sites.SQUARE + ", terrain: t.asc", Sites.UAV);
    assertThat(tour(site, 90, 10, 20)).contains("m above the ground, not 20");
    assertThat(tour(site, 50, 10, 20.75)).isEmpty();
    assertThat(tour(site, 50, 50, 20)).contains("no height");
    assertThat(tour(site, 10, 55, 20)).isEmpty();
    assertThat(tour(site, 10, 57, 20)).contains("hillside");
    assertThat(tour(site(Sites.SQUARE + ", terrain: t.asc", ROVER), 50, 10, 0.7))
        .contains("max_slope_degrees");
  }

  @Test
  void theBudgetPaysForDwellsAndTurns() {
    Site site = site(Sites.SQUARE, ROVER.replace("300", "27, fov_degrees: 90"));
    Waypoint base = corner(10, 10, 0);
    // 20 m, and two quarter turns of a second each to look north on the way east and back.
    assertThat(fault(site, List.of(base, new Waypoint(20, 10, 0, Math.PI / 2, 5, 1), base)))
        .isEmpty();
    assertThat(fault(site, List.of(base, new Waypoint(20, 10, 0, Math.PI / 2, 5.1, 1), base)))
        .contains("27.1 m");
    assertThat(fault(site, List.of(base, corner(11, 10, 0)))).contains("end at the base");
    assertThat(fault(site, List.of(base, corner(Double.NaN, 10, 0), base))).contains("not a pose");
    assertThat(fault(site, List.of())).contains("base");
  }

  @Test
  void presetsStayWithinTheCamerasLimits() {
    String camera =
        "{name: c, type: ptz, position: [5, 5, 4], pan_degrees: [-45, 90], zoom: [1, 2], fov_degrees: 60, range: 9, miss: 0}";
    LegChecker checker = new LegChecker(site(Sites.SQUARE, camera));
    assertThat(checker.fault(new Order.Aim("c", List.of(new Preset(1.5, -1, 2)), List.of(0))))
        .isEmpty();
    for (Preset wrong :
        List.of(new Preset(-0.8, 0, 1), new Preset(0, 2, 1), new Preset(0, 0, 2.1))) {
      assertThat(checker.fault(new Order.Aim("c", List.of(wrong), List.of(0)))).isPresent();
    }
    assertThat(checker.fault(new Order.Route("c", List.of(), true))).isPresent();
  }
}
