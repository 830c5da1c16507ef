package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rsense.patrol.Yard;
import org.rsense.store.SitePlanFile;

class SimulateCommandTest {
  @TempDir static Path folder;
  private static Path plan;

  @BeforeAll
  static void savePlan() {
    plan = folder.resolve("plan.json");
    SitePlanFile.write(plan, Yard.PLAN);
  }

  private static JsonNode json(Run run) throws IOException {
    assertThat(run.exit()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void printsEachStrategysShareAsJson() throws IOException {
    JsonNode json = json(Run.of("simulate", plan, "--cycles", 400, "--json", "--fail", "cam:5-9"));
    assertThat(json.get("detected").fieldNames())
        .toIterable()
        .containsExactly("rsense", "fixed_loop", "random_walk");
    assertThat(json.at("/detected/rsense").asDouble())
        .isGreaterThan(2 * json.at("/detected/fixed_loop").asDouble())
        .isBetween(
            json.at("/interval/rsense/0").asDouble(), json.at("/interval/rsense/1").asDouble());
    assertThat(json.at("/short_handed_cycles/rsense").asInt()).isEqualTo(4);
    assertThat(json.at("/longest_gap_seconds/fixed_loop").asDouble()).isEqualTo(400 * Yard.CYCLE);
  }

  /** One exact sample of two independent places: the paper's example, whose value is a half. */
  @ParameterizedTest
  @CsvSource({"share, 0.5, 1", "variance, 2, 4"})
  void aFieldIsReportedInThePlansMeasure(String minimize, double mixed, double fixed)
      throws IOException {
    Files.writeString(folder.resolve("places.csv"), "id,x,y\na,0,0\nb,9,0\n");
    Files.writeString(folder.resolve("covariance.csv"), "4,0\n0,4\n");
    Path site =
        Files.writeString(
            folder.resolve("field.yaml"),
            """
            format: rsense-site/1
            field: {locations: places.csv, covariance: covariance.csv, noise: 0, minimize: %s}
            cycle_seconds: 60
            sensors: [{name: logger, type: placed, count: 1}]
            """
                .formatted(minimize));
    JsonNode json = json(Run.of("simulate", site, "--cycles", 2000, "--json", "--time-limit", 1));
    assertThat(json.get("promised").asDouble()).isCloseTo(mixed, within(0.01 * mixed));
    assertThat(json.at("/variance_left/rsense").asDouble()).isCloseTo(mixed, within(0.1 * mixed));
    assertThat(json.at("/variance_left/fixed_loop").asDouble()).isCloseTo(fixed, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "--cycles, 0, --cycles is 0",
    "--failure-rate, 20, give 0 to 1",
    "--endurance, NaN, --endurance is NaN",
    "--fail, west:9-3, such as uav1:5-9",
    "--fail, north:2, 'the sensors are west, east, cam'"
  })
  void aBadOptionGetsOneMessage(String option, String value, String message) {
    Run run = Run.of("simulate", plan, option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines()).singleElement().asString().contains(message);
  }

  @Test
  void aResultThatCannotBeWrittenIsAFailure() {
    PrintWriter full = new PrintWriter(Writer.nullWriter());
    full.close();
    StringWriter err = new StringWriter();

    int exit =
        Main.run(full, new PrintWriter(err), "simulate", plan.toString(), "--cycles=1", "--json");

    assertThat(exit).isEqualTo(1);
    assertThat(err.toString()).contains("standard output");
  }
}
