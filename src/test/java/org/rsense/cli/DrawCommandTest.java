package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files' contents are checked with pymavlink, in src/test/python/tools. */
class DrawCommandTest {
  private static final String SITE =
      """
      format: rsense-site/1
      world: {area: [[0, 0], [80, 0], [80, 60], [0, 60]]%s}
      detect: {spacing: 10}
      cycle_seconds: 300
      sensors:
        - {name: uav, type: uav, base: [40, 30], altitude: 15, speed: 5, budget: 90, clearance: 2,
           range: 25, miss: 0.2, driver: {type: mavros, autopilot: ardupilot}}
      """;

  private static Path onEarth;
  private static Path inMetres;

  @TempDir Path out;

  @BeforeAll
  static void plan(@TempDir Path folder) throws IOException {
    onEarth = plan(folder.resolve("earth"), ", origin: {latitude: 47, longitude: 8}");
    inMetres = plan(folder.resolve("metres"), "");
  }

  private static Path plan(Path folder, String origin) throws IOException {
    Path site = Files.createDirectory(folder).resolve("site.yaml");
    Files.writeString(site, SITE.formatted(origin));
    Path plan = folder.resolve("plan.json");
    assertThat(Run.of("plan", site, "-o", plan, "--rounds", 20, "--seed", 1).exit()).isZero();
    return plan;
  }

  private String draw(Object... seed) throws IOException {
    Run run =
        seed.length == 0
            ? Run.of("draw", onEarth, "-o", out)
            : Run.of("draw", onEarth, "-o", out, "--seed", seed[0]);
    assertThat(run.err().contains("no secret")).isEqualTo(seed.length > 0);
    return Files.readString(Path.of(run.out().strip()));
  }

  @Test
  void drawsDifferUnlessTheyAreSeeded() throws IOException {
    Set<String> patrols = new HashSet<>();
    // Even one tour has two directions, so 40 equal draws have a chance under 1e-11.
    for (int draw = 0; draw < 40 && patrols.size() < 2; draw++) {
      patrols.add(draw());
    }

    assertThat(patrols).hasSize(2);
    assertThat(draw(7)).isEqualTo(draw(7)).contains("rsense-patrol/1");
  }

  @Test
  void aRouteThatTheDriversVehicleWouldBeLateOnIsWarnedOf(@TempDir Path folder) throws IOException {
    Path plan = folder.resolve("plan.json");
    String hurried = SITE.formatted("").replace("300", "60").replace("budget: 90, ", "");
    for (boolean named : new boolean[] {false, true}) {
      String text =
          named
              ? hurried.replace("60\n", "80\n").replace("speed", "vehicle: arducopter, speed")
              : hurried;
      Run.of(
          "plan", Files.writeString(folder.resolve("site.yaml"), text), "-o", plan, "--rounds", 1);
      Run run = Run.of("draw", plan, "-o", out);
      assertThat(run.exit()).isZero();
      assertThat(run.err().contains("uav would be late: on a stock arducopter")).isEqualTo(!named);
      assertThat(out.resolve("patrol.json")).content().contains("\"seconds\"", "arrival_seconds");
    }
  }

  @Test
  void theDriverNamesTheAutopilotUnlessTheOptionDoes() {
    Run.of("draw", onEarth, "-o", out, "--format", "qgc");
    assertThat(out.resolve("uav.plan")).content().contains("\"firmwareType\" : 3");

    Run.of("draw", onEarth, "-o", out, "--format", "QGC", "--autopilot", "px4");
    assertThat(out.resolve("uav.plan")).content().contains("\"firmwareType\" : 12");
  }

  @Test
  void aMissionThatIsTooLongIsRefusedNotCut() {
    Run run = Run.of("draw", onEarth, "-o", out, "--format", "wpl", "--max-items", 4);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("uav", "limit is 4", "--max-items");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aSiteThatIsNotOnEarthHasNoMissions() {
    Run mission = Run.of("draw", inMetres, "-o", out, "--format", "qgc");

    assertThat(mission.exit()).isEqualTo(2);
    assertThat(mission.err()).contains("world.origin");
    assertThat(out).isEmptyDirectory();
    assertThat(Run.of("draw", inMetres, "-o", out, "--format", "geojson").err()).contains("metres");
  }

  @Test
  void aFileInThePlaceOfTheFolderIsNamedAndKept() throws IOException {
    Path file = Files.writeString(out.resolve("notes"), "mine");

    Run run = Run.of("draw", onEarth, "-o", file);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("notes", "cannot write");
    assertThat(file).hasContent("mine");
  }

  /** The base is on a slanted edge, which no millimetre hits exactly. */
  @Test
  void aBaseOnTheFenceStillGetsItsFence() throws IOException {
    String text =
        SITE.formatted(", origin: {latitude: 47, longitude: 8}")
            .replace("[80, 0], [80, 60], [0, 60]", "[90, 0], [90, 70], [0, 40]")
            .replace("[40, 30]", "[20, 46.667]");
    Path site = Files.writeString(out.resolve("site.yaml"), text);
    Run planned = Run.of("plan", site, "-o", out.resolve("plan.json"), "--rounds", 1);
    assertThat(planned.exit()).as(planned.err()).isZero();

    Run.of("draw", out.resolve("plan.json"), "-o", out, "--format", "qgc");

    assertThat(out.resolve("uav.plan")).content().contains("\"inclusion\" : true");
  }

  @Test
  void aMissionNeverOverwritesThePlanThatItIsDrawnFrom() throws IOException {
    Path plan = Files.copy(onEarth, out.resolve("uav.plan"));

    Run run = Run.of("draw", plan, "-o", out, "--format", "qgc");

    assertThat(run.err()).contains("would overwrite");
    assertThat(plan).hasSameBinaryContentAs(onEarth);
  }

  @Test
  void filesOfAnEarlierDrawArePointedOut() {
    Run.of("draw", onEarth, "-o", out, "--format", "qgc");

    assertThat(Run.of("draw", onEarth, "-o", out, "--format", "qgc").err()).isEmpty();
    assertThat(Run.of("draw", onEarth, "-o", out, "--format", "geojson").err())
        .contains("uav.plan", "earlier draw");
  }
}
