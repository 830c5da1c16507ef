package org.rsense.patrol.storm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short storm; scripts/bench/storm runs a long one. */
class StormTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noRuleIsBroken(boolean roundTheClock, @TempDir Path folder) throws IOException {
    Storm storm = new Storm();
    storm.folder = folder;
    storm.cycles = 2000;
    storm.roundTheClock = roundTheClock;
    assertThat(storm.run()).isEmpty();
  }
}
