package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.patrol.Yard;

/** The worlds themselves are checked by Gazebo's parser, in src/test/python/tools. */
class GazeboCommandTest {
  @Test
  void theSiteOfABridgeIsNotOverwrittenAndNothingIsWritten(@TempDir Path folder)
      throws IOException {
    Path site = Files.writeString(folder.resolve("bridge.yaml"), Yard.TEXT);

    Run run = Run.of("gazebo", site, "-o", folder);

    assertThat(run.err()).contains("would overwrite");
    assertThat(site).hasContent(Yard.TEXT);
    assertThat(folder.resolve("world.sdf")).doesNotExist();
  }
}
