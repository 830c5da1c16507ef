package org.rsense.patrol.storm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rsense.game.Game;
import org.rsense.patrol.plans.SitePlanner;
import org.rsense.site.FieldGoal;
import org.rsense.site.check.LegChecker;
import org.rsense.site.file.SiteFile;
import org.rsense.site.survey.Survey;
import org.rsense.solve.PlanOptions;
import org.rsense.store.SitePlan;

/**
 * A small site, in the editions that a replan may switch between: as it is, with other time-outs,
 * and with an obstacle that makes some of its old routes illegal.
 */
record Scene(String name, List<Edition> editions) {
  static final PlanOptions QUICK = PlanOptions.defaults().withRounds(1).withThreads(1);

  private static final String YARD =
      """
      format: rsense-site/1
      world:
        area: [[0, 0], [60, 0], [60, 40], [0, 40]]
        keep_out:
          - {name: shed, polygon: [[24, 16], [32, 16], [32, 24], [24, 24]]}
          - {name: pit, polygon: PIT}
      detect: {spacing: 10}
      cycle_seconds: 30
      sensors:
      """;
  private static final String NIGHT = YARD.replace("spacing: 10", "spacing: 10, stay_seconds: 20");
  private static final String PIT = "[[0, 0], [1, 0], [1, 1]]";
  private static final String MOVED_PIT = "[[14, 27], [20, 27], [20, 33], [14, 33]]";
  private static final String SIGHT =
      "range: 26, look_spacing: 9, miss: 0.6, timeout_seconds: TIME";
  private static final String ROVER = "type: rover, speed: 3, budget: 70, clearance: 1, " + SIGHT;
  private static final String UAV =
      "  - {name: uav, type: uav, base: [12, 20], altitude: 8, speed: 6, budget: 110, clearance: 3,"
          + " tolerance: 1.5, "
          + SIGHT
          + "}\n";
  private static final String LAKE =
      """
      format: rsense-site/1
      field: {locations: locations.csv, covariance: covariance.csv}
      cycle_seconds: 30
      sensors:
        - {name: gantry, type: gantry, base: [0, 0], speed: 1.5, dwell_seconds: 2, budget: 38,
           timeout_seconds: TIME}
      """;

  /** A plan, with a leg checker and bounds that the coordinator has no part in. */
  static final class Edition {
    final SitePlan plan;
    final LegChecker checker;
    private final Map<Set<String>, Double> bounds = new HashMap<>();

    Edition(Path site) {
      Survey survey = Survey.of(SiteFile.read(site));
      int rounds = survey.site().night().isPresent() ? 1 : 4;
      plan =
          SitePlan.of(survey, SitePlanner.solve(survey, survey.game(), QUICK.withRounds(rounds)));
      boolean hasBed = plan.site().goal() instanceof FieldGoal;
      checker = new LegChecker(plan.site(), hasBed ? survey.game().locations() : List.of());
    }

    /** No plan for these sensors has a greater worst case. */
    double bound(Set<String> team) {
      Game game = plan.game();
      return team.isEmpty()
          ? 0
          : bounds.computeIfAbsent(
              Set.copyOf(team),
              names -> {
                var sensors = game.sensors().stream().filter(s -> names.contains(s.name()));
                return SitePlanner.solve(plan.survey(), game.withSensors(sensors.toList()), QUICK)
                    .quality()
                    .upperBound();
              });
    }
  }

  /** Writes the sites into a folder and plans them. A robot's name says what kind it is. */
  static List<Scene> all(Path folder, boolean roundTheClock) throws IOException {
    String mixed =
        UAV
            + "  - {name: follower, base: [40, 20], %s}\n".formatted(ROVER)
            + "  - {name: cam, type: ptz, position: [30, 1, 6], yaw_degrees: 90, fov_degrees: 60,"
            + " range: 30, miss: 0.5, presets: 2}\n";
    String rovers =
        "  - {name: navigator, base: [18, 20], %s}\n".formatted(ROVER)
            + "  - {name: unlocated, base: [42, 10], %s}\n".formatted(ROVER)
            + "  - {name: subscriber, base: [42, 30], %s}\n".formatted(ROVER);
    if (roundTheClock) {
      String pair =
          "  - {name: follower, base: [40, 20], %s}\n".formatted(ROVER)
              + "  - {name: navigator, base: [18, 20], %s}\n".formatted(ROVER);
      return List.of(
          scene(folder, "mixed", NIGHT + withBatteries(mixed, 60)),
          scene(folder, "rovers", NIGHT + withBatteries(rovers, 60)),
          scene(folder, "lone UAV", NIGHT + withBatteries(UAV, 200)),
          scene(folder, "swap", NIGHT + withBatteries(pair, 0)));
    }
    return List.of(
        scene(folder, "mixed", YARD + mixed),
        scene(folder, "rovers", YARD + rovers),
        scene(folder, "lone UAV", YARD + UAV),
        scene(folder, "lake", LAKE));
  }

  boolean isRoundTheClock() {
    return editions.get(0).plan.site().night().isPresent();
  }

  String sensorName(int index) {
    return editions.get(0).plan.site().sensors().get(index).name();
  }

  int sensorCount() {
    return editions.get(0).plan.site().sensors().size();
  }

  private static Scene scene(Path folder, String name, String text) throws IOException {
    List<Edition> editions = new ArrayList<>();
    for (int edition = 0; edition < 3; edition++) {
      writeLake(folder, edition == 2 ? -0.5 : -1.5);
      String site =
          text.replace("TIME", edition == 1 ? "4" : "5")
              .replace("PIT", edition == 2 ? MOVED_PIT : PIT);
      editions.add(new Edition(Files.writeString(folder.resolve("site.yaml"), site)));
    }
    return new Scene(name, editions);
  }

  private static String withBatteries(String sensors, int rechargeSeconds) {
    return sensors.replace(
        "TIME", "TIME, endurance_seconds: 150, recharge_seconds: " + rechargeSeconds);
  }

  /** Two basins with a bar between them. */
  private static void writeLake(Path folder, double bar) throws IOException {
    double[][] spots = {{0, 0}, {3, 0}, {3, -4}, {5, bar}, {7, 0}, {7, -4}, {9, -1}};
    StringBuilder locations = new StringBuilder("x,z\n");
    StringBuilder covariance = new StringBuilder();
    for (double[] spot : spots) {
      locations.append(spot[0]).append(',').append(spot[1]).append('\n');
      List<String> row = new ArrayList<>();
      for (double[] other : spots) {
        row.add(Double.toString(Math.exp(-Math.hypot(spot[0] - other[0], spot[1] - other[1]) / 3)));
      }
      covariance.append(String.join(",", row)).append('\n');
    }
    Files.writeString(folder.resolve("locations.csv"), locations);
    Files.writeString(folder.resolve("covariance.csv"), covariance);
  }
}
