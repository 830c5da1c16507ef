package org.rsense.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.rsense.game.Game;
import org.rsense.game.Point;
import org.rsense.input.InputException;
import org.rsense.input.Words;
import org.rsense.site.Order;
import org.rsense.site.Site;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.world.Maps;

class SitePlanFileTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/org/rsense/store/format-1");
  private static final Path PLAN = FORMAT_1.resolve("plan.json");
  private static final Path SITE = FORMAT_1.resolve("site.yaml");

  @TempDir Path folder;

  private void assertRefusedOnceEdited(String pattern, String replacement, String message)
      throws IOException {
    Path edited =
        Files.writeString(
            folder.resolve("p.json"), Files.readString(PLAN).replaceFirst(pattern, replacement));
    assertThatThrownBy(() -> SitePlanFile.read(edited))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("p.json", message);
  }

  @Test
  void theSiteAndThePlanOfFormat1StillOpenAndFitEachOther() throws IOException {
    SitePlan plan = SitePlanFile.read(Files.copy(PLAN, folder.resolve("alone.json")));
    Site site = SiteFile.read(SITE);
    assertThat(plan.fits(site)).isTrue();
    assertThat(plan.site().sensors()).isEqualTo(site.sensors());
    assertThat(plan.site().goal()).isEqualTo(site.goal());
    assertThat(plan.withSite(site).orders(0))
        .extracting(Order::sensor)
        .containsExactly("uav1", "rover1", "cable", "cam1", "traps");
  }

  @Test
  void aFirstReleasePlanFitsItsSiteUnlessItRunsIntoWhatItMissed() throws IOException {
    for (String name : List.of("site.yaml", "buildings.geojson", "zones.geojson", "plan.json")) {
      Files.copy(FORMAT_1.resolveSibling("missed-hazards").resolve(name), folder.resolve(name));
    }
    SitePlan plan = SitePlanFile.read(folder.resolve("plan.json"));
    Site site = SiteFile.read(folder.resolve("site.yaml"));
    assertThat(site.fingerprint()).isNotEqualTo(plan.fingerprint());
    assertThat(plan.fits(site)).isTrue();
    assertThat(plan.withSite(site).site().world().buildings()).hasSize(2);
    assertThat(plan.withSite(site).survey().warnings())
        .singleElement()
        .asString()
        .contains("plan again");

    Point passed = ((Order.Route) plan.orders(0).get(0)).waypoints().get(1).point();
    Site mastInTheWay = withBuildings("[115, 115]", Words.point(passed.x(), passed.y()));
    assertThat(plan.fits(mastInTheWay)).isFalse();
    assertThat(plan.hazardMissedIn(mastInTheWay).orElseThrow()).contains("a mast 80 m high");
    Site edited = withBuildings("levels\": 2", "levels\": 3");
    assertThat(plan.fits(edited)).isFalse();
    assertThat(plan.hazardMissedIn(edited)).isEmpty();
  }

  @Test
  void aPlanOfTodayDoesNotFitOnceAnObstacleIsAdded() throws IOException {
    for (String name : List.of("site.yaml", "buildings.geojson", "zones.geojson")) {
      Files.copy(FORMAT_1.resolveSibling("missed-hazards").resolve(name), folder.resolve(name));
    }
    Site site = SiteFile.read(folder.resolve("site.yaml"));
    Survey survey = Survey.of(site);
    Path file = folder.resolve("plan.json");
    SitePlanFile.write(
        file,
        SitePlan.of(
            survey, Planner.plan(survey.game(), PlanOptions.defaults().withSeed(1).withRounds(1))));
    assertThat(SitePlanFile.read(file).site().world().buildings())
        .isEqualTo(site.world().buildings());
    assertThat(SitePlanFile.read(file).fits(site)).isTrue();

    Files.writeString(
        folder.resolve("zones.geojson"), Maps.collection(Maps.box(0, 110, 0, 120, 10)));
    Files.writeString(
        folder.resolve("buildings.geojson"), Maps.collection(Maps.box(6, 70, 70, 90, 90)));
    survey = Survey.of(SiteFile.read(folder.resolve("site.yaml")));
    SitePlanFile.write(
        file,
        SitePlan.of(
            survey, Planner.plan(survey.game(), PlanOptions.defaults().withSeed(1).withRounds(1))));
    Files.writeString(
        folder.resolve("buildings.geojson"),
        Maps.collection(
            Maps.box(6, 70, 70, 90, 90),
            "{\"properties\":{\"height\":9},\"geometry\":{\"type\":\"Point\",\"coordinates\":[115,115]}}"));
    assertThat(SitePlanFile.read(file).fits(SiteFile.read(folder.resolve("site.yaml")))).isFalse();
  }

  private Site withBuildings(String original, String changed) throws IOException {
    String text = Files.readString(FORMAT_1.resolveSibling("missed-hazards/buildings.geojson"));
    Files.writeString(folder.resolve("buildings.geojson"), text.replace(original, changed));
    return SiteFile.read(folder.resolve("site.yaml"));
  }

  @Test
  void aPlanComesBackAsItWasWrittenAlsoWithFewerSensors() {
    Survey survey = Survey.of(SiteFile.read(SITE));
    Game fewer = survey.game().withSensors(survey.game().sensors().subList(1, 5));
    SitePlan plan =
        SitePlan.of(
            survey, fewer, Planner.plan(fewer, PlanOptions.defaults().withSeed(1).withRounds(3)));
    SitePlanFile.write(folder.resolve("p.json.gz"), plan);

    SitePlan read = SitePlanFile.read(folder.resolve("p.json.gz"));
    assertThat(read.game().sensors()).isEqualTo(fewer.sensors());
    assertThat(read.quality()).isEqualTo(plan.quality());
    assertThat(read.orders(0)).isEqualTo(plan.orders(0));
    assertThat(read.survey().targets()).isEqualTo(survey.targets());
    assertThat(read.survey().looks()).isEqualTo(survey.looks());
    assertThat(read.survey().bends()).isEqualTo(survey.bends());
    assertThat(read.site().world())
        .usingRecursiveComparison()
        .withEqualsForType(Geometry::equalsExact, Geometry.class)
        .isEqualTo(survey.site().world());
  }

  @Test
  void legsAreCheckedAgainOnLoading() throws IOException {
    String wall = "\"keep_out\":[{\"name\":\"new\",\"polygons\":[[[[9,9],[11,9],[11,11],[9,9]]]]},";
    assertRefusedOnceEdited(
        "\"keep_out\":\\[(?=\\{\"name\":\"pond\",\"polygons)", wall, "the keep-out 'new'");
  }

  @Test
  void anEditedOrDamagedPlanIsRefused() throws IOException {
    assertRefusedOnceEdited(
        "\"waypoints\":\\{\"uav1\":\\[\\[10.0", "\"waypoints\":{\"uav1\":[[11.0", "plan again");
    assertRefusedOnceEdited("\"values\":\"eJ", "\"values\":\"AA", "damaged");
    assertRefusedOnceEdited("\"site\":", "\"other\":", "plan of a game");
    byte[] whole = Files.readAllBytes(PLAN);
    Path cut = Files.write(folder.resolve("cut.json"), Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> SitePlanFile.read(cut)).isInstanceOf(InputException.class);
  }

  @Test
  void aSiteAndAPlanInEachOthersPlaceAreNamedForWhatTheyAre() {
    assertThatThrownBy(() -> SitePlanFile.read(SITE)).hasMessageContaining("this is a site");
    assertThatThrownBy(() -> SiteFile.read(PLAN)).hasMessageContaining("this is a plan");
  }

  @Test
  void keysThatALaterReleaseAddsToTheHistoryAreSkipped() throws IOException {
    String text = Files.readString(PLAN).replace("{\"round\":", "{\"note\":[\"x\"],\"round\":");
    assertThat(text).contains("note");
    assertThat(SitePlanFile.read(Files.writeString(folder.resolve("p.json"), text)).evidence())
        .isEqualTo(SitePlanFile.read(PLAN).evidence());
  }

  @Test
  void aSiteListsItsFilesAndOneInAPlanHasNone() {
    assertThat(
            SiteFile.read(SITE).files().stream().map(file -> FORMAT_1.relativize(file).toString()))
        .containsExactlyInAnyOrder(
            "site.yaml", "buildings.geojson", "terrain.asc", "map.yaml", "map.pgm");
    assertThat(SitePlanFile.read(PLAN).site().files()).isEmpty();
  }
}
