package org.rsense.patrol.storm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A short storm; scripts/bench/storm runs a long one. */
class StormTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noRuleIsBroken(boolean roundTheClock) throws IOException {
    assertThat(brokenRules(1, 2000, roundTheClock)).isEmpty();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource({
    "261218808762681, a restart finds a robot that never left and has lost its charge",
    "137076754136941, a sortie is cut for a low charge while its rover is at the base",
    "36406227482749, a sortie is overdue before a rover without poses has left",
    "148351590239367, a robot recovers as the clock is rewound",
    "242642345738730, a wait of under a second ends as the charge becomes enough",
    "127053751857664, a robot is still on its route when an edited site comes in force"
  })
  void norInRareEpisodesRoundTheClock(long seed, String what) throws IOException {
    assertThat(brokenRules(seed, 1, true)).as(what).isEmpty();
  }

  private List<String> brokenRules(long seed, int cycles, boolean roundTheClock)
      throws IOException {
    Storm storm = new Storm();
    storm.folder = folder;
    storm.seed = seed;
    storm.cycles = cycles;
    storm.roundTheClock = roundTheClock;
    return storm.run();
  }
}
