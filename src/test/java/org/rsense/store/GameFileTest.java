package org.rsense.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Game;
import org.rsense.game.Plan;
import org.rsense.game.Sensor;
import org.rsense.game.SmallGames;
import org.rsense.game.VarianceReduction;
import org.rsense.input.InputException;

class GameFileTest {
  /** Files of format version 1. Never change them: every release must open them as they are. */
  private static final Path RELEASED = Path.of("src/test/resources/org/rsense/store/game-1");

  @TempDir Path folder;

  /** No command opens the plan of a game, but it is read as that of a site is. */
  private static Plan readPlan(Path file, Game game) {
    return JsonInput.read(
        file, in -> PlanJson.read(in, key -> in.skip(), key -> in.skip()).toPlan(game));
  }

  @Test
  void aGameAndItsPlanOfVersionOneOpenWhole() {
    Game game = GameFile.read(RELEASED.resolve("game.json"));
    assertThat(game.sensors())
        .containsExactly(Sensor.tour("rover", 120, 0), Sensor.pick("camera", 1, List.of(3)));
    assertThat(game.prior().orElseThrow()).containsExactly(0.5, 0.25, 0.25);
    assertThat(game.values().orElseThrow()).containsExactly(1, 1, 0.5);
    Plan plan = readPlan(RELEASED.resolve("plan.json"), game);
    // 0.8 p = 0.4 (1 - p) at p = 1/3.
    assertThat(plan.quality().worstCase()).isCloseTo(0.8 / 3, within(1e-3));
    assertThat(plan.evidence().history()).isNotEmpty();
    GameFile.writePlan(folder.resolve("again.json"), game, plan);
    assertThat(readPlan(folder.resolve("again.json"), game).evidence()).isEqualTo(plan.evidence());
  }

  @Test
  void gamesComeBackAsTheyWereWritten() {
    for (int seed = 0; seed < 12; seed++) {
      Game game = SmallGames.mixed(seed);
      if (seed > 9) {
        game =
            game.withObjective(
                VarianceReduction.of(SmallGames.covariance(new Random(seed), 9, 9), 0.1));
      }
      Path file = folder.resolve(seed % 2 == 0 ? "game.json" : "game.json.gz");
      GameFile.write(file, game, List.of());
      Game read = GameFile.read(file);
      int[] some = {0, 3, 4, 8};
      assertThat(read.sensors()).isEqualTo(game.sensors());
      assertThat(read.roadmap().edges()).isEqualTo(game.roadmap().edges());
      assertThat(read.objective().payoffs(some)).containsExactly(game.objective().payoffs(some));
    }
  }

  @Test
  void aDamagedGameIsReadOrRefusedButNeverCrashes() throws IOException {
    String text = Files.readString(RELEASED.resolve("game.json"));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder damaged = new StringBuilder(text);
      String junk = "[]{},\"-9e. ";
      damaged.setCharAt(random.nextInt(text.length()), junk.charAt(random.nextInt(junk.length())));
      Path file = Files.writeString(folder.resolve("damaged.json"), damaged);
      try {
        GameFile.read(file);
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("\n");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }

  @Test
  void aPlanWhoseRouteWasEditedIsRefused() throws IOException {
    Game game = GameFile.read(RELEASED.resolve("game.json"));
    String text = Files.readString(RELEASED.resolve("plan.json")).replace("[0,1,0]", "[0,1,0,2,0]");
    Path file = Files.writeString(folder.resolve("plan.json"), text);
    assertThatThrownBy(() -> readPlan(file, game)).hasMessageContaining("budget");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }
}
