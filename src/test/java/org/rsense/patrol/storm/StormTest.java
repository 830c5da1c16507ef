package org.rsense.patrol.storm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short storm; scripts/bench/storm runs a long one. */
class StormTest {
  @Test
  void noRuleIsBroken(@TempDir Path folder) throws IOException {
    Storm storm = new Storm();
    storm.folder = folder;
    storm.cycles = 2000;
    assertThat(storm.run()).isEmpty();
  }
}
