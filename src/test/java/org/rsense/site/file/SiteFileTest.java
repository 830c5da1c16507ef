package org.rsense.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rsense.input.InputException;
import org.rsense.site.Miss;
import org.rsense.site.Robot;
import org.rsense.site.Site;
import org.rsense.site.Uav;
import org.rsense.site.View;
import org.rsense.world.Maps;

class SiteFileTest {
  private static final String SITE =
      """
      format: rsense-site/1
      world:
        buildings: my town.geojson
        area: [[0, 0], [100, 0], [100, 100], [0, 100]]
        keep_out: [{name: crane, polygon: [[70, 70], [120, 70], [120, 90], [70, 90]]}]
      detect:
        spacing: 5
      cycle_seconds: 200
      sensors:
        - {name: uav1, type: uav, base: [10, 10], altitude: 20, speed: 5, budget: 400, clearance: 3, range: 40, miss: 0.2}
        - {name: uav2, type: uav, base: [20, 10], altitude: 25, speed: 4, clearance: 2, range: 48, miss: 0.3}
        - {name: cam1, type: ptz, position: [5, 90, 6], fov_degrees: 60, zoom: [1, 3], range: 30, miss: 0.1}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeBuildings() throws IOException {
    Files.writeString(
        folder.resolve("my town.geojson"), Maps.collection(Maps.box(9, 40, 40, 60, 60)));
  }

  private Site parse(String text) {
    return SiteFile.parse(folder.resolve("site.yaml"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          clearance: 3 | clearence: 3 | line 10, sensors[0].clearence | did you mean 'clearance'?
          cycle_seconds | cycle | line 8, cycle | did you mean 'cycle_seconds'?
          miss: 0.2 | miss: 20 | line 10, sensors[0].miss: got '20' | such as 0.2 for 20%
          miss: 0.2 | miss: 20% | sensors[0].miss: got '20%' | such as 0.2
          miss: 0.2 | miss: 0,2 | sensors[0].2 | decimal point
          miss: 0.2 | miss: {near: 0.5, far: 0.1} | sensors[0].miss.far | no less than near
          name: uav2 | name: uav1 | line 11, sensors[1].name | two sensors are named 'uav1'; rename
          name: uav2 | name: uav-2 | sensors[1].name: got 'uav-2' | ROS topic
          type: ptz | type: camera | sensors[2].type | uav, rover, gantry, ptz, placed
          speed: 5, | `` | line 10, sensors[0] | 'speed' is missing
          [10, 10] | [50, 50] | sensors[0].base: uav1's base [50, 50] is inside a building | such as to
          [10, 10] | [38, 50] | is 2 m from a building 9 m high, but must keep 3 m | such as to
          [10, 10] | [80, 80] | is inside the keep-out 'crane' | such as to
          [10, 10] | [-5, 10] | is outside the fence | such as to
          [10, 10] | [18, 10] | is 2 m from uav2's take-off column | must keep 5 m
          [10, 10] | [10,5, 10] | sensors[0].base: got [10, 5, 10] | decimal points
          altitude: 25 | altitude: 23 | sensors[1].altitude: 23 m is 3 m from uav1's layer | give 25 or more
          altitude: 20 | altitude: 2 | sensors[0].altitude | 3 or more
          range: 40 | range: 15 | sensors[0].range | more than the altitude
          budget: 400 | budget: 1100 | sensors[0].budget: 1100 m take 220 s | cycle_seconds is 200
          [5, 90, 6] | [50, 50, 6] | sensors[2].position | inside a building 9 m high
          zoom: [1, 3] | zoom: [3, 1] | sensors[2].zoom | lesser number first
          miss: 0.1 | miss: 0.1, driver: nav2 | sensors[2].driver | is for a rover
          spacing: 5 | spacing: 0.02 | line 7, detect.spacing | limit of 2 million
          [120, 90], [70, 90] | [90, 70] | keep_out[0].polygon: the keep-out 'crane' | some width
          site/1 | site/2 | line 1, format | install a release
          my town | your town | your town.geojson | no such file
          `  area:` | `  origin: {latitude: -122, longitude: 37}\\n  area:` | world.origin.latitude | swapped
          `  area:` | `  origin: {x: 400000, y: 0}\\n  area:` | world.buildings | check world.origin
          """)
  void aMistakeIsNamedWithItsPlaceAndTheWayOut(
      String right, String wrong, String place, String wayOut) {
    assertThat(SITE).contains(right);
    assertThatThrownBy(() -> parse(SITE.replace(right, wrong.replace("\\n", "\n"))))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.toString())
        .hasMessageContainingAll(place, wayOut);
  }

  @Test
  void theSuggestedBaseIsAccepted() {
    String message = catchThrowable(() -> parse(SITE.replace("[10, 10]", "[50, 50]"))).getMessage();
    Site site = parse(SITE.replace("[10, 10]", message.substring(message.lastIndexOf('['))));
    Robot moved = (Robot) site.sensor("uav1");
    assertThat(Math.hypot(moved.base().x() - 50, moved.base().y() - 50)).isBetween(13.0, 16.0);
  }

  @Test
  void defaultsAreThoseOfTheManual() {
    Uav uav = (Uav) parse(SITE).sensor("uav2");
    assertThat(uav.motion().budgetMeters()).isEqualTo(4 * (0.8 * 200 - 2 * 25 / 2.0));
    assertThat(uav.view()).contains(new View(48, 2 * Math.PI, new Miss(0.3, 0.3), 12));
    assertThat(uav.separation()).isEqualTo(5);
  }

  @Test
  void layersNeedMoreRoomOnASlope() throws IOException {
    Files.writeString(folder.resolve("t.asc"), Maps.esri(14, 14, -20, -20, 10, (x, y) -> 0.75 * x));
    String sloped = SITE.replace("  area:", "  terrain: t.asc\n  area:");
    // 5 m across a slope of 3 in 4 is 6.25 m upward, and each layer may stray by 1 m.
    assertThatThrownBy(() -> parse(sloped))
        .hasMessageContainingAll("37 degrees", "give 28.3 or more");
    Site site = parse(sloped.replace("altitude: 25", "altitude: 28.3"));
    assertThat(site.world().buildings().get(0).floor()).isEqualTo(30);
    assertThat(site.world().buildings().get(0).roof()).isEqualTo(45 + 9);
  }

  @Test
  void theFingerprintIgnoresWhatShapesNoPlan() throws IOException {
    String print = parse(SITE).fingerprint();
    Files.copy(folder.resolve("my town.geojson"), folder.resolve("copy.json"));
    for (String same :
        List.of(
            "# A comment\n" + SITE,
            SITE.replace("spacing: 5", "SPACING: 5,0").replace("type: uav", "type: UAV"),
            SITE.replace("miss: 0.2", "driver: cmd_vel, pose_topic: /pose, miss: .20"),
            SITE.replace("my town.geojson", "copy.json"))) {
      assertThat(parse(same).fingerprint()).as(same).isEqualTo(print);
    }
    byte[] windows = SITE.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
    assertThat(SiteFile.read(Files.write(folder.resolve("w.yaml"), windows)).fingerprint())
        .isEqualTo(print);
  }

  @Test
  void theFingerprintCoversSensorsGoalAndFiles() throws IOException {
    String print = parse(SITE).fingerprint();
    for (String other :
        List.of(
            SITE.replace("uav1", "UAV1"),
            SITE.replace("miss: 0.2", "miss: 0.2001"),
            SITE.replace("spacing: 5", "spacing: 6"),
            SITE.replace("[70, 70]", "[70, 69]"),
            SITE.replace("[100, 100]", "[100, 99]"),
            SITE.replace("seconds: 200", "seconds: 201"))) {
      assertThat(parse(other).fingerprint()).as(other).isNotEqualTo(print);
    }
    Files.writeString(
        folder.resolve("my town.geojson"), Maps.collection(Maps.box(10, 40, 40, 60, 60)));
    assertThat(parse(SITE).fingerprint()).isNotEqualTo(print);
  }
}
