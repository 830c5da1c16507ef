package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rsense.site.Robot;
import org.rsense.site.Sites;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.world.Maps;
import org.rsense.world.World;

class InitCommandTest {
  @TempDir Path folder;

  private Survey initAndSurvey(Path map) {
    Path site = folder.resolve("my sites/site.yaml");
    Run init = Run.of("init", map, "-o", site);
    assertThat(init.exit()).as(init.err()).isZero();
    return Survey.of(SiteFile.read(site));
  }

  private static void assertNearlyAllSeen(Survey survey) {
    assertThat(survey.warnings()).isEmpty();
    assertThat(survey.unseen().size()).isLessThan(survey.targets().size() / 20);
  }

  @Test
  void theBaseIsInTheLargerRoomEvenIfTheMiddleIsInTheSmaller() throws IOException {
    byte[] pgm =
        Maps.pgm(100, 100, (x, y) -> Math.max(Math.abs(x - 50), Math.abs(y - 50)) == 10 ? 0 : 254);
    Survey survey =
        initAndSurvey(Maps.nav2(folder, "m", pgm, Maps.MAP_KEYS.replace("n: 1", "n: 0.1")));
    Robot rover = (Robot) survey.site().sensor("rover1");
    assertThat(Math.max(Math.abs(rover.base().x() - 5), Math.abs(rover.base().y() - 5)))
        .isGreaterThan(1.3);
    assertNearlyAllSeen(survey);
  }

  /** Two rooms of 5.5 x 6 m with a door of 1 m between them, on 18 x 13 m of paper. */
  private Path floorPlan(int margin, int inTheDoor) throws IOException {
    byte[] pgm =
        Maps.pgm(
            360,
            260,
            (x, y) -> {
              double out = Math.max(Math.abs(x - 180) - 110, Math.abs(y - 130) - 60);
              boolean partition = Math.abs(x - 180) <= 1 && Math.abs(y - 130) > 9;
              return out > 0
                  ? margin
                  : out > -2 || partition ? 0 : x == 180 && y == 130 ? inTheDoor : 254;
            });
    return Maps.nav2(folder, "m", pgm, Maps.MAP_KEYS.replace("n: 1", "n: 0.05"));
  }

  @Test
  void theBaseIsInsideTheBuildingAndItsBlankMarginIsFencedOff() throws IOException {
    Survey survey = initAndSurvey(floorPlan(254, 254));
    assertThat(survey.site().world().area().getArea()).isCloseTo(11.05 * 6.05, within(0.1));
    assertNearlyAllSeen(survey);
  }

  /** Two pallets stand 0.9 m apart in an open hall; the floor plan's rooms have only their door. */
  @Test
  void aRoverKeepsOutOfNarrowAislesUnlessARoomNeedsOne() throws IOException {
    byte[] hall =
        Maps.pgm(
            120,
            120,
            (x, y) -> {
              boolean pallet = Math.abs(x - 60) < 20 && Math.abs(Math.abs(y - 60) - 10) < 6;
              return pallet || x % 119 == 0 || y % 119 == 0 ? 0 : 254;
            });
    Survey open =
        initAndSurvey(Maps.nav2(folder, "h", hall, Maps.MAP_KEYS.replace("n: 1", "n: 0.1")));
    assertThat(((Robot) open.site().sensor("rover1")).clearance()).isGreaterThan(0.9 / 2);
    assertNearlyAllSeen(open);

    Survey rooms = initAndSurvey(floorPlan(254, 254));
    assertThat(((Robot) rooms.site().sensor("rover1")).clearance()).isLessThan(0.9 / 2);
    assertThat(rooms.site().file()).content().contains("stock Nav2 can stall");
  }

  @Test
  void aPixelThatShutsADoorIsPointedOutAndSoIsTheLoss() throws IOException {
    Run init = Run.of("init", floorPlan(205, 205), "-o", folder.resolve("site.yaml"));
    assertThat(init.err())
        .contains("the unknown cell at [9.03, 6.53]", "OF THE SITE IS NOT WATCHED");
  }

  @Test
  void aLoneBoundaryIsAFenceAndOneRoundBuildingsToo() throws IOException {
    String boundary = Maps.feature("", 11.5, 48.1, 11.504, 48.1, 11.504, 48.103);
    Survey survey =
        initAndSurvey(Files.writeString(folder.resolve("a.geojson"), Maps.collection(boundary)));
    assertThat(survey.site().world().buildings()).isEmpty();
    // At 48.1 north a degree is 74,480 m east and 111,192 m north.
    assertThat(survey.site().world().area().getArea())
        .isCloseTo(0.004 * 74_480 * 0.003 * 111_192 / 2, within(50.0));
    assertNearlyAllSeen(survey);

    Path both =
        Files.writeString(
            folder.resolve("b.geojson"),
            Maps.collection(boundary, Maps.box(9, 11.503, 48.1005, 11.5032, 48.1007)));
    assertThat(Run.of("init", both, "-o", folder.resolve("b.yaml")).out())
        .contains(
            "1 building, 0 other obstacles and 0 keep-outs; the tallest is a building 9 m high");
  }

  @Test
  void aBoundaryIsTheFenceThoughHazardsReachBeyondIt() throws IOException {
    double[] wide = {11.5, 48.1, 11.504, 48.1, 11.504, 48.103};
    String zone =
        Maps.feature(
            "\"name\": \"NFZ\"", 11.5035, 48.09, 11.52, 48.09, 11.52, 48.11, 11.5035, 48.11);
    String mast =
        "{\"properties\":{\"name\":\"Mast\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[11.502,48.0999]}}";
    String barn = Maps.box(9, 11.502, 48.0995, 11.5022, 48.0997);
    for (String text :
        List.of(
            Maps.collection(Maps.feature("", wide), zone, mast),
            Maps.collection(
                Maps.feature("\"name\": \"Site boundary\", \"height\": 120", wide), barn))) {
      World world =
          initAndSurvey(Files.writeString(folder.resolve("a.geojson"), text)).site().world();
      assertThat(world.area().getArea())
          .isCloseTo(0.004 * 74_480 * 0.003 * 111_192 / 2, within(50.0));
      assertThat(world.buildings()).hasSize(1);
    }
  }

  @Test
  void aZoneIsNeitherTakenForTheSiteNorForALowBuilding() throws IOException {
    double[] wide = {11.5, 48.1, 11.504, 48.1, 11.504, 48.103};
    Path file = folder.resolve("a.geojson");
    Files.writeString(file, Maps.collection(Maps.feature("\"name\": \"NFZ 3\"", wide)));
    assertThat(Run.of("init", file, "-o", folder.resolve("a.yaml")).err()).contains("keep_out");

    String tanks =
        Maps.feature(
            "\"name\": \"tanks, east\"", 11.503, 48.1005, 11.5035, 48.1005, 11.5035, 48.101);
    Files.writeString(file, Maps.collection(Maps.feature("", wide), tanks));
    assertThat(initAndSurvey(file).site().world().keepOuts())
        .singleElement()
        .matches(it -> it.name().equals("tanks, east"));
  }

  @Test
  void aMapOfCountlessNooksIsThinned() throws IOException {
    // 30 x 30 cubicles, each open to the next, with 19 locations at each stop.
    byte[] pgm =
        Maps.pgm(
            360,
            360,
            (x, y) -> (x % 12 == 0 && y % 24 > 5) || (y % 12 == 0 && x % 12 < 7) ? 0 : 254);
    Maps.nav2(folder, "m", pgm, Maps.MAP_KEYS.replace("n: 1", "n: 0.2"));
    String rover =
        "{name: r, type: rover, base: [36.9, 37.2], speed: 5, clearance: 0.2, range: 2, fov_degrees: 20, miss: 0.2}";
    Survey survey = Survey.of(Sites.of(folder, "map: m.yaml", "spacing: 3", rover));
    assertThat(survey.game().locations())
        .anyMatch(at -> at.x() < 8 && at.y() < 8)
        .anyMatch(at -> at.x() > 64 && at.y() > 64);
    assertThat(survey.warnings()).anyMatch(it -> it.contains("below 5000"));
  }

  @Test
  void buildingsInDegreesGetAnOriginAndAnyPathStaysText() throws IOException {
    String town =
        Maps.collection(
            Maps.box(60, 11.5, 48.1, 11.501, 48.101), Maps.box(9, 11.5012, 48.1, 11.502, 48.1004));
    Survey survey =
        initAndSurvey(Files.writeString(folder.resolve("a \"b\": #1 %s.geojson"), town));
    assertThat(survey.site().world().frame().orElseThrow().latitude()).isEqualTo(48.1005);
    assertNearlyAllSeen(survey);
  }

  @Test
  void aLargeTerrainGetsAFenceWhereItHasHeights() throws IOException {
    String grid =
        Maps.esri(40, 40, 600_000, 5_000_000, 100, (x, y) -> x < 602_700 ? -9999 : (y - 5e6) / 9);
    Survey survey = initAndSurvey(Files.writeString(folder.resolve("t.asc"), grid));
    assertThat(survey.site().world().area().getArea()).isEqualTo(700 * 700);
    assertThat(survey.targets()).hasSizeGreaterThan(4000);
    assertNearlyAllSeen(survey);
  }

  @Test
  void anEarlierSiteIsKeptAndAFailureWritesNothing() throws IOException {
    Path map = Maps.nav2(folder, "m", Maps.pgm(9, 9, (x, y) -> 254), Maps.MAP_KEYS);
    Path site = Files.writeString(folder.resolve("site.yaml"), "mine");
    assertThat(Run.of("init", map, "-o", map).err()).contains("the map itself");
    Path solid = Maps.nav2(folder, "solid", Maps.pgm(9, 9, (x, y) -> 0), Maps.MAP_KEYS);
    assertThat(Run.of("init", solid, "-o", site).exit()).isEqualTo(2);
    assertThat(site).hasContent("mine");
    assertThat(Run.of("init", map, "-o", site).exit()).isZero();
    assertThat(folder.resolve("site.yaml.old")).hasContent("mine");
  }

  @Test
  void aMistakeInASiteLeavesTheOldPlan() throws IOException {
    Path map = Maps.nav2(folder, "m", Maps.pgm(9, 9, (x, y) -> 254), Maps.MAP_KEYS);
    Path site = folder.resolve("site.yaml");
    Path plan = folder.resolve("plan.json");
    Run.of("init", map, "-o", site);
    assertThat(Run.of("plan", site, "-o", plan, "--time-limit", 0.2).exit()).isZero();
    String saved = Files.readString(plan);
    Files.writeString(site, Files.readString(site).replace("miss: 0.2 #", "miss: 20 #"));
    Run failed = Run.of("plan", site, "-o", plan);
    assertThat(failed.exit()).isEqualTo(2);
    assertThat(failed.err()).hasLineCount(1).contains("sensors[0].miss");
    assertThat(plan).hasContent(saved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo", "examples/indoor", "examples/uav"})
  void theBundledSitesSurveyWithoutWarnings(String name) {
    Survey survey = Survey.of(SiteFile.read(Path.of("config", name, "site.yaml")));
    assertThat(survey.site().warnings()).isEmpty();
    assertNearlyAllSeen(survey);
  }
}
