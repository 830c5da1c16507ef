package org.rsense.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.patrol.Yard;
import org.rsense.site.file.SiteFile;
import org.rsense.store.SitePlanFile;

class DemoCommandTest {
  @TempDir Path folder;

  @Test
  void theBundledSiteIsWhole() {
    Path site = DemoSite.copyTo(folder.resolve("new folder"), new PrintWriter(new StringWriter()));
    assertThat(SiteFile.read(site).sensors()).hasSize(4);
    assertThat(site.resolveSibling(".gitignore")).hasContent("*");
  }

  @Test
  void itKeepsAnEditedSiteTellsOfTheCyclesAndWritesTheReport() throws IOException {
    Path site = Files.writeString(folder.resolve("site.yaml"), Yard.TEXT);
    Run run = Run.of("demo", "-o", folder, "--time-limit", 0.3);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(site).hasContent(Yard.TEXT);
    assertThat(run.out())
        .containsSubsequence(
            "Cycle 3: west", "Cycle 4: east", "west sits out", "Cycle 5: west", "Random walk");
    assertThat(SitePlanFile.read(folder.resolve("plan.json")).fits(Yard.PLAN.site())).isTrue();
    assertThat(folder.resolve("report.html")).content().contains("<html");
  }

  @Test
  void aFileInThePlaceOfTheFolderIsNamedInPlainWords() throws IOException {
    Run run = Run.of("demo", "-o", Files.writeString(folder.resolve("notes"), "mine"));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("choose another folder").doesNotContain("Exception");
  }

  @Test
  void aFieldHasNoIntruder() throws IOException {
    Files.writeString(folder.resolve("places.csv"), "x\n0\n9\n");
    Files.writeString(folder.resolve("covariance.csv"), "4,0\n0,4\n");
    Files.writeString(
        folder.resolve("site.yaml"),
        """
        format: rsense-site/1
        field: {locations: places.csv, covariance: covariance.csv}
        cycle_seconds: 60
        sensors: [{name: logger, type: placed, count: 1}]
        """);

    assertThat(Run.of("demo", "-o", folder, "--time-limit", 0.3).out())
        .contains("Cycle 6: logger")
        .doesNotContain("intruder");
  }
}
