package org.rsense.site.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Detection;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.site.Camera;
import org.rsense.site.Order;
import org.rsense.site.Points;
import org.rsense.site.Preset;
import org.rsense.site.Robot;
import org.rsense.site.Sites;
import org.rsense.site.Target;
import org.rsense.site.Waypoint;
import org.rsense.site.check.LegChecker;
import org.rsense.world.Maps;

class DetectSurveyTest {
  private static final String CAMERA =
      "{name: c, type: ptz, position: [50, 50, 6], yaw_degrees: 90, pan_degrees: [0, 90],"
          + " fov_degrees: 40, zoom: [1, 2], range: 20, miss: 0.2, presets: 2}";

  @TempDir Path folder;

  private Survey survey(String world, String detect, String... sensors) {
    return Survey.of(Sites.of(folder, world, detect, sensors));
  }

  private static Detection detection(Survey survey) {
    return (Detection) survey.game().objective();
  }

  private static int[] targetsWhere(Survey survey, Predicate<Point> test) {
    return IntStream.range(0, survey.targets().size())
        .filter(id -> test.test(survey.targets().get(id).point()))
        .toArray();
  }

  @Test
  void aLookSeesItsWedgeOfABallAndMissesMoreWithDistance() {
    String uav = Sites.UAV.replace("miss: 0.2", "miss: {near: 0.1, far: 0.5}, fov_degrees: 100");
    Survey survey = survey(Sites.SQUARE, "spacing: 7", uav);
    assertThat(survey.unseen()).isEmpty();
    for (int location = 0; location < survey.looks().size(); location++) {
      Point eye = survey.game().locations().get(location);
      int[] expected =
          survey.looks().get(location) instanceof Look.Facing look
              ? targetsWhere(
                  survey,
                  at ->
                      Points.distance(eye, at) <= 40
                          && Math.cos(Points.bearing(eye, at) - look.yaw())
                              >= Math.cos(Math.toRadians(50)))
              : new int[0];
      assertThat(detection(survey).sees(location)).isEqualTo(expected);
      for (int k = 0; k < expected.length; k++) {
        double exact =
            0.1 + 0.4 * Points.distance(eye, survey.targets().get(expected[k]).point()) / 40;
        assertThat(detection(survey).misses(location)[k]).isBetween(exact - 1e-9, exact + 0.001);
      }
    }
  }

  @Test
  void looksKeepTheirSpacingAndStayWithinReach() {
    Survey survey = survey(Sites.SQUARE, "spacing: 10", Sites.UAV.replace("400", "100"));
    List<Point> looks = survey.game().locations();
    for (Point look : looks) {
      assertThat(Points.distance(look, looks.get(0))).isLessThanOrEqualTo(50);
      assertThat(looks)
          .filteredOn(other -> Points.distance(look, other) < 9.99)
          .containsExactly(look);
    }
    assertThat(survey.targets().size() + survey.unseen().size()).isEqualTo(100);
    assertThat(survey.unseen()).extracting(Target::point).contains(new Point(95, 95, 1));
  }

  @Test
  void targetsLieOnOpenGroundAndInKeepOuts() throws IOException {
    Files.writeString(folder.resolve("b.json"), Maps.collection(Maps.box(5, 40, 40, 60, 60)));
    String world =
        Sites.SQUARE
            + ", buildings: b.json, keep_out: {name: k, polygon: [[80, 0], [100, 0], [100, 20], [80, 20]]}";
    Survey survey = survey(world, "spacing: 10", Sites.UAV);
    assertThat(survey.targets()).hasSize(96).contains(Target.at(new Point(95, 5, 1)));
  }

  @Test
  void aBaseOnTheFenceOrJustItsSeparationFromAnotherCanBeLeft() {
    String first = Sites.UAV.replace("[10, 10]", "[0, 50]");
    String second =
        Sites.UAV
            .replace("uav1", "uav2")
            .replace("[10, 10], altitude: 20", "[0, 55], altitude: 25");
    Survey survey = survey(Sites.SQUARE, "spacing: 10", first, second);
    assertThat(survey.warnings()).isEmpty();
    assertThat(survey.looks()).hasSizeGreaterThan(180);
  }

  @Test
  void zonesAndIntrusionsSetValuesAndThePrior() {
    String detect =
        """
        spacing: 10, value: 0, zones: [
            {name: yard, value: 2, polygon: [[0, 0], [20, 0], [20, 10], [0, 10]]},
            {name: tiny, value: 5, prior: 4, polygon: [[31, 31], [33, 31], [33, 33], [31, 33]]}],
          intrusions: [{name: track, prior: 2, path: [[0, 100], [100, 100]]}]\
        """;
    Survey survey = survey(Sites.SQUARE, detect, Sites.UAV);
    assertThat(survey.game().values().orElseThrow()).containsExactly(2, 2, 5, 1);
    assertThat(survey.game().prior().orElseThrow()).containsExactly(0.125, 0.125, 0.5, 0.25);
    // From 19 m above it, a range of 40 m reaches 35.2 m along the ground.
    for (int location = 0; location < survey.looks().size(); location++) {
      double meters = 100 - survey.game().locations().get(location).y();
      boolean seesTrack =
          Arrays.stream(detection(survey).sees(location)).anyMatch(target -> target == 3);
      assertThat(seesTrack).as("from %s m", meters).isEqualTo(meters < 35.2);
    }
  }

  @Test
  void aCameraTradesWidthForRange() {
    Camera camera = new Camera(new Point(0, 0, 5), Math.PI / 2, Math.PI / 2, 2, 10);
    Predicate<Point> west = camera.frame(new Preset(Math.PI / 2, 0, 2));
    assertThat(List.of(new Point(-10, 4.9, 5), new Point(-10, 0, 7.4))).allMatch(west);
    assertThat(List.of(new Point(-10, 5.1, 5), new Point(-10, 0, 7.6), new Point(10, 0, 5)))
        .noneMatch(west);
    Preset down = new Preset(0.3, -0.6, 2);
    assertThat(camera.frame(down))
        .accepts(camera.ray(down, 0.99, -0.99))
        .rejects(camera.ray(down, 1.01, 0));
    assertThat(Points.distance(camera.position(), camera.corners(down).get(0)))
        .isCloseTo(20, within(1e-9));
  }

  @Test
  void presetsCoverAllThatTheLimitsAllow() {
    Survey survey = survey(Sites.SQUARE, "spacing: 3", CAMERA);
    Point lens = new Point(50, 50, 6);
    assertThat(survey.targets()).allMatch(target -> Points.distance(lens, target.point()) <= 40);
    // The mount faces north and pans to the left, so all of the north-west is covered.
    assertThat(survey.unseen())
        .extracting(Target::point)
        .noneMatch(at -> at.x() < 50 && at.y() > 50 && Points.distance(lens, at) <= 40)
        .contains(new Point(70.5, 31.5, 1));
    Sensor.Pick camera = (Sensor.Pick) survey.game().sensors().get(0);
    assertThat(camera.count()).isEqualTo(2);
    LegChecker checker = new LegChecker(survey.site());
    for (int location : camera.among().orElseThrow()) {
      assertThat(checker.fault(survey.order(camera, new int[] {location}))).isEmpty();
    }
    assertThat(((Order.Aim) survey.order(camera, new int[0])).presets()).hasSize(1);
  }

  @Test
  void sightFromAWaypointIsWhatTheGameCountsOn() {
    String rover =
        "{name: r, type: rover, base: [9, 9], speed: 1, clearance: 1, range: 60, fov_degrees: 120, miss: 0.3}";
    Survey survey = survey(Sites.SQUARE, "spacing: 9", rover);
    Order.Route route =
        (Order.Route) survey.order(survey.game().sensors().get(0), new int[] {0, 1, 0});
    Waypoint look = route.waypoints().get(0);
    assertThat(route.waypoints()).containsExactly(new Waypoint(9, 9, 0, 0, 0, 1));
    Sight.Sightings seen =
        new Sight(survey.site(), survey.targets())
            .from((Robot) survey.site().sensor("r"), look.point(), look.yaw());
    assertThat(seen.targets).isNotEmpty().isEqualTo(detection(survey).sees(1));
  }

  @Test
  void tooManyLooksAreThinnedWithAWarning() {
    String placed = "{name: p, type: placed, count: 3, range: 3, look_spacing: 0.5, miss: 0.2}";
    Survey survey = survey(Sites.SQUARE, "spacing: 2", placed);
    assertThat(survey.looks()).hasSizeBetween(4000, 5000);
    assertThat(survey.warnings()).singleElement().asString().contains("not 0.5 m");
  }

  @Test
  void refusesABlindCameraAndAnOversizedGame() {
    assertThatThrownBy(
            () -> survey(Sites.SQUARE, "spacing: 5", CAMERA.replace("range: 20", "range: 1")))
        .hasMessageContainingAll("sensor 'c'", "see no target");
    String placed = "{name: p, type: placed, count: 3, range: 200, look_spacing: 1.6, miss: 0.2}";
    assertThatThrownBy(() -> survey(Sites.SQUARE, "spacing: 0.8", placed))
        .hasMessageContaining("limit of 60 million");
  }

  @Test
  void aGantryWhoseLooksAreSpreadWiderSaysSo() {
    String gantry =
        "{name: g, type: gantry, base: [0, 3], y: 5, travel: [0, 100], speed: 1, range: 9, miss: 0.2, look_spacing: 0.1}";
    assertThat(Survey.of(Sites.of(folder, Sites.SQUARE, "spacing: 10", gantry)).warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("0.5 m apart, not 0.1 m"),
            second -> assertThat(second).contains("90% OF THE SITE IS NOT WATCHED"));
  }
}
