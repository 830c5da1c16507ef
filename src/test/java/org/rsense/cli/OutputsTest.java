package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest {
  private static final String PLACES = "x\n0\n9\n";

  @TempDir Path folder;

  /** The site's locations are in a file whose name the command would write. */
  @ParameterizedTest
  @CsvSource({
    "plan, places.csv, places.csv",
    "report, places.csv, places.csv",
    "experiments, sensors.csv, .",
    "gazebo, bridge.yaml, ."
  })
  void noCommandOverwritesAFileOfItsSite(String command, String places, String output)
      throws IOException {
    Files.writeString(folder.resolve(places), PLACES);
    Files.writeString(folder.resolve("matrix.csv"), "4,0\n0,4\n");
    Path site =
        Files.writeString(
            folder.resolve("site.yaml"),
            """
            format: rsense-site/1
            field: {locations: %s, covariance: matrix.csv}
            cycle_seconds: 60
            sensors: [{name: logger, type: placed, count: 1}]
            """
                .formatted(places));

    Run run = Run.of(command, site, "-o", folder.resolve(output));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("would overwrite", places);
    assertThat(folder.resolve(places)).hasContent(PLACES);
    assertThat(folder.toFile().list()).hasSize(3);
  }
}
