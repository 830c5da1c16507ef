package org.rsense.site.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rsense.game.Mixture;
import org.rsense.game.Patrol;
import org.rsense.game.Plan;
import org.rsense.game.Point;
import org.rsense.game.Sensor;
import org.rsense.input.InputException;
import org.rsense.site.Order;
import org.rsense.site.Waypoint;
import org.rsense.site.file.SiteFile;
import org.rsense.solve.PlanOptions;
import org.rsense.solve.Planner;
import org.rsense.store.SitePlan;

class FieldSurveyTest {
  private static final String LOGGER = "{name: logger, type: placed, count: 1}";
  private static final String TWO_PLACES = "x\n0\n10\n";
  private static final PlanOptions QUICK = PlanOptions.defaults().withRounds(20).withThreads(1);

  @TempDir Path folder;

  /** With variances 1 and 3 and no correlation, (1 - p) 1 = p 3 gives p = 1/4. */
  @Test
  void theShareAndTheVarianceHaveTheirOwnOptima() throws IOException {
    Survey share = survey(TWO_PLACES, "1,0\n0,3", "", LOGGER);
    Survey variance = survey(TWO_PLACES, "1,0\n0,3", ", minimize: variance", LOGGER);

    assertThat(payoffs(share)).containsExactly(new double[] {0.5, 0.5}, within(1e-3));
    assertThat(payoffs(variance)).containsExactly(new double[] {0.25, 0.75}, within(1e-3));
  }

  @Test
  void noiseLimitsWhatASampleRemoves() throws IOException {
    Survey survey = survey(TWO_PLACES, "1,0.5\n0.5,1", ", noise: 1", LOGGER);

    assertThat(survey.game().objective().payoffs(new int[] {0}))
        .containsExactly(new double[] {0.5, 0.125}, within(1e-12));
  }

  @Test
  void everyDwellIsChargedToTheBudget() throws IOException {
    Patrol both = new Patrol(new int[] {0, 1, 0});
    // 20 m of travel, and two dwells of 4 s at 0.5 m/s.
    survey(TWO_PLACES, identity(2), "", gantry("[0, 0]", 24)).game().check(both);
    Survey tooShort = survey(TWO_PLACES, identity(2), "", gantry("[0, 0]", 23.9));

    assertThatThrownBy(() -> tooShort.game().check(both)).hasMessageContaining("budget");
    assertThat(tooShort.warnings()).singleElement().asString().contains("1 of the 2 locations");
  }

  @Test
  void routesKeepToTheirBaseAndBudgetAndStayAboveTheBed() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      double[] bed = random.ints(6, 1, 8).mapToDouble(depth -> -depth).toArray();
      StringBuilder locations = new StringBuilder("x,z\n");
      for (int column = 0; column < bed.length; column++) {
        locations.append(4 * column + ",-0.5\n" + 4 * column + "," + bed[column] + "\n");
      }
      Point base = seed % 2 == 0 ? new Point(0, 0, -0.5) : new Point(seed - 3, 0, 1);
      String sensor = gantry("[" + base.x() + ", " + base.z() + "]", 70);
      Survey survey = survey(locations.toString(), identity(12), "", sensor);
      SitePlan plan = SitePlan.of(survey, Planner.plan(survey.game(), QUICK.withRounds(1)));

      for (int patrol = 0; patrol < plan.mixture().patrols().size(); patrol++) {
        Order.Route route = (Order.Route) plan.orders(patrol).get(0);
        List<Waypoint> line = route.waypoints();
        double dwells = line.stream().mapToDouble(Waypoint::dwellSeconds).sum();
        assertThat(List.of(line.get(0).point(), line.get(line.size() - 1).point()))
            .containsOnly(base);
        assertThat(route.meters() + 0.5 * dwells).as("seed %d", seed).isLessThan(70 + 1e-6);
        assertThat(leastHeightAbove(bed, line)).as("seed %d", seed).isGreaterThan(-1e-6);
      }
    }
  }

  @Test
  void theCheckerRefusesALegThroughTheBed() throws IOException {
    Survey survey = survey("x,z\n0,-5\n5,-1\n10,-5\n", identity(3), "", gantry("[0, -5]", 70));
    Plan found = Planner.plan(survey.game(), QUICK);
    Plan direct =
        new Plan(
            new Mixture(List.of(new Patrol(new int[] {0, 2, 0})), new double[] {1}),
            found.quality(),
            found.evidence());
    assertThat(((Order.Route) SitePlan.of(survey, direct).orders(0).get(0)).waypoints()).hasSize(5);

    Survey unbent =
        new Survey(
            survey.site(),
            survey.game(),
            survey.targets(),
            List.of(),
            survey.looks(),
            Map.of(),
            List.of());
    assertThatThrownBy(() -> SitePlan.of(unbent, direct)).hasMessageContaining("4 m below the bed");
  }

  @Test
  void aFieldSaysThatItsSensorsDoNotAvoidKeepOuts() throws IOException {
    survey(TWO_PLACES, identity(2), "", LOGGER);
    String text =
        Files.readString(folder.resolve("site.yaml"))
            + "\nworld: {keep_out: {name: net, polygon: [[4, -1], [6, -1], [5, 1]]}}\n";
    assertThat(SiteFile.parse(folder.resolve("site.yaml"), text).warnings())
        .singleElement()
        .asString()
        .contains("world.keep_out", "do not avoid");
  }

  @Test
  void anAxisInAnotherUnitIsNotPassedOver() throws IOException {
    for (String header : List.of("x,z_cm", "x,Depth ft")) {
      assertThat(survey(header + "\n0,1\n5,2\n", identity(2), "", LOGGER).warnings())
          .singleElement()
          .asString()
          .contains("every z is 0");
    }
  }

  @Test
  void theExampleLakeIsLearnedAlsoWhereItWasNeverMeasured() {
    Survey survey = Survey.of(SiteFile.read(Path.of("config/examples/lake/site.yaml")));
    Plan plan = Planner.plan(survey.game(), QUICK.withRounds(1));

    assertThat(survey.game().sensors()).singleElement().isInstanceOf(Sensor.Route.class);
    assertThat(survey.targets()).hasSize(49);
    assertThat(plan.quality().worstCase()).isGreaterThan(0.2);
  }

  @Test
  void mistakesNameTheFileAndTheWayOut() {
    String near = gantry("[0, 0]", 30);
    Map.of(
            List.of("1,2\n2,1", "", LOGGER), "covariance.csv: the covariance is not positive",
            List.of("1,0\n0.5,1", "", LOGGER), "it must be finite and symmetric",
            List.of(identity(3), "", LOGGER), "3 rows, but there are 2 locations",
            List.of(identity(2), ", readings: covariance.csv", LOGGER), "give one of them",
            List.of(identity(2), ", minimise: share", LOGGER), "minimize",
            List.of(identity(2), "", gantry("[50, 0]", 30)), "raise the budget, or move the base",
            List.of(identity(2), "", near + ", " + near.replace("nims", "other")), "run into it")
        .forEach(
            (site, message) ->
                assertThatThrownBy(() -> survey(TWO_PLACES, site.get(0), site.get(1), site.get(2)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  /** The bed is straight between columns, so a leg is lowest above it at one of them. */
  private static double leastHeightAbove(double[] bed, List<Waypoint> line) {
    double least = 0;
    for (int k = 1; k < line.size(); k++) {
      Waypoint a = line.get(k - 1);
      Waypoint b = line.get(k);
      for (int column = 0; column < bed.length; column++) {
        double along = (4 * column - a.x()) / (b.x() - a.x());
        if (along >= 0 && along <= 1) {
          least = Math.min(least, a.z() + along * (b.z() - a.z()) - bed[column]);
        }
      }
    }
    return least;
  }

  private static double[] payoffs(Survey survey) {
    return Planner.plan(survey.game(), QUICK).mixture().expectedPayoffs(survey.game().objective());
  }

  private static String gantry(String base, double budget) {
    return "{name: nims, type: gantry, speed: 0.5, dwell_seconds: 4, base: %s, budget: %s}"
        .formatted(base, budget);
  }

  private static String identity(int size) {
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < size; row++) {
      rows.append("0,".repeat(row)).append('1').append(",0".repeat(size - row - 1)).append('\n');
    }
    return rows.toString();
  }

  private Survey survey(String locations, String covariance, String keys, String sensors)
      throws IOException {
    Files.writeString(folder.resolve("locations.csv"), locations);
    Files.writeString(folder.resolve("covariance.csv"), covariance);
    String site =
        """
        format: rsense-site/1
        field: {locations: locations.csv, covariance: covariance.csv%s}
        cycle_seconds: 600
        sensors: [%s]
        """;
    Path file = Files.writeString(folder.resolve("site.yaml"), site.formatted(keys, sensors));
    return Survey.of(SiteFile.read(file));
  }
}
