package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.export.experiments.Experiment;
import org.rsense.export.experiments.Result;
import org.rsense.export.experiments.Setup;
import org.rsense.solve.PlanOptions;
import org.rsense.store.GameFile;

/** Four locations in a row, 10 m apart, each seeing one target: k sensors are worth k / 4. */
class ExperimentsCommandTest {
  private static final String GAME =
      """
      {"format": "rsense-game/1", "locations": [[0,0,0], [10,0,0], [20,0,0], [30,0,0]],
       "edges": [[0,1,10], [1,2,10], [2,3,10]],
       "objective": {"type": "detection", "targets": 4, "miss": 0, "sees": [[0], [1], [2], [3]]},
       "sensors": [%s]}
      """;

  @TempDir Path folder;
  private Path game;

  @BeforeEach
  void writeGame() throws IOException {
    String robot = "{\"name\": \"r\", \"type\": \"route\", \"budget\": 10}";
    game = Files.writeString(folder.resolve("row.json"), GAME.formatted(robot));
  }

  @Test
  void measuresWhatIsKnownByHand() {
    Setup setup = setUp(Duration.ofMinutes(1));
    Result sensors = Experiment.SENSORS.run(setup);

    assertThat(figures(sensors)).containsExactly(new double[] {25, 50}, within(0.1));
    assertThat(sensors.findings())
        .contains(
            "It takes 4 fixed sensors to match that.",
            "It takes 4 fixed sensors to leave no target unseen.");
    assertThat(figures(Experiment.PATHS.run(setup)))
        .containsExactly(new double[] {25, 25, 25, 50, 50, 50, 50, 100}, within(0.1));
    assertThat(Experiment.TIME.run(setup).text()).doesNotContain("over ");
  }

  @Test
  void theGapStaysWithinTheTheoremWhereGreedyIsExact() throws IOException {
    Run.of("experiments", game, "-o", folder, "--only", "gap");
    List<String> rows = Files.readAllLines(folder.resolve("gap.csv"));

    assertThat(folder.resolve("index.html"))
        .content()
        .contains("id=\"gap\"")
        .doesNotContain("id=\"time\"");
    assertThat(rows).hasSize(10).contains("1,0.25,2.35,0");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      assertThat(Double.parseDouble(cells[1])).isBetween(0.0, Double.parseDouble(cells[2]));
    }
  }

  @Test
  void aCappedRunIsReportedAsCapped() {
    Setup setup = setUp(Duration.ZERO);

    assertThat(Experiment.GAP.run(setup).text()).contains("was capped at 0 s");
    assertThat(Experiment.TIME.run(setup).text()).contains("the paper's RSENSE over 0 s");
  }

  @Test
  void badOptionsAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path results = folder.resolve("results");
    String pick = "{\"name\": \"p\", \"type\": \"pick\", \"count\": 1}";
    Path picks = Files.writeString(folder.resolve("picks.json"), GAME.formatted(pick));
    List<Run> runs =
        List.of(
            Run.of("experiments", game, "-o", results, "--sensors", "5"),
            Run.of("experiments", game, "-o", results, "--cap", "0"),
            Run.of("experiments", picks, "-o", results, "--only", "paths"));

    assertThat(runs).extracting(Run::exit).containsOnly(2);
    assertThat(runs.get(0).err()).contains("give numbers from 1 to 4");
    assertThat(runs.get(1).err()).contains("give a positive number of seconds");
    assertThat(runs.get(2).err()).contains("it has no robot");
    assertThat(results.resolve("index.html")).doesNotExist();
  }

  private Setup setUp(Duration cap) {
    PlanOptions options = PlanOptions.defaults().withRounds(12).withThreads(1);
    return new Setup(
        GameFile.read(game), Optional.empty(), options, cap, List.of(1, 2), line -> {});
  }

  /** The second column of a result's table. */
  private static double[] figures(Result result) {
    return result
        .table()
        .csv()
        .lines()
        .skip(1)
        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
        .toArray();
  }
}
