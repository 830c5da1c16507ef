package org.rsense.patrol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.rsense.patrol.plans.SitePlanner;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/** A small open site, whose two rovers each reach ground that the other cannot. */
public final class Yard {
  public static final double CYCLE = 100;
  public static final PlanOptions QUICK = PlanOptions.defaults().withRounds(12).withThreads(1);

  public static final String TEXT =
      """
      format: rsense-site/1
      world:
        area: [[0, 0], [60, 0], [60, 30], [0, 30]]
      detect: {spacing: 5}
      cycle_seconds: 100
      sensors:
        - {name: west, type: rover, base: [10, 15], speed: 1, budget: 40, clearance: 0.5, range: 9,
           look_spacing: 4, miss: 0.2}
        - {name: east, type: rover, base: [50, 15], speed: 1, budget: 40, clearance: 0.5, range: 9,
           look_spacing: 4, miss: 0.2}
        - {name: cam, type: ptz, position: [30, 1, 6], yaw_degrees: 90, fov_degrees: 50, range: 15,
           miss: 0.2, presets: 2}
      """;

  public static final SitePlan PLAN = plan(TEXT);

  /** The same with a UAV in the west rover's place, at 12 m and with a tolerance of 3. */
  public static final SitePlan WITH_UAV =
      plan(
          TEXT.replace("name: west, type: rover,", "name: west, type: uav, altitude: 12,")
              .replace("clearance: 0.5, range: 9", "clearance: 4, range: 15"));

  private Yard() {}

  public static SitePlan plan(String text) {
    try {
      Path file = Files.createTempFile("yard", ".yaml");
      try {
        Survey survey = Survey.of(SiteFile.read(Files.writeString(file, text)));
        return SitePlanner.plan(survey, Optional.empty(), QUICK);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
