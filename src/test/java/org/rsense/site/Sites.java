package org.rsense.site;

import java.nio.file.Path;
import org.rsense.site.file.SiteFile;

/** Small sites for tests, from the text of their parts. */
public final class Sites {
  public static final String SQUARE = "area: [[0, 0], [100, 0], [100, 100], [0, 100]]";
  public static final String UAV =
      "{name: uav1, type: uav, base: [10, 10], altitude: 20, speed: 5, budget: 400, clearance: 3,"
          + " range: 40, miss: 0.2}";

  private Sites() {}

  /** {@code world} and {@code detect} are keys and values with commas between. */
  public static String text(String world, String detect, String... sensors) {
    return """
        format: rsense-site/1
        world: {%s}
        detect: {%s}
        cycle_seconds: 1000
        sensors:
          - %s
        """
        .formatted(world, detect, String.join("\n  - ", sensors));
  }

  public static Site of(Path folder, String world, String detect, String... sensors) {
    return SiteFile.parse(folder.resolve("site.yaml"), text(world, detect, sensors));
  }
}
