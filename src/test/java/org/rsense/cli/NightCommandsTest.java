package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on a site that is patrolled round the clock. */
class NightCommandsTest {
  private static final String SITE =
      """
      format: rsense-site/1
      world:
        area: [[0, 0], [240, 0], [240, 160], [0, 160]]
        origin: {latitude: 51, longitude: 0}
      detect: {spacing: 16, stay_seconds: 40}
      cycle_seconds: 150
      sensors:
        - {name: uav, type: uav, base: [20, 20], altitude: 20, speed: 8, clearance: 3, range: 50,
           miss: 0.2, endurance_seconds: 900, recharge_seconds: 1200}
        - {name: cam, type: ptz, position: [200, 120, 8], fov_degrees: 60, range: 50, miss: 0.2}
      """;

  @TempDir static Path folder;
  private static Path plan;
  private static String summary;

  @BeforeAll
  static void plan() throws IOException {
    plan = folder.resolve("plan.json");
    summary = succeeds("plan", site("site", SITE), "-o", plan, "--rounds", 15);
  }

  @Test
  void theSummarySaysWhomTheFigureIsFor() {
    assertThat(summary)
        .contains("an intruder who stays for 40 s and comes at any moment")
        .contains("uav makes sorties of up to")
        .doesNotContain("proven");
  }

  @Test
  void theSimulationBearsOutThePromiseWithinTheBattery() throws IOException {
    Path trace = folder.resolve("trace.csv");
    JsonNode json =
        new ObjectMapper()
            .readTree(succeeds("simulate", plan, "--hours", 300, "--trace", trace, "--json"));
    double promised = json.get("promised").asDouble();
    assertThat(promised).isBetween(0.05, json.at("/interval/rsense/1").asDouble());
    assertThat(
            json.at("/average_detected/rsense").asDouble()
                / json.get("promised_average").asDouble())
        .isBetween(0.99, 1.15);
    assertThat(json.at("/times_learned/rsense").asBoolean()).isFalse();
    assertThat(json.at("/detected/fixed_loop").asDouble()).isLessThan(promised / 4);
    assertThat(json.at("/detected/random_walk").asDouble()).isLessThan(promised);

    List<String> lines = Files.readAllLines(trace);
    assertThat(lines.get(0)).isEqualTo("sensor,kind,start,end,location");
    double charge = 1;
    double landed = 0;
    for (String line : lines.stream().filter(it -> it.startsWith("uav,out")).toList()) {
      String[] cells = line.split(",", -1);
      double left = Double.parseDouble(cells[2]);
      charge = Math.min(1, charge + (left - landed) / 1200);
      landed = Double.parseDouble(cells[3]);
      charge -= (landed - left) / 900;
      assertThat(charge).as(line).isGreaterThan(0.2);
    }
    assertThat(landed).isCloseTo(300 * 3600, within(7200.0));
  }

  @Test
  void theReportShowsANightAndWhatABetterBatteryWouldBring() throws IOException {
    Path page = folder.resolve("report.html");
    succeeds("report", plan, "-o", page, "--what-if", "--what-if-time-limit", 0.05);
    assertThat(Files.readString(page))
        .contains("A sample night", "Length of the stay", "can see where the robots are")
        .containsPattern("charger.*twice as fast")
        .containsPattern("spare battery");
  }

  @Test
  void aDrawIsOneSortieOfSeveralLaps() throws IOException {
    Path drawn = folder.resolve("drawn");
    succeeds("draw", plan, "-o", drawn, "--seed", 2);
    JsonNode patrol = new ObjectMapper().readTree(drawn.resolve("patrol.json").toFile());
    assertThat(patrol.get("stay_seconds").asDouble()).isEqualTo(40);
    assertThat(patrol.findValue("hold_seconds").asDouble()).isEqualTo(10);
    assertThat(patrol.findValue("seconds").asDouble()).isBetween(150.0, 0.8 * 900);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stay_seconds: 40|stay_seconds: 0|1 or more",
        "stay_seconds: 40|stay_seconds: 2|could pass while this camera moves",
        "endurance_seconds: 900|endurance_seconds: 100|longest lap takes",
        ", recharge_seconds: 1200|''|needs recharge_seconds too",
        "endurance_seconds: 900,|''|needs endurance_seconds too",
        "recharge_seconds: 1200|recharge_seconds: 1200, reserve: 20|reserve",
        "cycle_seconds: 150|stay_seconds: 150|belongs under 'detect'",
      })
  void anImpossibleSettingIsNamed(String good, String bad, String message) throws IOException {
    Run run = Run.of("plan", site("bad", SITE.replace(good, bad)), "-o", folder.resolve("no.json"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("bad.yaml: line ", message);
  }

  @Test
  void aFieldHasNoIntruder() throws IOException {
    Path field =
        site(
            "field",
            """
            format: rsense-site/1
            field: {locations: places.csv, covariance: matrix.csv, stay_seconds: 60}
            cycle_seconds: 60
            sensors: [{name: logger, type: placed, count: 1}]
            """);
    assertThat(Run.of("plan", field, "-o", folder.resolve("no.json")).err())
        .contains("a field has no intruder");
  }

  @ParameterizedTest
  @CsvSource({"--hours, 0, positive", "--hours, 0.01, of no use", "--endurance, 900, the site's"})
  void anImpossibleOptionIsNamed(String option, String value, String message) {
    Run run = Run.of("simulate", plan, option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void theNodeNeedsASiteAndHasNoIntruder() {
    assertThat(Run.of("simulate", plan, "--ros").err()).contains("needs the site file");
    assertThat(Run.of("simulate", plan, "--ros", "--json").err())
        .contains("does not go with --ros");
  }

  @Test
  void aSiteInCommonCyclesPointsToTheKey() throws IOException {
    Path cycles = site("cycles", SITE.replace(", stay_seconds: 40", ""));
    Run run = Run.of("plan", cycles, "-o", folder.resolve("cycles.json"), "--rounds", 3);
    assertThat(run.out()).contains("from the start of a", "picks his moment", "stay_seconds");
    assertThat(run.err()).contains("not used without detect.stay_seconds");
  }

  @Test
  void aPlanThatALongerSearchClearlyBeatsSaysSoFirst() throws IOException {
    Path hurried = folder.resolve("hurried.json");
    String said = succeeds("plan", site("site", SITE), "-o", hurried, "--rounds", 1);

    assertThat(scoreOf(hurried)).isLessThan(0.85 * scoreOf(plan));
    assertThat(said).startsWith("This plan is far from converged");
    assertThat(summary).doesNotContain("far from converged");
  }

  /** The simulator moves them in no time, so a stay there meets four placings, not three. */
  @Test
  void placedSensorsCountForEveryWholeCycleOfAStay() throws IOException {
    Path site =
        site(
            "placed",
            """
            format: rsense-site/1
            world: {area: [[0, 0], [60, 0], [60, 30], [0, 30]]}
            detect: {spacing: 6, stay_seconds: 300}
            cycle_seconds: 100
            sensors: [{name: traps, type: placed, count: 1, range: 10, miss: 0.2}]
            """);
    Path placed = folder.resolve("placed.json");
    succeeds("plan", site, "-o", placed, "--rounds", 5);
    JsonNode json =
        new ObjectMapper().readTree(succeeds("simulate", placed, "--hours", 100, "--json"));

    assertThat(
            json.get("promised_average").asDouble()
                / json.at("/average_detected/rsense").asDouble())
        .isBetween(0.7, 0.85);
  }

  private static double scoreOf(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile()).get("score").asDouble();
  }

  private static Path site(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".yaml"), text);
  }

  private static String succeeds(Object... words) {
    Run run = Run.of(words);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.out();
  }
}
