package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
  /** A rover at 0 can visit 1 or 2 but not both, so each target is seen half of the time. */
  private static final String GAME =
      """
      {"format": "rsense-game/1",
       "locations": [[0, 0, 0], [5, 0, 0], [-5, 0, 0]],
       "edges": [[0, 1, 5], [0, 2, 5]],
       "objective": {"type": "detection", "targets": 2, "miss": 0.2, "sees": [[], [0], [1]]},
       "sensors": [{"name": "rover", "type": "route", "budget": 12, "start": 0, "end": 0}]}
      """;

  @TempDir Path folder;
  private Path game;
  private Path plan;

  @BeforeEach
  void writeGame() throws IOException {
    game = Files.writeString(folder.resolve("my game.json"), GAME);
    plan = folder.resolve("plan.json");
  }

  @Test
  void itGoesOnFromAPlanWithItsLambdaAlsoAfterAnEdit() throws IOException {
    Run.of("plan", game, "-o", plan, "--rounds", 20, "--lambda", 0.9);
    Run same = Run.of("plan", game, "-o", plan, "--from", plan, "--time-limit", 0.001);
    assertThat(same.out()).contains("weakest spot: 40.0%", "0.9 x worst case");

    Files.writeString(game, GAME.replace("[0, 2, 5]", "[0, 2, 7]"));
    Run edited = Run.of("plan", game, "-o", plan, "--from", plan, "--rounds", 2, "--lambda", 1);
    assertThat(edited.out()).contains("that can be seen: 80.0%", "one fixed patrol");
    assertThat(Run.of("plan", game, "-o", plan, "--from", game).err()).contains("rsense-plan/1");
    assertThat(Run.of("plan", game, "-o", plan, "--from", plan, "--algorithm", "paper").err())
        .contains("--from belongs to the default algorithm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--seed=1",
        "--algorithm=paper",
        "--algorithm=double-oracle",
        "--oracle=recursive-greedy",
        "--oracle=full-recursive-greedy"
      })
  void everyMethodSolvesAGameFile(String option) throws IOException {
    Run run = Run.of("plan", game, "-o", plan, option, "--rounds", 20);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("weakest spot: 40.0%", "one of 2 patrols");
    JsonNode saved = new ObjectMapper().readTree(plan.toFile());
    assertThat(saved.get("format").asText()).isEqualTo("rsense-plan/1");
    assertThat(saved.get("worst_case").asDouble()).isBetween(0.3995, 0.4001);
    assertThat(saved.at("/patrols/0/sensors/rover").toString()).isIn("[0,1,0]", "[0,2,0]");
    assertThat(saved.at("/evidence/adversary")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [0, 2, 5]   | [0, 7, 5]      | names location 7
          [0, 2, 5]   | [0, 2, -5]     | line 3, /edges/1: the edge between 0 and 2 is -5.0 m
          [0, 2, 5]   | [0, 2, NaN]    | line 3, /edges/1/2: found 'NaN'
          [0, 2, 5]   | [0, 2]         | write it as [a, b, metres]
          [0, 2, 5]   | [1, 0, 6]      | keep one
          [0], [1]]   | [0], [2]]      | location 2 names target 2
          [0], [1]]   | [0, 1]]        | lists 3 locations and its objective has 2
          "miss": 0.2 | "miss": 20     | 0.2 for 20%
          "targets": 2| "targets": 2e9 | write a count from 1 to
          "end": 0    | "end": 9       | end names location 9
          "end": 0    | "ends": 0      | did you mean 'end'?
          "end": 0    | "count": 1     | a route has no 'count'
          "budget": 12| "budget": 1    | can observe none of the targets
          "budget": 12,| "budget": null,| 'budget' is missing
          12, "start": 0, "end": 0 | 9, "start": 1, "end": 2 | needs 10.0 m
          game/1      | game/2         | use a newer RSENSE
          0}]}        | 0}             | cut off
          "detection", "targets": 2 | "variance", "covariance": [[1, 0, 2], [0, 1, 0], [2, 0, 1]] | not positive semi-definite
          """)
  void aBadGameGetsOneMessageAndLeavesTheOldPlan(String good, String bad, String message)
      throws IOException {
    assertThat(GAME).contains(good);
    Files.writeString(game, GAME.replace(good, bad));
    Files.writeString(plan, "old");
    assertRefused(Run.of("plan", game, "-o", plan), game.toString(), message);
    assertThat(plan).hasContent("old");
  }

  @Test
  void aGzippedCopyPlansAlikeAndACutOneIsRefused() throws IOException {
    Path packed = folder.resolve("game.json.gz");
    Run first = Run.of("plan", game, "-o", plan, "--game", packed, "--rounds", 2);
    assertThat(Run.of("plan", packed, "-o", plan, "--rounds", 2).out()).isEqualTo(first.out());
    byte[] bytes = Files.readAllBytes(packed);
    for (int length : new int[] {5, bytes.length / 2, bytes.length - 3}) {
      Files.write(packed, Arrays.copyOf(bytes, length));
      assertRefused(Run.of("plan", packed, "-o", plan), "cut off");
    }
  }

  @Test
  void aGameSavedOnWindowsReadsTheSame() throws IOException {
    Files.writeString(game, GAME.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(Run.of("plan", game, "-o", plan, "--rounds", 2).out()).contains("40.0%");
  }

  @Test
  void badOptionsAndOutputsAreRefusedBeforeAnyWork() {
    assertRefused(Run.of("plan", game, "-o", game), "would overwrite");
    assertRefused(Run.of("plan", game, "-o", folder), "is a folder");
    assertRefused(Run.of("plan", game, "-o", plan, "--lambda", 2), "from 0 to 1");
    assertRefused(Run.of("plan", game, "-o", plan, "--oracle", "best"), "use recursive-greedy");
    assertRefused(Run.of("plan", game, "-o", plan, "--epsilon", 0.1), "--algorithm paper");
    assertRefused(Run.of("plan", folder.resolve("none.yaml"), "-o", plan), "no such file");
    assertThat(game).hasContent(GAME);
  }

  /** Each target is seen with a chance of 0.8008 / 2 = 40.04%, which beats 40.0%. */
  @Test
  void aProvenBoundIsNeverRoundedDown() throws IOException {
    Files.writeString(
        game,
        """
        {"format": "rsense-game/1", "locations": [[0, 0, 0], [5, 0, 0]],
         "objective": {"type": "detection", "targets": 2, "miss": 0.1992, "sees": [[0], [1]]},
         "sensors": [{"name": "one", "type": "pick", "count": 1}]}
        """);

    assertThat(Run.of("plan", game, "-o", plan, "--rounds", 20).out()).contains("beats 40.1%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5", "5.", ".5", "+5", "5e-1", "5d", " 5 ", "1e9"})
  void everySpellingOfATimeLimitIsTaken(String seconds) {
    assertThat(Run.of("plan", game, "-o", plan, "--rounds", 1, "--time-limit", seconds).exit())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "NaN", "Infinity", "2e9", "5s", ""})
  void aBadTimeLimitIsNamedWithTheWayOut(String seconds) {
    Run run = Run.of("plan", game, "-o", plan, "--time-limit", seconds);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--time-limit", "give a positive number of seconds");
  }

  @Test
  void aMistypedOracleIsRefusedBeforeTheGameIsWritten() {
    Path copy = folder.resolve("copy.json");

    assertRefused(Run.of("plan", game, "-o", plan, "--game", copy, "--oracle", "best"), "--oracle");
    assertThat(copy).doesNotExist();
  }

  private static void assertRefused(Run run, String... parts) {
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines().filter(line -> !line.startsWith("Solving")))
        .singleElement()
        .asString()
        .contains(parts);
  }
}
